"""What the operator's system is told of a case. It is queued in the transaction of the change."""

import json
import secrets
from collections.abc import Callable
from datetime import UTC, datetime
from typing import NamedTuple

from sqlalchemy import Connection, Engine

from bot.storage.tables import webhook_events
from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from core.records.settling import total_paid

_CLOCK, _EVERY_COMMAND = "webhook_clock", "webhook_every_command"


class Cause(NamedTuple):
    command: str
    actor: str


def queue_events_on(
    engine: Engine, clock: Callable[[], datetime], *, every_command: bool = False
) -> None:
    """Storage knows no settings, so the engine carries the switch."""
    engine.update_execution_options(**{_CLOCK: clock, _EVERY_COMMAND: every_command})


def announce(
    connection: Connection,
    case: Case[Details],
    read_before: Callable[[], Case[Details]] | None,
    cause: Cause | None = None,
) -> None:
    """A change that does not show in the payload is queued only for those who want every one."""
    options = connection.get_execution_options()
    if (clock := options.get(_CLOCK)) is None:
        return
    before = read_before() if read_before else None
    if before and _data(before) == _data(case) and not (cause and options[_EVERY_COMMAND]):
        return
    now = clock()
    body = {
        "type": "case.updated" if before else "case.created",
        "timestamp": _iso(now),
        **(cause._asdict() if cause else {}),
        "data": _data(case) | {"previous_status": before.status if before else None},
    }
    row = {
        "message_id": f"msg_{secrets.token_hex(16)}",
        "case_number": case.number,
        "body": json.dumps(body, ensure_ascii=False, separators=(",", ":")),
        "created_at": now,
        "next_at": now,
    }
    connection.execute(webhook_events.insert(), row)


def _data(case: Case[Details]) -> dict[str, str | None]:
    details = case.details
    policy = premium = approved = paid = None
    match details:
        case Quotation():
            policy, premium = details.policy_number, details.offers[0].premium
        case Notice():
            # A number that is not in the register is only what a client typed.
            is_known = details.assessment and details.assessment.by_policy
            policy = details.policy_number if is_known else None
            approved = details.approved
    if isinstance(details, Notice | WithdrawalRequest) and details.payments:
        paid = total_paid(details.payments)
    sums = {"premium": premium, "approved": approved, "paid": paid}
    return {
        "number": case.number,
        "kind": details.kind,
        "status": case.status,
        "registered_at": _iso(case.registered_at),
        "policy_number": policy,
        **{name: None if each is None else f"{each:.2f}" for name, each in sums.items()},
    }


def _iso(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
