"""Cases, and their numbers. Only `bot.cases` writes them, so that every rule is held."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta, tzinfo
from functools import partial
from typing import Any, TypeVar

from pydantic import TypeAdapter
from sqlalchemy import ColumnElement, Connection, Row, bindparam, func, literal, select
from sqlalchemy import case as sql_case

from bot.storage.prepared import Prepared
from bot.storage.tables import Moment, cases, counters
from bot.storage.text import storable
from bot.storage.webhook_queue import Cause, announce
from core.calendar import END_OF_DAY
from core.cases.change import Standing
from core.pinning import is_pinned
from core.records.case import Case, Details, Status
from core.records.notice import Notice
from core.records.policy import number_key, policy_key
from core.records.quotation import Quotation
from core.records.requests import Question, WithdrawalRequest
from locales import say

D = TypeVar("D", bound=Details)

# The desk's own target, not a term of any rulebook.
ANSWER_WITHIN = timedelta(hours=24)
# The `due_at` of an open case in which nothing is due, so that it sorts last.
NEVER = datetime(9000, 1, 1, tzinfo=UTC)
PRIORITY_BY_FLAG = {"injury": 2, "theft": 1, "large": 1}

_DETAILS: TypeAdapter[Details] = TypeAdapter(Details)
_COUNT = Prepared.upsert(
    counters,
    lambda insert: insert.on_conflict_do_update(
        index_elements=["series"], set_={"last": counters.c.last + 1}
    ).returning(counters.c.last),
)
_OPEN = Prepared(cases.insert())
_STORE = Prepared(cases.update().where(cases.c.id == bindparam("own")))
_BY_NUMBER = select(cases).where(cases.c.number == bindparam("number"))


def open_case(
    connection: Connection,
    conversation: int,
    details: D,
    status: Status,
    now: datetime,
    zone: tzinfo,
    cause: Cause | None = None,
) -> Case[D]:
    series = f"{say(f'case.prefix.{details.kind}')}-{now.astimezone(zone).year}"
    [(count,)] = _COUNT.rows(connection, {"series": series, "last": 1})
    case = Case(f"{series}-{count:05}", status, now, details)
    waiting_since = now if case.is_open else None
    row = {
        "number": case.number,
        "conversation_id": conversation,
        "kind": details.kind,
        "registered_at": now,
    }
    _OPEN.run(connection, row | _changing(case, waiting_since, zone))
    announce(connection, case, None, cause)
    return case


def update_case(connection: Connection, case: Case[Details], zone: tzinfo) -> None:
    """The caller holds the lock of the case's conversation. `zone` is the insurer's."""
    if row := find_case(connection, case.number):
        store_standing(connection, row, replace(standing_of(row), case=case), zone)


def find_case(connection: Connection, number: str) -> Row[Any] | None:
    return connection.execute(_BY_NUMBER, {"number": storable(number)}).first()


def standing_of(row: Row[Any]) -> Standing:
    return Standing(case_of(row), row.assignee, row.held, row.rating, row.waiting_since is not None)


def store_standing(
    connection: Connection, row: Row[Any], after: Standing, zone: tzinfo, cause: Cause | None = None
) -> None:
    """`row` is the case as it was read under its conversation's lock."""
    desk = {"assignee": after.assignee, "held": after.held, "rating": after.rating}
    _STORE.run(
        connection, {"own": row.id, **desk, **_changing(after.case, row.waiting_since, zone)}
    )
    announce(connection, after.case, partial(case_of, row), cause)


def await_staff(connection: Connection, which: ColumnElement[bool], now: datetime) -> None:
    is_idle = cases.c.priority.is_not(None) & cases.c.waiting_since.is_(None)
    answer_by = literal(now + ANSWER_WITHIN, Moment)
    due_at = sql_case((cases.c.deadline_at < answer_by, cases.c.deadline_at), else_=answer_by)
    waits = cases.update().where(which, is_idle).values(waiting_since=now, due_at=due_at)
    connection.execute(waits)


def mark_answered(connection: Connection, which: ColumnElement[bool], now: datetime) -> None:
    answered = {
        "waiting_since": None,
        "due_at": func.coalesce(cases.c.deadline_at, literal(NEVER, Moment)),
        "first_answered_at": func.coalesce(cases.c.first_answered_at, literal(now, Moment)),
    }
    connection.execute(cases.update().where(which, cases.c.priority.is_not(None)).values(answered))


def newest(connection: Connection, which: ColumnElement[bool], limit: int) -> list[Case[Details]]:
    query = select(cases).where(which).order_by(cases.c.id.desc()).limit(limit)
    return [case_of(row) for row in connection.execute(query)]


def case_of(row: Row[Any]) -> Case[Details]:
    return Case(row.number, row.status, row.registered_at, _DETAILS.validate_json(row.details))


def search_keys(details: Details) -> dict[str, str | None]:
    policy = vehicle = contact = None
    if isinstance(details, Quotation):
        policy, contact = details.policy_number, details.order.phone if details.order else None
    elif not isinstance(details, Question):
        policy, contact = details.policy_number, details.contact
        vehicle = details.vehicle if isinstance(details, Notice) else None
    return {
        "policy_key": number_key(policy or "") or None,
        "exact_policy_key": policy_key(policy or "") or None,
        "vehicle_key": number_key(vehicle or "") or None,
        "contact": contact,
    }


def _deadline(case: Case[Details]) -> date | None:
    details = case.details
    if isinstance(details, WithdrawalRequest):
        return details.pay_by
    if isinstance(details, Notice) and (found := details.assessment):
        return found.payment_by if case.status == "accepted" else found.decision_by
    return None


def _priority(details: Details) -> int:
    flags = details.assessment.flags if isinstance(details, Notice) and details.assessment else ()
    return max((PRIORITY_BY_FLAG.get(each, 0) for each in flags), default=0)


def _changing(case: Case[Details], waiting_since: datetime | None, zone: tzinfo) -> dict[str, Any]:
    details = case.details
    stored = {
        "status": case.status,
        "details": details.model_dump_json(),
        "same_event_as": details.same_event_as if isinstance(details, Notice) else None,
        "unpinned": None if is_pinned(details) else "",
        **search_keys(details),
    }
    if not case.is_open:
        return stored | dict.fromkeys(("waiting_since", "deadline_at", "due_at", "priority"))
    day = _deadline(case)
    deadline_at = datetime.combine(day, END_OF_DAY, zone) if day else None
    answer_by = waiting_since + ANSWER_WITHIN if waiting_since else NEVER
    return stored | {
        "waiting_since": waiting_since,
        "deadline_at": deadline_at,
        "due_at": min(deadline_at or NEVER, answer_by),
        "priority": _priority(details),
    }
