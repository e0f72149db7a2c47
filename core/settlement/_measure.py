"""The size of a loss of cargo, less wear, the excess over sub-limits, and salvage."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from core.library import known
from core.money import percent_of
from core.schema.entry import ConditionalEntry, Facts
from core.schema.settlement import Measure, SettlementRules
from core.settlement._loss import Loss
from core.settlement._sheet import Sheet
from core.steps import step
from core.terms import BadField, required

_E = TypeVar("_E", bound=ConditionalEntry)


@dataclass(frozen=True)
class Sums:
    stated: Decimal
    """The policy's sum, which is void in so far as it exceeds the value."""
    value: Decimal

    @property
    def insured(self) -> Decimal:
        return min(self.stated, self.value)

    @property
    def share(self) -> Fraction:
        return Fraction(self.insured) / Fraction(self.value)


@dataclass(frozen=True)
class Measured:
    holds_proportion: bool
    before_proportion: Fraction


def first(entries: Sequence[_E], facts: Facts) -> _E:
    return next((each for each in entries if each.when.holds(facts)), entries[-1])


def measure(sheet: Sheet, rules: SettlementRules, loss: Loss, facts: Facts, sums: Sums) -> Measured:
    known("sub_limited", loss.sub_limited, rules.sub_limits)
    if sum(loss.sub_limited.values()) > (loss.loss or 0):
        raise BadField("sub_limited", "adds up to more than loss")
    entries, whole = _measures(sheet, rules, loss, sums.value)
    entry = first(entries, facts)
    by_sum = entry.basis == "sum_insured"
    size = (sums.insured if by_sum else sums.value) if whole else required(loss.loss, "loss")
    sheet.set(size, "step.loss", entry.clause, text=entry.text)
    if whole:
        sheet.pass_over(loss, "sub_limited")
    if whole and loss.loss and loss.loss < sums.value:
        sheet.pass_over(loss, "loss")
    elif whole and loss.loss and loss.loss > sums.value:
        sheet.steps.append(step("step.loss_above_value", entry.clause, value=sums.value))
    if loss.cargo_value and size > sums.value:
        sheet.set(sums.value, "step.loss_cut_to_value", entry.clause)
    _deduct_wear(sheet, rules, loss, entry.clause)
    if not whole and size:
        _apply_sub_limits(sheet, rules, loss, sums.insured, sheet.amount / Fraction(size))
    salvage = Fraction(loss.salvage if entry.deduct_salvage else 0)
    measured = Measured(by_sum, sheet.amount - salvage)
    if by_sum and not whole and sums.share < 1:
        sheet.set(sheet.amount * sums.share, "step.part_of_sum", entry.clause)
    sheet.deduct(salvage, "step.salvage", entry.clause)
    if loss.salvage and not entry.deduct_salvage:
        sheet.steps.append(step("step.salvage_kept", entry.clause))
    return measured


def _measures(
    sheet: Sheet, rules: SettlementRules, loss: Loss, value: Decimal
) -> tuple[Sequence[Measure], bool]:
    """The entries for this kind of loss, and whether it is of the whole cargo."""
    if loss.loss_kind == "theft":
        whole = loss.loss is None or loss.loss >= value
        return (rules.whole_theft if whole else rules.partial_theft), whole
    if loss.part_destroyed and required(loss.loss, "loss") < value:
        return rules.destroyed_part or rules.damage, False
    if loss.part_destroyed or loss.loss_kind == "total_loss":
        return rules.total_loss, True
    if rules.constructive_total_loss and required(loss.loss, "loss") > value:
        sheet.steps.append(step("step.dearer_than_cargo", rules.constructive_total_loss))
        return rules.total_loss, True
    return rules.damage, False


def _deduct_wear(sheet: Sheet, rules: SettlementRules, loss: Loss, clause: str) -> None:
    wear = rules.wear
    if wear and loss.wear is not None:
        part = min(Fraction(loss.wear), percent_of(sheet.amount, wear.up_to))
        sheet.deduct(part, "step.wear", wear.clause)
        sheet.pass_over(loss, "age_years")
    elif wear and wear.per_year and loss.age_years:
        percent = min(wear.per_year * loss.age_years, wear.up_to)
        part = percent_of(sheet.amount, percent)
        sheet.deduct(part, "step.wear_by_age", wear.clause, years=loss.age_years, percent=percent)
    elif loss.wear or loss.age_years:
        sheet.steps.append(step("step.no_wear", wear.clause if wear else clause))


def _apply_sub_limits(
    sheet: Sheet, rules: SettlementRules, loss: Loss, sum_insured: Decimal, left: Fraction
) -> None:
    """`left` is the share of each part that earlier deductions have left on the sheet."""
    for name, part in loss.sub_limited.items():
        limit = rules.sub_limits[name]
        excess = max(Fraction(part) * left - percent_of(sum_insured, limit.percent), Fraction(0))
        shown = {"title": limit.title, "percent": limit.percent}
        sheet.deduct(excess, "step.sub_limit", limit.clause, **shown)
        if part and not excess:
            sheet.steps.append(step("step.within_sub_limit", limit.clause, **shown))
