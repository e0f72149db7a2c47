"""Counting one day's business, and keeping the counts so that a view need not repeat them."""

from collections import Counter
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta, tzinfo
from functools import partial
from typing import Any

from pydantic import BaseModel
from sqlalchemy import JSON, ColumnElement, Connection, cast, select, type_coerce

from bot.storage.database import Database, upsert
from bot.storage.tables import cases, conversations, daily_figures
from dialogs.actions import FLOWS
from dialogs.state import State

FRESH_FOR = timedelta(hours=1)
ABANDONED_AFTER = timedelta(hours=1)

_DAY = timedelta(days=1)
_MINUTE = timedelta(minutes=1)


class Figures(BaseModel):
    quotes: Counter[str] = Counter()
    """By how far they got: quoted, ordered or issued."""
    notices: Counter[str] = Counter()
    """By timeliness, or unknown."""
    waits: Counter[int] = Counter()
    """By minutes to the first answer, rounded up."""
    still_waiting: int = 0
    abandoned: Counter[str] = Counter()
    """By `flow.slot`."""

    def add(self, other: "Figures") -> None:
        self.quotes.update(other.quotes)
        self.notices.update(other.notices)
        self.waits.update(other.waits)
        self.still_waiting += other.still_waiting
        self.abandoned.update(other.abandoned)


async def figures_by_day(
    database: Database, days: list[date], now: datetime, zone: tzinfo
) -> tuple[dict[date, Figures], datetime]:
    """And when the oldest of them were counted. Today is always counted anew."""
    is_fresh = daily_figures.c.counted_at.between(now - FRESH_FOR, now)
    query = select(daily_figures).where(daily_figures.c.day.between(days[0], days[-1]), is_fresh)
    kept = await database.read(lambda each: each.execute(query).all())
    found = {row.day: Figures.model_validate_json(row.figures) for row in kept}
    counted = await database.read(
        lambda each: {day: _count(each, day, now, zone) for day in days if day not in found}
    )
    if past := {day: each for day, each in counted.items() if day < now.astimezone(zone).date()}:
        await database.write(partial(_keep, past, now))
    return found | counted, min((row.counted_at for row in kept), default=now)


def _keep(counted: dict[date, Figures], now: datetime, connection: Connection) -> None:
    insert = upsert(connection, daily_figures)
    newer = {"figures": insert.excluded.figures, "counted_at": now}
    rows = [
        {"day": d, "figures": f.model_dump_json(), "counted_at": now} for d, f in counted.items()
    ]
    connection.execute(insert.on_conflict_do_update(index_elements=["day"], set_=newer), rows)


def _count(connection: Connection, day: date, now: datetime, zone: tzinfo) -> Figures:
    start, end = (datetime.combine(each, time(), zone) for each in (day, day + _DAY))
    figures, details = Figures(), _as_json(connection, cases.c.details)
    query = select(
        *cases.c["kind", "status", "registered_at", "first_answered_at", "priority"],
        details["assessment", "timeliness"].as_string().label("timeliness"),
        details["order", "ordered_at"].as_string().label("ordered_at"),
    ).where(cases.c.registered_at >= start, cases.c.registered_at < end)
    for row in connection.execute(query):
        if row.kind == "claim":
            figures.notices[row.timeliness or "unknown"] += 1
        elif row.kind == "quote" and row.status != "replaced":
            stage = "ordered" if row.ordered_at else "quoted"
            figures.quotes["issued" if row.status == "issued" else stage] += 1
        if row.first_answered_at:
            # A quote reaches staff only when it is ordered.
            since = datetime.fromisoformat(row.ordered_at) if row.ordered_at else row.registered_at
            figures.waits[max(-((since - row.first_answered_at) // _MINUTE), 0)] += 1
        elif row.priority is not None:
            figures.still_waiting += 1
    figures.abandoned.update(_abandoned(connection, start, min(end, now - ABANDONED_AFTER)))
    return figures


def _abandoned(connection: Connection, start: datetime, end: datetime) -> Iterator[str]:
    columns = conversations.c
    query = select(columns.state).where(columns.active_at >= start, columns.active_at < end)
    for stored in connection.scalars(query.where(columns.state.contains('"asking"'))):
        state = State.model_validate_json(stored)
        for draft in (state.draft, *state.suspended.values()):
            flow = FLOWS.get(draft.flow) if draft else None
            if draft and flow and draft.asking and not flow.is_settled(draft):
                yield f"{draft.flow}.{draft.asking}"


def _as_json(connection: Connection, text: ColumnElement[str]) -> ColumnElement[Any]:
    return type_coerce(text, JSON) if connection.dialect.name == "sqlite" else cast(text, JSON)
