"""Stored bytes that no file names, or none yet."""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import Connection

from bot.storage.database import upsert
from bot.storage.tables import loose_blobs


def announce(sha256: str, now: datetime, connection: Connection) -> None:
    insert = upsert(connection, loose_blobs).values(sha256=sha256, uploads=1, touched_at=now)
    one_more = {"uploads": loose_blobs.c.uploads + 1, "touched_at": now}
    connection.execute(insert.on_conflict_do_update(index_elements=["sha256"], set_=one_more))


def settle(connection: Connection, sha256: str) -> None:
    """In the transaction that adds the upload's row."""
    own, uploads = loose_blobs.c.sha256 == sha256, loose_blobs.c.uploads
    connection.execute(loose_blobs.update().where(own).values(uploads=uploads - 1))
    connection.execute(loose_blobs.delete().where(own, uploads <= 0))


def let_go(connection: Connection, hashes: Iterable[str], now: datetime) -> None:
    """In the transaction that deletes their rows."""
    # An update that changes nothing still takes the row's lock.
    insert = upsert(connection, loose_blobs).on_conflict_do_update(
        index_elements=["sha256"], set_={"uploads": loose_blobs.c.uploads}
    )
    if rows := [{"sha256": each, "uploads": 0, "touched_at": now} for each in sorted(set(hashes))]:
        connection.execute(insert, rows)
