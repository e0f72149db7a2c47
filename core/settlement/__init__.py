"""From a loss to a payout, supposing that the event is covered."""

from dataclasses import dataclass
from decimal import Decimal

from core.money import to_kopecks
from core.schema.rulebook import Rulebook
from core.settlement._cargo import settle_cargo
from core.settlement._freight import settle_freight
from core.settlement._loss import Loss, LossTerms
from core.settlement._sheet import Sheet
from core.steps import Step, cited
from core.terms import FREIGHT_LOSSES

__all__ = ["Loss", "LossTerms", "Settlement", "settle"]

_OF_CARGO = ("loss", "salvage", "wear", "age_years", "sub_limited", "other_insurance", "costs")


@dataclass(frozen=True)
class Settlement:
    payout: Decimal
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]
    above_sum: Decimal = Decimal(0)
    """The part of the payout that a clause repays beside the sum insured."""
    unused: tuple[str, ...] = ()
    """Figures of the loss that were given and play no part. Each has a step that says so."""


def settle(book: Rulebook, loss: Loss) -> Settlement:
    sheet = Sheet()
    if loss.loss_kind in FREIGHT_LOSSES:
        settle_freight(sheet, book.settlement, loss)
        sheet.pass_over(loss, *_OF_CARGO)
    else:
        settle_cargo(sheet, book, loss)
        sheet.pass_over(loss, "freight", "delay_minutes")
    payout = to_kopecks(sheet.amount)
    return Settlement(
        payout=payout,
        steps=tuple(sheet.steps),
        clauses=cited((), sheet.steps),
        above_sum=payout - to_kopecks(sheet.amount - sheet.above_sum),
        unused=tuple(sheet.unused),
    )
