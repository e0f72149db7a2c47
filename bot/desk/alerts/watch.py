"""The scan. An alert enters the outbox in the transaction that marks it as sent."""

import asyncio
from collections import defaultdict
from datetime import datetime
from functools import partial
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, exists, select

from bot.desk.alerts import steps
from bot.desk.alerts.linking import linked_staff
from bot.desk.exports.wording import reason_of
from bot.desk.pages import case_address
from bot.services import Services
from bot.storage import outbox, wakeups
from bot.storage.cases import case_of
from bot.storage.database import upsert
from bot.storage.endpoints import Endpoint
from bot.storage.tables import case_alerts, cases
from core.library import Library
from locales import say

_WATCHED = ("waiting_since", "deadline_at")
_BATCH = 200
_IN_ONE_MESSAGE = 10
_PAUSE_SECONDS, _QUIET_SECONDS = 2, 15


async def run_alerts(services: Services) -> None:
    with services.wakeups.listen(wakeups.DESK) as listener:
        while True:
            await send_alerts(services)
            # However many turns commit meanwhile, they cause one scan.
            await asyncio.sleep(_PAUSE_SECONDS)
            await listener.wait(_QUIET_SECONDS)


async def send_alerts(services: Services) -> None:
    """It writes only if there is something to do, and any number of processes may run it."""
    database, library, now = services.database, services.library, services.clock()
    for watched in _WATCHED:
        while found := await database.read(partial(_unplanned, watched)):
            await database.write(partial(_plan, library, watched, found))
    while due := await database.read(partial(_due, now)):
        await database.write(partial(_send, services, due, now))
        services.wakeups.wake(wakeups.OUTBOX)


def _unplanned(watched: str, connection: Connection) -> list[str]:
    is_planned = exists().where(
        case_alerts.c.case_number == cases.c.number,
        case_alerts.c.watched == watched,
        case_alerts.c.occasion == cases.c[watched],
        case_alerts.c.is_urgent == (cases.c.priority > 0),
    )
    query = select(cases.c.number).where(cases.c[watched].is_not(None), ~is_planned)
    return list(connection.scalars(query.limit(_BATCH)))


def _plan(library: Library, watched: str, numbers: list[str], connection: Connection) -> None:
    query = select(cases).where(cases.c.number.in_(numbers), cases.c[watched].is_not(None))
    for case in connection.execute(query.order_by(cases.c.number)).all():
        occasion, is_urgent = getattr(case, watched), case.priority > 0
        key = {"case_number": case.number, "watched": watched}
        step, since = _first_step(case, watched), occasion
        first = {"occasion": occasion, "is_urgent": is_urgent, "since": since}
        new = upsert(connection, case_alerts).values(**key, **first, step=step)
        connection.execute(new.on_conflict_do_nothing())
        plan = connection.execute(select(case_alerts).filter_by(**key).with_for_update()).one()
        if plan.occasion == occasion:
            # A change of urgency moves the next alert, and repeats none.
            step, since = plan.step, plan.since
        timed = _timed(library, step, occasion, since, is_urgent=is_urgent)
        connection.execute(case_alerts.update().filter_by(**key), first | timed)


def _first_step(case: Row[Any], watched: str) -> steps.Step:
    if watched == "deadline_at":
        return "near"
    return "new" if case.first_answered_at is None else "unanswered"


def _timed(
    library: Library,
    step: steps.Step | None,
    occasion: datetime,
    since: datetime,
    *,
    is_urgent: bool,
) -> dict[str, object]:
    at = steps.time_of(library, step, occasion, since, is_urgent=is_urgent) if step else None
    return {"step": step, "since": since, "next_at": at}


def _due(now: datetime, connection: Connection) -> list[Row[Any]]:
    query = select(case_alerts).where(case_alerts.c.next_at <= now).order_by(case_alerts.c.next_at)
    return list(connection.execute(query.limit(_BATCH)))


def _send(services: Services, due: list[Row[Any]], now: datetime, connection: Connection) -> None:
    chats = linked_staff(connection)
    texts: defaultdict[Endpoint, list[str]] = defaultdict(list)
    for plan in sorted(due, key=lambda each: (each.case_number, each.watched)):
        case = connection.execute(select(cases).filter_by(number=plan.case_number)).first()
        if case is None or getattr(case, plan.watched) != plan.occasion:
            connection.execute(case_alerts.delete().where(*_unchanged(plan)))
            continue
        following = steps.NEXT.get(plan.step)
        timed = _timed(services.library, following, plan.occasion, now, is_urgent=plan.is_urgent)
        if connection.execute(case_alerts.update().where(*_unchanged(plan)), timed).rowcount:
            told = steps.audience(plan.step, case.kind, case.assignee, list(chats))
            for chat in {chats[each] for each in told}:
                texts[chat].append(_wording(services, plan, case, now))
    for chat, own in texts.items():
        for start in range(0, len(own), _IN_ONE_MESSAGE):
            outbox.enqueue(connection, chat, "\n\n".join(own[start : start + _IN_ONE_MESSAGE]), now)


def _unchanged(plan: Row[Any]) -> list[ColumnElement[bool]]:
    """No longer true once another process has sent this alert."""
    names = ("case_number", "watched", "occasion", "step")
    return [case_alerts.c[name] == getattr(plan, name) for name in names]


def _wording(services: Services, plan: Row[Any], case: Row[Any], now: datetime) -> str:
    """Nothing that the client said, and not why a case is urgent."""
    is_missed = plan.watched == "deadline_at" and plan.occasion < now
    what = say(
        "alert.missed" if is_missed else f"alert.{plan.step}",
        number=case.number,
        at=plan.occasion.astimezone(services.library.operator.insurer_zone),
    )
    return say(
        "alert.urgent" if plan.is_urgent else "alert.plain",
        what=what,
        reason=reason_of(case_of(case).details),
        link=services.settings.address + case_address(case.number),
    )
