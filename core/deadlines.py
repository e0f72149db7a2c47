"""By when the client must notify, the insurer decide and pay, and the carrier be claimed from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from core.library import Library
from core.moments import Day, Instant
from core.money import Money
from core.schema.deadlines import Duty, NoticeDuty, Period, Start, Term
from core.schema.entry import Facts
from core.schema.rulebook import Rulebook
from core.steps import Step, cited, step, told
from core.terms import BadField, LossKind, Mode, Record, Timeliness, required

_CONTRACT_SETS_NOTICE = "ГК 961"


class TimelineTerms(Record):
    happened_at: Instant | None = None
    """Its offset is taken as the zone of the incident."""
    learned_at: Instant | None = None
    """`happened_at` if left out, which gives the earliest deadline."""
    notified_at: Instant | None = None
    delivered_on: Day | None = None
    """The day of the incident if left out. Give it if damage was found after delivery."""
    documents_complete_on: Day | None = None
    decided_on: Day | None = None
    mode: Mode | None = None
    international: bool = False
    amount: Money | None = None
    loss_kind: LossKind = "damage"
    notice_period: Period | None = None
    """The policy's own period, from learning of the loss. It replaces the rulebook's."""


class Timeline(TimelineTerms):
    cargo: frozenset[str] = frozenset()


@dataclass(frozen=True)
class NoticeDeadline:
    """Advise by `due`, the earliest of all readings and zones; judge by `latest`."""

    due: datetime | None = None
    latest: datetime | None = None

    def timeliness(self, notified_at: datetime) -> Timeliness | None:
        if self.due is None or self.latest is None:
            return None
        notified_at = notified_at.replace(microsecond=0)
        if notified_at <= self.due:
            return "on_time"
        return "disputable" if notified_at <= self.latest else "late"


@dataclass(frozen=True)
class DatedDuty:
    duty: Duty
    by: date | None
    counted_from: date | None = None


@dataclass(frozen=True)
class Schedule:
    notice: NoticeDeadline
    timeliness: Timeliness | None
    decision_by: date | None
    payment_by: date | None
    duties: tuple[DatedDuty, ...]
    carrier: tuple[DatedDuty, ...]
    provisional: bool
    """Some date lies in a year whose days off are not yet decreed."""
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]


def deadlines(library: Library, book: Rulebook, timeline: Timeline) -> Schedule:
    rules = book.deadlines
    facts = Facts(
        mode=timeline.mode,
        loss_kind=timeline.loss_kind,
        international=timeline.international,
        cargo=timeline.cargo,
        amount=timeline.amount,
    )
    notice, steps = _notice(library, book, timeline)
    decision_by = payment_by = None
    if start := timeline.documents_complete_on:
        key = "step.decision_by" if rules.payment else "step.decision_and_payment_by"
        decision_by, shown = _term_end(library, rules.decision, facts, start, key)
        payment_by = None if rules.payment else decision_by
        steps.append(shown)
    if rules.payment and (start := timeline.decided_on):
        payment_by, shown = _term_end(library, rules.payment, facts, start, "step.payment_by")
        steps.append(shown)
    starts = _starts(timeline)
    duties = _dated(library, rules.duties, facts, starts)
    carrier = _dated(library, library.law.carrier, facts, starts)
    first = next((each for each in carrier if each.by and each.duty.start == "delivered"), None)
    if first and timeline.delivered_on is None:
        steps.append(step("step.counted_from_incident", first.duty.clause, day=first.counted_from))
    days = [notice.latest and notice.latest.date(), decision_by, payment_by]
    days += [each.by for each in duties + carrier]
    provisional = any(day and library.calendar.is_provisional(day) for day in days)
    if provisional:
        steps.append(step("step.provisional", steps[0].clause))
    return Schedule(
        notice=notice,
        timeliness=notice.timeliness(timeline.notified_at) if timeline.notified_at else None,
        decision_by=decision_by,
        payment_by=payment_by,
        duties=duties,
        carrier=carrier,
        provisional=provisional,
        steps=tuple(steps),
        clauses=cited((), steps),
    )


def _notice(
    library: Library, book: Rulebook, timeline: Timeline
) -> tuple[NoticeDeadline, list[Step]]:
    rules = book.deadlines.notice
    happened, learned = timeline.happened_at, timeline.learned_at or timeline.happened_at
    if happened and learned and learned < happened:
        raise BadField("learned_at", "is before happened_at")
    if happened and timeline.notified_at and timeline.notified_at < happened:
        raise BadField("notified_at", "is before happened_at")
    if learned is None or not (rules.duties or timeline.notice_period):
        return NoticeDeadline(), [told(each) for each in (*rules.duties, rules)]
    zones = (library.operator.insurer_zone, (happened or learned).tzinfo)
    if period := timeline.notice_period:
        ends = [library.calendar.end(learned.astimezone(zone), period) for zone in zones]
        own = step("step.notice_by_policy", _CONTRACT_SETS_NOTICE, due=min(ends))
        return NoticeDeadline(min(ends), max(ends)), [own]
    dated: list[tuple[NoticeDuty, datetime, datetime]] = []
    for duty in rules.duties:
        start = learned if duty.start == "learned" else required(happened, "happened_at")
        ends = [
            library.calendar.end(start.astimezone(zone), period)
            for zone in zones
            for period in duty.readings
        ]
        dated.append((duty, min(ends), max(ends)))
    # The duty that falls due first is the one to cite first.
    dated.sort(key=lambda each: each[1])
    steps = [step("step.notice_by", duty.clause, text=duty.text, due=due) for duty, due, _ in dated]
    last, _, latest = max(dated, key=lambda each: each[2])
    notice = NoticeDeadline(dated[0][1], latest)
    if notice.due != latest:
        steps.append(step("step.notice_latest", last.clause, latest=latest))
    return notice, [*steps, told(rules)]


def term_for(terms: Sequence[Term], facts: Facts) -> Term:
    for term in terms[:-1]:
        if term.when.is_about_amount:
            required(facts.amount, "amount")
        if term.when.holds(facts):
            return term
    return terms[-1]


def _term_end(
    library: Library, terms: Sequence[Term], facts: Facts, start: date, key: str
) -> tuple[date, Step]:
    term = term_for(terms, facts)
    end = library.calendar.last_day(start, term.period)
    return end, step(key, term.clause, text=term.text, day=end)


def _starts(timeline: Timeline) -> dict[Start, date | None]:
    happened = timeline.happened_at or timeline.learned_at
    learned = timeline.learned_at or happened
    happened_on = happened.date() if happened else None
    return {
        "happened": happened_on,
        "learned": learned.date() if learned else None,
        "notified": timeline.notified_at.date() if timeline.notified_at else None,
        "delivered": timeline.delivered_on or happened_on,
        "documents_complete": timeline.documents_complete_on,
        "decided": timeline.decided_on,
    }


def _dated(
    library: Library, duties: Iterable[Duty], facts: Facts, starts: Mapping[Start, date | None]
) -> tuple[DatedDuty, ...]:
    def dated(duty: Duty) -> DatedDuty:
        if duty.start and duty.period and (start := starts[duty.start]):
            return DatedDuty(duty, library.calendar.last_day(start, duty.period), start)
        return DatedDuty(duty, None)

    return tuple(dated(duty) for duty in duties if duty.when.holds(facts))
