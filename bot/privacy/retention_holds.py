"""Which cases of a conversation may not be erased yet, and why."""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import Connection, select

from bot.storage import policies, tables
from bot.storage.cases import case_of
from core.library import Library
from core.records.case import Case, Details
from core.records.policy import Policy
from core.records.quotation import Quotation
from core.records.requests import Question
from core.schema.deadlines import Period
from dialogs.records import Need

# Civil Code 966: a claim under a policy can be brought for two years.
_LIMITATION = Period(count=2, unit="years")


def cases_of(connection: Connection, conversation: int) -> list[Case[Details]]:
    own = select(tables.cases).where(tables.cases.c.conversation_id == conversation)
    return [case_of(row) for row in connection.execute(own.order_by(tables.cases.c.id))]


def needs_of(
    connection: Connection, conversation: int, library: Library, now: datetime
) -> list[Need]:
    needs = []
    for case in cases_of(connection, conversation):
        details = case.details
        if case.is_open and _is_live_business(details):
            needs.append(Need(case.number, details.kind))
        elif isinstance(details, Quotation) and (
            details.policy_number
            and (found := policies.find_exact_policy(connection, details.policy_number))
            and found.conversation == conversation
            and (need := _contract(connection, case.number, found.policy, library, now))
        ):
            needs.append(need)
    return needs


def _is_live_business(details: Details) -> bool:
    if isinstance(details, Quotation):
        # Once the price is confirmed, the client may have paid it.
        return bool(details.pricing and details.pricing.confirmed_at)
    return not isinstance(details, Question)


def _contract(
    connection: Connection, number: str, policy: Policy, library: Library, now: datetime
) -> Need | None:
    until = policy.ends_on and library.calendar.last_day(policy.ends_on, _LIMITATION)
    if until and until >= now.astimezone(library.operator.insurer_zone).date():
        return Need(number, "policy", policy.number, until)
    if until is None or any(each.is_open for each in policies.cases_on(connection, policy)):
        return Need(number, "policy", policy.number)
    return None


def talk_begins(cases: Iterable[Case[Details]]) -> datetime | None:
    """Since when the transcript is a part of these cases. A policy stands without it."""
    starts = []
    for case in cases:
        details = case.details
        if isinstance(details, Quotation):
            starts += [details.order.ordered_at] if details.order and case.is_open else []
        elif isinstance(details, Question):
            starts.append(case.registered_at)
        else:
            starts.append(details.notified_at)
    return min(starts, default=None)
