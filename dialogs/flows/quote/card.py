"""A quote in words: the prices, the working, and the offers side by side."""

from core.library import Library
from core.money import Franchise
from core.offers import BookQuote
from core.quote import Shipment
from core.records.case import Case
from core.records.quotation import Offer, Quotation
from core.schema.rulebook import Rulebook
from dialogs.answers import verdict_for
from dialogs.citing import cite, cite_worked
from dialogs.replies import bullets
from locales import say
from locales.formats import money, number

# The causes on which rulebooks differ most, for comparing offers.
_TELLING_PERILS = ("theft", "fraud", "loading_accident", "refrigeration", "flood", "delay")


def price_text(offer: Offer) -> str:
    return say(f"offer.{offer.status}", premium=offer.premium)


def franchise_text(franchise: Franchise | None) -> str:
    if franchise is None:
        return say("franchise.none")
    percent, amount = franchise.percent, franchise.amount or 0
    size = money(amount) if percent is None else f"{number(percent)}%"
    return say("franchise.sized", kind=say(f"franchise.{franchise.kind}"), size=size)


def shipment_text(details: Quotation) -> str:
    shipment = details.shipment
    parts = [details.cargo_name, money(shipment.cargo_value or 0), say(f"mode.{shipment.mode}")]
    if details.origin or details.destination:
        ends = (details.origin or "?", details.destination or "?")
        parts.append(say("route.arrow").join(ends))
    return ", ".join(parts)


def terms_text(shipment: Shipment, book: Rulebook, extras: tuple[str, ...]) -> str:
    parts = [
        say(f"cover.{shipment.cover}"),
        *(book.cover.extras[each].title for each in extras if each in book.cover.extras),
        franchise_text(shipment.franchise),
        say("slot.guard.yes" if shipment.guarded else "slot.guard.no"),
        say("slot.conditions.yes" if shipment.special_conditions else "slot.conditions.no"),
        say("quote.departure", day=shipment.departure_on),
    ]
    if book.tariff.term or shipment.term_months:
        parts.append(say("quote.term", months=shipment.term_months or 1))
    if shipment.policyholder != "company":
        parts.append(say(f"holder.{shipment.policyholder}"))
    return ", ".join(parts)


def card_text(case: Case[Quotation], main: BookQuote) -> str:
    details = case.details
    head = say("quote.head", number=case.number, shipment=shipment_text(details))
    terms = say("quote.terms", terms=terms_text(details.shipment, main.book, main.extras))
    accepted = [each for each in details.offers if each.status != "declined"]
    if not accepted:
        return "\n\n".join((head, terms, say("quote.all_declined"), _refusals(details)))
    lines = [_offer_line(each, details) for each in accepted]
    if formula := main.quote.formula:
        rate, *factors = formula
        parts = [money(main.quote.sum_insured), f"{number(rate)}%"]
        parts += [number(each) for each in factors if each != 1]
        lines[0] += "\n" + cite(" × ".join(parts), [main.book.tariff.clause])
    prices = bullets(lines)
    if declined := [each.name for each in details.offers if each.status == "declined"]:
        prices += "\n" + say("quote.declined", names=declined)
    return "\n\n".join((head, prices, terms, say("quote.preliminary", day=details.valid_until)))


def _offer_line(offer: Offer, details: Quotation) -> str:
    line = say("offer.line", name=offer.name, price=price_text(offer))
    if offer.sum_insured != details.shipment.cargo_value:
        return say("offer.on_sum", line=line, sum=offer.sum_insured)
    return line


def steps_text(offer: Offer) -> str:
    head = say("quote.steps", name=offer.name, edition=offer.edition)
    text = f"{head}\n{bullets([cite_worked(each) for each in offer.steps])}"
    if offer.terms:
        text += f"\n\n{say('quote.conditions')}\n{bullets([cite_worked(e) for e in offer.terms])}"
    return text


def book_of(library: Library, offer: Offer) -> Rulebook | None:
    return library.pinned(offer.edition_id, offer.rulebook)


def comparison(library: Library, details: Quotation) -> list[str]:
    """A paragraph for each offer, on the causes where the offers differ, then the refusals."""
    books = {each.rulebook: book for each in details.offers if (book := book_of(library, each))}
    offers = [
        each for each in details.offers if each.status != "declined" and each.rulebook in books
    ]
    verdicts = {
        (offer.rulebook, peril): verdict_for(
            library, books[offer.rulebook], peril, details.shipment, offer.extras
        )
        for offer in offers
        for peril in _TELLING_PERILS
    }
    differing = [
        peril
        for peril in _TELLING_PERILS
        if len(offers) == 1 or len({verdicts[o.rulebook, peril].verdict for o in offers}) > 1
    ]
    paragraphs = []
    for offer in offers:
        lines = []
        for peril in differing:
            found, title = verdicts[offer.rulebook, peril], library.vocabulary.perils[peril].title
            line = say("quote.peril", peril=title, verdict=say(f"verdict.{found.verdict}"))
            lines.append(cite(line, found.clauses[:1]))
        paragraphs.append("\n".join(filter(None, (_offer_line(offer, details), bullets(lines)))))
    if refusals := _refusals(details):
        paragraphs.append(f"{say('quote.refusals')}\n{refusals}")
    return paragraphs


def _refusals(details: Quotation) -> str:
    return bullets(
        [
            say("list.titled", title=each.name, text=cite_worked(each.steps[0]))
            for each in details.offers
            if each.status == "declined"
        ]
    )
