"""Ending a case, opening it again, and the way back."""

from dataclasses import replace

from core.cases import commands as c
from core.cases.change import Change, needed
from core.cases.ledger import unpaid
from core.cases.notices import assess
from core.cases.refusals import conflict, invalid, objection
from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.requests import Question, WithdrawalRequest
from core.records.settling import SetAside, total_paid


def close(change: Change, command: c.Close) -> None:
    if not isinstance(change.case.details, Question):
        needed(command.reason, "reason")
    if isinstance(change.case.details, Notice):
        change.save(set_aside=None)
    change.save("closed")
    change.log("closed")


def rate(change: Change, command: c.Rate) -> None:
    change.after = replace(change.after, rating=command.score)
    change.log("rated", command.score)


def reopen(change: Change, command: c.Reopen) -> None:
    """A claim that was only closed keeps its clock; a decided one starts a new review."""
    case = change.case
    if case.status != "closed":
        needed(command.reason, "reason")
    if case.status == "paid" and not command.confirmed:
        raise invalid("refusal.reopening_unconfirmed")
    if isinstance(notice := case.details, Notice):
        complete_on = None if notice.decided_on else notice.documents_complete_on
        _set_aside(change)
        change.save("review" if complete_on else "in_progress", documents_complete_on=complete_on)
        assess(change)
    else:
        change.save("in_progress")
    change.log("reopened", reason=command.reason)


def revise(change: Change, command: c.ReviseDecision) -> None:
    """The decision's clock runs on."""
    _set_aside(change)
    change.save("review")
    assess(change)
    change.log("revised", reason=command.reason)


def _set_aside(change: Change) -> None:
    notice = change.details(Notice)
    if notice.decided_on:
        earlier = SetAside(
            worksheet=notice.worksheet,
            decided_on=notice.decided_on,
            documents_complete_on=notice.documents_complete_on,
        )
        change.save(set_aside=earlier, decided_on=None)


def may_restore(case: Case[Details]) -> bool:
    details = case.details
    if isinstance(details, WithdrawalRequest):
        return total_paid(details.payments) > 0 and not unpaid(details)
    return isinstance(details, Notice) and details.set_aside is not None


def restore(change: Change, command: c.RestoreDecision) -> None:
    if not may_restore(change.case):
        raise conflict("refusal.nothing_to_restore")
    notice = change.case.details
    if isinstance(notice, Notice) and (earlier := notice.set_aside):
        sheet, then = notice.worksheet, earlier.worksheet
        if sheet and (then is None or sheet.payout != then.payout):
            change.overrule([objection("doubt.recalculated", payout=sheet.payout)], command)
        change.save(
            set_aside=None,
            worksheet=earlier.worksheet,
            decided_on=earlier.decided_on,
            documents_complete_on=earlier.documents_complete_on,
        )
        notice = change.details(Notice)
        change.save("declined" if not notice.approved else "accepted" if unpaid(notice) else "paid")
        assess(change)
    else:
        change.save("paid")
    change.log("restored")
