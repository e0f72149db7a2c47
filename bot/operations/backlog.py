"""How much is waiting, in the whole install."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, Table, func, select

from bot.storage.tables import cases, outbox, spared_cases, timers


def _gauge(meaning: str) -> Any:
    return field(metadata={"meaning": meaning})


@dataclass(frozen=True)
class Backlog:
    outbox_messages: int = _gauge("Messages that wait to go to a messenger.")
    outbox_age_seconds: float = _gauge("How long the oldest of them has waited.")
    timer_lag_seconds: float = _gauge("How late the latest timer is.")
    open_cases: int = _gauge("Cases in which staff owe the client something.")
    overdue_cases: int = _gauge("Open cases past a deadline, or past the time to answer.")
    spared_cases: int = _gauge("Cases kept for now, though their client asked for erasure.")


def backlog(connection: Connection, now: datetime) -> Backlog:
    def count(table: Table, *which: ColumnElement[bool]) -> int:
        return connection.scalar(select(func.count()).select_from(table).where(*which)) or 0

    def age(column: Column[datetime]) -> float:
        oldest = connection.scalar(select(func.min(column))) or now
        return max((now - oldest).total_seconds(), 0)

    is_open = cases.c.priority.is_not(None)
    return Backlog(
        outbox_messages=count(outbox),
        outbox_age_seconds=age(outbox.c.created_at),
        timer_lag_seconds=age(timers.c.due_at),
        open_cases=count(cases, is_open),
        overdue_cases=count(cases, is_open, cases.c.due_at < now),
        spared_cases=count(spared_cases),
    )
