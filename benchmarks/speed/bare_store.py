"""The baselines' one transaction: read a row, update it, insert two."""

import asyncio
import json
from concurrent.futures import ThreadPoolExecutor

from sqlalchemy import (
    Column,
    Integer,
    MetaData,
    Table,
    Text,
    bindparam,
    create_engine,
    event,
    select,
)

CHATS = 10_000

_metadata = MetaData()
_chats = Table(
    "chats",
    _metadata,
    Column("id", Integer, primary_key=True),
    Column("state", Text, nullable=False),
    Column("turns", Integer, nullable=False),
)
_messages = Table(
    "messages",
    _metadata,
    Column("id", Integer, primary_key=True),
    Column("chat", Integer, nullable=False),
    Column("text", Text, nullable=False),
)
_READ = select(_chats).where(_chats.c.id == bindparam("chat"))
_UPDATE = _chats.update().where(_chats.c.id == bindparam("chat"))
_INSERT = _messages.insert()


class Store:
    def __init__(self, path: str) -> None:
        self._engine = create_engine(f"sqlite:///{path}")
        self._writer = ThreadPoolExecutor(1)

        @event.listens_for(self._engine, "connect")
        def prepare(connection, _) -> None:
            connection.execute("PRAGMA journal_mode=WAL")
            connection.execute("PRAGMA synchronous=FULL")

        with self._engine.begin() as connection:
            _metadata.create_all(connection)
            blank = [{"id": each, "state": "{}", "turns": 0} for each in range(CHATS)]
            connection.execute(_chats.insert(), blank)

    async def save(self, chat: int, text: str, reply: str) -> None:
        loop = asyncio.get_running_loop()
        await loop.run_in_executor(self._writer, self._save, chat % CHATS, text, reply)

    def _save(self, chat: int, text: str, reply: str) -> None:
        with self._engine.begin() as connection:
            row = connection.execute(_READ, {"chat": chat}).one()
            state = json.dumps({"last": text})
            connection.execute(_UPDATE, {"chat": chat, "state": state, "turns": row.turns + 1})
            connection.execute(_INSERT, [{"chat": chat, "text": each} for each in (text, reply)])
