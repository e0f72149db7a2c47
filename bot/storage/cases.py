"""Cases, and their numbers."""

from datetime import datetime, tzinfo
from typing import Any, TypeVar

from pydantic import TypeAdapter
from sqlalchemy import ColumnElement, Connection, Row, select

from bot.storage.database import upsert
from bot.storage.tables import cases, counters
from core.records.case import OPEN, Case, Details, Status
from core.records.notice import Notice
from core.records.policy import number_key
from core.records.quotation import Quotation
from core.records.requests import Question
from locales import say

D = TypeVar("D", bound=Details)

_DETAILS: TypeAdapter[Details] = TypeAdapter(Details)


def open_case(
    connection: Connection,
    conversation: int,
    details: D,
    status: Status,
    now: datetime,
    zone: tzinfo,
) -> Case[D]:
    series = f"{say(f'case.prefix.{details.kind}')}-{now.astimezone(zone).year}"
    count = (
        upsert(connection, counters)
        .values(series=series, last=1)
        .on_conflict_do_update(index_elements=["series"], set_={"last": counters.c.last + 1})
        .returning(counters.c.last)
    )
    case = Case(f"{series}-{connection.execute(count).scalar_one():05}", status, now, details)
    row = {
        "number": case.number,
        "conversation_id": conversation,
        "kind": details.kind,
        "registered_at": now,
        "waiting_since": now if case.is_open else None,
    }
    connection.execute(cases.insert(), row | _changing(case))
    return case


def update_case(connection: Connection, case: Case[Details]) -> None:
    """The caller holds the lock of the case's conversation."""
    connection.execute(cases.update().where(cases.c.number == case.number), _changing(case))


def await_staff(connection: Connection, which: ColumnElement[bool], now: datetime) -> None:
    is_idle = cases.c.status.in_(OPEN) & cases.c.waiting_since.is_(None)
    connection.execute(cases.update().where(which, is_idle), {"waiting_since": now})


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
        "vehicle_key": number_key(vehicle or "") or None,
        "contact": contact,
    }


def _changing(case: Case[Details]) -> dict[str, Any]:
    stored = {"status": case.status, "details": case.details.model_dump_json()}
    return stored | search_keys(case.details)
