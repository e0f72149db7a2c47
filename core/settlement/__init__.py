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

__all__ = ["Loss", "LossTerms", "Settlement", "settle"]


@dataclass(frozen=True)
class Settlement:
    payout: Decimal
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]


def settle(book: Rulebook, loss: Loss) -> Settlement:
    sheet = Sheet()
    if loss.loss_kind in ("damage", "total_loss", "theft"):
        settle_cargo(sheet, book, loss)
    else:
        settle_freight(sheet, book.settlement, loss)
    return Settlement(to_kopecks(sheet.amount), tuple(sheet.steps), cited((), sheet.steps))
