"""Editions of rulebooks. They can only be added."""

from datetime import datetime

from sqlalchemy import Connection, NullPool, create_engine, select

from bot.storage.database import Database, upsert
from bot.storage.tables import editions
from core.editions import content_of
from core.library import Library
from core.schema.rulebook import Rulebook


def store_editions(database: Database, library: Library, now: datetime) -> None:
    """Takes the write lock only if the library has an edition that is new."""
    known = select(editions.c.id).where(editions.c.id.in_(library.editions.values()))
    stored = database.read_now(lambda connection: set(connection.scalars(known)))
    rows = [
        {"id": edition, "rulebook": name, "content": content_of(library.rulebooks[name])}
        for name, edition in sorted(library.editions.items())
        if edition not in stored
    ]

    def store(connection: Connection) -> None:
        insert = upsert(connection, editions).values(stored_at=now)
        connection.execute(insert.on_conflict_do_nothing(), rows)

    if rows:
        database.write_now(store)


class Archive:
    """A library's `archive`. It reads an edition once, when it is first asked for."""

    def __init__(self, database: Database) -> None:
        # Callers are often in a transaction, and may hold the pool's last connection.
        self._engine = create_engine(database.engine.url, poolclass=NullPool)
        self._read: dict[str, Rulebook] = {}

    def __call__(self, edition: str) -> Rulebook | None:
        if edition not in self._read:
            with self._engine.connect() as connection:
                content = connection.scalar(select(editions.c.content).filter_by(id=edition))
            if content is None:
                return None
            self._read.setdefault(edition, Rulebook.model_validate_json(content))
        return self._read[edition]
