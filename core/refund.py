"""What comes back, and by when, if the contract ends early."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from core.library import Library, known
from core.moments import Day, LocalTime
from core.money import Money, to_kopecks
from core.schema.refund import Ending, Withdrawal
from core.schema.rulebook import Rulebook
from core.steps import Step, cited, step, told
from core.terms import BadField, Policyholder, Record, required

_Worked = tuple[Decimal, list[Step]]


class EarlyEnd(Record):
    reason: Literal["withdrawal", "risk_ceased"] = "withdrawal"
    policyholder: Policyholder = "company"
    premium: Money
    concluded_on: Day | None = None
    cover_starts_on: Day | None = None
    cover_ends_on: Day | None = None
    loading_on: Day | None = None
    """For a policy that starts before loading. `cover_starts_on` if left out."""
    withdrawn_on: Day | None = None
    withdrawn_time: LocalTime | None = None
    """Local time at the place of loading. Needed only on the day that an extra's cover starts."""
    had_loss: bool = False
    """An event that may be an insured one has happened, which ends the cooling-off right."""
    extras: tuple[str, ...] = ()


@dataclass(frozen=True)
class Refund:
    refund: Decimal
    cooling_off_until: date | None
    pay_by: date | None
    provisional: bool
    """Some date lies in a year whose days off are not yet decreed."""
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]


def refund(library: Library, book: Rulebook, end: EarlyEnd) -> Refund:
    _check(book, end)
    rules, cooling, calendar = book.refund, book.refund.cooling_off, library.calendar
    until, steps = None, []
    ground: Ending = rules.risk_ceased if end.reason == "risk_ceased" else rules.withdrawal
    if cooling and end.reason == "withdrawal" and end.policyholder in cooling.policyholders:
        until = calendar.last_day(required(end.concluded_on, "concluded_on"), cooling.period)
        steps.append(step("step.cooling_off_until", cooling.clause, day=until))
        if end.had_loss:
            steps.append(step("step.cooling_off_lost", library.law.cooling_off.clause))
        elif required(end.withdrawn_on, "withdrawn_on") <= until:
            ground = cooling
        else:
            steps.append(step("step.cooling_off_over", cooling.clause))
    amount, worked = (
        _on_withdrawal(ground, end) if isinstance(ground, Withdrawal) else _pro_rata(ground, end)
    )
    steps += [told(ground), *worked]
    pay_by = None
    if amount and ground.pay_within:
        pay_by = calendar.last_day(required(end.withdrawn_on, "withdrawn_on"), ground.pay_within)
        steps.append(step("step.refund_by", ground.clause, day=pay_by))
    elif amount:
        steps.append(step("step.refund_has_no_date", ground.clause))
    if cooling is None and end.reason == "withdrawal" and end.policyholder == "individual":
        steps.append(told(library.law.cooling_off))
    provisional = any(day and calendar.is_provisional(day) for day in (until, pay_by))
    if provisional:
        steps.append(step("step.provisional", ground.clause))
    return Refund(
        to_kopecks(amount), until, pay_by, provisional, tuple(steps), cited(ground.clauses, steps)
    )


def _check(book: Rulebook, end: EarlyEnd) -> None:
    known("extras", end.extras, book.cover.extras)
    if end.cover_starts_on and end.cover_ends_on and end.cover_ends_on < end.cover_starts_on:
        raise BadField("cover_ends_on", "is before cover_starts_on")
    if end.concluded_on and end.withdrawn_on and end.withdrawn_on < end.concluded_on:
        raise BadField("withdrawn_on", "is before concluded_on")


def _pro_rata(ground: Ending, end: EarlyEnd) -> _Worked:
    """The term counts both its ends; the day of withdrawal is not a day used."""
    starts = required(end.cover_starts_on, "cover_starts_on")
    used = (required(end.withdrawn_on, "withdrawn_on") - starts).days
    if used <= 0:
        return end.premium, [step("step.refund_all", ground.clause, amount=end.premium)]
    term = (required(end.cover_ends_on, "cover_ends_on") - starts).days + 1
    left = max(term - used, 0)
    amount = to_kopecks(Fraction(end.premium) * left / term)
    shown = step(
        "step.refund_part", ground.clause, premium=end.premium, left=left, term=term, amount=amount
    )
    return amount, [shown]


def _on_withdrawal(ground: Withdrawal, end: EarlyEnd) -> _Worked:
    nothing = step("step.refund_none", ground.clause)
    if ground.refund == "none":
        return Decimal(0), [nothing]
    loading = required(end.loading_on or end.cover_starts_on, "cover_starts_on")
    liable_from, steps = datetime.combine(loading, time()), []
    if (early := ground.earlier_start) and not set(early.extras).isdisjoint(end.extras):
        liable_from = datetime.combine(loading - timedelta(days=early.days_before), early.at)
        steps.append(told(early))
    if end.loading_on and end.cover_starts_on:
        liable_from = max(liable_from, datetime.combine(end.cover_starts_on, time()))
    if _is_withdrawn_before(end, liable_from):
        return end.premium, [*steps, step("step.refund_all", ground.clause, amount=end.premium)]
    return Decimal(0), [*steps, nothing]


def _is_withdrawn_before(end: EarlyEnd, moment: datetime) -> bool:
    day = required(end.withdrawn_on, "withdrawn_on")
    if day == moment.date() and moment.time() != time():
        return required(end.withdrawn_time, "withdrawn_time") < moment.time()
    return day < moment.date()
