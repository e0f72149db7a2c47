"""The facts of a claim, and the rules applied to them again whenever they change."""

from collections.abc import Callable, Iterable

from core.cases import commands as c
from core.cases.change import Change
from core.cases.refusals import conflict, invalid, objection
from core.claims import Appraisal, appraise, is_same_event
from core.kept_deadlines import kept_notice_deadline
from core.library import Library
from core.records.notice import Assessment, Notice
from core.records.policy import Policy, number_key, policy_key
from core.records.settling import total_paid
from core.records.working import Worked
from core.steps import Step

# No payout depends on these, so the client may add them at any stage.
_HARMLESS = frozenset(
    {"additions", "injury", "contact", "vehicle", "waybill", "carrier_claimed", "international"}
)


def assessed(
    library: Library,
    notice: Notice,
    policy: Policy | None,
    insured: frozenset[str],
    worded: Callable[[Iterable[Step]], tuple[Worked, ...]],
) -> tuple[Notice, Appraisal]:
    """The notice with its editions pinned, and its assessment worded and ready to store."""
    editions = notice.editions or library.editions_on_offer
    found = appraise(library, notice, policy, insured)
    kept = kept_notice_deadline(notice, policy)
    pinned = policy.edition_id if policy and found.by_policy else None
    assessment = Assessment(
        rulebook=found.book.id,
        edition=found.book.about.edition,
        edition_id=pinned or library.as_of(editions).editions[found.book.id],
        by_policy=found.by_policy,
        insured_cargo=insured,
        due=found.deadline.due,
        latest=found.deadline.latest,
        timeliness=found.timeliness,
        provisional=found.schedule.provisional,
        deadline_steps=kept.deadline_steps if kept else worded(found.schedule.steps),
        verdict=found.coverage.verdict if found.coverage else None,
        verdict_steps=worded(found.coverage.steps if found.coverage else ()),
        decision_by=found.schedule.decision_by,
        payment_by=found.schedule.payment_by,
        flags=found.flags,
    )
    if kept and kept.rulebook != found.book.id:
        # The deadline is still that of a rulebook now gone, so the claim goes on naming it.
        names = ("rulebook", "edition", "edition_id", "by_policy")
        assessment = assessment.model_copy(update={each: getattr(kept, each) for each in names})
    return notice.model_copy(update={"assessment": assessment, "editions": editions}), found


def assess(change: Change, *, finds_repeats: bool = False) -> Appraisal:
    around, notice = change.around, change.details(Notice)
    policy = around.policy(notice.policy_number)
    if policy and any(
        key(policy.number) != key(notice.policy_number or "") for key in (number_key, policy_key)
    ):
        # Or a look-alike that enters the register later would make the number ambiguous.
        change.save(policy_number=policy.number)
    if finds_repeats and notice.same_event_as is None:
        change.save(same_event_as=_first_report(change))
    insured = around.cargo_of(policy) if policy else frozenset()
    notice, found = assessed(change.library, change.details(Notice), policy, insured, around.worded)
    change.save(assessment=notice.assessment, editions=notice.editions)
    change.appraisal = found
    return found


def _first_report(change: Change) -> str | None:
    notice, own = change.details(Notice), change.case.number
    twins = (
        other.number
        for other in change.around.claims_like(notice)
        if own not in (other.number, other.details.same_event_as)
        and is_same_event(notice, other.details)
    )
    return next(twins, None)


def closed_facts(notice: Notice, names: Iterable[str]) -> set[str]:
    """Those that the client may no longer change, because a decision or a payment rests on them."""
    if notice.decided_on:
        return set(names) - _HARMLESS
    return set(names) & {"policy_number"} if notice.decision or notice.payments else set()


def amend(change: Change, command: c.AmendNotice) -> None:
    notice, facts = change.details(Notice), command.facts.given
    facts = {name: value for name, value in facts.items() if value != getattr(notice, name)}
    if closed_facts(notice, facts):
        raise conflict("refusal.facts_closed")
    if facts.get("notified_at", True) is None:
        raise invalid("refusal.needed", field="notified")
    change.save(**facts)
    assess(change, finds_repeats=True)
    if facts:
        change.log("amended")


def correct(change: Change, command: c.CorrectFacts) -> None:
    notice, vocabulary = change.details(Notice), change.library.vocabulary
    given = command.facts.given.items()
    changes = {name: value for name, value in given if value != getattr(notice, name)}
    if not changes:
        return
    change.save(**changes)
    notice = change.details(Notice)
    for name, known in (("perils", vocabulary.perils), ("cargo", vocabulary.cargo)):
        if name in changes and not known.keys() >= set(getattr(notice, name)):
            raise invalid("refusal.choice", field=name)
    _check_times(notice, changes.keys() & {"happened", "learned"})
    assess(change)
    change.log("facts_corrected", ", ".join(changes))


def _check_times(notice: Notice, changed: set[str]) -> None:
    for name in sorted(changed):
        if (span := getattr(notice, name)) and span.latest < span.earliest:
            raise invalid("refusal.before_start", field=f"{name}_until")
        if span and span.earliest > notice.notified_at:
            raise invalid("refusal.after_notice", field=name)
    happened, learned = notice.happened, notice.learned
    if changed and happened and learned and learned.latest < happened.earliest:
        raise invalid("refusal.learned_before")


def link_policy(change: Change, command: c.LinkPolicy) -> None:
    notice, around = change.details(Notice), change.around
    policy, earlier = around.policy(command.policy_number), around.policy(notice.policy_number)
    if policy is None:
        raise invalid("refusal.no_policy", number=command.policy_number)
    if earlier and earlier != policy and (paid := total_paid(notice.payments)):
        moves = objection("doubt.moves_payments", sum=paid, number=earlier.number)
        change.overrule([moves], command)
    if earlier != policy:
        change.save(set_aside=None)
    # The client sees the claim's facts, and may know no more of the policy than its number.
    is_buyer = around.buyer_of(policy) == "this"
    change.save(
        policy_number=policy.number, mode=notice.mode or (policy.mode if is_buyer else None)
    )
    assess(change)
    change.log("policy_linked", policy.number)
