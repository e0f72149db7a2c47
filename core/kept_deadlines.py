"""Deadlines that a claim keeps because the edition that gave them is lost."""

from dataclasses import replace

from core.deadlines import Schedule
from core.records.notice import Assessment, KeptDeadlines, Notice
from core.records.policy import Policy, policy_key


def kept_notice_deadline(notice: Notice, policy: Policy | None) -> Assessment | None:
    """The earlier assessment whose deadline for the notice still stands, if one does."""
    kept, times = kept_for(notice, policy), (notice.happened, notice.learned, notice.zone)
    return kept.assessment if kept and (kept.happened, kept.learned, kept.zone) == times else None


def kept_for(notice: Notice, policy: Policy | None) -> KeptDeadlines | None:
    kept = notice.kept_deadlines
    if kept is None or kept.assessment.by_policy != (policy is not None):
        return None
    was, now = (policy_key(each.policy_number or "") for each in (kept, notice))
    return kept if policy is None or was == now else None


def with_kept_terms(schedule: Schedule, kept: KeptDeadlines, notice: Notice) -> Schedule:
    if kept.documents_complete_on != notice.documents_complete_on:
        return schedule
    schedule = replace(schedule, decision_by=kept.assessment.decision_by)
    if kept.decided_on != notice.decided_on and not _is_one_term(kept):
        return schedule
    return replace(schedule, payment_by=kept.assessment.payment_by)


def _is_one_term(kept: KeptDeadlines) -> bool:
    """Whether the decision's period included the payment."""
    found = kept.assessment
    return found.decision_by is not None and found.payment_by == found.decision_by
