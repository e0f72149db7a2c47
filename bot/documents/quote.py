"""The quote. Prices and steps are the stored ones; the terms are those of its edition."""

from collections.abc import Iterator

from bot.documents.exclusions import exclusions
from bot.documents.sheet import Block, Bullets, Callout, Field, Fields, Grid, Heading, Sheet, Text
from bot.documents.wording import by_operator, mode_text, route_text
from core.library import Library
from core.quote import Shipment
from core.records.case import Case
from core.records.quotation import Offer, Quotation
from core.schema.rulebook import Rulebook
from dialogs.citing import cite, cite_entry, cite_worked
from dialogs.flows.quote.card import franchise_text, price_text, terms_text
from locales import say
from locales.formats import money


def quote_sheet(library: Library, case: Case[Quotation]) -> Sheet:
    made_on = case.registered_at.astimezone(library.operator.insurer_zone)
    return Sheet(
        title=say("paper.quote.title", number=case.number),
        subtitle=say("paper.quote.dates", day=made_on, until=case.details.valid_until),
        blocks=[_standing(library, case), *_body(library, case.details)],
        issuer=library.operator.name,
        mark=say("paper.quote.mark"),
    )


def _standing(library: Library, case: Case[Quotation]) -> Callout:
    made = say("paper.quote.made_by", operator=by_operator(library))
    if policy := case.details.policy_number:
        issued = say("paper.quote.issued", policy=policy)
        return Callout(say("paper.quote.not_a_policy"), f"{made} {issued}")
    rest = say("paper.quote.replaced" if case.status == "replaced" else "paper.quote.next")
    return Callout(say("paper.quote.not_insured"), f"{made} {rest}")


def _body(library: Library, details: Quotation) -> Iterator[Block]:
    accepted = [each for each in details.offers if each.status != "declined"]
    ordered = details.order.rulebook if details.order else None
    accepted.sort(key=lambda offer: offer.rulebook != ordered)
    main = accepted[0] if accepted else None
    book = library.pinned(main.edition_id, main.rulebook) if main else None
    yield Heading(say("paper.carriage"))
    yield _shipment(details, book, main.extras if main else ())
    if main:
        yield from _offer(main)
    if others := accepted[1:]:
        yield Heading(say("paper.quote.others"))
        head = [say(f"paper.column.{each}") for each in ("insurer", "sum", "price", "basis")]
        yield Grid(head, (29, 17, 17, 37), [_row(each) for each in others])
    if refused := [each for each in details.offers if each.status == "declined"]:
        yield Heading(say("paper.quote.refusals"))
        yield Bullets([_refusal(each) for each in refused], small=True)
    if main and book and details.shipment.cover in book.cover.covers:
        yield from _cover(library, book, details.shipment, main)
        yield from _franchise(book, details.shipment)
        yield from _withdrawal(library, book, details.shipment, main)
    elif main:
        yield Text(say("paper.quote.rules_gone"))


def _shipment(details: Quotation, book: Rulebook | None, extras: tuple[str, ...]) -> Fields:
    shipment, value = details.shipment, details.shipment.cargo_value
    terms = terms_text(shipment, book, extras) if book else say(f"cover.{shipment.cover}")
    rows = [
        Field(say("paper.cargo"), details.cargo_name),
        Field(say("paper.quote.value"), money(value) if value else None),
        Field(say("paper.mode"), mode_text(shipment.mode)),
        Field(say("paper.route_label"), route_text(details.origin, details.destination)),
        Field(say("paper.quote.terms"), terms),
    ]
    return Fields([each for each in rows if each.value])


def _offer(offer: Offer) -> Iterator[Block]:
    yield Heading(say("paper.quote.offer", name=offer.name, price=price_text(offer)))
    yield Fields(
        [
            Field(say("paper.column.insurer"), offer.insurer),
            Field(say("paper.quote.edition"), offer.edition),
            Field(say("paper.column.sum"), money(offer.sum_insured)),
        ]
    )
    yield Heading(say("paper.quote.steps"), minor=True)
    yield Bullets([cite_worked(each) for each in offer.steps], numbered=True)
    if offer.terms:
        yield Heading(say("quote.conditions"), minor=True)
        yield Bullets([cite_worked(each) for each in offer.terms])


def _row(offer: Offer) -> list[str]:
    # The last step gives the price or its caveat; the first, the reason for having none.
    basis = offer.steps[:1] if offer.premium is None else offer.steps[-1:]
    return [
        f"{offer.insurer}\n{offer.edition}",
        money(offer.sum_insured),
        price_text(offer),
        "".join(map(cite_worked, basis)),
    ]


def _refusal(offer: Offer) -> str:
    return say("list.titled", title=offer.name, text=" ".join(map(cite_worked, offer.steps)))


def _cover(library: Library, book: Rulebook, shipment: Shipment, offer: Offer) -> Iterator[Block]:
    cover = book.cover.covers[shipment.cover]
    yield Heading(say("paper.quote.cover", title=cover.title, name=offer.name))
    if book.about.edition != offer.edition:
        yield Text(say("paper.quote.other_edition", edition=book.about.edition))
    yield Text(cite_entry(cover))
    if cover.otherwise and cover.otherwise.verdict != "covered":
        otherwise = say(f"paper.quote.otherwise.{cover.otherwise.verdict}")
        yield Text(cite(otherwise, cover.otherwise.clauses))
    yield Bullets(
        [
            say("paper.quote.extra", title=extra.title, text=cite_entry(extra))
            for name, extra in book.cover.extras.items()
            if name in offer.extras
        ]
    )
    yield Heading(say("paper.quote.exclusions"))
    yield Text(say("paper.quote.see_rules", title=book.about.title), small=True)
    for theme, rules in exclusions(library, book, shipment, offer).items():
        yield Heading(theme, minor=True)
        yield Bullets(list(dict.fromkeys(map(cite_entry, rules))), small=True)


def _franchise(book: Rulebook, shipment: Shipment) -> Iterator[Block]:
    chosen = say("paper.quote.franchise_chosen", franchise=franchise_text(shipment.franchise))
    yield Heading(say("paper.quote.franchise"))
    if answer := book.answers.get("franchise"):
        yield Text(f"{chosen} {cite_entry(answer)}")
    else:
        yield Text(cite(chosen, [book.settlement.franchise]))


def _withdrawal(
    library: Library, book: Rulebook, shipment: Shipment, offer: Offer
) -> Iterator[Block]:
    rules = book.refund
    lines = [cite_entry(rules.withdrawal), cite_entry(rules.risk_ceased)]
    earlier = rules.withdrawal.earlier_start
    if earlier and not set(earlier.extras).isdisjoint(offer.extras):
        lines.insert(1, cite_entry(earlier))
    if rules.cooling_off and shipment.policyholder in rules.cooling_off.policyholders:
        lines.append(cite_entry(rules.cooling_off))
    elif shipment.policyholder == "individual":
        lines.append(cite_entry(library.law.cooling_off))
    yield Heading(say("paper.quote.withdrawal"))
    yield Bullets(lines)
