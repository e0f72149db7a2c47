"""Jobs that only one process may run at a time.

A lease is a lock that an open database connection holds, so it ends the moment its holder dies.
"""

import asyncio
import logging
import sqlite3
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar
from zlib import crc32

from sqlalchemy import Connection, func, select, text
from sqlalchemy.exc import SQLAlchemyError

from bot.storage.database import Database

T = TypeVar("T")

_CHECK_SECONDS = 0.5
# A holder that is cut off gives up well before PostgreSQL hands its lease to another.
_ANSWER_SECONDS = 10
_DROP_WHEN_SILENT = text(
    "SELECT set_config(name, '20s', false) FROM pg_settings WHERE name = 'idle_session_timeout'"
)
_LOST = (SQLAlchemyError, TimeoutError)

log = logging.getLogger(__name__)


async def run_alone(database: Database, name: str, job: Callable[[], Coroutine[Any, Any, T]]) -> T:
    """Wait for the lease, then run the job. If the lease is lost, cancel it and wait again."""
    while True:
        lock = _FileLock(database, name) if database.is_sqlite else _AdvisoryLock(database, name)
        thread = ThreadPoolExecutor(1, thread_name_prefix="lease")
        try:
            if finished := await _hold(lock, thread, job):
                return finished.result()
        finally:
            thread.submit(lock.release)
            thread.shutdown(wait=False)
        await asyncio.sleep(_CHECK_SECONDS)


async def _hold(
    lock: "_FileLock | _AdvisoryLock",
    thread: ThreadPoolExecutor,
    job: Callable[[], Coroutine[Any, Any, T]],
) -> asyncio.Task[T] | None:
    """The job once it has ended, or None if the database stopped answering."""

    async def is_ours() -> bool:
        async with asyncio.timeout(_ANSWER_SECONDS):
            return await asyncio.wrap_future(thread.submit(lock.hold))

    try:
        while True:
            if await is_ours():
                break
            await asyncio.sleep(_CHECK_SECONDS)
    except _LOST:
        return None
    running = asyncio.create_task(job())
    try:
        while not (await asyncio.wait([running], timeout=_CHECK_SECONDS))[0]:
            await is_ours()
    except _LOST:
        log.warning("The database is away, so the %s lease is given up", lock.name)
        return None
    finally:
        running.cancel()
        await asyncio.wait([running])
    return running


class _AdvisoryLock:
    def __init__(self, database: Database, name: str) -> None:
        self.name = name
        self._engine = database.engine
        self._connection: Connection | None = None
        self._is_held = False

    def hold(self) -> bool:
        """Take the lock or keep it. Raises if the connection has gone, and the lock with it."""
        if self._connection is None:
            self._connection = self._engine.connect()
            self._connection.execution_options(isolation_level="AUTOCOMMIT")
            # Back in the pool, it would keep the lock.
            self._connection.detach()
            self._connection.execute(_DROP_WHEN_SILENT)
        taking = func.pg_try_advisory_lock(crc32(f"cargobot:{self.name}".encode()))
        self._is_held = bool(self._connection.scalar(select(1 if self._is_held else taking)))
        return self._is_held

    def release(self) -> None:
        if self._connection:
            with suppress(SQLAlchemyError):
                self._connection.close()


class _FileLock:
    """An exclusive transaction on an empty database beside the real one."""

    def __init__(self, database: Database, name: str) -> None:
        self.name = name
        self._path = f"{database.engine.url.database}-{name}.lease"
        self._connection: sqlite3.Connection | None = None

    def hold(self) -> bool:
        if self._connection is None:
            self._connection = sqlite3.connect(self._path, timeout=0, isolation_level=None)
        try:
            if not self._connection.in_transaction:
                self._connection.execute("PRAGMA journal_mode=OFF")
                self._connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
        return self._connection.in_transaction

    def release(self) -> None:
        if self._connection:
            self._connection.close()
