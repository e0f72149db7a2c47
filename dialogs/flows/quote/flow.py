"""A price in four answers, redone whenever an input changes."""

from datetime import timedelta
from typing import Any

from core.cases.commands import ReplaceQuote
from core.offers import BookQuote, decides_acceptance, quote_all
from core.quote import Shipment
from core.records.quotation import Offer, Quotation
from dialogs import drafts
from dialogs.citing import worked
from dialogs.flow import Flow, Slot
from dialogs.flows.quote import card, remarks, several
from dialogs.flows.quote.menu import CARD, OTHER, RULEBOOK, quoted
from dialogs.flows.quote.shipment import CARGO, MODE, ROUTE, VALUE, Way
from dialogs.flows.quote.terms import (
    CONDITIONS,
    COVER,
    DEPARTURE,
    EXTRAS,
    FRANCHISE_KIND,
    FRANCHISE_SIZE,
    GUARD,
    HOLDER,
    PROOF,
    SUM,
    TERM,
    franchise_of,
)
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.state import Context, Draft
from dialogs.turn import OldButton, Turn

_FIRST = (CARGO, VALUE, MODE, ROUTE)
_TERMS = (COVER, FRANCHISE_KIND, FRANCHISE_SIZE, GUARD, CONDITIONS, PROOF, HOLDER)


class QuoteFlow(Flow):
    name = "quote"
    slots = (*_FIRST, *_TERMS, DEPARTURE, TERM, SUM, EXTRAS, RULEBOOK, OTHER, CARD)

    def is_settled(self, draft: Draft) -> bool:
        return draft.case is not None

    def take_remark(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        return remarks.take(turn, draft, said)

    def progress(self, turn: Turn, draft: Draft) -> None:
        waiting = [s for s in (*_FIRST, FRANCHISE_SIZE) if s.name not in draft.answers]
        if draft.wanted or any(each.needed(turn, draft) for each in waiting):
            return
        if draft.saved.get("answers") == draft.answers:
            return
        shipment = _shipment(turn, draft)
        if deciding := _deciding_question(turn, draft, shipment):
            draft.wanted = deciding.name
            draft.saved.setdefault("asked", []).append(deciding.name)
        else:
            _requote(turn, draft, shipment)


def begin(turn: Turn, said: Reading | None = None) -> None:
    turn.state.shipments = []
    if said and several.ask(turn, said):
        return
    earlier = drafts.find(turn, QuoteFlow.name)
    if earlier and earlier.answers and earlier.case is None:
        draft = drafts.resume(turn, QuoteFlow.name)
        turn.side_buttons.append(button("new_quote", minor=True))
    else:
        draft = drafts.start(turn, QuoteFlow.name)
    heard = said is not None and drafts.overhear(turn, draft, said)
    if not heard and not draft.answers and turn.state.last_shipment:
        turn.side_buttons.append(button("repeat_quote"))


def begin_anew(turn: Turn, argument: str) -> None:
    drafts.start(turn, QuoteFlow.name)


def repeat(turn: Turn, argument: str) -> None:
    """The last shipment again, leaving today."""
    if not turn.state.last_shipment:
        raise OldButton
    draft = drafts.start(turn, QuoteFlow.name)
    draft.answers = {k: v for k, v in turn.state.last_shipment.items() if k != DEPARTURE.name}


def _shipment(turn: Turn, draft: Draft) -> Shipment:
    load = CARGO.of(draft)
    cargo = {each for each in (load.kinds if load else ()) if each in turn.library.vocabulary.cargo}
    return Shipment(
        cargo=frozenset(cargo | ({"unproven"} if PROOF.of(draft) is False else set())),
        cargo_value=VALUE.of(draft),
        sum_insured=SUM.of(draft),
        mode=MODE.of(draft),
        countries=(ROUTE.of(draft) or Way()).countries,
        cover=COVER.of(draft) or "all_risks",
        franchise=franchise_of(draft),
        guarded=GUARD.of(draft),
        special_conditions=bool(CONDITIONS.of(draft)),
        policyholder=HOLDER.of(draft) or "company",
        departure_on=max(DEPARTURE.of(draft) or turn.today, turn.today),
        term_months=TERM.of(draft),
        extras=EXTRAS.of(draft) or (),
    )


def _deciding_question(turn: Turn, draft: Draft, shipment: Shipment) -> Slot[Any] | None:
    """A question whose answer could get this cargo refused by a rulebook made for it."""
    changes: list[tuple[Slot[Any], dict[str, object]]] = [
        (GUARD, {"guarded": False}),
        (HOLDER, {"policyholder": "individual"}),
        (PROOF, {"cargo": (shipment.cargo or frozenset()) | {"unproven"}}),
    ]
    for slot, change in changes:
        is_open = slot.name not in draft.answers and slot.name not in draft.saved.get("asked", ())
        if is_open and decides_acceptance(turn.library, shipment, **change):
            return slot
    return None


def _requote(turn: Turn, draft: Draft, shipment: Shipment) -> None:
    """A quote never changes: new inputs get a new number."""
    quotes = quote_all(turn.library, shipment, RULEBOOK.of(draft))
    load, way, main = CARGO.of(draft), ROUTE.of(draft) or Way(), quotes[0]
    details = Quotation(
        cargo_name=load.name if load else "",
        origin=way.origin.name if way.origin else None,
        destination=way.destination.name if way.destination else None,
        shipment=shipment.model_copy(update={"guarded": bool(shipment.guarded)}),
        offers=tuple(map(offer_of, quotes)),
        valid_until=turn.today + timedelta(days=turn.library.operator.quote_valid_days),
    )
    if draft.case and (earlier := quoted(turn, draft)).status == "quoted":
        turn.records.issue(earlier.number, ReplaceQuote())
    case = turn.records.open_case(details)
    draft.case = case.number
    draft.saved = {"answers": dict(draft.answers), "rulebook": main.book.id}
    turn.state.last_shipment = dict(draft.answers)
    turn.state.context = Context(quote=case.number)
    if main.quote.status != "declined":
        turn.state.context = Context(
            rulebook=main.book.id, cover=shipment.cover, extras=main.extras, quote=case.number
        )
    turn.echoes.clear()
    turn.note(card.card_text(case, main))


def offer_of(each: BookQuote) -> Offer:
    about = each.book.about
    return Offer(
        rulebook=each.book.id,
        name=about.name,
        insurer=about.insurer,
        edition=about.edition,
        status=each.quote.status,
        sum_insured=each.quote.sum_insured,
        premium=each.quote.premium,
        extras=each.extras,
        steps=worked(each.quote.steps),
        terms=worked(each.quote.terms),
        edition_id=each.edition_id,
    )
