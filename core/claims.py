"""The rules applied to one notice. Whatever is wrong with it is a flag, never a refusal."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, tzinfo
from decimal import Decimal

from core.checklist import Checklist, checklist
from core.coverage import Coverage, Incident, coverage
from core.deadlines import NoticeDeadline, Schedule, Timeline, deadlines, term_for
from core.kept_deadlines import kept_for, kept_notice_deadline, with_kept_terms
from core.library import Library
from core.records.evidence import Evidence
from core.records.notice import Flag, Notice, Span
from core.records.policy import Policy, number_key
from core.schema.claim import Document
from core.schema.deadlines import Term
from core.schema.entry import Entry, Facts
from core.schema.rulebook import Rulebook
from core.steps import cited, step, told
from core.terms import Timeliness

_SAME_EVENT_WITHIN = timedelta(hours=24)


@dataclass(frozen=True)
class Appraisal:
    book: Rulebook
    by_policy: bool
    schedule: Schedule
    deadline: NoticeDeadline
    deadline_clauses: tuple[str, ...]
    """The one that gives the earliest moment comes first."""
    timeliness: Timeliness | None
    coverage: Coverage | None
    """None while the policy, and so the cover, is unknown."""
    checklist: Checklist
    checklist_book: Rulebook
    decision: Term
    payment: Term
    flags: tuple[Flag, ...]


def zone_of(library: Library, notice: Notice) -> tzinfo:
    return notice.zone or library.operator.insurer_zone


def appraise(
    library: Library, notice: Notice, policy: Policy | None, insured: frozenset[str] | None = None
) -> Appraisal:
    """`insured` is the policy's cargo: by default, as it was last assessed."""
    if insured is None:
        insured = notice.assessment.insured_cargo if policy and notice.assessment else frozenset()
    library = library.as_of(notice.editions)
    own_book = library.pinned(policy.edition_id, policy.rulebook) if policy else None
    early, late = _timelines(library, notice, policy)
    book = own_book or _strictest(library, early)
    schedule = deadlines(library, book, early)
    # A vague moment is advised on by its start and judged by its end.
    deadline = NoticeDeadline(schedule.notice.due, deadlines(library, book, late).notice.latest)
    if notice.happened is None and notice.learned is None:
        deadline = NoticeDeadline()
    if kept := kept_for(notice, policy):
        schedule = with_kept_terms(schedule, kept, notice)
    if earlier := kept_notice_deadline(notice, policy):
        deadline = NoticeDeadline(earlier.due, earlier.latest)
    timeliness = deadline.timeliness(notice.notified_at)
    found = _coverage(library, book, notice, policy, insured) if policy and own_book else None
    facts = Facts(
        mode=notice.mode,
        international=notice.international,
        loss_kind=notice.loss_kind,
        extent=notice.extent,
        perils=frozenset(notice.perils),
        cargo=insured or notice.cargo,
        amount=notice.estimate,
    )
    checklist_book = own_book or _for_checklist(library, book, notice)
    terms = replace(facts, amount=early.amount, loss_kind=early.loss_kind)
    return Appraisal(
        book=book,
        by_policy=own_book is not None,
        schedule=schedule,
        deadline=deadline,
        deadline_clauses=_notice_clauses(schedule),
        timeliness=timeliness,
        coverage=found,
        checklist=_with_requested(checklist(checklist_book, facts), notice),
        checklist_book=checklist_book,
        decision=term_for(book.deadlines.decision, terms),
        payment=term_for(book.deadlines.payment or book.deadlines.decision, terms),
        flags=(
            *_flags(library, notice, timeliness),
            *_policy_flags(notice, policy, own_book, found),
        ),
    )


def missing_documents(wanted: Checklist, files: Iterable[Evidence]) -> list[Document]:
    received = {each.label for each in files if each.counts}
    return [each for each in wanted.documents if not each.on_request and each.id not in received]


def is_same_event(one: Notice, other: Notice) -> bool:
    """They share a policy, a vehicle or a contact, and lie within a day of each other."""
    pairs = [(n.policy_number, n.vehicle, n.contact) for n in (one, other)]
    shared = [number_key(a) == number_key(b) for a, b in zip(*pairs, strict=True) if a and b]
    first, second = _span(one), _span(other)
    gap = max(first.earliest, second.earliest) - min(first.latest, second.latest)
    return any(shared) and gap <= _SAME_EVENT_WITHIN


def _span(notice: Notice) -> Span:
    notified = notice.notified_at
    return notice.happened or notice.learned or Span(earliest=notified, latest=notified)


