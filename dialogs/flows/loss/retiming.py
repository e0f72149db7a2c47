"""A time corrected once the questions have ended. The deadline is judged again."""

import re
from typing import get_args
from zoneinfo import ZoneInfo

from core.records.case import Case
from core.records.notice import Notice, Span, TimeFact
from dialogs import drafts
from dialogs.flow import Flow, Unclear
from dialogs.flows.loss import filing, reminders, sequel, slots, telling
from dialogs.replies import Button, button
from dialogs.russian.perils import peril_mentions
from dialogs.russian.reading import Reading, fold
from dialogs.slots.moment import PastMoment, Told, words_beside_time
from dialogs.state import Draft
from dialogs.times import span_text
from dialogs.turn import OldButton, Turn
from locales import say

_FACTS: tuple[TimeFact, ...] = get_args(TimeFact)
_WRONG = r"не ?правильн|не ?верн|не то время|не ту дату|напутал|уточн[яе]|поправ|ошибк"
_THE_TIME = r"(время|времен\w+|дат[аеуы]|дато[йю])\b"
_THE_EVENT = r"случил|произош|происшеств|(это|дело) было|было это|узнал|стало известно"
# All that a message may hold, beside a time and the loss's own name, to be plainly about that time.
_PLAIN = re.compile(
    r"нет|ой|стоп|не|а|и|но|да|то|же|в|во|на|о|об|про|с|со|я|мы|нам|это|этом|все|еще|уже|там|так|"
    r"только|лишь|вообще|самом|деле|дело|был[аио]?|стало|известно|точнее|вернее|где|около|"
    r"примерно|извините|простите|пожалуйста|владелец|полиса|груза?|фура|машина|врем\w+|дат\w+|"
    r"(ошиб|перепут|напут|исправ|поправ|уточн|указал|написал|неправильн|неверн|правильн"
    r"|случи|произош|происшеств|авари|узнал)\w*"
)


def _claim(turn: Turn, draft: Draft) -> Notice:
    case = turn.records.case(draft.case or "", Notice)
    if case is None:
        raise OldButton
    return case.details


class _NewTime(PastMoment):
    def __init__(self, name: TimeFact) -> None:
        self.name = name
        self.fact: TimeFact = name

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return self.name in draft.saved["facts"]

    def zone(self, turn: Turn, draft: Draft) -> ZoneInfo:
        return _claim(turn, draft).zone or turn.zone

    def known(self, turn: Turn, draft: Draft) -> Span | None:
        known: Span | None = getattr(_claim(turn, draft), self.name)
        return known

    def is_possible(self, turn: Turn, draft: Draft, span: Span) -> bool:
        return span.earliest <= _claim(turn, draft).notified_at + filing.CLOCK_SLACK

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Told | None:
        told = super().read(turn, draft, said, asked)
        if told is None:
            return None
        if told.span is None:
            raise Unclear(say("moment.future"))
        if not self.is_possible(turn, draft, told.span):
            raise Unclear(say("retime.after_notice"))
        happened = _HAPPENED.span(turn, draft) or _claim(turn, draft).happened
        if self is _LEARNED and happened and told.span.latest < happened.earliest:
            raise Unclear(say("retime.before_event"))
        return told

    def skip_label(self) -> str:
        return say("button.keep")


_HAPPENED, _LEARNED = _NewTime("happened"), _NewTime("learned")


class RetimeFlow(Flow):
    name = "retime"
    slots = (_HAPPENED, _LEARNED)

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return True

    def finish(self, turn: Turn, draft: Draft) -> None:
        turn.echoes.clear()
        case = turn.records.case(draft.case or "", Notice)
        if case is None or not telling.may_retime(case):
            turn.note(say("retime.decided"))
            return
        notice = case.details
        told = {each.fact: each.span(turn, draft) for each in self.slots}
        times = {name: new for name, new in told.items() if new and new != getattr(notice, name)}
        if not times:
            self.cancel(turn, draft)
            return
        happened, learned = times.get("happened"), None if told["learned"] else notice.learned
        # «Сразу» follows the event, and nobody learns of one before it happens.
        if (
            happened
            and learned
            and (learned == notice.happened or learned.latest < happened.earliest)
        ):
            times["learned"] = happened
        _keep_questions_in_step(turn, draft, times)
        words = {each.fact: each.of(draft) for each in self.slots}
        kept = filing.tellings({name: words[name] or words["happened"] for name in times})
        facts = filing.with_history(turn, notice, times) | {"told": notice.told | kept}
        case, found = filing.amend(turn, case, facts)
        reminders.plan(turn, case, found)
        turn.records.await_staff(case.number)
        zone = notice.zone or turn.zone
        lines = [say(f"retime.{name}", when=span_text(new, zone)) for name, new in times.items()]
        turn.note(" ".join((say("retime.done", number=case.number), *lines)))
        verdict = telling.deadline_verdict(turn, case.details, found)
        turn.say(verdict, telling.claim_buttons(case), expects="file")


