"""Deleting stored bytes without ever deleting those of an upload under way.

Bytes are stored before the row that names them commits. So an upload first announces its hash,
and a deletion holds that announcement's lock from its check until the bytes are gone.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from sqlalchemy import ColumnElement, Connection, select
from sqlalchemy.exc import SQLAlchemyError

from bot.media.store import FileStore, StoreFailed
from bot.storage.blobs import announce
from bot.storage.database import Database
from bot.storage.tables import files, loose_blobs

# An upload whose turn has not committed in this time never will.
ABANDONED_AFTER = timedelta(days=1)

_BATCH = 200


class AnnouncingStore:
    """A FileStore that announces each upload."""

    def __init__(self, store: FileStore, database: Database, clock: Callable[[], datetime]) -> None:
        self._store, self._database, self._clock = store, database, clock

    def put(self, source: Path, sha256: str) -> None:
        try:
            self._database.write_now(partial(announce, sha256, self._clock()))
        except SQLAlchemyError as error:
            raise StoreFailed("the database is unavailable") from error
        self._store.put(source, sha256)

    def local_copy(self, sha256: str) -> AbstractContextManager[Path]:
        return self._store.local_copy(sha256)

    def delete(self, sha256: str) -> None:
        self._store.delete(sha256)

    def check(self) -> str:
        return self._store.check()

    def close(self) -> None:
        self._store.close()


def sweep(database: Database, store: FileStore, now: datetime) -> None:
    """Delete the bytes that no file names. Blocks; any number of processes may run it at once."""
    is_ripe = (loose_blobs.c.uploads <= 0) | (loose_blobs.c.touched_at < now - ABANDONED_AFTER)
    ripe = select(loose_blobs.c.sha256).where(is_ripe).limit(_BATCH)
    for sha256 in database.read_now(lambda connection: connection.scalars(ripe).all()):
        # On SQLite every turn waits for a deletion, so a silent store must fail here instead.
        store.check()
        database.write_now(partial(_delete_if_unnamed, store, sha256, is_ripe))


def _delete_if_unnamed(
    store: FileStore, sha256: str, is_ripe: ColumnElement[bool], connection: Connection
) -> None:
    taken = connection.execute(loose_blobs.delete().where(loose_blobs.c.sha256 == sha256, is_ripe))
    naming = select(files.c.id).where(files.c.sha256 == sha256).limit(1)
    if taken.rowcount and connection.scalar(naming) is None:
        store.delete(sha256)
