"""A loss of cargo.

The order is: the measured loss, the proportion, the franchise, the cap, what third parties paid,
what other losses left of the sum, then costs.
No rulebook fixes the order of proportion and franchise.
"""

from decimal import Decimal
from fractions import Fraction

from core.library import known
from core.money import percent_of, to_kopecks
from core.schema.acceptance import SumRules
from core.schema.entry import Facts
from core.schema.rulebook import Rulebook
from core.schema.settlement import SettlementRules, Waiver
from core.settlement._loss import Loss
from core.settlement._measure import Sums, first, measure
from core.settlement._sheet import Sheet
from core.steps import step, told
from core.terms import required


def settle_cargo(sheet: Sheet, book: Rulebook, loss: Loss) -> None:
    rules = book.settlement
    facts = Facts(
        cover=loss.cover,
        mode=loss.mode,
        loss_kind=loss.loss_kind,
        cargo=loss.cargo,
        extras=known("extras", loss.extras, book.cover.extras),
    )
    sums = _sums(sheet, book.acceptance.sum, loss)
    measured = measure(sheet, rules, loss, facts, sums)
    share = sums.share if measured.holds_proportion else _apply_proportion(sheet, rules, loss, sums)
    total = sums.stated + loss.other_insurance
    if loss.other_insurance and total > sums.value:
        # All contracts together pay the loss once, each by its share of the sums.
        ours = Fraction(sums.stated) / Fraction(total)
        amount, share = sheet.amount / share * ours, ours
        sheet.set(
            amount, "step.double_insurance", rules.double_insurance, sum=sums.stated, total=total
        )
    elif loss.other_insurance:
        sheet.steps.append(step("step.no_double_insurance", sheet.steps[0].clause, total=total))
    sheet.apply_franchise(loss.franchise, rules.franchise, sums.insured, measured.before_proportion)
    sheet.cap(sums.insured, rules.cap)
    sheet.deduct(loss.recovered, "step.recovered", rules.recovered)
    sheet.cap_by_rest(sums.stated, loss.paid_before, rules.aggregate or rules.cap)
    room = max(min(sums.insured, sums.stated - loss.paid_before), Decimal(0))
    _add_costs(sheet, rules, loss, facts, room, share)


def _sums(sheet: Sheet, rules: SumRules, loss: Loss) -> Sums:
    value = loss.cargo_value
    if rules.undeclared and not loss.value_declared:
        stated = rules.undeclared.amount
        # A nominal sum says nothing of what the cargo was worth.
        if loss.loss_kind != "damage" and not loss.part_destroyed:
            required(value or loss.loss or None, "cargo_value")
        if loss.loss_kind == "total_loss" and not loss.part_destroyed:
            value = value or loss.loss
    else:
        stated = required(loss.sum_insured, "sum_insured")
    if not value:
        # A cargo was worth at least as much as was stolen from it.
        value = max(stated, loss.loss) if loss.loss_kind == "theft" and loss.loss else stated
    if rules.maximum and stated > rules.maximum.amount:
        stated = rules.maximum.amount
        sheet.steps.append(step("step.sum_lowered", rules.maximum.clause, sum=stated))
    if stated > value:
        sheet.steps.append(step("step.sum_cut_to_value", rules.overinsurance, sum=value))
    return Sums(stated, value)


def _apply_proportion(sheet: Sheet, rules: SettlementRules, loss: Loss, sums: Sums) -> Fraction:
    """The share that was applied."""
    if sums.share == 1:
        return sums.share
    if waiver := next((each for each in rules.waivers if _waives(each, loss, sums)), None):
        sheet.steps.append(told(waiver))
        return Fraction(1)
    amount = sheet.amount * sums.share
    sheet.set(amount, "step.share", rules.proportion, sum=sums.insured, value=sums.value)
    return sums.share


def _waives(waiver: Waiver, loss: Loss, sums: Sums) -> bool:
    return (
        (not waiver.undeclared or not loss.value_declared)
        and (waiver.share_from is None or sums.stated >= percent_of(sums.value, waiver.share_from))
        and (waiver.value_up_to is None or sums.value <= waiver.value_up_to)
        and (waiver.sum_from is None or sums.stated >= waiver.sum_from)
    )


def _add_costs(
    sheet: Sheet,
    rules: SettlementRules,
    loss: Loss,
    facts: Facts,
    room: Decimal,
    share: Fraction,
) -> None:
    known("costs", loss.costs, (each.id for each in rules.costs))
    claimed = [
        first([each for each in rules.costs if each.id == name], facts)
        for name in sorted(loss.costs)
    ]
    for cost in sorted(claimed, key=lambda each: not each.within_sum):
        if cost.when.modes:
            required(loss.mode, "mode")
        if not cost.repaid or not cost.when.holds(facts):
            sheet.steps.append(step("step.cost_not_repaid", cost.clause, text=cost.text))
            continue
        part = Fraction(loss.costs[cost.id]) * (share if cost.proportional else 1)
        if cost.within_sum:
            part = min(part, Fraction(room) - sheet.amount)
        else:
            sheet.above_sum += part
        sheet.set(
            sheet.amount + part, "step.cost", cost.clause, text=cost.text, part=to_kopecks(part)
        )
