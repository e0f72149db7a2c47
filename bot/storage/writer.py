"""SQLite's one writer. Transactions that wait together share a commit, and so one disk flush."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from queue import Empty, SimpleQueue
from threading import Event, Lock, Thread
from time import monotonic
from typing import Any, TypeVar

from sqlalchemy import Connection, Engine

T = TypeVar("T")

_MOST_IN_A_COMMIT = 64
# How long the event loop runs jobs before it attends to its sockets.
_SLICE_SECONDS = 0.02
# How long the writer waits for a loop that does not come.
_PATIENCE_SECONDS = 0.1


@dataclass
class _Job:
    work: Callable[[Connection], Any]
    future: asyncio.Future[Any]
    is_brief: bool
    result: Any = None
    error: Exception | None = None

    def settle(self) -> None:
        if self.future.done():
            return
        if self.error:
            self.future.set_exception(self.error)
        else:
            self.future.set_result(self.result)


class Writer:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._thread = Thread(target=self._run, name="writer", daemon=True)
        self._thread.start()

    def write(self, work: Callable[[Connection], T], *, brief: bool = False) -> asyncio.Future[T]:
        future: asyncio.Future[T] = asyncio.get_running_loop().create_future()
        self._jobs.put(_Job(work, future, brief))
        return future

    def stop(self) -> None:
        self._jobs.put(None)
        self._thread.join()

    def _run(self) -> None:
        while True:
            waiting = [self._jobs.get()]
            with suppress(Empty):
                while len(waiting) < _MOST_IN_A_COMMIT:
                    waiting.append(self._jobs.get_nowait())
            if jobs := [each for each in waiting if each]:
                self._commit(jobs)
            # One call wakes the event loop once, not once for each job.
            for loop, own in groupby(jobs, lambda job: job.future.get_loop()):
                with suppress(RuntimeError):  # It has closed.
                    loop.call_soon_threadsafe(_settle, list(own))
            if len(jobs) < len(waiting):
                return

    def _commit(self, jobs: list[_Job]) -> None:
        try:
            with self._engine.begin() as connection:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
                for loop, own in groupby(jobs, lambda job: job.is_brief and job.future.get_loop()):
                    _Series(connection, own).run(loop or None)
        except Exception as error:
            for job in jobs:
                job.error = job.error or error


class _Series:
    """Jobs that run one after another, each on whichever thread gets to it.

    Two threads that are both busy in Python lose much of their time in passing the
    interpreter's lock to and fro. So the event loop runs brief jobs while the writer sleeps, and
    the writer is left with the waiting: for the database's lock and for the disk.
    """

    def __init__(self, connection: Connection, jobs: Iterable[_Job]) -> None:
        self._connection = connection
        self._jobs = deque(jobs)
        self._running = Lock()
        self._ended = Event()
        self._error: Exception | None = None

    def run(self, loop: asyncio.AbstractEventLoop | None) -> None:
        if loop:
            with suppress(RuntimeError):  # It has closed.
                loop.call_soon_threadsafe(self._run_slice, loop)
                self._wait_while_it_works()
        while self._run_next():
            pass
        if self._error:
            raise self._error

    def _wait_while_it_works(self) -> None:
        """A loop that takes no job may itself be waiting for this transaction to end."""
        left = None
        while left != len(self._jobs):
            left = len(self._jobs)
            if self._ended.wait(_PATIENCE_SECONDS):
                return

    def _run_slice(self, loop: asyncio.AbstractEventLoop) -> None:
        ends_at = monotonic() + _SLICE_SECONDS
        while not self._running.locked() and self._run_next():
            if monotonic() > ends_at:
                loop.call_soon(self._run_slice, loop)
                return

    def _run_next(self) -> bool:
        """Whether any job is left."""
        with self._running:
            try:
                if self._jobs:
                    _attempt(self._connection, self._jobs.popleft())
            except Exception as error:
                # Not the job but its savepoint failed, which spoils the whole transaction.
                self._error = error
                self._jobs.clear()
            if not self._jobs:
                self._ended.set()
            return bool(self._jobs)


def _settle(jobs: list[_Job]) -> None:
    for job in jobs:
        job.settle()


def _attempt(connection: Connection, job: _Job) -> None:
    """A job that fails is undone alone."""
    driver: Any = connection.connection.driver_connection
    driver.execute("SAVEPOINT job")
    try:
        job.result = job.work(connection)
    except Exception as error:
        job.error = error
        driver.execute("ROLLBACK TO job")
    driver.execute("RELEASE job")
