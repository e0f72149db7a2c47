"""What staff worked out, decided and paid."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from core.records.working import Worked
from core.settlement import Loss
from core.terms import Record


class Worksheet(Record):
    rulebook: str
    edition: str
    loss: Loss
    payout: Decimal
    steps: tuple[Worked, ...]
    edition_id: str | None = None


class Decision(Record):
    amount: Decimal | None
    """None for a refusal, which has a clause instead."""
    rulebook: str
    clause: str | None = None
    reason: str | None = None


class Payment(Record):
    amount: Decimal
    paid_on: date
    reference: str | None = None


def total_paid(payments: Iterable[Payment]) -> Decimal:
    return sum((each.amount for each in payments), Decimal(0))
