"""A notice with its assessment worded and ready to store. The desk uses this too."""

from datetime import datetime

from core.claims import Appraisal, appraise, kept_notice_deadline
from core.library import Library
from core.records.notice import Assessment, Notice
from core.records.policy import Policy
from dialogs.citing import worked
from dialogs.russian.reading import Reading


def cargo_of(policy: Policy | None, now: datetime) -> frozenset[str]:
    return Reading(policy.cargo, now).cargo.cargo if policy and policy.cargo else frozenset()


def assessed(library: Library, notice: Notice, policy: Policy | None) -> tuple[Notice, Appraisal]:
    if not notice.editions:
        notice = notice.model_copy(update={"editions": library.editions_on_offer})
    found = appraise(library, notice, policy, cargo_of(policy, notice.notified_at))
    kept = kept_notice_deadline(notice, policy)
    pinned = policy.edition_id if policy and found.by_policy else None
    assessment = Assessment(
        rulebook=found.book.id,
        edition=found.book.about.edition,
        by_policy=found.by_policy,
        due=found.deadline.due,
        latest=found.deadline.latest,
        timeliness=found.timeliness,
        provisional=found.schedule.provisional,
        deadline_steps=kept.deadline_steps if kept else worked(found.schedule.steps),
        verdict=found.coverage.verdict if found.coverage else None,
        verdict_steps=worked(found.coverage.steps if found.coverage else ()),
        decision_by=found.schedule.decision_by,
        payment_by=found.schedule.payment_by,
        flags=found.flags,
        edition_id=pinned or library.as_of(notice.editions).editions[found.book.id],
    )
    if kept and kept.rulebook != found.book.id:
        # The deadline is still that of a rulebook now gone, so the claim goes on naming it.
        names = ("rulebook", "edition", "edition_id", "by_policy")
        assessment = assessment.model_copy(update={each: getattr(kept, each) for each in names})
    return notice.model_copy(update={"assessment": assessment}), found
