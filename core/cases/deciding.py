"""The one way that a case changes: the table, then the command, then the invariants."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from core.cases import (
    approving,
    documents,
    ending,
    handoff,
    issuing,
    ledger,
    notices,
    pricing,
    worksheet,
)
from core.cases import commands as c
from core.cases.actors import Actor
from core.cases.change import Change, Standing, Surroundings
from core.cases.invariants import check_change, check_new_case
from core.cases.refusals import Refused, conflict, objection
from core.cases.transitions import TRANSITIONS, Move, first_status
from core.library import Library
from core.records.case import Case
from core.records.notice import Notice


def _nothing(change: Change, command: c.Command) -> None:
    """The case itself stays as it is."""


HANDLERS: dict[type[c.Command], Callable[[Change, Any], None]] = {
    c.AmendNotice: notices.amend,
    c.ReplaceQuote: pricing.replace_quote,
    c.OrderQuote: pricing.order,
    c.AttachFile: documents.attach,
    c.AdoptFiles: _nothing,
    c.LabelFiles: documents.label,
    c.Rate: ending.rate,
    c.Take: handoff.take,
    c.GiveBack: handoff.give_back,
    c.Assign: handoff.assign,
    c.Reply: handoff.reply,
    c.AddNote: handoff.add_note,
    c.Close: ending.close,
    c.Reopen: ending.reopen,
    c.CorrectFacts: notices.correct,
    c.LinkPolicy: notices.link_policy,
    c.ReviewFiles: documents.review,
    c.AskForDocuments: documents.ask,
    c.MarkComplete: documents.mark_complete,
    c.MarkIncomplete: documents.mark_incomplete,
    c.WorkOutPayout: worksheet.work_out,
    c.ApprovePayout: approving.approve,
    c.RefusePayout: approving.refuse,
    c.ReviseDecision: ending.revise,
    c.RestoreDecision: ending.restore,
    c.RecordPayment: ledger.record,
    c.ReversePayment: ledger.reverse,
    c.Reprice: pricing.reprice,
    c.ConfirmPrice: pricing.confirm,
    c.DeclineOrder: pricing.decline,
    c.IssuePolicy: issuing.issue,
    c.CorrectPolicy: issuing.correct,
}


def begin(
    library: Library, around: Surroundings, actor: Actor, now: datetime, command: c.OpenCase
) -> Change:
    """A new case. Its number is given when it is stored."""
    details = command.details
    check_new_case(details)
    new = Standing(Case("", first_status(details.kind), now, details))
    change = Change(library, around, actor, now, new, new)
    if isinstance(details, Notice):
        notices.assess(change, finds_repeats=True)
    change.log("opened")
    return change


def decide(
    library: Library,
    around: Surroundings,
    actor: Actor,
    now: datetime,
    standing: Standing,
    command: c.Command,
) -> Change:
    """What the command makes of the case. Raises Refused."""
    case = standing.case
    move = TRANSITIONS[case.details.kind].get(type(command))
    if move and not _is_entitled(actor, move, case.details.kind):
        raise Refused("forbidden", objection("refusal.forbidden"))
    if move is None or case.status not in move.sources:
        raise conflict("refusal.wrong_stage")
    change = Change(library, around, actor, now, standing, standing)
    if move.by == "trade":
        handoff.pick_up(change)
    allowed = (change.case.status, *move.targets)
    HANDLERS[type(command)](change, command)
    if change.case.status not in allowed:
        raise conflict("refusal.wrong_stage")
    if not change.case.is_open:
        change.assign(change.after.assignee, held=False)
    check_change(change)
    return change


def _is_entitled(actor: Actor, move: Move, kind: str) -> bool:
    if move.by == "client":
        return actor.kind in ("client", "system")
    return actor.may_conclude(kind) if move.by == "trade" else actor.may("cases")
