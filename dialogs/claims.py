"""What the rules of a claim need from the language layer."""

from datetime import datetime

from core.cases import notices
from core.claims import Appraisal
from core.library import Library
from core.records.notice import Notice
from core.records.policy import Policy
from dialogs.citing import worked
from dialogs.russian.reading import Reading


def cargo_of(policy: Policy | None, now: datetime) -> frozenset[str]:
    return Reading(policy.cargo, now).cargo.cargo if policy and policy.cargo else frozenset()


def assessed(library: Library, notice: Notice, policy: Policy | None) -> tuple[Notice, Appraisal]:
    return notices.assessed(library, notice, policy, cargo_of(policy, notice.notified_at), worked)
