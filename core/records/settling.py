"""What staff worked out, decided and paid."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Literal

from core.money import Franchise
from core.records.working import Worked
from core.settlement import Loss
from core.terms import Cover, Extent, LossKind, Mode, Record

Fund = Literal["cargo", "freight", "premium"]
"""What money is paid out of: one of a policy's two sums insured, or its premium."""


class Basis(Record):
    """What a worksheet took from the claim and the policy. It is stale once any of it differs."""

    policy_number: str | None
    edition_id: str | None
    sum_insured: Decimal | None
    cargo_value: Decimal | None
    franchise: Franchise | None
    cover: Cover | None
    extras: tuple[str, ...]
    mode: Mode | None
    cargo: frozenset[str]
    loss_kind: LossKind
    extent: Extent | None
    estimate: Decimal | None
    paid_before: Decimal


class Worksheet(Record):
    rulebook: str
    edition: str
    loss: Loss
    payout: Decimal
    steps: tuple[Worked, ...]
    edition_id: str | None = None
    basis: Basis | None = None
    above_sum: Decimal | None = None
    """The part of the payout that a clause repays beside the sum insured."""


class Decision(Record):
    amount: Decimal | None
    """None for a refusal, which has a clause instead."""
    rulebook: str
    clause: str | None = None
    reason: str | None = None
    fund: Fund | None = None
    above_sum: Decimal | None = None
    overruled: tuple[str, ...] = ()
    """The doubts that staff have answered. Any other stops a payment."""


class SetAside(Record):
    """How a decided claim stood before it was opened again, so that it can be put back."""

    worksheet: Worksheet | None
    decided_on: date
    documents_complete_on: date | None


class Payment(Record):
    """A line of a case's ledger. None is ever changed or removed."""

    amount: Decimal
    """Negative in a reversal."""
    paid_on: date
    reference: str | None = None
    reverses: int | None = None
    """The line that this one cancels, counted from 1."""
    reason: str | None = None


def total_paid(payments: Iterable[Payment]) -> Decimal:
    return sum((each.amount for each in payments), Decimal(0))
