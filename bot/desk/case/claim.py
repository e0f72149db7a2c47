"""What the actions on a claim share."""

from bot.desk.case.acting import Act
from bot.desk.case.fields import Fields
from bot.storage.policies import find_policy
from core.claims import Appraisal
from core.library import Library
from core.records.case import Case, Status
from core.records.notice import Notice
from core.records.policy import Policy
from core.schema.rulebook import Rulebook
from dialogs.actions import FLOWS
from dialogs.citing import cite
from dialogs.claims import assessed
from dialogs.flows.loss import reminders
from dialogs.replies import Button, button
from dialogs.turn import Turn
from locales import say

UNDECIDED: tuple[Status, ...] = ("new", "in_progress", "review")


def policy_of(act: Act, notice: Notice) -> Policy | None:
    found = find_policy(act.connection, notice.policy_number or "")
    return found.policy if found else None


def amend(
    act: Act, notice: Notice, status: Status | None = None, /, **changes: object
) -> tuple[Notice, Appraisal]:
    """Save changes to a claim, with the rules applied to it again."""
    notice = notice.model_copy(update=changes)
    notice, found = assessed(act.library, notice, policy_of(act, notice))
    act.save(notice, status)
    return notice, found


def plan_reminders(act: Act, notice: Notice, found: Appraisal) -> None:
    """Deadlines against the carrier follow the date and the transport."""
    case, now = act.case, act.conversation.now
    turn = Turn(act.library, act.records, FLOWS, act.conversation.state, now, now, now)
    reminders.plan(turn, Case(case.number, case.status, case.registered_at, notice), found)


def book_of(library: Library, notice: Notice, found: Appraisal) -> Rulebook:
    """The policy's rulebook; with no policy, the one that the adjuster last chose."""
    if found.by_policy:
        return found.book
    chosen = notice.worksheet and library.rulebooks.get(notice.worksheet.rulebook)
    return chosen or found.checklist_book


def chosen_book(act: Act, notice: Notice, found: Appraisal) -> Rulebook:
    books = act.library.rulebooks
    chosen = None if found.by_policy else Fields(act.visit).choice("rulebook", books)
    return books[chosen] if chosen else book_of(act.library, notice, found)


def insurers_deadline(notice: Notice, found: Appraisal) -> str | None:
    """What the insurer owes next and by when, in the client's words."""
    schedule = found.schedule
    if notice.decided_on and schedule.payment_by:
        text = cite(say("status.payment_by", day=schedule.payment_by), [found.payment.clause])
    elif not notice.decided_on and schedule.decision_by:
        text = cite(say("status.decision_by", day=schedule.decision_by), [found.decision.clause])
    else:
        return None
    if not found.by_policy:
        text += " " + say("desk.tell.by_stand_in", name=found.book.about.name)
    return f"{text} {say('step.provisional')}" if schedule.provisional else text


def checklist_button(number: str) -> Button:
    return button("claim", number, "checklist", label=say("desk.tell.checklist"))


def paragraphs(*parts: str | None) -> str:
    return "\n\n".join(filter(None, parts))
