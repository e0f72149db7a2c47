"""A messenger's updates are handled for all chats at once, and for each chat in order."""

import asyncio
import logging
from collections import deque
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from sqlalchemy.exc import DatabaseError, DataError

from bot.channels.messenger import Messenger
from bot.channels.retry import STORAGE_OUTAGES, Retry, log_fault
from bot.channels.transport import Arrival, Raw, Reader, Step
from bot.media.store import StoreFailed
from bot.services import Services
from bot.storage import outbox, wakeups
from bot.storage.endpoints import Endpoint
from locales import say

T = TypeVar("T")

# Long enough for one more poll.
_REST_OF_ALBUM_SECONDS = 1

log = logging.getLogger(__name__)


@dataclass
class _Job:
    update: Arrival
    outcome: asyncio.Future[bool]
    waits: bool
    steps: list[Step] = field(default_factory=list)


class Inbox:
    def __init__(self, services: Services, channel: Messenger, reader: Reader) -> None:
        self._services = services
        self._channel = channel
        self._reader = reader
        self._retry = Retry(f"Storing {channel.title}'s updates", ())
        self._queues: dict[str, deque[_Job]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def submit(self, raw: Raw, *, waits: bool) -> asyncio.Future[bool]:
        """True once the update may be confirmed. An outage gives False, unless it `waits`."""
        outcome: asyncio.Future[bool] = asyncio.get_running_loop().create_future()
        try:
            update = self._reader.read(raw)
        except ValueError:
            title = self._channel.title
            log.warning("An update from %s names no chat or message, and is skipped", title)
            update = None
        if update is None:
            outcome.set_result(True)
            return outcome
        if update.at_once:
            self._start(update.at_once())
        if update.chat not in self._queues:
            self._queues[update.chat] = deque()
            self._start(self._work_through(update.chat))
        self._queues[update.chat].append(_Job(update, outcome, waits))
        return outcome

    async def close(self) -> None:
        """Whatever is cut off was not confirmed, so the messenger will send it again."""
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _work_through(self, chat: str) -> None:
        queue = self._queues[chat]
        while queue:
            async with self._reader.typing(chat):
                for job in await self._prepare_next(queue):
                    await self._commit(job)
        del self._queues[chat]

    async def _prepare_next(self, queue: deque[_Job]) -> list[_Job]:
        """One update, or a whole album: a slow photo must not let the timer answer for half."""
        batch: list[_Job] = []
        album = queue[0].update.album
        while queue and (not batch or (album and album == queue[0].update.album)):
            batch.append(job := queue.popleft())
            job.steps = await self._attempt(job, job.update.prepare) or []
            # A webhook gets nothing more until it has answered.
            if album and job.waits and not queue:
                await asyncio.sleep(_REST_OF_ALBUM_SECONDS)
        return batch

    async def _commit(self, job: _Job) -> None:
        for step in job.steps:
            await self._attempt(job, step)
        if job.outcome.done():
            return
        if job.update.afterwards:
            self._start(job.update.afterwards())
        job.outcome.set_result(True)

    async def _attempt(self, job: _Job, work: Callable[[], Awaitable[T]]) -> T | None:
        try:
            return await self._through_outages(job, work)
        except Exception as error:
            log_fault(f"An update from {self._channel.title} failed, and its sender is told", error)
        with suppress(Exception):
            await self._through_outages(job, partial(self._apologise, job.update))
        return None

    async def _apologise(self, update: Arrival) -> None:
        """For an update that could not even be put on record."""
        if update.in_group:
            return
        chat, text = Endpoint(self._channel.name, update.chat), say("channel.not_taken")
        enqueue = partial(outbox.enqueue, chat=chat, text=text, now=self._services.clock())
        try:
            await self._services.database.write(enqueue)
        except DataError:
            raise
        except DatabaseError as error:
            # Not the update's fault, so it must not be confirmed in silence.
            raise StoreFailed(f"the database takes no text: {type(error).__name__}") from error
        self._services.wakeups.wake(wakeups.OUTBOX)

    async def _through_outages(self, job: _Job, work: Callable[[], Awaitable[T]]) -> T | None:
        try:
            return await (self._retry.until_done(work) if job.waits else work())
        except STORAGE_OUTAGES as error:
            log.error("Storage is failing: %s", error)
            if not job.outcome.done():
                job.outcome.set_result(False)
            return None
