"""The queue of background jobs. `bot.jobs` runs them."""

import json
import secrets
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, Engine, event, func, select
from sqlalchemy.pool import ConnectionPoolEntry

from bot.storage.database import upsert
from bot.storage.tables import files, jobs

# The fault of an attempt whose server stopped renewing the lease.
LOST = "lost"

_HAS_ENQUEUED = "has_enqueued_a_job"
_IS_LIVE = jobs.c.due_at.is_not(None)
_ENDED = {"due_at": None, "lease": None, "payload": "{}"}


@dataclass(frozen=True)
class Job:
    """One claim on a job."""

    id: int
    lease: str
    conversation: int
    key: str
    file: int | None
    sha256: str | None
    case: str | None
    payload: dict[str, Any]
    attempt: int
    """Counted from 1 at the claim, so an attempt that never ends counts too."""
    fault: str | None
    """Of the attempt before."""


def enqueue(
    connection: Connection,
    conversation: int,
    kind: str,
    key: str,
    *,
    at: datetime,
    file: int | None = None,
    case: str | None = None,
    payload: Mapping[str, Any] | None = None,
) -> None:
    """In the transaction that makes it necessary. The client's same kind and key do nothing."""
    if (file is None) == (case is None):
        raise ValueError("name either a file or a case: a job is erased with it")
    insert = upsert(connection, jobs).values(
        conversation_id=conversation,
        file_id=file,
        case_number=case,
        kind=kind,
        key=key,
        payload=json.dumps(payload or {}, ensure_ascii=False),
        place=_end_of_line(kind),
        due_at=at,
    )
    connection.execute(insert.on_conflict_do_nothing())
    connection.info[_HAS_ENQUEUED] = True


def after_enqueuing(engine: Engine, call: Callable[[], None]) -> None:
    """Call it, on any thread, when a transaction that enqueued a job has ended."""

    @event.listens_for(engine, "checkin")
    def check(_: object, entry: ConnectionPoolEntry) -> None:
        if entry.info.pop(_HAS_ENQUEUED, False):
            call()


def next_due(connection: Connection) -> dict[str, datetime]:
    """For each kind that has work."""
    query = select(jobs.c.kind, func.min(jobs.c.due_at)).where(_IS_LIVE).group_by(jobs.c.kind)
    return dict(connection.execute(query).all())


def claim(connection: Connection, kind: str, now: datetime, lease: timedelta) -> Job | None:
    """The first due job in line. Its client goes to the end, so clients take turns.

    It waits for no row, and so cannot deadlock with an erasure.
    """
    line = select(jobs).filter_by(kind=kind).where(_IS_LIVE).with_for_update(skip_locked=True)
    first = line.where(jobs.c.due_at <= now).order_by(jobs.c.place, jobs.c.id).limit(1)
    if (row := connection.execute(first).first()) is None:
        return None
    job = Job(
        id=row.id,
        lease=secrets.token_hex(16),
        conversation=row.conversation_id,
        key=row.key,
        file=row.file_id,
        sha256=connection.scalar(select(files.c.sha256).filter_by(id=row.file_id)),
        case=row.case_number,
        payload=json.loads(row.payload),
        attempt=row.attempts + 1,
        fault=LOST if row.lease else row.fault,
    )
    taken = {"lease": job.lease, "due_at": now + lease, "attempts": job.attempt}
    to_the_end = jobs.update().values(place=_end_of_line(kind))
    connection.execute(to_the_end.filter_by(id=job.id), taken)
    # PostgreSQL checks the foreign keys of a row that is updated twice, and so locks its file.
    others = line.with_only_columns(jobs.c.id).where(
        jobs.c.conversation_id == job.conversation, jobs.c.id != job.id
    )
    connection.execute(to_the_end.where(jobs.c.id.in_(others.correlate(None))))
    return job


def renew(connection: Connection, job: Job, until: datetime) -> bool:
    return _change(connection, job, {"due_at": until})


def release(
    connection: Connection, job: Job, *, until: datetime, attempts: int, fault: str | None
) -> bool:
    changes = {"lease": None, "due_at": until, "attempts": attempts, "fault": fault}
    return _change(connection, job, changes)


def finish(connection: Connection, job: Job) -> bool:
    return _change(connection, job, _ENDED | {"fault": None})


def fail(connection: Connection, job: Job, now: datetime) -> bool:
    return _change(connection, job, _ENDED | {"fault": job.fault, "failed_at": now})


def cancel(connection: Connection, conversation: int, kind: str, key: str) -> None:
    """It is no longer needed. If it is running, its result is dropped."""
    own = jobs.update().filter_by(conversation_id=conversation, kind=kind, key=key)
    connection.execute(own.where(_IS_LIVE), _ENDED)


def _change(connection: Connection, job: Job, changes: Mapping[str, Any]) -> bool:
    """False if the job has since been taken over, cancelled or erased."""
    held = jobs.update().filter_by(id=job.id, lease=job.lease)
    return connection.execute(held, changes).rowcount == 1


def _end_of_line(kind: str) -> ColumnElement[int]:
    line = jobs.alias("line").c
    last = select(func.max(line.place)).where(line.kind == kind, line.due_at.is_not(None))
    return func.coalesce(last.scalar_subquery(), 0) + 1
