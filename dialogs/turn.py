"""One turn in progress: what it may use, and what it has said so far."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

from core.library import Library
from dialogs.records import Records
from dialogs.replies import Attachment, Button, Expects, Reply
from dialogs.russian.reading import Reading
from dialogs.state import Pending, State
from locales import say

if TYPE_CHECKING:
    from dialogs.flow import Flow


class OldButton(Exception):
    """The button no longer fits the conversation, or never did."""


class NeedsPrivacy(Exception):
    """What was asked for is personal, and this channel may carry nothing personal."""

    def __init__(self, then_press: str | None = None) -> None:
        self.then_press = then_press


@dataclass
class Turn:
    library: Library
    records: Records
    flows: Mapping[str, "Flow"]
    state: State
    now: datetime
    sent_at: datetime
    """What a notice counts from."""
    written_at: datetime
    """What «час назад» counts from: earlier if the message waited for a signal."""
    anonymous: bool = False
    replies: list[Reply] = field(default_factory=list)
    echoes: dict[str, str] = field(default_factory=dict)
    """Values just understood, by slot. They open the next message."""
    notes: list[str] = field(default_factory=list)
    """Paragraphs that join the next message."""
    side_buttons: list[Button] = field(default_factory=list)
    """Buttons that join the last message."""
    asks_again: bool = True
    """Whether the turn ends with the draft's current question."""

    @property
    def zone(self) -> ZoneInfo:
        return self.state.zone or self.library.operator.insurer_zone

    @property
    def today(self) -> date:
        return self.now.astimezone(self.zone).date()

    def require_privacy(self, then_press: str | None = None) -> None:
        if self.anonymous:
            raise NeedsPrivacy(then_press)

    def reading(self, text: str) -> Reading:
        state, draft = self.state, self.state.draft
        if state.claim or (draft and draft.flow == "loss"):
            return Reading(text, self.written_at, "claim")
        return Reading(
            text, self.written_at, "dialogue" if draft or state.with_staff else "opening"
        )

    def keep_pending(self, text: str) -> int:
        """Keep a message for a button to act on, and give the id that the button carries."""
        kept = Pending(
            id=self.state.next_serial(), text=text, sent_at=self.sent_at, written_at=self.written_at
        )
        self.state.pending = kept
        return kept.id

    def take_up(self, serial: str) -> Reading:
        """The kept message. The rest of the turn runs as of the time it was sent."""
        kept = self.state.pending
        if kept is None or str(kept.id) != serial:
            raise OldButton
        self.sent_at, self.written_at = kept.sent_at, kept.written_at
        return self.reading(kept.text)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def say(
        self,
        text: str = "",
        buttons: Iterable[Button] = (),
        *,
        files: Iterable[Attachment] = (),
        expects: Expects | None = None,
        secret: bool = False,
    ) -> None:
        echo = say("echo.all", values="; ".join(self.echoes.values())) if self.echoes else ""
        whole = "\n\n".join(filter(None, (echo, *self.notes, text)))
        self.echoes.clear()
        self.notes.clear()
        self.replies.append(
            Reply(
                text=whole,
                buttons=tuple(buttons),
                files=tuple(files),
                expects=expects,
                secret=secret,
            )
        )

    def offer(self, text: str, buttons: Iterable[Button]) -> None:
        """End the turn on a choice, leaving any draft's question for later."""
        self.say(text, buttons, expects="choice")
        self.asks_again = False
