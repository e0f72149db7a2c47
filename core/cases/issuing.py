"""Recording a paid policy. Its term must fit its rulebook, its price and its payment."""

from collections.abc import Iterator
from datetime import date

from core.calendar import months_in
from core.cases import commands as c
from core.cases.change import Change, check_day
from core.cases.funds import Account, account_of
from core.cases.pricing import book_of, ordered_shipment
from core.cases.refusals import Objection, conflict, invalid, objection
from core.policyholders import is_same_holder
from core.records.notice import Notice
from core.records.policy import Policy, number_key
from core.records.quotation import Pricing, Quotation
from core.schema.acceptance import Restriction
from core.schema.rulebook import Rulebook
from core.steps import step, told


def issue(change: Change, command: c.IssuePolicy) -> None:
    details = change.details(Quotation)
    if (pricing := details.confirmed) is None:
        raise conflict("refusal.price_unconfirmed")
    if not number_key(command.policy_number):
        raise invalid("refusal.needed", field="policy_number")
    offer, order, shipment = pricing.offer, details.order, ordered_shipment(details, pricing)
    if command.premium not in (None, offer.premium):
        raise conflict("refusal.other_premium", premium=offer.premium)
    check_day(command.ends_on, "ends_on", first=change.today)
    dates, doubts = _dates(change, command, pricing, change.today)
    policy = Policy(
        number=" ".join(command.policy_number.split()),
        rulebook=offer.rulebook,
        edition_id=offer.edition_id or change.library.editions[offer.rulebook],
        holder=command.holder,
        sum_insured=offer.sum_insured,
        cargo_value=shipment.cargo_value,
        policyholder=shipment.policyholder,
        inn=order.inn if order else None,
        phone=order.phone if order else None,
        cargo=details.cargo_name,
        mode=shipment.mode,
        origin=details.origin,
        destination=details.destination,
        premium=offer.premium,
        cover=shipment.cover,
        extras=offer.extras,
        franchise=shipment.franchise,
    ).model_copy(update=dates)
    if existing := change.around.exact_policy(policy.number):
        doubts += _doubts_of_replacing(change, command, existing, policy)
        if is_same_holder(existing, policy):
            policy = policy.model_copy(update={"notice_period": existing.notice_period})
        change.log("policy_replaced", policy.number)
    change.overrule(doubts, command)
    change.policy = policy
    change.save("issued", policy_number=policy.number, repricing=None)
    change.log("issued", policy.number)


def _doubts_of_replacing(
    change: Change, command: c.IssuePolicy, existing: Policy, new: Policy
) -> list[Objection]:
    """An imported policy is replaced only when asked; one that a client bought here, never."""
    around, named = change.around, {"number": existing.number, "holder": existing.holder}
    around.locked_policy(existing.number)
    if around.buyer_of(existing):
        raise conflict("refusal.policy_issued", **named)
    if not command.replace:
        raise conflict("refusal.policy_imported", **named)
    account = account_of(change.library, around, existing, change.case.number)
    if account and account.draws:
        raise conflict("refusal.policy_has_payouts", **named)
    if is_same_holder(existing, new):
        return []
    if account and account.others:
        raise conflict("refusal.policy_has_cases", **named, case=account.others[0].number)
    return [objection("doubt.other_holder", **named)]


def correct(change: Change, command: c.CorrectPolicy) -> None:
    details = change.details(Quotation)
    policy = change.around.locked_policy(details.policy_number)
    if policy is None or change.around.buyer_of(policy) != "this":
        raise conflict("refusal.no_policy", number=details.policy_number)
    account = account_of(change.library, change.around, policy, change.case.number)
    concluded_on = policy.concluded_on or change.today
    dates, doubts = _dates(change, command, details.latest_pricing, concluded_on)
    number = _corrected_number(change, policy, command.policy_number, account)
    change.policy = policy.model_copy(update={"number": number, "holder": command.holder, **dates})
    if change.policy == policy:
        raise invalid("refusal.nothing_changed")
    is_only_respelt = change.policy.model_copy(update={"holder": policy.holder}) == policy
    if (
        account
        and account.draws
        and not (is_only_respelt and is_same_holder(policy, change.policy))
    ):
        raise conflict("refusal.policy_has_payouts", number=policy.number)
    claims = [e for e in (account.others if account else ()) if isinstance(e.details, Notice)]
    doubts += [objection("doubt.policy_has_claim", number=each.number) for each in claims[:1]]
    change.overrule(doubts, command)
    change.save(policy_number=number)
    change.log("policy_corrected", number, command.reason)


