"""How much is waiting, in the whole install."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, Table, func, select

from bot.storage.tables import cases, jobs, outbox, spared_cases, timers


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
    waiting_jobs: int = _gauge("Background jobs that wait or run.")
    job_lag_seconds: float = _gauge("How long the oldest due job has waited for a worker.")
    failed_jobs: int = _gauge("Background jobs that failed for good in the last 24 hours.")


def backlog(connection: Connection, now: datetime) -> Backlog:
    def count(table: Table, *which: ColumnElement[bool]) -> int:
        return connection.scalar(select(func.count()).select_from(table).where(*which)) or 0

    def age(column: Column[datetime], *which: ColumnElement[bool]) -> float:
        oldest = connection.scalar(select(func.min(column)).where(*which)) or now
        return max((now - oldest).total_seconds(), 0)

    is_open = cases.c.priority.is_not(None)
    return Backlog(
        outbox_messages=count(outbox),
        outbox_age_seconds=age(outbox.c.created_at),
        timer_lag_seconds=age(timers.c.due_at),
        open_cases=count(cases, is_open),
        overdue_cases=count(cases, is_open, cases.c.due_at < now),
        spared_cases=count(spared_cases),
        waiting_jobs=count(jobs, jobs.c.due_at.is_not(None)),
        job_lag_seconds=age(jobs.c.due_at, jobs.c.due_at.is_not(None)),
        failed_jobs=count(jobs, jobs.c.failed_at > now - timedelta(days=1)),
    )
