"""What may not happen to a registered policy, in words that tell staff what to do."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.policy import Policy, number_key
from locales import say

PAYOUT_TERMS = ("rulebook", "sum_insured", "cover", "extras", "franchise", "starts_on", "ends_on")
# The rest of a policy says who its holder is and how to reach them.
TERMS = (
    *PAYOUT_TERMS,
    *("premium", "cargo", "cargo_value", "mode", "origin", "destination", "notice_period"),
    *("concluded_on", "paid_on", "covers_before_payment"),
)

Cause = Literal[
    "twins", "holder", "issued", "payout", "bought", "has_payout", "has_open_case", "has_order"
]


@dataclass(frozen=True)
class Conflict:
    cause: Cause
    stored: Policy
    fields: Sequence[str] = ("number",)
    """Those that may not change."""
    others: Sequence[str] = ()
    """Numbers of the cases, or of the twins, that stand in the way."""

    def __str__(self) -> str:
        policy = self.stored
        holder = say("register.holder_with_inn", holder=policy.holder, inn=policy.inn)
        return say(
            f"register.conflict.{self.cause}",
            number=policy.number,
            holder=holder if policy.inn else policy.holder,
            columns=[f"«{say(f'register.column.{each}')}»" for each in self.fields],
            others=self.others,
        )


class PolicyConflict(Exception):
    """Show it to staff, and roll the transaction back."""

    def __init__(self, conflicts: Iterable[Conflict]) -> None:
        self.conflicts = tuple(conflicts)
        super().__init__(self.conflicts)

    def __str__(self) -> str:
        return "\n".join(map(str, self.conflicts))


def changed_terms(stored: Policy, policy: Policy, terms: Sequence[str] = TERMS) -> list[str]:
    differing = (each for each in terms if getattr(stored, each) != getattr(policy, each))
    return [each for each in differing if _meaning(stored, each) != _meaning(policy, each)]


def with_payouts(cases: Iterable[Case[Details]]) -> list[str]:
    """Numbers of the claims on which a payout is approved or paid."""
    return [
        each.number
        for each in cases
        if isinstance(each.details, Notice)
        and (each.status in ("accepted", "paid") or each.details.payments)
    ]


def _meaning(policy: Policy, field: str) -> object:
    value = getattr(policy, field)
    if field in ("cargo", "origin", "destination"):
        # A spreadsheet changes spaces and quotes.
        return number_key(value or "")
    return set(value) if field == "extras" else value
