"""The running amount, and a step for each change to it."""

from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from core.money import Franchise, to_kopecks
from core.settlement._loss import Loss
from core.steps import Step, step


@dataclass
class Sheet:
    amount: Fraction = Fraction(0)
    steps: list[Step] = field(default_factory=list)
    above_sum: Fraction = Fraction(0)
    """The part of the amount that a clause repays beside the sum insured."""
    unused: list[str] = field(default_factory=list)

    def set(self, amount: Fraction | Decimal, key: str, clause: str, /, **values: object) -> None:
        self.amount = max(Fraction(amount), Fraction(0))
        self.steps.append(step(key, clause, amount=to_kopecks(self.amount), **values))

    def deduct(self, part: Fraction | Decimal, key: str, clause: str, /, **values: object) -> None:
        if part:
            self.set(self.amount - Fraction(part), key, clause, part=to_kopecks(part), **values)

    def apply_franchise(
        self, franchise: Franchise | None, clause: str, sum_insured: Decimal, whole_loss: Fraction
    ) -> None:
        """A conditional franchise is compared with `whole_loss`, the loss before any proportion."""
        if not franchise or not (size := franchise.size(sum_insured)):
            return
        if franchise.kind == "unconditional":
            self.deduct(size, "step.franchise_deducted", clause)
        elif whole_loss > size:
            self.set(self.amount, "step.franchise_passed", clause, part=to_kopecks(size))
        else:
            self.set(Fraction(0), "step.franchise_holds", clause, part=to_kopecks(size))

    def cap(self, sum_insured: Decimal, clause: str) -> None:
        if self.amount > sum_insured:
            self.set(sum_insured, "step.cap", clause)

    def cap_by_rest(self, sum_insured: Decimal, paid_before: Decimal, clause: str) -> None:
        if paid_before:
            left = max(sum_insured - paid_before, Decimal(0))
            amount = min(self.amount, Fraction(left))
            self.set(amount, "step.rest_of_sum", clause, paid=paid_before, left=left)

    def pass_over(self, loss: Loss, *fields: str) -> None:
        """Name those of these figures that were given, since they do not count here."""
        for name in fields:
            if getattr(loss, name):
                self.unused.append(name)
                self.steps.append(step(f"step.unused.{name}", self.steps[0].clause))
