"""Keeping the sum, and nothing else, of what was paid on a case that is being erased."""

from sqlalchemy import Connection

from bot.storage import cases, policies, tables
from core.cases.funds import draw_of
from core.library import Library


def keep_payout(connection: Connection, library: Library, number: str) -> None:
    row = cases.find_case(connection, number)
    details = cases.case_of(row).details if row else None
    draw = draw_of(library, details) if details else None
    policy_number = getattr(details, "policy_number", None)
    if draw and policy_number and (found := policies.lock_policy(connection, policy_number)):
        kept = {"policy_link": found.link, "fund": draw.fund, "amount": str(draw.amount)}
        connection.execute(tables.erased_payouts.insert(), kept)
