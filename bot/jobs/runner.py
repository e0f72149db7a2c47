"""Claims jobs as they fall due. Every server process has one."""

import asyncio
import logging
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta
from functools import partial
from typing import Any

from bot.jobs.attempt import Attempt
from bot.jobs.kind import Kind
from bot.jobs.pool import Pool
from bot.services import Services
from bot.storage import jobs, wakeups
from bot.storage.database import OUTAGES

_LEASE = timedelta(seconds=30)
_POLL_SECONDS = 5.0

log = logging.getLogger(__name__)


class Runner:
    """Jobs of other kinds are left for a process that has them."""

    def __init__(
        self, services: Services, kinds: Iterable[Kind[Any]], lease: timedelta = _LEASE
    ) -> None:
        self._services, self._kinds, self._lease = services, list(kinds), lease
        self._pools = {each.name: Pool(each, services.files) for each in self._kinds}
        self._running: dict[str, set[asyncio.Task[None]]] = {name: set() for name in self._pools}
        self._loop: asyncio.AbstractEventLoop | None = None
        jobs.after_enqueuing(services.database.engine, self._wake_all)

    async def run(self) -> None:
        self._loop = asyncio.get_running_loop()
        try:
            with self._services.wakeups.listen(wakeups.JOBS) as listener:
                while True:
                    pause = _POLL_SECONDS
                    # An outage must not unload the models, nor end the jobs under way.
                    with suppress(*OUTAGES):
                        pause = await self._start_due(listener)
                    for kind in self._kinds:
                        await self._pools[kind.name].close_idle(kind.idle_seconds)
                    await listener.wait(pause)
        finally:
            self._loop = None
            await self._stop()

    async def _start_due(self, listener: wakeups.Listener) -> float:
        """How long to wait before looking again."""
        due, pause = await self._services.database.read(jobs.next_due), _POLL_SECONDS
        for kind in self._kinds:
            if kind.name not in due:
                continue
            if (seconds := (due[kind.name] - self._services.clock()).total_seconds()) > 0:
                pause = min(pause, seconds)
            else:
                await self._fill(kind, listener)
        return pause

    async def _fill(self, kind: Kind[Any], listener: wakeups.Listener) -> None:
        services, running = self._services, self._running[kind.name]

        def ended(task: asyncio.Task[None]) -> None:
            running.discard(task)
            listener.woken.set()
            if not task.cancelled() and (error := task.exception()):
                log.error("A %s job will be taken again", kind.name, exc_info=error)

        # No more than that in one pass, or a long line of one kind could hold up the others.
        for _ in range(kind.at_once - len(running)):
            claim = partial(jobs.claim, kind=kind.name, now=services.clock(), lease=self._lease)
            if services.is_stopping or not (job := await services.database.write(claim)):
                return
            attempt = Attempt(services, kind, self._pools[kind.name], job, self._lease)
            running.add(task := asyncio.create_task(attempt.run()))
            task.add_done_callback(ended)

    async def _stop(self) -> None:
        tasks = [task for each in self._running.values() for task in each]
        for task in tasks:
            task.cancel()
        try:
            await asyncio.gather(*tasks, return_exceptions=True)
        finally:
            await asyncio.gather(*(pool.close_idle(0) for pool in self._pools.values()))

    def _wake_all(self) -> None:
        if loop := self._loop:
            with suppress(RuntimeError):  # It has closed.
                loop.call_soon_threadsafe(self._services.wakeups.wake, wakeups.JOBS)
