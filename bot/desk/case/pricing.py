"""An underwriter's price for an ordered quote."""

from decimal import Decimal

from bot.desk.case.acting import Act
from bot.desk.case.claim import paragraphs
from bot.desk.case.ending import end
from bot.desk.case.fields import LONG_TEXT, Fields, fault, needed
from bot.desk.refusal import Refusal
from core.money import percent_of, to_kopecks
from core.quote import quote
from core.records.quotation import Offer, Pricing, Quotation
from core.schema.rulebook import Rulebook
from core.steps import Step, step, told
from dialogs.citing import cite_step, cite_worked, worked
from dialogs.replies import bullets
from locales import say


def pricing_of(details: Quotation) -> Pricing:
    return details.pricing or Pricing(preliminary=details.offers[0], offer=details.offers[0])


def ordered(act: Act) -> Quotation:
    return act.details(Quotation, "new", "in_progress")


def reprice(act: Act) -> None:
    """The client hears nothing until the price is confirmed."""
    details, fields = ordered(act), Fields(act.visit)
    preliminary = pricing_of(details).preliminary
    book = act.library.rulebooks.get(preliminary.rulebook)
    if book is None:
        raise Refusal("desk.error.no_rulebook")
    rate, factors = fields.positive("rate", places=6), _factors(fields, book)
    if rate and factors:
        raise Refusal("desk.error.rate_and_factors")
    holder = details.order.policyholder if details.order else details.shipment.policyholder
    terms = {"policyholder": holder, "extras": preliminary.extras, "factors": factors}
    found = quote(act.library, book, details.shipment.model_copy(update=terms), act.today)
    if found.status == "declined":
        raise Refusal("desk.error.not_insurable", reason=cite_step(found.steps[0]))
    premium, steps = found.premium, found.steps
    if rate:
        premium, steps = _at_own_rate(book, found.sum_insured, rate)
    elif premium is None:
        raise Refusal("desk.error.needs_rate", reason=cite_step(found.steps[0]))
    priced = {
        "edition": book.about.edition,
        "status": "priced",
        "sum_insured": found.sum_insured,
        "premium": premium,
        "steps": worked(steps),
        "terms": worked(found.terms),
    }
    offer = preliminary.model_copy(update=priced)
    pricing = Pricing(preliminary=preliminary, offer=offer, rate=rate, factors=factors)
    act.save(details.model_copy(update={"pricing": pricing}))
    act.log("priced", premium)


def confirm(act: Act) -> None:
    details, fields = ordered(act), Fields(act.visit)
    pricing = pricing_of(details)
    # The form says which price the underwriter was looking at.
    if pricing.offer.premium is None or fields.number("premium") != pricing.offer.premium:
        raise Refusal("desk.error.price_changed", 409)
    how_to_pay = needed(fields.text("how_to_pay", LONG_TEXT), "how_to_pay")
    offer = _firm(act, pricing.offer)
    confirmed = {"offer": offer, "confirmed_at": act.conversation.now, "how_to_pay": how_to_pay}
    changes = {
        "pricing": pricing.model_copy(update=confirmed),
        "offers": (offer, *details.offers[1:]),
    }
    act.save(details.model_copy(update=changes))
    if offer.premium != pricing.preliminary.premium:
        act.tell(say("desk.tell.working", steps=bullets([cite_worked(e) for e in offer.steps])))
    price = say(
        "desk.tell.price",
        number=act.case.number,
        name=offer.name,
        premium=offer.premium,
        sum=offer.sum_insured,
    )
    act.tell(paragraphs(price, how_to_pay, say("desk.tell.not_yet_covered")))
    act.log("price_confirmed", offer.premium)


def decline(act: Act) -> None:
    details = ordered(act)
    reason = needed(Fields(act.visit).text("reason", LONG_TEXT), "reason")
    act.save(details.model_copy(update={"declined_because": reason}))
    act.tell(paragraphs(say("desk.tell.declined", number=act.case.number), reason))
    act.log("quote_declined")
    end(act, "declined")


def _factors(fields: Fields, book: Rulebook) -> dict[str, Decimal]:
    chosen = {}
    for name, each in book.tariff.ranges.items():
        value = fields.number(f"factors.{name}", places=8, label=each.title)
        if value is not None and each.fault(value):
            raise fault("outside", name, each.title, min=each.min, max=each.max)
        if value is not None:
            chosen[name] = value
    return chosen


def _at_own_rate(
    book: Rulebook, sum_insured: Decimal, rate: Decimal
) -> tuple[Decimal, tuple[Step, ...]]:
    tariff = book.tariff
    if tariff.ceiling and rate > tariff.ceiling.rate:
        raise Refusal("desk.error.not_insurable", reason=cite_step(told(tariff.ceiling)))
    premium = to_kopecks(percent_of(sum_insured, rate))
    if not 0 < premium <= sum_insured:
        raise fault("range", "rate")
    return premium, (
        step("desk.step.own_rate", tariff.clause, rate=rate),
        step("step.premium", tariff.clause, sum=sum_insured, rate=rate, premium=premium),
    )


def _firm(act: Act, offer: Offer) -> Offer:
    """Without the step which says that an underwriter has yet to set the price."""
    book = act.library.rulebooks.get(offer.rulebook)
    caveat = worked([told(book.tariff)]) if book else ()
    steps = tuple(each for each in offer.steps if each not in caveat)
    return offer.model_copy(update={"status": "priced", "steps": steps})
