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
from bot.storage.conversations import (
    Address,
    Conversation,
    TelegramChat,
    UnknownConversation,
    WebToken,
)
from bot.storage.database import OUTAGES, Database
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
        self._hands_over = addresses.settings.telegram_handover

    async def start_on_the_web(
        self, link: str | None, zone: ZoneInfo | None
    ) -> tuple[WebToken, list[Message]]:
        """A private link gives a new token to its conversation; anything else starts a new one."""

        def start(connection: Connection) -> tuple[Conversation, WebToken]:
            now = self._clock()
            event: events.Event
            if link and (conversation := links.open_on_the_web(connection, link, now)):
                token = conversations.add_token(connection, conversation.id, now)
                conversation.address, event = token, events.Rejoined()
            else:
                conversation, token = conversations.start_on_the_web(connection, now)
                event = events.Opened(link)
            conversation.state.zone = zone or conversation.state.zone
            self.dispatch(conversation, event)
            conversation.save()
            return conversation, token

        conversation, token = await self._database.write(start, brief=True)
        self._hints.wake(wakeups.of_conversation(conversation.id))
        return token, conversation.written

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

        def locked(connection: Connection) -> tuple[Conversation, T]:
            conversation = conversations.lock(connection, address, self._clock())
            conversation.discreet = self._hands_over and isinstance(address, int)
            result = work(conversation)
            conversation.save()
            return conversation, result

        conversation, result = await self._database.write(locked, brief=True)
        topics = [wakeups.of_conversation(conversation.id), wakeups.DESK]
        if conversation.telegram_chat is not None or isinstance(address, TelegramChat):
            topics.append(wakeups.OUTBOX)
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
            anonymous=self._is_anonymous(conversation),
        )
        self._append(conversation, replies, incoming.key if incoming else None)

    def _is_anonymous(self, conversation: Conversation) -> bool:
        return self._hands_over and isinstance(conversation.address, TelegramChat)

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
        joined = links.open_in_telegram(own, link) if link and not self._hands_over else None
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
        anonymous = self._is_anonymous(conversation)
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
