"""The commands that have been carried out on each case, with their keys."""

from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, select

from bot.storage.prepared import Prepared
from bot.storage.tables import case_commands
from bot.storage.webhook_queue import Cause

_ADD = Prepared(case_commands.insert())


def add(
    connection: Connection,
    number: str,
    key: str | None,
    cause: Cause,
    action: str | None,
    now: datetime,
) -> None:
    row = {"case_number": number, "key": key, "action": action, "at": now}
    _ADD.run(connection, {**row, "command": cause.command, "actor": cause.actor})


def has(connection: Connection, number: str, key: str) -> bool:
    own = select(case_commands.c.id).filter_by(case_number=number, key=key)
    return connection.scalar(own) is not None


def by_the_client(connection: Connection, number: str, limit: int) -> list[Row[Any]]:
    """Newest first."""
    own = select(case_commands).filter_by(case_number=number, actor="client")
    told = own.where(case_commands.c.action.is_not(None))
    return list(connection.execute(told.order_by(case_commands.c.id.desc()).limit(limit)))
