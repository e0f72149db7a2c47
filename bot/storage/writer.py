"""SQLite's one writer. Transactions that wait together share a commit, and so one disk flush."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, TypeVar

from sqlalchemy import Connection, Engine

T = TypeVar("T")

_MOST_IN_A_COMMIT = 64


@dataclass
class _Job:
    work: Callable[[Connection], Any]
    future: asyncio.Future[Any]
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

    def write(self, work: Callable[[Connection], T]) -> asyncio.Future[T]:
        future: asyncio.Future[T] = asyncio.get_running_loop().create_future()
        self._jobs.put(_Job(work, future))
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
                for job in jobs:
                    _attempt(connection, job)
        except Exception as error:
            for job in jobs:
                job.error = job.error or error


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
