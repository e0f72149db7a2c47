"""Ending a case and opening it again."""

from sqlalchemy import select

from bot.desk.case import handoff
from bot.desk.case.acting import Act
from bot.desk.case.claim import UNDECIDED, amend, paragraphs, plan_reminders
from bot.desk.case.fields import LONG_TEXT, Fields, needed
from bot.desk.refusal import Refusal
from bot.storage.messages import Body
from bot.storage.tables import cases
from core.records.case import Status
from core.records.notice import Notice
from core.records.requests import Question
from dialogs.flows import rating
from dialogs.replies import button
from locales import say

REOPENABLE: tuple[Status, ...] = ("closed", "declined", "paid")


def end(act: Act, status: Status) -> None:
    """The bot comes back, and the client is asked for a rating unless they have given one."""
    number, state = act.case.number, act.conversation.state
    act.save(status=status)
    # Questions about this case that are still unanswered would now lead nowhere.
    state.suspended = {flow: each for flow, each in state.suspended.items() if each.case != number}
    if state.draft and state.draft.case == number:
        state.draft = None
    handoff.let_go(act, act.assignee)
    if act.connection.scalar(select(cases.c.rating).filter_by(number=number)) is None:
        buttons = (*rating.buttons(number), button("human", minor=True))
        body = Body(text=say("rating.ask", number=number), buttons=buttons, expects="choice")
        act.conversation.append("bot", body, act.key)
        state.labels |= {each.id: each.label for each in buttons}


def close(act: Act) -> None:
    """Anything but a question needs a reason. A claim that is owed money cannot be closed."""
    _check_trade(act)
    details = act.details(type(act.case.details), *UNDECIDED)
    reason = Fields(act.visit).text("reason", LONG_TEXT)
    if not isinstance(details, Question):
        needed(reason, "reason")
    act.tell(paragraphs(say("desk.tell.closed", number=act.case.number), reason))
    act.log("closed")
    end(act, "closed")


def reopen(act: Act) -> None:
    """A claim that was only closed keeps its clock; a decided one starts a new review."""
    _check_trade(act)
    if act.case.status not in REOPENABLE:
        raise Refusal("desk.error.wrong_stage", 409)
    act.assign(act.member.id, held=False)
    details = act.case.details
    if isinstance(details, Notice):
        complete_on = None if details.decided_on else details.documents_complete_on
        status: Status = "review" if complete_on else "in_progress"
        dates = {"documents_complete_on": complete_on, "decided_on": None}
        plan_reminders(act, *amend(act, details, status, **dates))
        act.conversation.state.claim = act.case.number
    else:
        act.save(status="in_progress")
    act.tell(say("desk.tell.reopened", number=act.case.number))
    act.log("reopened")


def _check_trade(act: Act) -> None:
    if not act.member.may_conclude(act.case.details.kind):
        raise Refusal("desk.error.forbidden", 403)
