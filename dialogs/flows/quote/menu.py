"""What the client can do with a quote: order it, look into it, or change an input."""

import re
from collections.abc import Sequence
from typing import Any

from core.records.case import Case
from core.records.quotation import Quotation
from dialogs.flow import Slot, Unclear
from dialogs.flows.quote import card, order, several
from dialogs.flows.quote.shipment import CARGO, MODE, ROUTE, VALUE
from dialogs.flows.quote.terms import (
    CONDITIONS,
    COVER,
    DEPARTURE,
    EXTRAS,
    FRANCHISE_KIND,
    GUARD,
    HOLDER,
    PROOF,
    SUM,
    TERM,
    main_book,
)
from dialogs.replies import Button, document
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import named_rulebook
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say

_CHEAPER, _VALIDITY = "cheaper", "validity"
_WORDS_IN_AN_ORDER = 4
_WANTING = r"хочу|хотим|давай|буд(у|ем)|готов|прошу|можно|можете|надо|да\b|устраива|подходит"
_WHY_REFUSED = r"почему (\w+ )?отказ"
# What clients type in place of pressing a button.
_ASKED_FOR = {
    "compare": r"сравни(те|ть)?\W*$|чем они отлича|в чем (между ними )?разница\W*$"
    rf"|почему .{{0,30}}не принима|{_WHY_REFUSED}",
    _VALIDITY: r"(сколько|до какого числа|как долго) действ\w+ (эт\w+ )?(расчет|цена|предложен)"
    r"|(цена|расчет) (окончательн|точн|не измен)|(окончательн|точн)\w+ цена",
    "steps": r"как (это |вы )?(посчита|рассчита)[нл]|откуда (такая|эта) (цена|сумма)",
    "pdf": r"pdf|пдф|скачать|распечат",
    _CHEAPER: r"(по)?дешевле( (можно|нельзя|никак|есть))?\W*$|(снизить|уменьшить) цену"
    r"|^(это |очень |слишком |как-то |че-то )*дорог(о|овато)\W*$|бюджет|у конкурент",
}


def quoted(turn: Turn, draft: Draft) -> Case[Quotation]:
    case = turn.records.case(draft.case or "", Quotation)
    if case is None:
        raise OldButton
    return case


class RulebookChoice(Slot[str]):
    name = "rulebook"
    holds = str
    optional = True
    overhears = "always"
    depends_on = ("cargo",)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        named = named_rulebook(turn.library, said) if draft.case else None
        is_on_show = not asked and named == draft.saved.get("rulebook")
        return named if named and not is_on_show and named in self.choices(turn, draft) else None

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        offers = quoted(turn, draft).details.offers
        return [each.rulebook for each in offers if each.status != "declined"]

    def show(self, turn: Turn, draft: Draft, value: str) -> str:
        book = turn.library.rulebooks.get(value)
        return book.about.name if book else value


class Menu(Slot[str]):
    """Buttons that open another slot, or show something."""

    holds = str
    is_answer = False

    def label(self, turn: Turn, draft: Draft, value: str) -> str:
        opens = turn.flows[draft.flow].slot(value)
        return say(f"slot.{value}.button" if opens else f"quote.button.{value}")

    def taken(self, turn: Turn, draft: Draft, value: str) -> None:
        del draft.answers[self.name]
        case = quoted(turn, draft)
        if value == "order":
            _order(turn, draft, case)
        elif value == "steps":
            turn.note(card.steps_text(case.details.offers[0]))
        elif value == "compare":
            turn.notes += card.comparison(turn.library, case.details)
        elif value == _CHEAPER:
            turn.note(say("quote.cheaper"))
        elif value == _VALIDITY:
            turn.note(say("quote.validity", day=case.details.valid_until))
        elif value == "pdf":
            turn.say(say("quote.pdf", number=case.number), files=[document("quote", case.number)])
        else:
            draft.wanted = value


class Card(Menu):
    name = "card"
    cues = "|".join(_ASKED_FOR.values())
    despite_cancel = _WHY_REFUSED

    def prompt(self, turn: Turn, draft: Draft) -> str:
        main = quoted(turn, draft).details.offers[0]
        if main.status == "declined":
            return say("quote.declined_ask")
        return say("slot.card.ask", name=main.name, price=card.price_text(main))

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        offers = quoted(turn, draft).details.offers
        terms = [COVER.name, FRANCHISE_KIND.name, GUARD.name, CONDITIONS.name]
        if offers[0].status == "declined":
            return [OTHER.name, *terms]
        shown = ["order", "steps", *terms, OTHER.name, "pdf"]
        if len(offers) > 1:
            shown.append("compare")
        if len(RULEBOOK.choices(turn, draft)) > 1:
            shown.append(RULEBOOK.name)
        return shown

    def more_buttons(self, turn: Turn, draft: Draft) -> list[Button]:
        return several.waiting_buttons(turn)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        if _changes_an_input(turn, draft, said):
            # «Беру, но вагоном» is no order at the price on show.
            return None
        for wanted, cues in _ASKED_FOR.items():
            if said.mentions(cues) and wanted in (*self.choices(turn, draft), _CHEAPER, _VALIDITY):
                return wanted
        wants_it = said.intent == "yes" or said.mentions("оформ|беру|берем|подходит$")
        is_plain = not said.mentions(r"не\b") and (
            said.intent != "question" or re.fullmatch(r"оформ\w+\W*", said.folded) is not None
        )
        is_plain = is_plain and "?" not in said.text and not _only_speaks_of_ordering(said)
        return "order" if wants_it and is_plain and "order" in self.choices(turn, draft) else None


def _only_speaks_of_ordering(said: Reading) -> bool:
    is_long = len(said.folded.split()) > _WORDS_IN_AN_ORDER
    return is_long and said.mentions(r"оформ\w+ть\b") and not said.mentions(_WANTING)


def _changes_an_input(turn: Turn, draft: Draft, said: Reading) -> bool:
    inputs = [each for each in turn.flows[draft.flow].slots if each.overhears == "always"]
    try:
        return any(_differs(s, draft, s.read(turn, draft, said, False)) for s in inputs)
    except Unclear:
        return True


def _differs(slot: Slot[Any], draft: Draft, value: object) -> bool:
    """A quote is for a company until the client says otherwise."""
    default = "company" if slot is HOLDER else None
    return value is not None and value != (default if slot.of(draft) is None else slot.of(draft))


class OtherInput(Menu):
    name = "other_input"
    optional = True

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        slots: list[Slot[Any]] = [CARGO, VALUE, MODE, ROUTE, DEPARTURE, SUM, HOLDER]
        if main_book(turn, draft).tariff.term:
            slots.append(TERM)
        if EXTRAS.choices(turn, draft):
            slots.append(EXTRAS)
        if PROOF.name in draft.answers:
            slots.append(PROOF)
        return [each.name for each in slots]


RULEBOOK, CARD, OTHER = RulebookChoice(), Card(), OtherInput()


def _order(turn: Turn, draft: Draft, case: Case[Quotation]) -> None:
    departure = case.details.shipment.departure_on
    if case.status != "quoted":
        turn.note(say("order.already", number=case.number))
    elif turn.today > case.details.valid_until:
        turn.note(say("quote.expired", day=case.details.valid_until))
        draft.saved.pop("answers", None)
    else:
        if departure and departure < turn.today:
            turn.note(say("quote.departure_passed", day=departure))
        order.begin(turn, case, HOLDER.of(draft))
