"""Timers live in the database, so they survive a restart and fire once."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, Connection, select

from bot.storage.database import upsert
from bot.storage.tables import timers


def set_timer(connection: Connection, conversation: int, name: str, at: datetime) -> None:
    insert = upsert(connection, timers).values(conversation_id=conversation, name=name, due_at=at)
    keys = ["conversation_id", "name"]
    connection.execute(insert.on_conflict_do_update(index_elements=keys, set_={"due_at": at}))


def move_timer(connection: Connection, conversation: int, name: str, at: datetime) -> None:
    """Only one that is set."""
    connection.execute(timers.update().where(_named(conversation, name)), {"due_at": at})


def cancel_timer(connection: Connection, conversation: int, name: str) -> None:
    connection.execute(timers.delete().where(_named(conversation, name)))


def due_timers(connection: Connection, now: datetime, limit: int) -> list[tuple[int, str]]:
    query = select(timers).where(timers.c.due_at <= now).order_by(timers.c.due_at).limit(limit)
    return [(row.conversation_id, row.name) for row in connection.execute(query)]


def claim_timer(connection: Connection, conversation: int, name: str, now: datetime) -> bool:
    """False if another process has fired it, or a turn has moved it."""
    taken = timers.delete().where(_named(conversation, name), timers.c.due_at <= now)
    return connection.execute(taken).rowcount == 1


def postpone(
    connection: Connection, conversation: int, name: str, now: datetime, by: timedelta
) -> None:
    """Unless another process has fired it meanwhile, or a turn has moved it."""
    still_due = timers.update().where(_named(conversation, name), timers.c.due_at <= now)
    connection.execute(still_due, {"due_at": now + by})


def _named(conversation: int, name: str) -> ColumnElement[bool]:
    return (timers.c.conversation_id == conversation) & (timers.c.name == name)
