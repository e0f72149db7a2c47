"""What an update means for a conversation. Keys name what the client did, not the update."""

import asyncio
import re
from collections.abc import Awaitable, Callable
from datetime import UTC, datetime, timedelta
from functools import partial
from hashlib import sha256

from aiogram.types import Message
from sqlalchemy import Connection
from sqlalchemy.exc import DatabaseError, DataError

from bot.channels.telegram import chats
from bot.channels.telegram.api import Api
from bot.channels.telegram.downloads import Downloads, Offered, file_in
from bot.channels.telegram.updates import Posted, Tapped, Update
from bot.conversations.turns import Incoming
from bot.desk.alerts.linking import STAFF_PREFIX, link_chat
from bot.media.store import StoreFailed
from bot.media.zones import zone_at
from bot.services import Services
from bot.storage import wakeups
from bot.storage.conversations import TelegramChat
from bot.storage.outbox import enqueue_text
from dialogs import events
from dialogs.flows.evidence import BATCH_PAUSE, BATCH_TIMER, SLOW_UPLOAD
from locales import say

Step = Callable[[], Awaitable[object]]

_START = re.compile(r"/start(?:@\w+)?(?:\s+(\S+))?\s*")
_COMMAND = re.compile(r"/\w+(?![\w@])")


class Reception:
    def __init__(self, services: Services, api: Api) -> None:
        self._services = services
        self._api = api
        self._downloads = Downloads(api, services.files)

    async def prepare(self, update: Update) -> list[Step]:
        """Do the slow part, such as a download. The steps commit, and are safe to repeat."""
        if update.chat < 0:
            return [partial(self._point_away, update)] if isinstance(update, Posted) else []
        if isinstance(update, Tapped):
            key = f"{self._key(update.message_id)}tap:{update.button}"
            return [self._turn(update.chat, Incoming(key, events.Pressed(update.button)))]
        start = _START.fullmatch(update.message.text or "")
        if start and (start[1] or "").startswith(STAFF_PREFIX):
            # A member of staff links their alerts. The code is no client's turn.
            return [partial(link_chat, self._services, update.chat, start[1])]
        offered = file_in(update.message)
        steps = await self._for_file(update, offered) if offered else []
        if update.is_edit:
            return steps or await self._for_edit(update)
        return steps if offered else [await self._for_message(update)]

    async def apologise(self, chat: int) -> None:
        """For an update that could not even be put on record."""
        if chat > 0:
            text, now = say("telegram.not_taken"), self._services.clock()
            try:
                await self._services.database.write(lambda c: enqueue_text(c, chat, text, now))
            except DataError:
                raise
            except DatabaseError as error:
                # Not the update's fault, so it must not be confirmed in silence.
                raise StoreFailed(f"the database takes no text: {type(error).__name__}") from error
            self._services.wakeups.wake(wakeups.OUTBOX)

    async def _for_message(self, posted: Posted) -> Step:
        message = posted.message
        key = self._key(message.message_id)
        return self._turn(posted.chat, Incoming(key, await _event_in(message), message.date))

    async def _for_file(self, posted: Posted, offered: Offered) -> list[Step]:
        """An edit can put another file in a message, so the key names the file too."""
        message = posted.message
        key = f"{self._key(message.message_id)}file:{offered.file.file_unique_id}"
        if await self._services.database.read(partial(chats.is_taken, chat=posted.chat, key=key)):
            return []
        if offered.in_album:
            # By webhook the earlier files have committed, and their reply must wait for this one.
            await self._answer_album_in(posted.chat, SLOW_UPLOAD)
        event = await self._downloads.fetch(offered)
        steps = [self._turn(posted.chat, Incoming(key, event, _sent_at(message)))]
        if offered.in_album and isinstance(event, events.FileRefused):
            steps.append(partial(self._answer_album_in, posted.chat, BATCH_PAUSE))
        return steps

    async def _answer_album_in(self, chat: int, pause: timedelta) -> None:
        at = self._services.clock() + pause
        move = partial(chats.move_timer, chat=chat, name=BATCH_TIMER, at=at)
        await self._services.database.write(move)

    async def _for_edit(self, posted: Posted) -> list[Step]:
        """Telegram also reports an edit when a live location moves or a reaction is set."""
        message = posted.message
        if not (text := message.text or message.caption):
            return []
        prefix = self._key(message.message_id)
        on_record = partial(chats.last_wording, chat=posted.chat, prefix=prefix)
        if await self._services.database.read(on_record) in (text, say("sent.edit", text=text)):
            return []
        key = f"{prefix}edit:{message.edit_date}:{sha256(text.encode()).hexdigest()[:16]}"
        return [self._turn(posted.chat, Incoming(key, events.Edited(text), _sent_at(message)))]

    async def _point_away(self, posted: Posted) -> None:
        """A group gets no conversation, so nothing personal can be shown or stored there."""
        name, text = self._services.telegram_username, posted.message.text or ""
        is_named = name is not None and f"@{name}".lower() in text.lower()
        is_for_us = is_named or _COMMAND.match(text) or self._api.bot_id in posted.concerns
        if posted.is_edit or not is_for_us:
            return
        pointer = say("telegram.group", link=f"https://t.me/{name}" if name else "")

        def enqueue(connection: Connection) -> None:
            if chats.claim_pointer(connection, posted.chat, posted.message.message_id):
                enqueue_text(connection, posted.chat, pointer, self._services.clock())

        await self._services.database.write(enqueue)
        self._services.wakeups.wake(wakeups.OUTBOX)

    def _turn(self, chat: int, incoming: Incoming) -> Step:
        return partial(self._services.turns.take, TelegramChat(chat), incoming)

    def _key(self, message_id: int) -> str:
        return chats.key_prefix(self._api.bot_id, message_id)


async def _event_in(message: Message) -> events.Event:
    if start := _START.fullmatch(message.text or ""):
        return events.Opened(start[1])
    if message.text:
        return events.Typed(message.text[: events.MAX_TEXT])
    if contact := message.contact:
        # An account's own number is international, but may come without its plus.
        lacks_plus = contact.user_id == message.chat.id and contact.phone_number.isdecimal()
        return events.Typed(f"+{contact.phone_number}" if lacks_plus else contact.phone_number)
    # A venue has its location here too.
    if point := message.location:
        zone = await asyncio.to_thread(zone_at, point.latitude, point.longitude)
        return events.PlaceShared(point.latitude, point.longitude, zone)
    return events.Unreadable()


def _sent_at(message: Message) -> datetime:
    return datetime.fromtimestamp(message.edit_date, UTC) if message.edit_date else message.date
