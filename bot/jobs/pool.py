"""The worker processes of one kind, as the event loop sees them."""

import asyncio
import shutil
import tempfile
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from threading import Thread
from time import monotonic
from typing import Any, TypeVar

from bot.jobs.kind import Kind
from bot.jobs.worker import Failure, Task
from bot.jobs.worker_process import WorkerProcess
from bot.media.store import FileStore
from bot.storage.jobs import Job

T = TypeVar("T")

_CLOSE_SECONDS = 2


class Pool:
    def __init__(self, kind: Kind[Any], store: FileStore) -> None:
        self._kind, self._store = kind, store
        self._idle_since: dict[WorkerProcess, float] = {}

    async def work(self, job: Job) -> object:
        """The result, or a Failure. Cancelling it kills the process."""
        usable = [each for each in self._idle_since if each.is_usable]
        process = usable[-1] if usable else WorkerProcess(self._kind.worker)
        self._idle_since.pop(process, None)
        try:
            async with asyncio.timeout(self._kind.seconds):
                outcome = await _in_thread(partial(self._work, process, job))
        except TimeoutError:
            await _close(process)
            return Failure("timeout")
        except BaseException:
            await _close(process)
            raise
        self._idle_since[process] = monotonic()
        return outcome

    async def close_idle(self, seconds: float | None) -> None:
        """Those idle for that long, and those that have died."""
        for process, since in list(self._idle_since.items()):
            is_stale = seconds is not None and monotonic() - since >= seconds
            # A job may have taken it while an earlier one was closed.
            if self._idle_since.get(process) == since and (is_stale or not process.is_usable):
                del self._idle_since[process]
                await _close(process)

    def _work(self, process: WorkerProcess, job: Job) -> object:
        try:
            with tempfile.TemporaryDirectory(prefix="cargobot-job-") as scratch:
                task = Task(job.payload, Path(scratch))
                if job.sha256:
                    with self._store.local_copy(job.sha256) as original:
                        shutil.copyfile(original, task.file)
                return process.run(task)
        except Exception as error:
            return Failure.of(error)


async def _close(process: WorkerProcess) -> None:
    process.kill()
    await asyncio.wait([_in_thread(process.close)], timeout=_CLOSE_SECONDS)


def _in_thread(call: Callable[[], T]) -> asyncio.Future[T]:
    """An executor's thread would keep the server from exiting while a file store is silent."""
    future: Future[T] = Future()
    future.set_running_or_notify_cancel()

    def run() -> None:
        try:
            future.set_result(call())
        except Exception as error:
            future.set_exception(error)

    Thread(target=run, name="job", daemon=True).start()
    return asyncio.wrap_future(future)
