"""Words about the client's own claim or order, to which a rulebook's general answer is no reply."""

from core.records.case import Case
from core.records.notice import Notice
from core.records.quotation import Quotation
from dialogs.flows import status
from dialogs.flows.loss import filing, pages, reminders, sequel, telling
from dialogs.questions import is_worded_as_a_question
from dialogs.russian.reading import Reading
from dialogs.turn import Turn
from locales import say

_MOST_WORDS = 8
_PAPER = r"(уведомлен|акт|претензи)"
_WANTS_PAPERS = (
    rf"(пришли|вышли|дай|скача|скин|бланк|образец|шаблон)\w* (мне |нам )?{_PAPER}"
    rf"|как (написать|составить|оформить) {_PAPER}"
)
_SENT = r"(отправ|направ|пода|вручи|высла|посла)(и?л[аи]?|лена|на)\b"
_CARRIER_CLAIMED = rf"претензи[юя] (перевозчику )?(уже )?{_SENT}|{_SENT} (перевозчику )?претензию"
_IN_TIME = r"(успел|уложил|опоздал)\w*( ли)?( я| мы)?( в срок| сообщить| с сообщением)?\W*$"
_CALL_OFF = r"(отмен(и|ите|ить|яю|яем)|отзыва(ю|ем)|отозвать|аннулир\w+) (мо\w+ |наш\w+ )?"
_CLAIM_IS_OFF = rf"{_CALL_OFF}(заявлен|сообщен|убыт)|груз (уже )?(нашелся|нашли|найден)\b"
_IS_INSURED = (
    r"груз (уже |теперь )?застрахован\W*$|застрахован ли|(уже )?можно (ехать|выезжать)\W*$"
)


def hear(turn: Turn, said: Reading) -> bool:
    if turn.anonymous or len(said.original.split()) > _MOST_WORDS:
        return False
    claim = filing.current_claim(turn)
    return bool(claim and _about_claim(turn, claim, said)) or _about_quote(turn, said)


def _about_claim(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    if said.intent == "loss" and said.event.perils:
        return False
    is_statement = not (is_worded_as_a_question(said) or said.mentions(r"(не|если)\b"))
    if said.mentions(_WANTS_PAPERS):
        pages.show_claim(turn, f"{case.number}:papers")
    elif said.mentions(_IN_TIME) and "?" in said.text:
        found = filing.appraisal_of(turn, case.details)
        turn.note(telling.receipt_text(turn, case))
        verdict = telling.deadline_verdict(turn, case.details, found)
        turn.say(verdict, telling.claim_buttons(case), expects="file")
    elif is_statement and said.mentions(_CARRIER_CLAIMED):
        reminders.carrier_done(turn, case.number)
    elif is_statement and said.mentions(_CLAIM_IS_OFF):
        sequel.add_to_claim(turn, case, said)
        turn.note(say("loss.staff_will_close", number=case.number))
    else:
        return False
    return True


def _about_quote(turn: Turn, said: Reading) -> bool:
    number = turn.state.context.quote
    asks, calls_off = said.mentions(_IS_INSURED), said.mentions(f"{_CALL_OFF}(заявку|заказ)")
    case = turn.records.case(number, Quotation) if number and (asks or calls_off) else None
    if case and asks:
        status.show(turn)
        return True
    if case and case.is_open and turn.state.draft is None:
        turn.records.await_staff(case.number)
        turn.note(say("order.staff_will_close", number=case.number))
        return True
    return False
