"""Carrying one chat's letters from the outbox to its messenger, part by part."""

import asyncio
import logging
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from sqlalchemy import Connection

from bot.channels.failures import Blocked, CallFailed, Refused
from bot.channels.messenger import Messenger
from bot.channels.pacing import Pacer
from bot.channels.papers import draw
from bot.channels.parts import Part, Text
from bot.channels.retry import Retry, log_fault
from bot.channels.transport import Sender
from bot.media.store import StoreFailed
from bot.services import Services
from bot.storage import chat_states, endpoints, outbox, wakeups
from bot.storage.chat_states import Screen
from bot.storage.endpoints import Endpoint
from bot.storage.outbox import Letter
from dialogs.replies import Attachment
from locales import say

# About three minutes, after which a file that the store has lost stops holding up its chat.
_MOST_STORE_ATTEMPTS = 12

log = logging.getLogger(__name__)


class Delivery:
    def __init__(self, services: Services, channel: Messenger, sender: Sender) -> None:
        self._services = services
        self._channel = channel
        self._sender = sender
        is_paced = services.settings.rate_limits == "on"
        self._pacer = Pacer(channel.overall_pace, channel.pace_of, enabled=is_paced)
        self._retry = Retry(f"Sending to {channel.title}")

    async def drain(self, chat: Endpoint, stopping: asyncio.Event) -> None:
        """Once `stopping` is set, no further part is begun."""

        def first(connection: Connection) -> tuple[Letter | None, Screen]:
            letter = outbox.first_letter(connection, chat)
            return letter, chat_states.screen_of(connection, chat) if letter else Screen()

        while not stopping.is_set():
            read = partial(self._services.database.read, first)
            letter, screen = await self._retry.until_done(read)
            if letter is None:
                return
            await self._deliver(letter, screen, stopping)

    async def _deliver(self, letter: Letter, screen: Screen, stopping: asyncio.Event) -> None:
        # Staff and alerts write between a question and its answer, and leave its keys alone.
        is_dialogue = letter.message is not None and letter.message.author == "bot"
        parts = self._sender.lay_out(
            letter.body,
            self._channel.text_limit,
            removes_keyboard=is_dialogue and screen.has_keyboard,
        )
        if letter.parts_sent >= len(parts):
            await self._record(letter, None, screen, has_failed=False)
        for number, part in list(enumerate(parts, 1))[letter.parts_sent :]:
            if stopping.is_set():
                return
            try:
                question = await self._retry.until_done(partial(self._send, letter, part))
            except Blocked:
                await self._record(letter, None, screen, has_failed=True)
                return
            except Exception as error:
                await self._give_up(letter, part, error)
                question, has_failed = None, True
            else:
                has_failed = False
            superseded = None
            if letter.ends_turn and isinstance(part, Text):
                superseded, screen = screen.question, replace(screen, question=question)
            is_last = number == len(parts)
            if is_last and is_dialogue:
                screen = replace(screen, has_keyboard=self._sender.wants_keyboard(letter.body))
            await self._record(letter, None if is_last else number, screen, has_failed=has_failed)
            if superseded:
                await self._sender.retire(letter, superseded)

    async def _send(self, letter: Letter, part: Part) -> str | None:
        chat = letter.chat.outside_id
        await self._pacer.wait_for_turn(chat)
        if await self._is_withheld(letter):
            raise Blocked("the chat may no longer read this")
        if isinstance(part, Text):
            return await self._sender.send_text(chat, part)
        async with self._sender.uploading(chat):
            with ExitStack() as stack:
                await self._sender.send_file(chat, part.name, await self._open(letter, part, stack))
        return None

    async def _is_withheld(self, letter: Letter) -> bool:
        """Asked before each attempt, since a letter can wait out an outage or a restart."""
        if letter.message is None or letter.conversation is None:
            return False
        database, now = self._services.database, self._services.clock()
        client = await database.read(partial(endpoints.client_at, endpoint=letter.chat))
        if client != letter.conversation:
            # The chat has been cut off, handed over or moved to another client.
            return True
        # Whatever was written before the hand-over was set may hold personal data.
        is_barred = not self._channel.carries_personal_data and not letter.body.anonymous
        if is_barred:
            text = say("link.news_on_the_web")
            await database.write(partial(outbox.enqueue_once, chat=letter.chat, text=text, now=now))
        return is_barred

    async def _open(self, letter: Letter, file: Attachment, stack: ExitStack) -> bytes | Path:
        if file.document and file.case and letter.conversation:
            return await draw(self._services, letter.conversation, file.document, file.case)
        try:
            copy = self._services.files.local_copy(file.sha256 or "")
            return await asyncio.to_thread(stack.enter_context, copy)
        except StoreFailed as error:
            count = partial(outbox.count_attempt, letter=letter)
            if await self._services.database.write(count) < _MOST_STORE_ATTEMPTS:
                raise
            raise Refused(str(error)) from None

    async def _give_up(self, letter: Letter, part: Part, error: Exception) -> None:
        title, chat = self._channel.title, letter.chat.outside_id
        if isinstance(error, Refused):
            log.warning("A message was not delivered to %s: %s", title, error)
        else:
            log_fault(f"A message was not delivered to {title}", error)
        if isinstance(part, Attachment):
            text = say("channel.file_not_sent", name=part.name, channel=title)
            await self._pacer.wait_for_turn(chat)
            with suppress(CallFailed):
                await self._sender.send_text(chat, Text(text))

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
                chat_states.keep_screen(connection, letter.chat, screen)

        await self._retry.until_done(partial(self._services.database.write, record))
        if letter.conversation and parts_sent is None:
            self._services.wakeups.wake(wakeups.DESK, wakeups.of_conversation(letter.conversation))
