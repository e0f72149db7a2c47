"""For each kind of case: which command is allowed at which stage, to whom, and where it leads."""

from dataclasses import dataclass
from typing import Literal, get_args

from core.cases import commands as c
from core.records.case import ENDED, OPEN, CaseKind, Status

ANY: tuple[Status, ...] = get_args(Status)
WORKING: tuple[Status, ...] = ("new", "in_progress")
UNDECIDED: tuple[Status, ...] = (*WORKING, "review")
REOPENABLE: tuple[Status, ...] = ("closed", "declined", "paid")


@dataclass(frozen=True)
class Move:
    by: Literal["client", "staff", "trade"]
    """`trade` is staff of this kind's own trade. Their work takes a case that nobody has."""
    sources: tuple[Status, ...]
    targets: tuple[Status, ...] = ()
    """Where it may lead, besides leaving the stage as it is."""


Table = dict[type[c.Command], Move]

_EVERY_KIND: Table = {
    c.AttachFile: Move("client", ANY),
    c.AdoptFiles: Move("client", ANY),
    c.Rate: Move("client", ENDED),
    c.Take: Move("staff", OPEN, ("in_progress",)),
    c.Reply: Move("staff", ANY, ("in_progress",)),
    c.GiveBack: Move("staff", ANY),
    c.Assign: Move("staff", ANY),
    c.AddNote: Move("staff", ANY),
    c.Close: Move("trade", UNDECIDED, ("closed",)),
    c.Reopen: Move("trade", REOPENABLE, ("in_progress",)),
}
_QUOTE: Table = {
    c.ReplaceQuote: Move("client", ("quoted",), ("replaced",)),
    c.OrderQuote: Move("client", ("quoted",), ("new",)),
    c.Reprice: Move("trade", WORKING),
    c.ConfirmPrice: Move("trade", WORKING),
    c.DeclineOrder: Move("trade", WORKING, ("declined",)),
    c.IssuePolicy: Move("trade", WORKING, ("issued",)),
    c.CorrectPolicy: Move("trade", ("issued",)),
}
_CLAIM: Table = {
    c.AmendNotice: Move("client", ANY),
    c.LabelFiles: Move("client", OPEN),
    c.CorrectFacts: Move("trade", UNDECIDED),
    c.LinkPolicy: Move("trade", UNDECIDED),
    c.ReviewFiles: Move("trade", UNDECIDED, ("in_progress",)),
    c.AskForDocuments: Move("trade", UNDECIDED),
    c.MarkComplete: Move("trade", WORKING, ("review",)),
    c.MarkIncomplete: Move("trade", ("review",), ("in_progress",)),
    c.WorkOutPayout: Move("trade", UNDECIDED),
    c.ApprovePayout: Move("trade", ("review",), ("accepted",)),
    c.RefusePayout: Move("trade", UNDECIDED, ("declined",)),
    c.ReviseDecision: Move("trade", ("accepted",), ("review",)),
    c.RecordPayment: Move("trade", ("accepted",), ("paid",)),
    c.ReversePayment: Move("trade", (*OPEN, *REOPENABLE), ("accepted",)),
    c.Reopen: Move("trade", REOPENABLE, ("in_progress", "review")),
    c.RestoreDecision: Move("trade", UNDECIDED, ("accepted", "declined", "paid")),
}
_WITHDRAWAL: Table = {
    c.RecordPayment: Move("trade", WORKING, ("paid",)),
    c.ReversePayment: Move("trade", (*WORKING, "closed", "paid"), ("in_progress",)),
    c.RestoreDecision: Move("trade", ("in_progress",), ("paid",)),
}

TRANSITIONS: dict[CaseKind, Table] = {
    "quote": _EVERY_KIND | _QUOTE,
    "claim": _EVERY_KIND | _CLAIM,
    "withdrawal": _EVERY_KIND | _WITHDRAWAL,
    "change": _EVERY_KIND,
    "question": _EVERY_KIND,
}


def first_status(kind: CaseKind) -> Status:
    return "quoted" if kind == "quote" else "new"
