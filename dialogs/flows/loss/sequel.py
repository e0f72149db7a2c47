"""Words that come once a claim is registered: more about it, or another loss."""

from decimal import Decimal
from typing import Any

from core.cases.commands import AdoptFiles
from core.records.case import Case
from core.records.notice import Notice
from dialogs import drafts
from dialogs.flow import Unclear
from dialogs.flows.loss import filing, flow, pages, placing, slots
from dialogs.questions import is_worded_as_a_question
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.slots.moment import words_beside_time
from dialogs.slots.money import roubles
from dialogs.slots.personal import contact_text
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say
from locales.formats import money

_ANOTHER = (
    r"(втор\w+|трет\w+|друг\w+|еще од\w+|нов\w+) "
    r"(наш\w+ )?(машин|фур|вагон|контейнер|груз|рейс|убыт|случа|авари|дтп|краж|происшеств)"
    r"|опять|снова"
)
_WHAT_TO_DO = (
    r"(что|че|чо|как) ((мне|нам|теперь|сейчас|дальше) )*(делать|быть)( \w+)?\W*$|что дальше\W*$"
)
_WHAT_TO_DO_WITH_IT = r"^(а |и )?(что|че|чо) (\w+ )?делать с (грузом|товаром|машиной|фурой)\W*$"
_REPORTING = r"убыт|заяв|сообщ|случа|случил|происшеств|ущерб|проблем|беда|чп\b|помог|срочно"
_WAS_CARRIED = r"везли|вез\b|перевозил|шел\b|ехал|отправ(ля|и)л"
_WORDS_IN_A_REMARK = 8


def report(turn: Turn, said: Reading) -> None:
    """A message that tells of a loss: a new one, unless a fresh claim is open."""
    case, draft = filing.current_claim(turn), drafts.find(turn, "loss")
    if case is None or turn.anonymous or (draft and flow.is_unfinished(draft)):
        flow.begin(turn, said)
    elif _may_join(said) and turn.now - case.registered_at < flow.SAME_STORY_WITHIN:
        add_to_claim(turn, case, said)
        new = slots.new_loss_button(turn, said.original)
        same = button("claim", case.number, "checklist", label=say("button.same_loss"))
        turn.offer(say("loss.same_or_new", number=case.number), [new, same])
    else:
        flow.begin(turn, said)
        label = say("button.about_claim", number=case.number)
        serial = turn.keep_pending(said.original)
        turn.side_buttons.append(button("about_claim", serial, label=label, minor=True))


def _may_join(said: Reading) -> bool:
    """It tells something, and is no bare request to report a loss."""
    if said.event.perils or said.event.injury:
        return True
    return said.has_words and not (said.mentions(_REPORTING) or names_another(said))


def add_to_claim(turn: Turn, case: Case[Notice], said: Reading) -> None:
    notice = case.details
    facts = {
        "additions": filing.with_words(notice, said),
        "injury": notice.injury or said.event.injury,
    }
    filing.amend(turn, case, facts)
    turn.records.await_staff(case.number)


def about_claim(turn: Turn, serial: str) -> None:
    """What was taken for a new notice was about the open claim."""
    turn.require_privacy()
    said, case, draft = turn.take_up(serial), filing.current_claim(turn), drafts.find(turn, "loss")
    if case is None or draft is None or draft.case or draft.started_at != turn.sent_at:
        raise OldButton
    turn.state.pending = None
    turn.state.suspended.pop("loss", None)
    if turn.state.draft is draft:
        turn.state.draft = None
    turn.records.cancel_timer(flow.LEFT_TIMER)
    turn.records.issue(case.number, AdoptFiles())
    add_to_claim(turn, case, said)
    turn.note(say("loss.added", number=case.number))


def begin_another(turn: Turn, said: Reading) -> None:
    """The words were about a new loss, so they leave the claim that they had joined."""
    draft, case = drafts.find(turn, "loss"), filing.current_claim(turn)
    if case and said.original in case.details.additions:
        told = slots.ADDITIONS.of(draft) or () if draft else ()
        rest = tuple(each for each in case.details.additions if each != said.original)
        if draft and draft.case == case.number and said.original in told:
            slots.ADDITIONS.put(draft, tuple(each for each in told if each != said.original))
            case, _ = filing.update(turn, draft, case)
        filing.amend(turn, case, {"additions": rest})
    flow.begin(turn, said)


