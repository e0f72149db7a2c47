"""From a loss to a payout, supposing that the event is covered.

The order is: the loss less wear and salvage, sub-limits, the proportion, the franchise, the cap,
what third parties paid, then costs. No rulebook fixes the order of proportion and franchise.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from pydantic import Field

from core.library import known
from core.money import Franchise, Money, PositiveMoney, percent_of, to_kopecks
from core.schema.entry import ConditionalEntry, Facts
from core.schema.rulebook import Rulebook
from core.schema.settlement import SettlementRules, Waiver, WholeLoss
from core.steps import Step, cited, step, told
from core.terms import BadField, Count, LossKind, Mode, Record, required

_E = TypeVar("_E", bound=ConditionalEntry)


class LossTerms(Record):
    loss_kind: LossKind = "damage"
    sum_insured: PositiveMoney | None = None
    cargo_value: PositiveMoney | None = None
    """Equal to the sum insured if left out."""
    value_declared: bool = True
    loss: Money | None = None
    """The damage, or the value of the part stolen. Leave out if all of the cargo was stolen."""
    salvage: Money = Decimal(0)
    wear: Money | None = None
    age_years: Count | None = Field(None, ge=0, le=1000)
    """Full years since manufacture, if the insurer applies its scale of wear."""
    sub_limited: dict[str, Money] = {}
    """Parts of `loss` that fall under a sub-limit, such as `packing`."""
    franchise: Franchise | None = None
    other_insurance: Money = Decimal(0)
    """The sums insured by other insurers for the same cargo."""
    recovered: Money = Decimal(0)
    costs: dict[str, Money] = {}
    """Costs beside the loss, such as `mitigation`."""
    freight: Money | None = None
    delay_minutes: Count | None = Field(None, ge=0, le=10**7)
    mode: Mode | None = None
    extras: tuple[str, ...] = ()


class Loss(LossTerms):
    cargo: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Settlement:
    payout: Decimal
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]


@dataclass
class _Sheet:
    """The running amount, and a step for each change to it."""

    amount: Fraction = Fraction(0)
    steps: list[Step] = field(default_factory=list)

    def set(self, amount: Fraction | Decimal, key: str, clause: str, /, **values: object) -> None:
        self.amount = max(Fraction(amount), Fraction(0))
        self.steps.append(step(key, clause, amount=to_kopecks(self.amount), **values))

    def deduct(self, part: Fraction | Decimal, key: str, clause: str, /, **values: object) -> None:
        if part:
            self.set(self.amount - Fraction(part), key, clause, part=to_kopecks(part), **values)


def settle(book: Rulebook, loss: Loss) -> Settlement:
    sheet = _Sheet()
    if loss.loss_kind in ("damage", "total_loss", "theft"):
        _settle_cargo(sheet, book, loss)
    else:
        _settle_freight(sheet, book.settlement, loss)
    return Settlement(to_kopecks(sheet.amount), tuple(sheet.steps), cited((), sheet.steps))


def _settle_cargo(sheet: _Sheet, book: Rulebook, loss: Loss) -> None:
    rules, sums = book.settlement, book.acceptance.sum
    extras = known("extras", loss.extras, book.cover.extras)
    facts = Facts(mode=loss.mode, loss_kind=loss.loss_kind, cargo=loss.cargo, extras=extras)
    stated = loss.sum_insured
    if sums.undeclared and not loss.value_declared:
        stated = sums.undeclared.amount
    stated = required(stated, "sum_insured")
    if sums.maximum and stated > sums.maximum.amount:
        stated = sums.maximum.amount
        sheet.steps.append(step("step.sum_lowered", sums.maximum.clause, sum=stated))
    value = loss.cargo_value or stated
    sum_insured = min(stated, value)
    if stated > value:
        sheet.steps.append(step("step.sum_cut_to_value", sums.overinsurance, sum=value))

    holds_proportion = _measure(sheet, rules, loss, facts, sum_insured, value)
    _apply_sub_limits(sheet, rules, loss, sum_insured)
    before_proportion = sheet.amount
    share = Fraction(sum_insured) / Fraction(value)
    if share < 1 and not holds_proportion:
        if waiver := next((w for w in rules.waivers if _waives(w, loss, stated, value)), None):
            share = Fraction(1)
            sheet.steps.append(told(waiver))
        else:
            sheet.set(
                sheet.amount * share, "step.share", rules.proportion, sum=sum_insured, value=value
            )
    if loss.other_insurance and (total := stated + loss.other_insurance) > value:
        # All contracts together pay the loss once, each by its share of the sums.
        ours = Fraction(stated) / Fraction(total)
        amount = sheet.amount / share * ours
        sheet.set(amount, "step.double_insurance", rules.double_insurance, sum=stated, total=total)
        share = ours
    _apply_limits(sheet, rules, loss, sum_insured, before_proportion)
    _add_costs(sheet, rules, loss, facts, sum_insured, share)


def _measure(
    sheet: _Sheet,
    rules: SettlementRules,
    loss: Loss,
    facts: Facts,
    sum_insured: Decimal,
    value: Decimal,
) -> bool:
    """Put the loss on the sheet, and say whether it already holds the proportion."""
    entry: ConditionalEntry
    if loss.loss_kind == "total_loss":
        entry = _first(rules.total_loss, facts)
    elif loss.loss_kind == "theft":
        whole = loss.loss is None or (loss.cargo_value is not None and loss.loss >= value)
        entry = _first(rules.whole_theft if whole else rules.partial_theft, facts)
    else:
        entry = _first(rules.damage, facts)
    by_sum = isinstance(entry, WholeLoss) and entry.basis == "sum_insured"
    if isinstance(entry, WholeLoss):
        measured = sum_insured if by_sum else value
    else:
        measured = required(loss.loss, "loss")
    sheet.set(measured, "step.loss", entry.clause, text=entry.text)
    if loss.cargo_value and measured > value:
        sheet.set(value, "step.loss_cut_to_value", entry.clause)
    _deduct_wear(sheet, rules, loss, entry.clause)
    if not isinstance(entry, WholeLoss) or entry.deduct_salvage:
        sheet.deduct(loss.salvage, "step.salvage", entry.clause)
    return by_sum


def _first(entries: Sequence[_E], facts: Facts) -> _E:
    return next((each for each in entries if each.when.holds(facts)), entries[-1])


def _deduct_wear(sheet: _Sheet, rules: SettlementRules, loss: Loss, clause: str) -> None:
    wear = rules.wear
    if wear and loss.wear is not None:
        part = min(Fraction(loss.wear), percent_of(sheet.amount, wear.up_to))
        sheet.deduct(part, "step.wear", wear.clause)
    elif wear and wear.per_year and loss.age_years:
        percent = min(wear.per_year * loss.age_years, wear.up_to)
        part = percent_of(sheet.amount, percent)
        sheet.deduct(part, "step.wear_by_age", wear.clause, years=loss.age_years, percent=percent)
    elif loss.wear or loss.age_years:
        sheet.steps.append(step("step.no_wear", wear.clause if wear else clause))


def _apply_sub_limits(
    sheet: _Sheet, rules: SettlementRules, loss: Loss, sum_insured: Decimal
) -> None:
    known("sub_limited", loss.sub_limited, rules.sub_limits)
    if sum(loss.sub_limited.values()) > (loss.loss or 0):
        raise BadField("sub_limited", "adds up to more than loss")
    for name, part in loss.sub_limited.items():
        limit = rules.sub_limits[name]
        excess = max(Fraction(part) - percent_of(sum_insured, limit.percent), Fraction(0))
        sheet.deduct(
            excess, "step.sub_limit", limit.clause, title=limit.title, percent=limit.percent
        )


def _waives(waiver: Waiver, loss: Loss, sum_insured: Decimal, value: Decimal) -> bool:
    return (
        (not waiver.undeclared or not loss.value_declared)
        and (waiver.share_from is None or sum_insured >= percent_of(value, waiver.share_from))
        and (waiver.value_up_to is None or value <= waiver.value_up_to)
        and (waiver.sum_from is None or sum_insured >= waiver.sum_from)
    )


def _apply_limits(
    sheet: _Sheet, rules: SettlementRules, loss: Loss, sum_insured: Decimal, whole_loss: Fraction
) -> None:
    if loss.franchise and (size := loss.franchise.size(sum_insured)):
        if loss.franchise.kind == "unconditional":
            sheet.deduct(size, "step.franchise_deducted", rules.franchise)
        elif whole_loss > size:
            sheet.set(sheet.amount, "step.franchise_passed", rules.franchise, part=to_kopecks(size))
        else:
            sheet.set(Fraction(0), "step.franchise_holds", rules.franchise, part=to_kopecks(size))
    if sheet.amount > sum_insured:
        sheet.set(sum_insured, "step.cap", rules.cap)
    sheet.deduct(loss.recovered, "step.recovered", rules.recovered)


def _add_costs(
    sheet: _Sheet,
    rules: SettlementRules,
    loss: Loss,
    facts: Facts,
    sum_insured: Decimal,
    share: Fraction,
) -> None:
    known("costs", loss.costs, (each.id for each in rules.costs))
    claimed = [
        _first([each for each in rules.costs if each.id == name], facts)
        for name in sorted(loss.costs)
    ]
    for cost in sorted(claimed, key=lambda each: not each.within_sum):
        if not cost.when.holds(facts):
            sheet.steps.append(step("step.cost_not_repaid", cost.clause, text=cost.text))
            continue
        part = Fraction(loss.costs[cost.id]) * (share if cost.proportional else 1)
        if cost.within_sum:
            part = min(part, Fraction(sum_insured) - sheet.amount)
        sheet.set(
            sheet.amount + part, "step.cost", cost.clause, text=cost.text, part=to_kopecks(part)
        )


def _settle_freight(sheet: _Sheet, rules: SettlementRules, loss: Loss) -> None:
    freight = rules.freight
    payout = next((p for kind, p in freight.payouts.items() if kind == loss.loss_kind), None)
    if payout is None:
        sheet.steps.append(told(freight))
        return
    threshold = payout.late_after_minutes
    if threshold is not None and required(loss.delay_minutes, "delay_minutes") <= threshold:
        clause = payout.late_clause or payout.clause
        sheet.steps.append(step("step.not_late", clause, minutes=threshold))
        return
    charge = required(loss.freight, "freight")
    amount = percent_of(charge, payout.percent)
    sheet.set(amount, "step.freight", payout.clause, freight=charge, percent=payout.percent)
    cap = required(
        min(filter(None, (loss.sum_insured, freight.max_sum)), default=None), "sum_insured"
    )
    _apply_limits(sheet, rules.model_copy(update={"cap": freight.clause}), loss, cap, amount)
