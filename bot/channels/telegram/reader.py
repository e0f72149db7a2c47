"""What Telegram's updates mean."""

import asyncio
import re
from contextlib import AbstractAsyncContextManager
from datetime import UTC, datetime
from functools import partial

from aiogram.methods import AnswerCallbackQuery, EditMessageReplyMarkup
from aiogram.types import Message

from bot.channels import staff_links
from bot.channels.messenger import Messenger
from bot.channels.steps import Steps
from bot.channels.telegram.api import Api
from bot.channels.telegram.chats import TelegramChat, key_prefix
from bot.channels.telegram.downloads import Downloads, file_in
from bot.channels.telegram.updates import Posted, Tapped, Update, read_update
from bot.channels.transport import Arrival, Raw, Reader, Step
from bot.conversations.turns import Incoming
from bot.media.zones import zone_at
from bot.services import Services
from dialogs import events

_START = re.compile(r"/start(?:@\w+)?(?:\s+(\S+))?\s*")
_COMMAND = re.compile(r"/\w+(?![\w@])")


class TelegramReader(Reader):
    def __init__(self, services: Services, channel: Messenger, api: Api) -> None:
        self._services = services
        self._channel = channel
        self._api = api
        self._downloads = Downloads(api, services.files)

    def read(self, raw: Raw) -> Arrival | None:
        if (update := read_update(raw)) is None:
            return None
        prepare = partial(self._prepare, update)
        arrival = partial(Arrival, str(update.chat), prepare, in_group=update.chat < 0)
        if isinstance(update, Posted):
            return arrival(album=update.message.media_group_id)
        stop_spinner = AnswerCallbackQuery(callback_query_id=update.query)
        retire = EditMessageReplyMarkup(chat_id=update.chat, message_id=update.message_id)
        return arrival(
            at_once=partial(self._api.try_once, stop_spinner),
            afterwards=partial(self._api.try_once, retire),
        )

    def typing(self, chat: str) -> AbstractAsyncContextManager[None]:
        return self._api.showing(int(chat), "typing")

    async def _prepare(self, update: Update) -> list[Step]:
        steps = Steps(self._services, TelegramChat(update.chat))
        if update.chat < 0:
            return self._in_group(steps, update) if isinstance(update, Posted) else []
        if isinstance(update, Tapped):
            key = f"{key_prefix(self._api.bot_id, update.message_id)}tap:{update.button}"
            return steps.turn(Incoming(key, events.Pressed(update.button)))
        return await self._in_private(steps, update)

    async def _in_private(self, steps: Steps, posted: Posted) -> list[Step]:
        message = posted.message
        prefix, sent_at = key_prefix(self._api.bot_id, message.message_id), _sent_at(message)
        if offered := file_in(message):
            # An edit can put another file in a message, so the key names the file too.
            key = f"{prefix}file:{offered.file.file_unique_id}"
            fetch = partial(self._downloads.fetch, offered)
            found = await steps.file(key, fetch, sent_at, in_album=offered.in_album)
            if found or not posted.is_edit:
                return found
        start = _START.fullmatch(message.text or "")
        if not posted.is_edit or (start and staff_links.is_code(start[1] or "")):
            return steps.turn(Incoming(prefix, await _event_in(message), message.date))
        # Telegram also reports an edit when a live location moves or a reaction is set.
        text = message.text or message.caption
        return await steps.edit(prefix, message.edit_date, text, sent_at) if text else []

    def _in_group(self, steps: Steps, posted: Posted) -> list[Step]:
        name, text = self._channel.account, posted.message.text or ""
        is_named = name is not None and f"@{name}".lower() in text.lower()
        is_for_us = is_named or _COMMAND.match(text) or self._api.bot_id in posted.concerns
        if posted.is_edit or not is_for_us:
            return []
        return steps.point_away(posted.message.message_id, f"https://t.me/{name}" if name else "")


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