def _keep_questions_in_step(turn: Turn, draft: Draft, times: dict[TimeFact, Span]) -> None:
    """The notice's questions may only be set aside, and must not bring the old time back."""
    questions = drafts.find(turn, "loss")
    if questions and questions.case == draft.case:
        for name in times:
            told = draft.answers.get(name) or draft.answers["happened"]
            questions.answers[name] = questions.saved["answers"][name] = told


def hear(turn: Turn, said: Reading) -> bool:
    """Whether the message was about the open claim's times. A doubtful one changes nothing."""
    case, draft = filing.current_claim(turn), turn.state.draft
    if turn.anonymous or case is None or not telling.may_retime(case):
        return False
    if (draft and draft.flow == "loss") or "?" in said.text or sequel.names_another(said):
        return False
    perils, beside = set(said.event.perils), words_beside_time(said)
    corrects = said.is_correction or said.mentions(_WRONG)
    if beside is None:
        is_asked_for = corrects and said.mentions(_THE_TIME) and not perils
        if is_asked_for or (said.intent == "correct" and len(said.original.split()) == 1):
            _ask_which(turn, case)
            return True
        return False
    parts = {k: v for k, v in slots.parts_by_fact(said).items() if words_beside_time(v) is not None}
    is_new_loss = bool(perils) and not corrects and "learned" not in parts
    if said.intent not in ("other", "question", "correct", "loss", "no") or not parts:
        return False
    if is_new_loss or not (corrects or _is_plain(said, beside) or said.mentions(_THE_EVENT)):
        return False
    if perils and not perils <= set(case.details.perils) and not said.mentions("авари|дтп"):
        return False
    if (perils or not (corrects or said.mentions(_THE_EVENT))) and _is_later(turn, case, said):
        return False
    sequel.add_to_claim(turn, case, said)
    serial = turn.keep_pending(said.original)
    if _is_plain(said, beside) and (corrects or said.mentions(_THE_EVENT)):
        _begin(turn, case, parts)
    else:
        turn.note(say("loss.added", number=case.number))
        turn.offer(say("retime.is_it"), _buttons(case, serial))
    if said.may_be_loss:
        label = say("button.new_loss")
        turn.side_buttons.append(button("as", serial, "new_loss", label=label, minor=True))
    return True


def _is_later(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    """A time after the notice is of another loss, or of no loss at all."""
    found = said.moment(case.details.zone or turn.zone, expected=False)
    limit = case.details.notified_at + filing.CLOCK_SLACK
    return found.problem == "future" or bool(found.moment and found.moment.earliest > limit)


def _is_plain(said: Reading, beside: list[str]) -> bool:
    items = said.words.items
    named = {fold(items[at].form) for each in peril_mentions(said.words) for at in each.positions}
    return all(word in named or _PLAIN.fullmatch(word) for word in beside)


def pressed(turn: Turn, argument: str) -> None:
    """`number`, then the fact once it is chosen, then the kept message that may hold the time."""
    turn.require_privacy()
    number, chosen, serial = [*argument.split(":", 2), "", ""][:3]
    case = turn.records.case(number, Notice)
    if case is None:
        raise OldButton
    fact = next((each for each in _FACTS if each == chosen), None)
    if not telling.may_retime(case):
        turn.note(say("retime.decided"))
    elif fact is None:
        _ask_which(turn, case)
    else:
        pending = turn.state.pending
        said = turn.take_up(serial) if pending and str(pending.id) == serial else turn.reading("")
        _begin(turn, case, {fact: slots.parts_by_fact(said).get(fact, said)})


def _ask_which(turn: Turn, case: Case[Notice]) -> None:
    turn.offer(say("retime.which", number=case.number), _buttons(case, None))


def _buttons(case: Case[Notice], serial: int | None) -> list[Button]:
    facts = [
        button("retime", case.number, each, serial or "", label=say(f"button.retime.{each}"))
        for each in _FACTS
    ]
    return [*facts, button("again", label=say("button.keep"), minor=True)]


def _begin(turn: Turn, case: Case[Notice], parts: dict[TimeFact, Reading]) -> None:
    draft = drafts.start(turn, RetimeFlow.name)
    draft.case, draft.saved = case.number, {"facts": list(parts)}
    for slot in RetimeFlow.slots:
        if slot.fact in parts:
            drafts.hear(turn, draft, slot, parts[slot.fact], asked=True)
