"""Every change that can be made to a case."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import AwareDatetime, Field, StringConstraints

from core.money import Coefficient, Franchise, Money, Percent, PositiveMoney
from core.records.case import Details
from core.records.evidence import Review, Upload
from core.records.notice import Retiming, Span, Telling, TimeFact
from core.records.quotation import Order
from core.terms import Count, Extent, LossKind, Mode, Record

# What is written here may go into a message to the client, beside our own words.
LONGEST_REASON = 2000
Reason = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=LONGEST_REASON)
]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
PolicyNumber = Annotated[str, StringConstraints(strip_whitespace=True, max_length=40)]
WorksheetKind = Literal["destroyed_part", "whole_theft", LossKind]


class Command(Record):
    pass


class Overridable(Command):
    override: Reason | None = None
    """Why to go ahead in spite of the doubts. It is audited, and the client does not see it."""
    seen: tuple[str, ...] | None = None
    """The keys of the doubts that were shown. If given, the override covers no others."""


# What a client does.


class OpenCase(Command):
    details: Details


class ClaimFacts(Record):
    """Only the fields that are given change."""

    perils: tuple[str, ...] = ()
    extent: Extent | None = None
    injury: bool = False
    happened: Span | None = None
    learned: Span | None = None
    zone: ZoneInfo | None = None
    place: str | None = None
    contact: str | None = None
    mode: Mode | None = None
    cargo: frozenset[str] = frozenset()
    international: bool = False
    vehicle: str | None = None
    waybill: str | None = None
    estimate: Decimal | None = Field(None, ge=0)

    @property
    def given(self) -> dict[str, object]:
        return {name: value for name, value in self if name in self.model_fields_set}


class ToldFacts(ClaimFacts):
    """With the client's own words, which staff never change."""

    notified_at: AwareDatetime | None = None
    complete: bool = True
    description: str | None = None
    additions: tuple[str, ...] = ()
    happened_words: str | None = None
    told: dict[TimeFact, Telling] = {}
    retimings: tuple[Retiming, ...] = ()
    policy_number: str | None = None
    carrier_claimed: bool = False


class AmendNotice(Command):
    facts: ToldFacts


class ReplaceQuote(Command):
    pass


class OrderQuote(Command):
    order: Order


class AttachFile(Command):
    upload: Upload


class AdoptFiles(Command):
    """Take in the client's files that have no case, or are only in an open question."""


class LabelFiles(Command):
    files: tuple[int, ...]
    label: str


class Rate(Command):
    score: int = Field(ge=1, le=5)


# Who answers, and what is said.


class Take(Command):
    """Answer the client oneself, with the bot silent."""


class GiveBack(Command):
    """The case stays assigned, and the bot speaks again."""


class Assign(Command):
    assignee: int | None


class Reply(Command):
    text: str
    uploads: tuple[Upload, ...] = ()


class AddNote(Command):
    text: str = Field(min_length=1)


class Close(Command):
    reason: Reason | None = None


class Reopen(Command):
    reason: Reason | None = None
    confirmed: bool = False
    """Needed once money has been paid."""


# A claim.


class CorrectFacts(Command):
    facts: ClaimFacts


class LinkPolicy(Overridable):
    policy_number: Name


class ReviewFiles(Command):
    """With no verdict, the files are only labelled."""

    files: tuple[int, ...]
    label: str | None = None
    verdict: Review | None = None
    reason: Reason | None = None


class AskForDocuments(Command):
    documents: tuple[str, ...] = ()
    other: Reason | None = None


class MarkComplete(Overridable):
    complete_on: date


class MarkIncomplete(Command):
    reason: Reason


class WorkOutPayout(Overridable):
    loss_kind: WorksheetKind = "damage"
    """`total_loss` and `whole_theft` are of the whole cargo; other losses of cargo need `loss`."""
    loss: Money | None = None
    cargo_value: PositiveMoney | None = None
    salvage: Money | None = None
    wear: Money | None = None
    age_years: Count | None = None
    sub_limited: dict[str, Money] = {}
    other_insurance: Money | None = None
    recovered: Money | None = None
    costs: dict[str, Money] = {}
    freight: Money | None = None
    delay_minutes: Count | None = None
    value_declared: bool = True
    rulebook: str | None = None
    """With the next two: for a claim with no policy. A policy gives its own."""
    sum_insured: PositiveMoney | None = None
    franchise: Franchise | None = None


class ApprovePayout(Overridable):
    amount: PositiveMoney
    """All that is due on the claim, with what has been paid."""
    reason: Reason | None = None
    with_steps: bool = False
    """Show the client the working, and with it the policy's sums."""


class RefusePayout(Command):
    clause: Name
    reason: Reason
    rulebook: str | None = None


class ReviseDecision(Command):
    """Take back an approval that is not yet paid in full."""

    reason: Reason


class RestoreDecision(Overridable):
    """The way back from `Reopen` and `ReviseDecision`."""


# Money.


class RecordPayment(Overridable):
    """A payout on a claim, or a refund on a withdrawal."""

    amount: PositiveMoney
    paid_on: date
    reference: Name | None = None


class ReversePayment(Command):
    line: int
    """Of the ledger, counted from 1."""
    reason: Reason


# An order.


class Reprice(Command):
    rate: Percent | None = Field(None, gt=0)
    factors: dict[str, Coefficient] = {}
    term_months: Count | None = Field(None, ge=1, le=120)


class ConfirmPrice(Overridable):
    premium: Money
    """The price that the underwriter was looking at."""
    how_to_pay: Reason
    reason: Reason | None = None
    """Needed to change a price that the client already holds."""


class DeclineOrder(Command):
    reason: Reason


class PolicyDates(Overridable):
    holder: Name
    starts_on: date
    ends_on: date
    paid_on: date
    concluded_on: date | None = None


class IssuePolicy(PolicyDates):
    policy_number: PolicyNumber
    premium: Money | None = None
    """What was received. The confirmed price if left out."""
    replace: bool = False
    """Put it in place of an imported policy with this number."""


class CorrectPolicy(PolicyDates):
    policy_number: PolicyNumber | None = None
    reason: Reason
