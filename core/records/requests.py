"""What else a client asks of staff."""

from datetime import date
from decimal import Decimal
from typing import Literal

from pydantic import AwareDatetime

from core.records.settling import Payment
from core.records.working import Worked
from core.terms import Record


class WithdrawalRequest(Record):
    kind: Literal["withdrawal"] = "withdrawal"
    notified_at: AwareDatetime
    policy_number: str | None
    contact: str | None
    rulebook: str | None
    reason: Literal["withdrawal", "risk_ceased"]
    refund: Decimal | None
    """None if the client could not give what it depends on."""
    pay_by: date | None
    steps: tuple[Worked, ...]
    payments: tuple[Payment, ...] = ()


class ChangeRequest(Record):
    kind: Literal["change"] = "change"
    notified_at: AwareDatetime
    policy_number: str | None
    contact: str | None
    description: str


class Question(Record):
    kind: Literal["question"] = "question"
    reason: Literal["person", "failure"] = "person"
    text: str | None = None
