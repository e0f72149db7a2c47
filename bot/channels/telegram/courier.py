"""Carrying one chat's letters from the outbox to Telegram, part by part."""

import asyncio
import logging
from contextlib import ExitStack
from dataclasses import replace
from functools import partial

from aiogram.methods import EditMessageReplyMarkup, SendDocument, SendMessage
from aiogram.types import (
    BufferedInputFile,
    FSInputFile,
    InlineKeyboardMarkup,
    InputFile,
    LinkPreviewOptions,
)
from sqlalchemy import Connection

from bot.channels.papers import draw
from bot.channels.telegram import chats
from bot.channels.telegram.api import Api, Blocked, Refused
from bot.channels.telegram.chats import Screen
from bot.channels.telegram.layout import Part, Text, lay_out, wants_keyboard
from bot.channels.telegram.pacing import Pacer
from bot.channels.telegram.retry import Patience, log_fault
from bot.media.store import StoreFailed
from bot.services import Services
from bot.storage import outbox, wakeups
from bot.storage.outbox import Letter
from dialogs.replies import Attachment
from locales import say

# A preview would open a one-time link before the client does.
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_UPLOAD_SECONDS = 300
# About three minutes, after which a file that the store has lost stops holding up its chat.
_MOST_STORE_ATTEMPTS = 12

log = logging.getLogger("bot.telegram")


class Courier:
    def __init__(self, services: Services, api: Api) -> None:
        self._services = services
        self._api = api
        self._pacer = Pacer(enabled=services.settings.rate_limits == "on")
        self._patience = Patience("Sending to Telegram")

    async def drain(self, chat: int, stopping: asyncio.Event) -> None:
        """Once `stopping` is set, no further part is begun."""

        def first(connection: Connection) -> tuple[Letter | None, Screen]:
            letter = outbox.first_letter(connection, chat)
            return letter, chats.screen_of(connection, chat) if letter else Screen()

        while not stopping.is_set():
            read = partial(self._services.database.read, first)
            letter, screen = await self._patience.until_done(read)
            if letter is None:
                return
            await self._deliver(letter, screen, stopping)

    async def _deliver(self, letter: Letter, screen: Screen, stopping: asyncio.Event) -> None:
        # Staff and alerts write between a question and its answer, and leave its keys alone.
        is_dialogue = letter.message is not None and letter.message.author == "bot"
        parts = lay_out(letter.body, removes_keyboard=is_dialogue and screen.has_keyboard)
        if letter.parts_sent >= len(parts):
            await self._record(letter, None, screen, has_failed=False)
        for number, part in list(enumerate(parts, 1))[letter.parts_sent :]:
            if stopping.is_set():
                return
            try:
                sent = await self._patience.until_done(partial(self._send, letter, part))
            except Blocked:
                await self._record(letter, None, screen, has_failed=True)
                return
            except Exception as error:
                await self._give_up(letter, part, error)
                sent, has_failed = None, True
            else:
                has_failed = False
            superseded = None
            if letter.ends_turn and isinstance(part, Text):
                is_question = isinstance(part.markup, InlineKeyboardMarkup)
                superseded = screen.question
                screen = replace(screen, question=sent if is_question else None)
            is_last = number == len(parts)
            if is_last and is_dialogue:
                screen = replace(screen, has_keyboard=wants_keyboard(letter.body))
            await self._record(letter, None if is_last else number, screen, has_failed=has_failed)
            if superseded:
                await self._retire(letter, superseded)

    async def _retire(self, letter: Letter, question: int) -> None:
        """A question that was answered by a tap has lost its buttons already."""
        key = letter.message and letter.message.turn_key
        if not (key and key.startswith(chats.key_prefix(self._api.bot_id, question))):
            retire = EditMessageReplyMarkup(chat_id=letter.chat, message_id=question)
            await self._api.try_once(retire)

    async def _send(self, letter: Letter, part: Part) -> int | None:
        """The id that Telegram gave the message."""
        await self._pacer.wait_for_turn(letter.chat)
        if await self._is_withheld(letter):
            raise Blocked("the chat may no longer read this")
        if isinstance(part, Attachment):
            await self._send_file(letter, part)
            return None
        message = SendMessage(
            chat_id=letter.chat,
            text=part.text,
            reply_markup=part.markup,
            link_preview_options=_NO_PREVIEW,
        )
        sent = await self._api.call(message)
        return sent.message_id if sent else None

    async def _is_withheld(self, letter: Letter) -> bool:
        """Asked before each attempt, since a letter can wait out an outage or a restart."""
        if letter.message is None or letter.conversation is None:
            return False
        database, now = self._services.database, self._services.clock()
        belongs = partial(chats.belongs_to, chat=letter.chat, conversation=letter.conversation)
        if not await database.read(belongs):
            return True
        # Whatever was written before the hand-over was set may hold personal data.
        is_barred = self._services.settings.telegram_handover and not letter.body.anonymous
        if is_barred:
            text = say("link.news_on_the_web")
            await database.write(partial(chats.enqueue_once, chat=letter.chat, text=text, now=now))
        return is_barred

    async def _send_file(self, letter: Letter, file: Attachment) -> None:
        """Always as a document, since Telegram would shrink a photo."""
        async with self._api.showing(letter.chat, "upload_document"):
            with ExitStack() as stack:
                document = SendDocument(
                    chat_id=letter.chat, document=await self._open(letter, file, stack)
                )
                await self._api.call(document, _UPLOAD_SECONDS)

    async def _open(self, letter: Letter, file: Attachment, stack: ExitStack) -> InputFile:
        if file.document and file.case and letter.conversation:
            pdf = await draw(self._services, letter.conversation, file.document, file.case)
            return BufferedInputFile(pdf, file.name)
        try:
            copy = self._services.files.local_copy(file.sha256 or "")
            return FSInputFile(await asyncio.to_thread(stack.enter_context, copy), file.name)
        except StoreFailed as error:
            count = partial(outbox.count_attempt, letter=letter)
            if await self._services.database.write(count) < _MOST_STORE_ATTEMPTS:
                raise
            raise Refused(str(error)) from None

    async def _give_up(self, letter: Letter, part: Part, error: Exception) -> None:
        if isinstance(error, Refused):
            log.warning("A message was not delivered to Telegram: %s", error)
        else:
            log_fault("A message was not delivered to Telegram", error)
        if isinstance(part, Attachment):
            text = say("telegram.file_not_sent", name=part.name)
            await self._pacer.wait_for_turn(letter.chat)
            await self._api.try_once(SendMessage(chat_id=letter.chat, text=text))

    async def _record(
        self, letter: Letter, parts_sent: int | None, screen: Screen, *, has_failed: bool
    ) -> None:
        """`parts_sent` is None once the letter is done with."""

        def record(connection: Connection) -> None:
            if has_failed or parts_sent is None:
                outbox.set_delivery(connection, letter, "failed" if has_failed else "sent")
            if parts_sent is None:
                outbox.remove(connection, letter)
            else:
                outbox.note_progress(connection, letter, parts_sent)
            if letter.message:
                chats.keep_screen(connection, letter.chat, screen)

        await self._patience.until_done(partial(self._services.database.write, record))
        if letter.conversation and parts_sent is None:
            self._services.wakeups.wake(wakeups.DESK, wakeups.of_conversation(letter.conversation))