def _corrected_number(
    change: Change, policy: Policy, typed: str | None, account: Account | None
) -> str:
    """Other cases find their policy by its number, so it changes only while there are none."""
    number = " ".join((typed or policy.number).split())
    if number == policy.number:
        return number
    if not number_key(number):
        raise invalid("refusal.needed", field="policy_number")
    if account and account.others:
        raise conflict("refusal.number_in_use", number=policy.number, case=account.others[0].number)
    if change.around.exact_policy(number) not in (None, policy):
        raise conflict("refusal.number_taken", number=number)
    return number


def _dates(
    change: Change, command: c.PolicyDates, pricing: Pricing, usual_day: date
) -> tuple[dict[str, object], list[Objection]]:
    """The policy's fields, and what is doubtful about them. Raises for what cannot be."""
    details, book = change.details(Quotation), book_of(change, pricing.offer)
    starts_on, ends_on, paid_on = command.starts_on, command.ends_on, command.paid_on
    concluded_on, quoted_on = (
        command.concluded_on or usual_day,
        change.day_of(change.case.registered_at),
    )
    check_day(paid_on, "paid_on", quoted_on, change.today)
    check_day(concluded_on, "concluded_on", quoted_on, change.today)
    check_day(starts_on, "starts_on", first=quoted_on)
    check_day(ends_on, "ends_on", first=max(starts_on, paid_on))
    doubts = list(
        _doubts_of_the_term(book, ordered_shipment(details, pricing).term_months, command)
    )
    rule = book.acceptance.in_force_from_payment if starts_on < paid_on else None
    if rule:
        doubts.append(objection("doubt.starts_unpaid", rule=told(rule)))
    if starts_on < concluded_on:
        doubts.append(objection("doubt.backdated", day=concluded_on))
    departs_on = details.shipment.departure_on or quoted_on
    if ends_on < departs_on or starts_on > max(departs_on, details.valid_until, paid_on):
        doubts.append(objection("doubt.misses_departure", day=departs_on))
    dates = {"starts_on": starts_on, "ends_on": ends_on, "paid_on": paid_on}
    return {**dates, "concluded_on": concluded_on, "covers_before_payment": bool(rule)}, doubts


def longest_term(book: Rulebook) -> Restriction | None:
    limits = [e for e in book.acceptance.restrictions if e.when.term_days_over is not None]
    declining = [each for each in limits if each.outcome == "declined"]
    return min(declining, key=lambda each: each.when.term_days_over or 0, default=None)


def _doubts_of_the_term(
    book: Rulebook, priced_months: int | None, command: c.PolicyDates
) -> Iterator[Objection]:
    """A quote that names no term is for one month, or one shipment."""
    days = (command.ends_on - command.starts_on).days + 1
    months, priced = months_in(command.starts_on, command.ends_on), priced_months or 1
    limit, scale = longest_term(book), book.tariff.term
    if limit and days > (limit.when.term_days_over or 0):
        raise invalid("refusal.term_too_long", days=days, rule=told(limit))
    if scale and months > priced:
        rule = step("step.part_month", scale.clause)
        raise invalid("refusal.term_above_price", months=months, priced=priced, rule=rule)
    if scale and months < priced:
        yield objection("doubt.term_below_price", months=months, priced=priced)
    if not scale and not limit and months > priced:
        yield objection("doubt.long_shipment", days=days)
