"""Words about the client's own claim or order, to which a rulebook's general answer is no reply."""

from core.records.case import Case
from core.records.notice import Notice
from core.records.quotation import Quotation
from dialogs import drafts, enquiry
from dialogs.flows import explain, human, status
from dialogs.flows.loss import filing, pages, reminders, sequel, slots, telling
from dialogs.questions import is_worded_as_a_question
from dialogs.russian.reading import Reading
from dialogs.turn import Turn
from locales import say

_MOST_WORDS = 8
_PAPER = r"(уведомлен|акт|претензи)"
_WANTS_PAPERS = (
    rf"(пришли|вышли|дай|скача|скин|бланк|образец|шаблон|где взять)\w* (мне |нам )?{_PAPER}"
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
_WILL_IT_BE_PAID = (
    r"^(а |и |так |ну )*((мне|нам|это|такое|за это|вообще|хоть|точно|страховая|у меня) )*"
    r"((за|вы)платят|(за|вы)платит|заплатите|возместят|возместите|покро[ею]т(ся|е)?|покрывается"
    r"|страховой( ли)?( это)? случай|выплата будет|будет( ли)? выплата)"
    r"( (ли|мне|нам|это|вообще|или нет|страховкой|полисом))*\W*$"
)
_DRIVE_ON = r"(можно|могу|можем) (ли )?(\w+ )?(ехать|уезжать|уехать|продолж\w+ (путь|рейс|движен))"
_WHERE_TO_SEND = (
    r"(куда|как|кому) (\w+ )?(отправ|присл|присыл|скин|слать|загруз|переда)\w* (док|фот|файл)"
)
_OWN_NUMBER = r"номер (у )?(моего |нашего )?(заявлен|обращен|убытк|дела)"
_WHO_WILL_CALL = r"(кто|когда|никто) .*(свяж|звонит|звонят|ответит|ответят|отвечает)"
_WHEN_WE_CALL = r"когда (\w+ )?(позвоните|перезвоните|свяжетесь|ответите|позвонят|ответят)"
_NEW_PARTICULARS = r"(поменя|измени|смени)"
_PARTICULAR = r"телефон|номер|почт|инн\b|реквизит|сумм|адрес|назван"


def hear(turn: Turn, said: Reading) -> bool:
    if turn.anonymous or len(said.original.split()) > _MOST_WORDS:
        return False
    claim = filing.current_claim(turn)
    if claim and (hear_about_event(turn, said) or _about_claim(turn, claim, said)):
        return True
    return (
        _about_quote(turn, said) or _about_order(turn, said) or _new_particulars(turn, claim, said)
    )


def asks_to_drive_on(said: Reading) -> bool:
    return said.mentions(_DRIVE_ON)


def hear_about_event(turn: Turn, said: Reading) -> bool:
    """«А мне заплатят?» asks about the loss that was told, registered or not."""
    if said.event.perils or not said.mentions(f"{_WILL_IT_BE_PAID}|{_DRIVE_ON}"):
        return False
    draft, claim = drafts.find(turn, "loss"), filing.current_claim(turn)
    if draft and draft.case is None:
        claim = None
    story = claim.details.description if claim else draft and slots.WHAT.of(draft)
    if not story:
        return False
    told = turn.reading(story)
    if asks_to_drive_on(said):
        explain.tell_topic(turn, told, "inspection")
        if claim:
            sequel.add_to_claim(turn, claim, said)
            turn.note(say("loss.may_we_go"))
        return True
    turn.note(say("loss.who_decides"))
    if told.event.perils:
        book = enquiry.book_in_play(turn) or enquiry.likely_book(turn, told)
        explain.tell_coverage(turn, told, book, told.event.perils)
    else:
        explain.tell_topic(turn, told, "covers")
    return True


def pass_to_order(turn: Turn) -> bool:
    """Whatever is said of an order that waits for an underwriter is for them to read."""
    case = turn.records.case(turn.state.context.quote or "", Quotation)
    if case is None or not case.is_open or turn.state.draft or turn.anonymous:
        return False
    turn.records.await_staff(case.number)
    turn.state.misses = 0
    turn.note(say("order.remark", number=case.number))
    return True


def _about_order(turn: Turn, said: Reading) -> bool:
    if said.mentions(_WHEN_WE_CALL) and pass_to_order(turn):
        turn.note(human.answer_time(turn))
        return True
    is_off = said.intent == "withdraw" and not said.mentions("полис|договор|страховк")
    is_change = said.intent in ("other", "correct") and said.mentions(_NEW_PARTICULARS)
    return (is_off or is_change) and not turn.records.own_policies() and pass_to_order(turn)


def _new_particulars(turn: Turn, claim: Case[Notice] | None, said: Reading) -> bool:
    """«Телефон поменялся» is no mishap to the cargo."""
    if said.event.perils or turn.state.draft or is_worded_as_a_question(said):
        return False
    if not (said.mentions(_NEW_PARTICULARS) and said.mentions(_PARTICULAR)):
        return False
    if claim and said.intent != "change":
        sequel.add_to_claim(turn, claim, said)
        turn.note(say("loss.added", number=claim.number))
    elif not pass_to_order(turn):
        return False
    return True


def _about_claim(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    if said.intent == "loss" and said.event.perils:
        return False
    is_statement = not (is_worded_as_a_question(said) or said.mentions(r"(не|если)\b"))
    if said.mentions(_WANTS_PAPERS):
        pages.show_claim(turn, f"{case.number}:papers")
    elif said.mentions(_WHERE_TO_SEND):
        turn.note(say("loss.send_files"))
        pages.show_claim(turn, case.number)
    elif said.mentions(_OWN_NUMBER) and not is_statement:
        status.show(turn)
    elif said.mentions(_WHO_WILL_CALL) and not said.mentions("страхов|срок"):
        sequel.add_to_claim(turn, case, said)
        turn.note(say("loss.added", number=case.number))
        turn.note(human.answer_time(turn))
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
