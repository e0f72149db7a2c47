"""Updates are handled for all chats at once, and for each chat in order."""

import asyncio
import logging
from collections import deque
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from aiogram.methods import AnswerCallbackQuery, EditMessageReplyMarkup

from bot.channels.telegram.api import Api
from bot.channels.telegram.reception import Reception, Step
from bot.channels.telegram.retry import STORAGE_OUTAGES, Patience, log_fault
from bot.channels.telegram.updates import Posted, Raw, Tapped, Update, read_update
from bot.services import Services

T = TypeVar("T")

# Long enough for one more poll.
_REST_OF_ALBUM_SECONDS = 1

log = logging.getLogger("bot.telegram")


@dataclass
class _Job:
    update: Update
    outcome: asyncio.Future[bool]
    waits: bool
    steps: list[Step] = field(default_factory=list)

    @property
    def album(self) -> str | None:
        return self.update.message.media_group_id if isinstance(self.update, Posted) else None


class Lanes:
    def __init__(self, services: Services, api: Api) -> None:
        self._api = api
        self._reception = Reception(services, api)
        self._patience = Patience("Storing Telegram's updates", ())
        self._queues: dict[int, deque[_Job]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def submit(self, raw: Raw, *, waits: bool) -> asyncio.Future[bool]:
        """True once the update may be confirmed. An outage gives False, unless it `waits`."""
        outcome: asyncio.Future[bool] = asyncio.get_running_loop().create_future()
        try:
            update = read_update(raw)
        except ValueError:
            log.warning("An update from Telegram names no chat or message, and is skipped")
            update = None
        if update is None:
            outcome.set_result(True)
            return outcome
        if isinstance(update, Tapped):
            self._start(self._api.try_once(AnswerCallbackQuery(callback_query_id=update.query)))
        if update.chat not in self._queues:
            self._queues[update.chat] = deque()
            self._start(self._work_through(update.chat))
        self._queues[update.chat].append(_Job(update, outcome, waits))
        return outcome

    async def close(self) -> None:
        """Whatever is cut off was not confirmed, so Telegram will send it again."""
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _work_through(self, chat: int) -> None:
        queue = self._queues[chat]
        while queue:
            async with self._api.showing(chat, "typing"):
                for job in await self._prepare_next(queue):
                    await self._commit(job)
        del self._queues[chat]

    async def _prepare_next(self, queue: deque[_Job]) -> list[_Job]:
        """One update, or a whole album: a slow photo must not let the timer answer for half."""
        batch: list[_Job] = []
        while queue and (not batch or (batch[0].album and batch[0].album == queue[0].album)):
            batch.append(job := queue.popleft())
            job.steps = await self._attempt(job, partial(self._reception.prepare, job.update)) or []
            # A webhook gets nothing more until it has answered.
            if job.album and job.waits and not queue:
                await asyncio.sleep(_REST_OF_ALBUM_SECONDS)
        return batch

    async def _commit(self, job: _Job) -> None:
        for step in job.steps:
            await self._attempt(job, step)
        if job.outcome.done():
            return
        if isinstance(tap := job.update, Tapped):
            retire = EditMessageReplyMarkup(chat_id=tap.chat, message_id=tap.message_id)
            self._start(self._api.try_once(retire))
        job.outcome.set_result(True)

    async def _attempt(self, job: _Job, work: Callable[[], Awaitable[T]]) -> T | None:
        try:
            return await self._through_outages(job, work)
        except Exception as error:
            log_fault("An update from Telegram failed, and its sender is told", error)
        with suppress(Exception):
            await self._through_outages(job, partial(self._reception.apologise, job.update.chat))
        return None

    async def _through_outages(self, job: _Job, work: Callable[[], Awaitable[T]]) -> T | None:
        try:
            return await (self._patience.until_done(work) if job.waits else work())
        except STORAGE_OUTAGES as error:
            log.error("Storage is failing: %s", error)
            if not job.outcome.done():
                job.outcome.set_result(False)
            return None
