"""A truck that never came or came late: a share of the freight."""

from core.money import percent_of
from core.schema.settlement import SettlementRules
from core.settlement._loss import Loss
from core.settlement._sheet import Sheet
from core.steps import step, told
from core.terms import required


def settle_freight(sheet: Sheet, rules: SettlementRules, loss: Loss) -> None:
    freight = rules.freight
    payout = next((p for kind, p in freight.payouts.items() if kind == loss.loss_kind), None)
    if payout is None:
        sheet.steps.append(told(freight))
        return
    came = loss.loss_kind != "no_truck" or loss.truck_came
    threshold = payout.late_after_minutes if came else None
    if threshold is not None and required(loss.delay_minutes, "delay_minutes") <= threshold:
        clause = payout.late_clause or payout.clause
        sheet.steps.append(step("step.not_late", clause, minutes=threshold))
        return
    charge = required(loss.freight, "freight")
    amount = percent_of(charge, payout.percent)
    sheet.set(amount, "step.freight", payout.clause, freight=charge, percent=payout.percent)
    if threshold is None:
        sheet.pass_over(loss, "delay_minutes")
    sum_insured = required(
        min(filter(None, (loss.sum_insured, freight.max_sum)), default=None), "sum_insured"
    )
    sheet.apply_franchise(loss.franchise, rules.franchise, sum_insured, amount)
    sheet.cap(sum_insured, freight.clause)
    sheet.deduct(loss.recovered, "step.recovered", rules.recovered)
    sheet.cap_by_rest(sum_insured, loss.paid_before, freight.clause)
