"""Which alert follows which, when, and to whom."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Literal

from bot.desk.alerts.hours import after_working, opening_before
from bot.desk.auth.roles import Member
from core.library import Library

Step = Literal["new", "unanswered", "ignored", "near", "last_day"]

NEXT: dict[Step, Step] = {"new": "unanswered", "unanswered": "ignored", "near": "last_day"}

# The desk's own targets, not terms of any rulebook.
REMIND_AFTER = timedelta(hours=1)
ESCALATE_AFTER = timedelta(hours=2)
URGENT_AFTER = timedelta(minutes=15)

_ESCALATIONS: tuple[Step, ...] = ("ignored", "last_day")


def time_of(
    library: Library, step: Step, occasion: datetime, since: datetime, *, is_urgent: bool
) -> datetime:
    """`since` is when the alert before went out, so staff get their time even after an outage."""
    if step == "new":
        return since
    if step == "near":
        return opening_before(library, occasion, 1)
    delay = REMIND_AFTER if step == "unanswered" else ESCALATE_AFTER
    at = since + URGENT_AFTER if is_urgent else after_working(library, since, delay)
    return max(at, opening_before(library, occasion, 0)) if step == "last_day" else at


def audience(step: Step, kind: str, assignee: int | None, linked: Sequence[Member]) -> list[Member]:
    """The first of these circles that has anyone in it, so that an alert is not wasted."""
    admins = [each for each in linked if each.may("admin")]
    own = [each for each in linked if each.id == assignee]
    trade = [each for each in linked if each.may_conclude(kind) and each not in admins]
    return (admins if step in _ESCALATIONS else []) or own or trade or admins