def names_another(said: Reading) -> bool:
    return said.mentions(_ANOTHER)


def interrupts(draft: Draft, said: Reading) -> bool:
    """Its place and time may be those of another loss, and must not fill this notice."""
    tells = said.intent == "loss" and bool(said.event.perils)
    return tells and not flow.is_unfinished(draft) and names_another(said)


def may_be_another(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    """False where the client only retells what the claim already holds."""
    notice, perils = case.details, set(said.event.perils)
    moment = said.moment(notice.zone or turn.zone, expected=False).moment
    is_later = moment is not None and moment.latest > notice.notified_at
    return not perils or not perils <= set(notice.perils) or is_later or names_another(said)


def offer_new_notice(turn: Turn, said: Reading) -> None:
    turn.say(say("loss.if_new"), [slots.new_loss_button(turn, said.original)], expects="text")


def asks_what_to_do(said: Reading) -> bool:
    if said.event.perils:
        return False
    return said.mentions(_WHAT_TO_DO_WITH_IT) or (
        said.intent != "loss" and said.mentions(_WHAT_TO_DO)
    )


def hear(turn: Turn, said: Reading) -> bool:
    """Whether the message was a plea for advice on the open claim, or a fact that it lacks."""
    if turn.anonymous or len(said.original.split()) > _WORDS_IN_A_REMARK:
        return False
    case = filing.current_claim(turn)
    if case is None:
        return False
    if asks_what_to_do(said):
        pages.show_claim(turn, f"{case.number}:scene")
        return True
    is_remark = said.intent in ("other", "question", "correct") and not said.may_be_loss
    if turn.state.draft or is_worded_as_a_question(said) or said.event.perils:
        return False
    if said.may_be_loss and not names_another(said) and (estimate := _estimate(said)):
        _take_estimate(turn, case, said, estimate)
        return True
    if is_remark and _take_missing_facts(turn, case, said):
        return True
    # «Это случилось под Иркутском» sounds like a loss, but names none.
    is_about_it = is_remark or (said.may_be_loss and not names_another(said))
    return is_about_it and words_beside_time(said) is None and placing.hear(turn, case, said)


def _estimate(said: Reading) -> Decimal | None:
    if not said.mentions("ущерб") or words_beside_time(said) is not None:
        return None
    try:
        return roubles(said.amount(expected=False))
    except Unclear:
        return None


def _take_estimate(turn: Turn, case: Case[Notice], said: Reading, estimate: Decimal) -> None:
    """A sum with no event or time is about the open claim, though «ущерб» may begin a new one."""
    if case.details.estimate is None and case.details.decided_on is None:
        case, _ = filing.amend(turn, case, {"estimate": estimate})
        title = say("slot.estimate.title")
        turn.echoes["estimate"] = say("echo.one", title=title, value=money(estimate))
    add_to_claim(turn, case, said)
    turn.note(say("loss.added", number=case.number))
    turn.side_buttons.append(slots.new_loss_button(turn, said.original))


def _take_missing_facts(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    """What the claim already has is for staff to change."""
    notice = case.details
    facts: dict[str, Any] = {}
    shown = {}
    if notice.policy_number is None and (number := slots.POLICY.volunteered(turn, said)):
        facts["policy_number"] = shown["policy"] = number
    if notice.contact is None and (phone := said.phone(expected=False)):
        facts["contact"], shown["contact"] = phone, contact_text(phone)
    for name, number in (("vehicle", slots.vehicle_in(said)), ("waybill", slots.waybill_in(said))):
        if number and getattr(notice, name) is None:
            facts[name] = shown[name] = number
    if notice.mode is None and said.mode and said.mentions(_WAS_CARRIED):
        facts["mode"], shown["carriage"] = said.mode, say(f"mode.{said.mode}")
    if not facts:
        return False
    for name, value in shown.items():
        turn.echoes[name] = say("echo.one", title=say(f"slot.{name}.title"), value=value)
    turn.note(say("loss.added", number=case.number))
    # «Номер прицепа…» says more than the number does.
    facts["additions"] = filing.with_words(notice, said)
    amended, found = filing.amend(turn, case, facts)
    flow.tell_changes(turn, case, amended, found)
    if "policy_number" in facts:
        filing.tell_policyholder(turn, amended)
    turn.records.await_staff(case.number)
    return True
