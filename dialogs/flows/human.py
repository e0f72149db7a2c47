"""A person is one tap away."""

from datetime import datetime, timedelta
from typing import Literal

from core.records.case import Case
from core.records.requests import Question
from dialogs import drafts
from dialogs.times import deadline_text
from dialogs.turn import Turn
from locales import say

_AFTERWORD_WITHIN = timedelta(days=14)


def open_question(turn: Turn) -> Case[Question] | None:
    for case in turn.records.cases():
        if case.is_open and isinstance(case.details, Question):
            return turn.records.case(case.number, Question)
    return None


def raise_question(
    turn: Turn, reason: Literal["person", "failure"], text: str | None
) -> Case[Question]:
    case = open_question(turn) or turn.records.open_case(Question(reason=reason, text=text))
    turn.records.await_staff(case.number)
    return case


def is_afterword(turn: Turn) -> bool:
    """Staff wrote lately on business that has ended, so a message is likely a reply to them."""
    wrote_at = turn.state.staff_wrote_at
    if wrote_at is None or turn.now - wrote_at > _AFTERWORD_WITHIN or turn.anonymous:
        return False
    return turn.state.draft is None and not any(each.is_open for each in turn.records.cases())


def call_person(turn: Turn, text: str | None) -> None:
    case = raise_question(turn, "person", text)
    drafts.suspend(turn)
    turn.state.misses = 0
    turn.note(say("human.called", number=case.number))
    turn.say(answer_time(turn), expects="text")


def answer_time(turn: Turn) -> str:
    operator = turn.library.operator
    local = turn.now.astimezone(operator.insurer_zone)
    day = local.date()
    while not turn.library.calendar.is_working(day) or (
        day == local.date() and local.time() >= operator.hours.closes
    ):
        day += timedelta(days=1)
    opens = datetime.combine(day, operator.hours.opens, operator.insurer_zone)
    if opens <= local:
        return say("human.working_now")
    return say("human.back_at", at=deadline_text(opens, turn.zone))


def staff_joined(turn: Turn, name: str) -> None:
    turn.state.with_staff = True
    drafts.suspend(turn)
    turn.say(say("human.joined", name=name), expects="text")


def staff_left(turn: Turn) -> None:
    turn.state.with_staff = False
    turn.note(say("human.left"))
    if turn.state.draft is None and turn.state.suspended:
        flow, draft = list(turn.state.suspended.items())[-1]
        if not turn.flows[flow].is_settled(draft):
            drafts.resume(turn, flow)
