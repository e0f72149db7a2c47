"""A turn is one transaction: its key, state, records and replies commit together."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from typing import TypeVar
from zoneinfo import ZoneInfo

from sqlalchemy import Connection

from bot.clients import links
from bot.clients.addresses import Addresses
from bot.conversations.counters import FAILED_TURNS, TURN_SECONDS
from bot.conversations.records import StoredRecords
from bot.storage import conversations, messages, wakeups
from bot.storage.conversations import Address, Conversation, UnknownConversation, WebToken
from bot.storage.database import OUTAGES, Database
from bot.storage.endpoints import Endpoint
from bot.storage.messages import Body, Message
from core.library import Library
from dialogs import events
from dialogs.engine import Engine
from dialogs.replies import Attachment, Reply
from locales import say

T = TypeVar("T")
Clock = Callable[[], datetime]


log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Incoming:
    key: str
    """The same key again repeats the answer and does nothing."""
    event: events.Event
    sent_at: datetime | None = None
    """Only a time that the channel vouches for, since a notice counts from it."""
    written_at: datetime | None = None
    """When the client's device says it was typed. It only anchors «час назад» and the like."""
    zone: ZoneInfo | None = None


class Turns:
    def __init__(
        self,
        database: Database,
        library: Library,
        hints: wakeups.Wakeups,
        clock: Clock,
        addresses: Addresses,
    ) -> None:
        self._database = database
        self._library = library
        self._engine = Engine(library)
        self._hints = hints
        self._clock = clock
        self._addresses = addresses

    async def open(self, new: Endpoint, link: str | None, zone: ZoneInfo | None) -> list[Message]:
        """Greet a new token. A private link leads it to its client; otherwise it is a new one."""

        def start(connection: Connection) -> Conversation:
            now = self._clock()
            joined = links.admit(connection, new, link, now) if link else None
            conversation = joined or conversations.start(connection, new, now)
            if conversation is None:
                raise ValueError("the endpoint is not new")
            conversation.state.zone = zone or conversation.state.zone
            self.dispatch(conversation, events.Rejoined() if joined else events.Opened(link))
            conversation.save()
            return conversation

        conversation = await self._database.write(start, brief=True)
        self._hints.wake(wakeups.of_conversation(conversation.id))
        return conversation.written

    async def start_on_the_web(
        self, link: str | None, zone: ZoneInfo | None
    ) -> tuple[WebToken, list[Message]]:
        token = WebToken.fresh()
        return token, await self.open(token, link, zone)

    async def take(self, address: Address, incoming: Incoming) -> list[Message]:
        """The messages of the turn, the client's own first, once they have committed."""
        try:
            with TURN_SECONDS.time():
                return await self.run(address, partial(self._once, incoming, self._respond))
        except (UnknownConversation, *OUTAGES):
            raise
        except Exception:
            FAILED_TURNS.inc()
            log.exception("A turn failed; its message is kept for staff")
            return await self.run(address, partial(self._once, incoming, self._apologise))

    async def run(self, address: Address, work: Callable[[Conversation], T]) -> T:
        """Do anything to a conversation under its lock, and wake those who wait on it."""

        def locked(connection: Connection) -> tuple[list[str], T]:
            conversation = conversations.lock(connection, address, self._clock())
            recipient = conversation.recipient
            conversation.discreet = isinstance(address, int) and self._is_barred(recipient)
            result = work(conversation)
            conversation.save()
            topics = [wakeups.of_conversation(conversation.id), wakeups.DESK]
            return [*topics, wakeups.OUTBOX] if recipient else topics, result

        topics, result = await self._database.write(locked, brief=True)
        self._hints.wake(*topics)
        return result

    def dispatch(
        self, conversation: Conversation, event: events.Event, incoming: Incoming | None = None
    ) -> None:
        replies = self._engine.respond(
            conversation.state,
            event,
            self._records(conversation),
            conversation.now,
            sent_at=incoming.sent_at if incoming else None,
            written_at=incoming.written_at if incoming else None,
            anonymous=self._is_barred(conversation.address),
        )
        self._append(conversation, replies, incoming.key if incoming else None)

    def _is_barred(self, address: Address | None) -> bool:
        return isinstance(address, Endpoint) and self._addresses.is_barred(address.channel)

    def _records(self, conversation: Conversation) -> StoredRecords:
        return StoredRecords(conversation, self._library, self._addresses)

    def _once(
        self,
        incoming: Incoming,
        answer: Callable[[Conversation, Incoming], None],
        own: Conversation,
    ) -> list[Message]:
        if earlier := messages.of_turn(own.connection, own.id, incoming.key):
            return earlier
        link = incoming.event.link if isinstance(incoming.event, events.Opened) else None
        joined = links.move_chat(own, link) if link and not self._is_barred(own.address) else None
        conversation = joined or own
        conversation.append("client", _as_sent(conversation, incoming.event), incoming.key)
        conversation.state.zone = incoming.zone or conversation.state.zone
        answer(conversation, replace(incoming, event=events.Rejoined()) if joined else incoming)
        if conversation is not own:
            conversation.save()
        return conversation.written

    def _respond(self, conversation: Conversation, incoming: Incoming) -> None:
        self.dispatch(conversation, incoming.event, incoming)

    def _apologise(self, conversation: Conversation, incoming: Incoming) -> None:
        state, records = conversation.state, self._records(conversation)
        replies = self._engine.apologise(state, incoming.event, records, conversation.now)
        self._append(conversation, replies, incoming.key)

    def _append(self, conversation: Conversation, replies: list[Reply], key: str | None) -> None:
        anonymous = self._is_barred(conversation.address)
        for reply in replies:
            conversation.append("bot", Body(**vars(reply), anonymous=anonymous), key)


def _as_sent(conversation: Conversation, event: events.Event) -> Body:
    """The client's side of the turn, as the transcript shows it."""
    match event:
        case events.Typed(text):
            return Body(text=text)
        case events.Pressed(button):
            return Body(text=conversation.state.labels.get(button) or say("sent.old_button"))
        case events.Edited(text):
            return Body(text=say("sent.edit", text=text))
        case events.FileSent(upload, caption):
            file = Attachment(name=upload.name, sha256=upload.sha256, media_type=upload.media_type)
            return Body(text=caption or "", files=(file,))
        case events.FileRefused(name, _, _, caption):
            return Body(text="\n".join(filter(None, (say("sent.refused", name=name), caption))))
        case events.PlaceShared(latitude, longitude):
            return Body(text=say("sent.place", latitude=latitude, longitude=longitude))
        case events.Opened(link):
            return Body(text=say("sent.link" if link else "sent.opened"))
        case _:
            return Body(text=say("sent.unreadable"))