def _timelines(library: Library, notice: Notice, policy: Policy | None) -> list[Timeline]:
    happened = _span(notice)
    learned = notice.learned or happened

    def local(moment: datetime) -> datetime:
        return min(moment, notice.notified_at).astimezone(zone_of(library, notice))

    return [
        Timeline(
            happened_at=local(event),
            learned_at=local(max(event, news)),
            notified_at=local(notice.notified_at),
            documents_complete_on=notice.documents_complete_on,
            decided_on=notice.decided_on,
            mode=notice.mode,
            international=notice.international,
            amount=_payout(notice),
            loss_kind=notice.worksheet.loss.loss_kind if notice.worksheet else notice.loss_kind,
            cargo=notice.cargo,
            notice_period=policy.notice_period if policy else None,
        )
        for event, news in (
            (happened.earliest, learned.earliest),
            (happened.latest, learned.latest),
        )
    ]


def _payout(notice: Notice) -> Decimal:
    """The insurer's periods go by it. Until it is known, they are those for the smallest."""
    if notice.decided_on:
        return notice.approved or Decimal(0)
    return notice.worksheet.payout if notice.worksheet else Decimal(0)


def _with_requested(listed: Checklist, notice: Notice) -> Checklist:
    """A document that staff have asked for is no longer optional."""
    documents = tuple(
        each.model_copy(update={"on_request": False})
        if each.id in notice.requested_documents
        else each
        for each in listed.documents
    )
    return replace(listed, documents=documents)


def _notice_clauses(schedule: Schedule) -> tuple[str, ...]:
    dated = tuple(each.clause for each in schedule.steps if "due" in each.values)
    return dated or schedule.clauses[:1]


def _strictest(library: Library, timeline: Timeline) -> Rulebook:
    dues = [(deadlines(library, book, timeline).notice.due, book) for book in library.on_offer]
    dated = [(due, book) for due, book in dues if due]
    return min(dated, key=lambda pair: pair[0])[1] if dated else library.on_offer[0]


def _for_checklist(library: Library, strictest: Rulebook, notice: Notice) -> Rulebook:
    """With no policy, a rulebook on offer that insures this kind of loss and cargo."""
    for book in library.on_offer:
        only = book.acceptance.only_cargo
        if notice.loss_kind in book.settlement.freight.payouts or (
            only and not notice.cargo.isdisjoint(only.kinds)
        ):
            return book
    return next((b for b in library.on_offer if not b.acceptance.only_cargo), strictest)


def _coverage(
    library: Library, book: Rulebook, notice: Notice, policy: Policy, insured: frozenset[str]
) -> Coverage | None:
    cover = policy.cover or next(iter(book.cover.covers))
    if cover not in book.cover.covers:
        return None
    incident = Incident(
        perils=notice.perils,
        cover=cover,
        mode=policy.mode or notice.mode,
        extent=notice.extent,
        extras=tuple(each for each in policy.extras if each in book.cover.extras) or None,
        cargo=insured or notice.cargo,
        cargo_is_guessed=not insured,
    )
    found = coverage(library, book, incident)
    if (rule := before_payment(book, notice, policy)) is None:
        return found
    steps = (step("step.not_in_force", rule.clause, day=policy.paid_on), told(rule), *found.steps)
    verdict = "adjuster" if found.verdict == "covered" else found.verdict
    return replace(found, verdict=verdict, steps=steps, clauses=cited((), steps))


def before_payment(book: Rulebook, notice: Notice, policy: Policy) -> Entry | None:
    """The clause by which the policy may not yet have been in force, if it may not."""
    if policy.paid_on is None or policy.covers_before_payment:
        return None
    is_early = _span(notice).earliest.date() < policy.paid_on
    return book.acceptance.in_force_from_payment if is_early else None


def _flags(library: Library, notice: Notice, timeliness: Timeliness | None) -> Iterator[Flag]:
    raised: dict[Flag, bool] = {
        "incomplete": not notice.complete,
        "injury": notice.injury,
        "theft": notice.loss_kind == "theft",
        "large": (notice.estimate or 0) > library.operator.large_loss,
        "late": timeliness == "late",
        "disputable": timeliness == "disputable",
        "repeat": notice.same_event_as is not None,
        "retimed": bool(notice.retimings),
    }
    return (flag for flag, holds in raised.items() if holds)


def _policy_flags(
    notice: Notice, policy: Policy | None, book: Rulebook | None, found: Coverage | None
) -> Iterator[Flag]:
    if policy is None:
        yield "unknown_policy" if notice.policy_number else "no_policy"
        return
    if book is None:
        yield "no_rulebook"
    elif before_payment(book, notice, policy):
        yield "not_in_force"
    if (span := notice.happened) and (
        (policy.starts_on and span.latest.date() < policy.starts_on)
        or (policy.ends_on and span.earliest.date() > policy.ends_on)
    ):
        yield "out_of_term"
    if found and found.verdict in ("excluded", "needs_extra"):
        yield "likely_excluded"
