"""Synchronous SQLAlchemy, kept off the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError

from bot.settings import BadUrl
from bot.storage.writer import Writer

T = TypeVar("T")

_THREADS = 8
_SQLITE_PRAGMAS = (
    "busy_timeout=30000",
    "journal_mode=WAL",
    "synchronous=FULL",
    "foreign_keys=ON",
    # Erased rows are overwritten, not merely unlinked.
    "secure_delete=ON",
)
_CONNECT_SECONDS = 5


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _engine(url)
        self._pool = ThreadPoolExecutor(_THREADS, thread_name_prefix="database")
        self._writer = Writer(self.engine) if self.is_sqlite else None

    @property
    def is_sqlite(self) -> bool:
        return self.engine.dialect.name == "sqlite"

    async def read(self, work: Callable[[Connection], T]) -> T:
        return await asyncio.wrap_future(self._pool.submit(self.read_now, work))

    async def write(self, work: Callable[[Connection], T]) -> T:
        """One transaction. It returns once the commit is durable."""
        if self._writer:
            return await self._writer.write(work)
        return await asyncio.wrap_future(self._pool.submit(self.write_now, work))

    def read_now(self, work: Callable[[Connection], T]) -> T:
        with self.engine.connect() as connection:
            return work(connection)

    def write_now(self, work: Callable[[Connection], T]) -> T:
        with self.engine.begin() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            return work(connection)

    def close(self) -> None:
        if self._writer:
            self._writer.stop()
        self._pool.shutdown()
        self.engine.dispose()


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
        query = {"connect_timeout": str(_CONNECT_SECONDS), **url.query}
        url = url.set(drivername="postgresql+psycopg", query=query)
        return create_engine(url, pool_pre_ping=True, **options)
    engine = create_engine(url.set(drivername="sqlite"), **options)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        # We begin transactions ourselves, so that a writer takes its lock before it reads.
        connection.isolation_level = None
        for pragma in _SQLITE_PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")

    return engine
