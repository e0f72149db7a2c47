"""A page of the queue, in the same few index reads however many cases there are."""

import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, false, func, literal, select, true, tuple_

from bot.desk.auth.roles import Member
from bot.desk.queue.filters import OPEN_VIEWS, PRIORITIES, QueueFilter
from bot.storage.cases import case_of
from bot.storage.tables import Moment, cases
from core.records.case import Case, Details

PAGE = 30
MOST_COUNTED = 99
# A period that ends at midnight is near from the morning of its last day.
NEAR = timedelta(hours=16)

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_TICK = timedelta(microseconds=1)
_LAST_ID = 2**62
_CURSOR = re.compile(r"([0-9])\.((?:2[0-4]|[01]?[0-9])?[0-9]{1,16})\.([0-9]{1,18})")


class _Place(NamedTuple):
    urgency: int
    due_at: datetime
    id: int


@dataclass(frozen=True)
class Listed:
    """A case, and its row for what only the desk keeps."""

    case: Case[Details]
    row: Row[Any]
    urgency: int


@dataclass(frozen=True)
class Listing:
    cases: list[Listed]
    after: str | None
    """Where the next page starts, if there is one."""


def listed(row: Row[Any], now: datetime) -> Listed:
    return Listed(case_of(row), row, _urgency(row, now))


def read_page(
    connection: Connection, chosen: QueueFilter, member: Member, now: datetime, after: str = ""
) -> Listing:
    read = _most_urgent if chosen.is_queue else _newest
    rows = read(connection, chosen, member, now, _parse(after))
    shown = [listed(row, now) for row in rows[:PAGE]]
    return Listing(shown, _cursor(shown[-1]) if len(rows) > PAGE else None)


def count_views(
    connection: Connection, chosen: QueueFilter, member: Member, now: datetime
) -> dict[str, int]:
    """Counting stops just past MOST_COUNTED."""
    counts = []
    for view in OPEN_VIEWS:
        which = QueueFilter(view, chosen.kind).where(member, now)
        some = select(cases.c.id).where(which).limit(MOST_COUNTED + 1).subquery()
        counts.append(select(func.count()).select_from(some).scalar_subquery())
    return dict(zip(OPEN_VIEWS, connection.execute(select(*counts)).one(), strict=True))


def _urgency(row: Row[Any], now: datetime) -> int:
    return 0 if row.priority is None else int(row.priority + (row.due_at <= now + NEAR))


def _most_urgent(
    connection: Connection, chosen: QueueFilter, member: Member, now: datetime, last: _Place | None
) -> list[Row[Any]]:
    """Nearness changes with the clock, so no index holds it. But within one stored priority the
    order by deadline is also the order by urgency: read each priority, and merge."""
    query = select(cases).where(chosen.where(member, now)).order_by(cases.c.due_at, cases.c.id)
    rows: list[Row[Any]] = []
    for priority in PRIORITIES:
        own = query.where(cases.c.priority == priority, _past(last, priority, now))
        rows += connection.execute(own.limit(PAGE + 1))
    return sorted(rows, key=lambda row: (-_urgency(row, now), row.due_at, row.id))


def _past(last: _Place | None, priority: int, now: datetime) -> ColumnElement[bool]:
    if last is None or priority + 1 < last.urgency:
        return true()
    if priority > last.urgency:
        return false()
    bounds = ((last.due_at, last.id), (now + NEAR, _LAST_ID))
    due_at, case_id = max(bounds) if priority == last.urgency else min(bounds)
    return tuple_(cases.c.due_at, cases.c.id) > tuple_(literal(due_at, Moment), literal(case_id))


def _newest(
    connection: Connection, chosen: QueueFilter, member: Member, now: datetime, last: _Place | None
) -> list[Row[Any]]:
    # One read for each status keeps the ended ones in their index's order.
    parts = [replace(chosen, status=each) for each in chosen.statuses]
    rows: list[Row[Any]] = []
    for part in [chosen] if chosen.q or chosen.status else parts:
        query = select(cases).where(part.where(member, now)).order_by(cases.c.id.desc())
        if last:
            query = query.where(cases.c.id < last.id)
        rows += connection.execute(query.limit(PAGE + 1))
    return sorted(rows, key=lambda row: -row.id)


def _cursor(last: Listed) -> str:
    return f"{last.urgency}.{((last.row.due_at or _EPOCH) - _EPOCH) // _TICK}.{last.row.id}"


def _parse(cursor: str) -> _Place | None:
    if not (found := _CURSOR.fullmatch(cursor)):
        return None
    urgency, ticks, case_id = map(int, found.groups())
    return _Place(urgency, _EPOCH + ticks * _TICK, case_id)
