"""A notice of loss, and what the rules made of it."""

from datetime import date
from decimal import Decimal
from typing import Literal
from zoneinfo import ZoneInfo

from pydantic import AwareDatetime

from core.records.settling import Decision, Payment, SetAside, Worksheet
from core.records.working import Worked
from core.terms import Extent, LossKind, Mode, Record, Timeliness, Verdict

Flag = Literal[
    "incomplete",
    "injury",
    "theft",
    "large",
    "late",
    "disputable",
    "no_policy",
    "unknown_policy",
    "out_of_term",
    "likely_excluded",
    "repeat",
    "retimed",
    "no_rulebook",
    "not_in_force",
]
TimeFact = Literal["happened", "learned"]

_THEFTS = frozenset({"theft", "burglary", "simple_theft", "robbery", "hijacking", "fraud"})
_FREIGHT_CIRCUMSTANCES = frozenset(
    {"within_hour", "traffic_ban", "shipper_fault", "order_cancelled"}
)
_FREIGHT_LOSSES: dict[str, LossKind] = {
    "no_truck": "no_truck",
    "late_truck": "late_truck",
    "delay": "late_delivery",
}


class Span(Record):
    """A moment known to lie between two others."""

    earliest: AwareDatetime
    latest: AwareDatetime


class Telling(Record):
    """A time in the client's words, which mean another moment in another zone."""

    words: str | None
    """None for a moment picked from several readings."""
    asked: bool = True
    sent_at: AwareDatetime
    received_at: AwareDatetime
    zone: ZoneInfo
    span: Span | None


class Retiming(Record):
    """The client changed a time after registration. What they first said stays here."""

    fact: TimeFact
    at: AwareDatetime
    was: Span | None
    became: Span
    timeliness: Timeliness | None
    """As it was judged before the change."""


class Assessment(Record):
    rulebook: str
    edition: str
    by_policy: bool
    """False when the policy is unknown and the strictest rulebook on offer stands in."""
    due: AwareDatetime | None
    latest: AwareDatetime | None
    timeliness: Timeliness | None
    provisional: bool
    deadline_steps: tuple[Worked, ...]
    verdict: Verdict | None
    verdict_steps: tuple[Worked, ...]
    decision_by: date | None
    payment_by: date | None
    flags: tuple[Flag, ...]
    edition_id: str | None = None
    insured_cargo: frozenset[str] = frozenset()
    """The policy's cargo, in the vocabulary's terms."""


class KeptDeadlines(Record):
    """Deadlines that an edition now lost gave. Each stands while the facts behind it do."""

    assessment: Assessment
    policy_number: str | None
    happened: Span | None
    learned: Span | None
    zone: ZoneInfo | None
    documents_complete_on: date | None
    decided_on: date | None


class Notice(Record):
    kind: Literal["claim"] = "claim"
    notified_at: AwareDatetime
    """The time of the notice's first message."""
    complete: bool = True
    description: str | None = None
    additions: tuple[str, ...] = ()
    perils: tuple[str, ...] = ()
    extent: Extent | None = None
    injury: bool = False
    happened: Span | None = None
    happened_words: str | None = None
    learned: Span | None = None
    told: dict[TimeFact, Telling] = {}
    retimings: tuple[Retiming, ...] = ()
    zone: ZoneInfo | None = None
    """The zone of the incident, where it is known."""
    place: str | None = None
    contact: str | None = None
    """A phone in E.164, or an e-mail."""
    policy_number: str | None = None
    mode: Mode | None = None
    cargo: frozenset[str] = frozenset()
    """With `mode`: as the client told it. It comes from a policy only if they may see that."""
    international: bool = False
    vehicle: str | None = None
    waybill: str | None = None
    estimate: Decimal | None = None
    same_event_as: str | None = None
    """The number of an earlier claim that seems to report the same event."""
    carrier_claimed: bool = False
    documents_complete_on: date | None = None
    decided_on: date | None = None
    assessment: Assessment | None = None
    requested_documents: tuple[str, ...] = ()
    """Checklist ids that an adjuster has asked for."""
    worksheet: Worksheet | None = None
    decision: Decision | None = None
    """The latest one. It no longer stands if `decided_on` is None."""
    payments: tuple[Payment, ...] = ()
    editions: tuple[str, ...] = ()
    """Those on offer when it was registered. They stand in until a policy brings its own."""
    kept_deadlines: KeptDeadlines | None = None
    set_aside: SetAside | None = None

    @property
    def approved(self) -> Decimal | None:
        return self.decision.amount if self.decision and self.decided_on else None

    @property
    def loss_kind(self) -> LossKind:
        perils = [each for each in self.perils if each not in _FREIGHT_CIRCUMSTANCES]
        if perils and all(each in _FREIGHT_LOSSES for each in perils):
            return _FREIGHT_LOSSES[perils[0]]
        if not _THEFTS.isdisjoint(self.perils):
            return "theft"
        return "total_loss" if self.extent == "destroyed" else "damage"
