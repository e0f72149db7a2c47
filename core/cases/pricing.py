"""A quote's way to an order, and an underwriter's price for it."""

from decimal import Decimal

from core.cases import commands as c
from core.cases.change import Change, needed
from core.cases.refusals import Objection, conflict, invalid, objection
from core.money import percent_of, to_kopecks
from core.quote import Shipment, quote
from core.records.quotation import Offer, Pricing, Quotation
from core.schema.rulebook import Rulebook
from core.steps import Step, step, told

# No rulebook's figures: they catch a misplaced comma. Market rates lie far below published ones.
_MOST_BELOW, _MOST_ABOVE = 30, 3


def replace_quote(change: Change, command: c.ReplaceQuote) -> None:
    change.save("replaced")
    change.log("replaced")


def order(change: Change, command: c.OrderQuote) -> None:
    if command.order.rulebook != change.details(Quotation).offers[0].rulebook:
        raise invalid("refusal.choice", field="rules")
    change.save("new", order=command.order)
    change.log("ordered")


def ordered_shipment(details: Quotation, pricing: Pricing) -> Shipment:
    shipment = details.shipment
    terms = {
        "policyholder": details.order.policyholder if details.order else shipment.policyholder,
        "extras": pricing.preliminary.extras,
        "term_months": pricing.term_months or shipment.term_months,
    }
    return shipment.model_copy(update=terms)


def book_of(change: Change, offer: Offer) -> Rulebook:
    if (book := change.library.pinned(offer.edition_id, offer.rulebook)) is None:
        raise conflict("refusal.no_rulebook")
    return book


def reprice(change: Change, command: c.Reprice) -> None:
    """The client hears nothing until the price is confirmed."""
    details, rate = change.details(Quotation), command.rate
    preliminary = details.latest_pricing.preliminary
    book = book_of(change, preliminary)
    _check_factors(command, book, preliminary)
    draft = Pricing(preliminary=preliminary, offer=preliminary, **dict(command))
    shipment = ordered_shipment(details, draft).model_copy(update={"factors": command.factors})
    found = quote(change.library, book, shipment, change.today)
    if found.status == "declined":
        raise invalid("refusal.not_insurable", reason=found.steps[0])
    premium, steps = found.premium, found.steps
    if rate:
        premium, steps = _at_own_rate(book, found.sum_insured, rate)
    elif premium is None:
        raise invalid("refusal.needs_rate", reason=found.steps[0])
    priced = {
        "status": "priced",
        "sum_insured": found.sum_insured,
        "premium": premium,
        "steps": change.around.worded(steps),
        "terms": change.around.worded(found.terms),
    }
    pricing = draft.model_copy(update={"offer": preliminary.model_copy(update=priced)})
    change.save(**{"repricing" if details.confirmed else "pricing": pricing})
    change.log("priced", premium)


def _check_factors(command: c.Reprice, book: Rulebook, offer: Offer) -> None:
    if command.rate and command.factors:
        raise invalid("refusal.rate_and_factors")
    for name, value in command.factors.items():
        if (each := book.tariff.ranges.get(name)) is None:
            raise invalid("refusal.choice", field="factors")
        if each.fault(value):
            raise invalid("refusal.outside", title=each.title, min=each.min, max=each.max)
        if each.extras and set(each.extras).isdisjoint(offer.extras):
            raise invalid("refusal.factor_unused", title=each.title)


def _at_own_rate(
    book: Rulebook, sum_insured: Decimal, rate: Decimal
) -> tuple[Decimal, tuple[Step, ...]]:
    tariff = book.tariff
    if tariff.ceiling and rate > tariff.ceiling.rate:
        raise invalid("refusal.not_insurable", reason=told(tariff.ceiling))
    premium = to_kopecks(percent_of(sum_insured, rate))
    if not premium:
        raise invalid("refusal.range", field="rate")
    return premium, (
        step("step.own_rate", tariff.clause, rate=rate),
        step("step.premium", tariff.clause, sum=sum_insured, rate=rate, premium=premium),
    )


def confirm(change: Change, command: c.ConfirmPrice) -> None:
    details = change.details(Quotation)
    pricing, held = details.latest_pricing, details.confirmed
    if pricing.offer.premium is None or command.premium != pricing.offer.premium:
        raise conflict("refusal.price_changed")
    if held and held.offer.premium != command.premium:
        change.log("overridden", "confirmed_price", needed(command.reason, "reason"))
    change.overrule(doubts_of_the_rate(pricing), command)
    offer = _firm(change, pricing.offer)
    confirmed = {"offer": offer, "confirmed_at": change.now, "how_to_pay": command.how_to_pay}
    change.save(
        pricing=pricing.model_copy(update=confirmed),
        repricing=None,
        offers=(offer, *details.offers[1:]),
    )
    change.log("price_confirmed", offer.premium)


def doubts_of_the_rate(pricing: Pricing) -> list[Objection]:
    tariff, own = pricing.preliminary.premium, pricing.offer.premium
    if not (pricing.rate and tariff and own) or tariff / _MOST_BELOW <= own <= tariff * _MOST_ABOVE:
        return []
    return [objection("doubt.far_from_tariff", premium=own, tariff=tariff)]


def _firm(change: Change, offer: Offer) -> Offer:
    """Without the step which says that an underwriter has yet to set the price."""
    book = change.library.pinned(offer.edition_id, offer.rulebook)
    caveat = change.around.worded([told(book.tariff)]) if book else ()
    steps = tuple(each for each in offer.steps if each not in caveat)
    return offer.model_copy(update={"status": "priced", "steps": steps})


def decline(change: Change, command: c.DeclineOrder) -> None:
    change.save("declined", declined_because=command.reason)
    change.log("quote_declined")
