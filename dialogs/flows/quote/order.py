"""Accepting a quote: collect the policyholder and pass it to an underwriter."""

import re
from dataclasses import replace

from stdnum.ru import inn

from core.quote import quote
from core.records.case import Case
from core.records.quotation import Order, Quotation
from core.terms import Policyholder
from dialogs import drafts
from dialogs.citing import cite_step
from dialogs.flow import Flow, Slot, Unclear
from dialogs.flows.human import answer_time
from dialogs.flows.quote.card import price_text
from dialogs.russian.reading import Reading
from dialogs.slots.choice import Holder
from dialogs.slots.personal import Consent, Phone
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_LONGEST_NAME = 200
_COMPANY_INN_DIGITS = 10
_LEGAL_FORM = re.compile(r'(?:ооо|[зоп]?ао|ип) +(?:[«"]|(?-i:[А-ЯЁA-Z]))', re.IGNORECASE)
_PARTICULARS = re.compile(r"\b(?:инн|кпп|огрн|тел|телефон)\W{0,4}\d|\+7|\b8\d{10}\b", re.IGNORECASE)


class OrderHolder(Holder):
    def taken(self, turn: Turn, draft: Draft, value: Policyholder) -> None:
        case = turn.records.case(draft.case or "", Quotation)
        book = case and turn.library.rulebooks.get(case.details.offers[0].rulebook)
        if not case or not book:
            return
        update = {"policyholder": value, "extras": case.details.offers[0].extras}
        again = quote(turn.library, book, case.details.shipment.model_copy(update=update))
        if again.status == "declined":
            del draft.answers[self.name]
            turn.echoes.pop(self.name)
            turn.note(cite_step(again.steps[0]))


class Name(Slot[str]):
    name = "name"
    holds = str
    expects = "name"
    skippable = True
    free_text = True
    overhears = "if_empty"

    def prompt(self, turn: Turn, draft: Draft) -> str:
        return say("slot.name.ask" if HOLDER.of(draft) == "company" else "slot.name.ask_person")

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        if "?" in said.original or not (asked or _LEGAL_FORM.match(said.original)):
            return None
        name = " ".join(_PARTICULARS.split(said.original)[0].split()).rstrip(",;")
        return name if re.search(r"[^\W\d_]{2}", name) and len(name) <= _LONGEST_NAME else None


class Inn(Slot[str]):
    name = "inn"
    holds = str
    expects = "text"
    skippable = True
    overhears = "if_empty"
    depends_on = ("holder",)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        if labelled := re.search(r"\bинн\D{0,4}([0-9]{9,13})", said.folded):
            digits = labelled.group(1)
        elif not asked or not (digits := re.sub(r"[^0-9]", "", said.text)):
            return None
        is_company = HOLDER.of(draft) == "company"
        if not inn.is_valid(digits) or not digits.strip("0"):
            raise Unclear(say("slot.inn.invalid"))
        if is_company != (len(digits) == _COMPANY_INN_DIGITS):
            raise Unclear(say("slot.inn.of_company" if is_company else "slot.inn.of_person"))
        return digits


HOLDER, NAME, INN, PHONE = OrderHolder(), Name(), Inn(), Phone()


class OrderFlow(Flow):
    name = "order"
    slots = (Consent(), HOLDER, NAME, INN, PHONE)

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return True

    def finish(self, turn: Turn, draft: Draft) -> None:
        case = turn.records.case(draft.case or "", Quotation)
        if case is None or case.status != "quoted":
            turn.note(say("order.outdated"))
            return
        offer = case.details.offers[0]
        order = Order(
            rulebook=offer.rulebook,
            ordered_at=turn.now,
            policyholder=HOLDER.of(draft) or "company",
            name=NAME.of(draft),
            inn=INN.of(draft),
            phone=PHONE.of(draft),
        )
        details = case.details.model_copy(update={"order": order})
        turn.records.update_case(replace(case, status="new", details=details))
        turn.records.await_staff(case.number)
        turn.state.suspended.pop("quote", None)
        turn.note(say("order.sent", number=case.number, name=offer.name, price=price_text(offer)))
        turn.note(answer_time(turn))

    def cancel(self, turn: Turn, draft: Draft) -> None:
        super().cancel(turn, draft)
        turn.state.draft = turn.state.suspended.pop("quote", None)

    def refused(self, turn: Turn, draft: Draft) -> None:
        turn.note(say("order.no_consent"))
        turn.state.draft = turn.state.suspended.pop("quote", None)


def begin(turn: Turn, case: Case[Quotation], holder: Policyholder | None) -> None:
    earlier = drafts.find(turn, OrderFlow.name)
    if earlier and earlier.case == case.number:
        drafts.resume(turn, OrderFlow.name)
        return
    draft = drafts.start(turn, OrderFlow.name)
    draft.case = case.number
    if holder:
        HOLDER.put(draft, holder)
