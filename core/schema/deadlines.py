"""deadlines.yaml and law.yaml: who must act, by when, counted from what."""

from typing import Literal

from pydantic import Field

from core.schema.entry import ConditionalEntry, Entry
from core.terms import Count, Record

Unit = Literal["hours", "working_hours", "days", "fixed_days", "working_days", "months", "years"]
Start = Literal["happened", "learned", "notified", "delivered", "documents_complete", "decided"]


class Period(Record):
    """`working_hours` run on working days only.

    A last day off moves to the next working day, except in `fixed_days`.
    """

    count: Count = Field(ge=0, le=1000)
    unit: Unit


class NoticeDuty(Entry):
    start: Literal["happened", "learned"]
    readings: tuple[Period, ...] = Field(min_length=1)
    """Each way that the clause can be read."""


class Notice(Entry):
    """Its own clause and text say what lateness leads to, or that the text sets no period."""

    duties: tuple[NoticeDuty, ...] = ()


class Term(ConditionalEntry):
    period: Period


class Duty(ConditionalEntry):
    """A date is worked out only where both `start` and `period` are given."""

    party: Literal["client", "insurer"] = "client"
    start: Start | None = None
    period: Period | None = None


class Deadlines(Record):
    notice: Notice
    decision: tuple[Term, ...] = Field(min_length=1)
    """From the last document. The first that applies is taken."""
    payment: tuple[Term, ...] = ()
    """From the decision. Empty when the decision's period includes payment."""
    duties: tuple[Duty, ...] = ()


class Law(Record):
    carrier: tuple[Duty, ...]
    """What keeps the claim against the carrier alive."""
    cooling_off: Entry
    """Said to an individual whose rulebook has no cooling-off."""
