"""Accepting a quote: collect the policyholder and pass it to an underwriter."""

import re

from stdnum.ru import inn

from core.cases.commands import OrderQuote
from core.quote import quote
from core.records.case import Case
from core.records.quotation import Order, Quotation
from core.terms import Policyholder
from dialogs import asides, drafts
from dialogs.citing import cite_step
from dialogs.flow import Flow, Slot, Unclear
from dialogs.flows.human import answer_time
from dialogs.flows.quote.card import book_of, price_text
from dialogs.russian.reading import Reading
from dialogs.slots.choice import Holder
from dialogs.slots.personal import Consent, Phone, gives_a_phone, replace_phone
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_LONGEST_NAME = 200
_COMPANY_INN_DIGITS = 10
_LEGAL_FORM = re.compile(r'(?:ооо|[зоп]?ао|ип) +(?:[«"]|(?-i:[А-ЯЁA-Z]))', re.IGNORECASE)
_PARTICULARS = re.compile(
    r"\b(?:инн|кпп|огрн|тел|телефон)\W{0,4}[\d+]|\+7|\b\d{9,}|\b8[ (-]+\d{3}[ )-]", re.IGNORECASE
)
_INTRODUCTION = re.compile(
    r"^(?:меня зовут|(?:мы )?называ[ею]\w+|название:?|фио:?|я|мы) +", re.IGNORECASE
)
_BARE_INN = re.compile(
    r"(?P<phone>тел\w*\W{0,3}|\+7 ?|\b8 )?(?<![\d+])(?P<number>\d{12}|\d{10})(?!\d)"
)
_FULL_NAME = re.compile(r"(?:[А-ЯЁ][а-яё-]+ ){1,2}[А-ЯЁ][а-яё]+(?:ич|[вч]на)\b")
_CHANGE = r"поменя|измени|исправ|пересчит|замени|друг(ая|ой|ую)|ошиб"
_OF_THE_QUOTE = r"сумм|стоимост|маршрут|груз|франшиз|транспорт|покрыти|дат[ау]|охран"


class OrderHolder(Holder):
    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Policyholder | None:
        """Only a company's ИНН has ten digits."""
        is_company = asked and len(_bare_inn(draft, said) or "") == _COMPANY_INN_DIGITS
        return super().read(turn, draft, said, asked) or ("company" if is_company else None)

    def taken(self, turn: Turn, draft: Draft, value: Policyholder) -> None:
        case = turn.records.case(draft.case or "", Quotation)
        book = case and book_of(turn.library, case.details.offers[0])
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
        text = _INTRODUCTION.sub("", said.original)
        parts = (" ".join(each.split()).strip(",; ") for each in _PARTICULARS.split(text))
        name = next((each for each in parts if re.search(r"[^\W\d_]{2}", each)), "")
        name = name.lstrip("0123456789,; ") if _PARTICULARS.match(text) else name
        is_person = draft.asking == HOLDER.name and _FULL_NAME.match(name)
        is_name = _LEGAL_FORM.match(name) or is_person or (asked and not _is_no_name(said))
        return name if is_name and "?" not in text and 0 < len(name) <= _LONGEST_NAME else None


def _is_no_name(said: Reading) -> bool:
    is_request = said.original.islower() and said.mentions(_CHANGE)
    return is_request or asides.is_bare_reply(said) or asides.is_enquiry(said)


def _bare_inn(draft: Draft, said: Reading) -> str | None:
    """One phone in ten passes the check too, so a number given as a phone stays one."""
    found = {
        each["number"]
        for each in _BARE_INN.finditer(said.folded)
        if not each["phone"] and inn.is_valid(each["number"]) and each["number"].strip("0")
    }
    return found.pop() if len(found) == 1 and draft.asking != PHONE.name else None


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
        elif bare := _bare_inn(draft, said):
            digits = bare
        elif not asked or gives_a_phone(said) or not (digits := re.sub(r"[^0-9]", "", said.text)):
            return None
        holder = HOLDER.of(draft)
        is_company = holder == "company" if holder else len(digits) == _COMPANY_INN_DIGITS
        if not inn.is_valid(digits) or not digits.strip("0"):
            raise Unclear(say("slot.inn.invalid"))
        if is_company != (len(digits) == _COMPANY_INN_DIGITS):
            raise Unclear(say("slot.inn.of_company" if is_company else "slot.inn.of_person"))
        return digits


class OrderPhone(Phone):
    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        """A company's ИНН has as many digits as a phone."""
        if draft.asking == INN.name and said.original.isdigit() and not gives_a_phone(said):
            return None
        if number := _bare_inn(draft, said):
            said = Reading(said.text.replace(number, ","), said.sent_at)
        return super().read(turn, draft, said, asked)


HOLDER, NAME, INN, PHONE = OrderHolder(), Name(), Inn(), OrderPhone()


class OrderFlow(Flow):
    name = "order"
    slots = (Consent(), HOLDER, NAME, INN, PHONE)

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return True

    def take_remark(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        if said.mentions("инн") and drafts.hear(turn, draft, INN, said, asked=False):
            return True
        return replace_phone(turn, draft, PHONE, said)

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
        turn.records.issue(case.number, OrderQuote(order=order))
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


def quote_to_change(turn: Turn, said: Reading) -> Draft | None:
    """«Поменяйте сумму» while ordering goes back to the quote, since the price will change."""
    changes = said.mentions(_CHANGE) or (
        said.mentions("сумм|стоимост") and said.amount(False).amount
    )
    if drafts.find(turn, "quote") and changes and said.mentions(_OF_THE_QUOTE):
        return None if said.may_be_loss and said.event.perils else drafts.resume(turn, "quote")
    return None


def tell_price(turn: Turn, draft: Draft) -> None:
    if case := turn.records.case(draft.case or "", Quotation):
        offer = case.details.offers[0]
        turn.note(say("order.price", number=case.number, name=offer.name, price=price_text(offer)))
