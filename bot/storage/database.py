"""Synchronous SQLAlchemy, kept off the event loop."""

import asyncio
import sqlite3
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, InterfaceError, InternalError, OperationalError
from sqlalchemy.exc import TimeoutError as NoAnswer

from bot.settings import BadUrl
from bot.storage.writer import Writer

T = TypeVar("T")

# The sender should try again with the same key. A PostgreSQL that has turned read-only raises
# InternalError, and the writer's savepoints raise sqlite3's own error on a full disk.
OUTAGES = (OperationalError, InterfaceError, InternalError, NoAnswer, sqlite3.OperationalError)

_THREADS = 8
_SQLITE_PRAGMAS = (
    "busy_timeout=30000",
    "journal_mode=WAL",
    "synchronous=FULL",
    "foreign_keys=ON",
    # Erased rows are overwritten, not merely unlinked.
    "secure_delete=ON",
    # In kilobytes. A connection drops its cache whenever another one commits.
    "cache_size=-1024",
)
_CONNECT_SECONDS = 5
_ANSWER_SECONDS = 30
# Or a machine that vanishes in mid-turn would keep its locks, and stop the others, for hours.
_BOUND_THE_LOCKS = (
    "SELECT set_config('lock_timeout', '10s', true),"
    " set_config('idle_in_transaction_session_timeout', '60s', true)"
)
# A connection to such a machine ends too, and frees its thread.
_LIBPQ_DEFAULTS = {
    "connect_timeout": str(_CONNECT_SECONDS),
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "tcp_user_timeout": str(_ANSWER_SECONDS * 1000),
}


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _engine(url)
        self._pool = ThreadPoolExecutor(_THREADS, thread_name_prefix="database")
        self._writer = Writer(self.engine) if self.is_sqlite else None

    @property
    def is_sqlite(self) -> bool:
        return self.engine.dialect.name == "sqlite"

    async def read(self, work: Callable[[Connection], T]) -> T:
        return await _in_time(self._pool.submit(self.read_now, work))

    async def write(self, work: Callable[[Connection], T], *, brief: bool = False) -> T:
        """One transaction, durable on return. Work that is `brief` may run on the event loop."""
        if self._writer:
            return await self._writer.write(work, brief=brief)
        return await _in_time(self._pool.submit(self.write_now, work))

    def read_now(self, work: Callable[[Connection], T]) -> T:
        with self.engine.connect() as connection:
            return work(connection)

    def write_now(self, work: Callable[[Connection], T]) -> T:
        with self.engine.begin() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if self.is_sqlite else _BOUND_THE_LOCKS)
            return work(connection)

    def close(self) -> None:
        if self._writer:
            self._writer.stop()
        self._pool.shutdown()
        # The thread of a cancelled worker runs on, and would leave its connection in a dead pool.
        event.listen(self.engine, "checkin", lambda _, entry: entry.close())
        self.engine.dispose()


async def _in_time(work: Future[T]) -> T:
    """Work that has not begun is dropped. A write that has may still commit, so it needs a key."""
    try:
        async with asyncio.timeout(_ANSWER_SECONDS):
            return await asyncio.wrap_future(work)
    except TimeoutError:
        raise NoAnswer(f"the database gave no answer in {_ANSWER_SECONDS} seconds") from None


def upsert(connection: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that can take ON CONFLICT in either database."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


def database_url(address: str) -> URL:
    with suppress(ArgumentError, ValueError):
        url = make_url(address)
        is_file = url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:")
        is_server = url.get_backend_name() in ("postgres", "postgresql")
        # After a bare @ in a password, the rest of it would be shown as a host's name.
        if is_file or (is_server and "@" not in f"{url.host}{url.database}"):
            return url
    form = "sqlite:///PATH or postgresql://USER:PASSWORD@HOST[:PORT]/NAME, percent-encoded"
    raise BadUrl(f"CARGOBOT_DATABASE_URL must read {form}")


def _engine(address: str) -> Engine:
    url = database_url(address)
    # Parameters are clients' words, which must not reach a log through an error's text.
    options: dict[str, Any] = {"hide_parameters": True, "pool_size": _THREADS + 1}
    if url.get_backend_name() != "sqlite":
        url = url.set(drivername="postgresql+psycopg", query={**_LIBPQ_DEFAULTS, **url.query})
        return create_engine(url, pool_pre_ping=True, **options)
    # The connection used last has its pages and statements at hand.
    engine = create_engine(url.set(drivername="sqlite"), pool_use_lifo=True, **options)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        # We begin transactions ourselves, so that a writer takes its lock before it reads.
        connection.isolation_level = None
        for pragma in _SQLITE_PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")

    return engine
