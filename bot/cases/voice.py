"""Telling a client of a change to their case, in whichever channel they use."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from bot.clients.addresses import Addresses
from bot.storage import cases, tables
from bot.storage.conversations import Conversation
from bot.storage.messages import Author, Body
from core.cases.change import Change
from dialogs.events import Event
from dialogs.replies import Attachment, Button


@dataclass(frozen=True)
class Voice:
    conversation: Conversation
    change: Change
    key: str | None
    dispatch: Callable[[Event], None]
    """Passes an event to the client's dialogue."""
    addresses: Addresses

    @property
    def number(self) -> str:
        return self.change.case.number

    def tell(
        self,
        *paragraphs: str | None,
        buttons: Iterable[Button] = (),
        files: Iterable[Attachment] = (),
    ) -> None:
        """A word from another trade leaves the case waiting for its own."""
        actor, conversation = self.change.actor, self.conversation
        text = "\n\n".join(filter(None, paragraphs))
        self.append(
            "staff", Body(text=text, name=actor.name, buttons=tuple(buttons), files=tuple(files))
        )
        if actor.may_conclude(self.change.case.details.kind):
            own = tables.cases.c.number == self.number
            cases.mark_answered(conversation.connection, own, conversation.now)

    def append(self, author: Author, body: Body) -> None:
        if body.buttons:
            body = body.model_copy(update={"expects": "choice"})
        self.conversation.append(author, body, self.key)
        self.conversation.state.labels |= {each.id: each.label for each in body.buttons}

    def expect_files(self) -> None:
        """What the client sends next belongs to this claim, even if they have another open."""
        self.conversation.state.claim = self.number
