"""A withdrawal's refund by the register, since the chat may have had only the client's word."""

from collections.abc import Iterator

from pydantic import ValidationError

from core.cases.change import Surroundings
from core.cases.funds import Account
from core.cases.refusals import Objection, objection
from core.library import Library
from core.records.notice import Notice
from core.records.requests import WithdrawalRequest
from core.refund import EarlyEnd, refund
from core.terms import BadField


def _by_the_register(
    library: Library, around: Surroundings, request: WithdrawalRequest, account: Account | None
) -> WithdrawalRequest | None:
    """The request with the refund that the policy's own figures give, or None if they give none."""
    if account is None or account.book is None or account.policy.premium is None:
        return None
    policy, rules = account.policy, account.book.refund
    if request.reason == "withdrawal":
        # The register has no day of loading, which only the client could tell.
        if rules.withdrawal.refund == "all_before_cover" and request.refund == policy.premium:
            return request
        if rules.cooling_off and policy.policyholder is None:
            return None
    try:
        end = EarlyEnd(
            reason=request.reason,
            policyholder=policy.policyholder or "company",
            premium=account.policy.premium,
            concluded_on=policy.concluded_on,
            cover_starts_on=policy.starts_on,
            cover_ends_on=policy.ends_on,
            withdrawn_on=request.notified_at.astimezone(library.operator.insurer_zone).date(),
            extras=tuple(each for each in policy.extras if each in account.book.cover.extras),
        )
        found = refund(library, account.book, end)
    except (BadField, ValidationError):
        return None
    if found.refund == request.refund:
        return request
    worked = {"refund": found.refund, "pay_by": found.pay_by, "steps": around.worded(found.steps)}
    return request.model_copy(update=worked)


def checked_refund(
    library: Library, around: Surroundings, request: WithdrawalRequest, account: Account | None
) -> tuple[WithdrawalRequest, list[Objection]]:
    """What to pay by, and the doubts. Once money has moved, the figure stays as it was."""
    if request.payments:
        return request, []
    found = _by_the_register(library, around, request, account)
    return found or request, list(_doubts(request, found, account))


def _doubts(
    told: WithdrawalRequest, found: WithdrawalRequest | None, account: Account | None
) -> Iterator[Objection]:
    if found is None:
        yield objection("doubt.refund_unknown" if told.refund is None else "doubt.refund_unchecked")
    elif told.refund is not None and told.refund != found.refund:
        yield objection("doubt.refund_differs", told=told.refund, due=found.refund)
    if account is None:
        return
    claims = [
        each.number for each in account.others if isinstance(each.details, Notice) and each.is_open
    ]
    if paid := account.drawn("cargo") + account.drawn("freight"):
        yield objection("doubt.refund_after_payout", sum=paid)
    elif claims:
        yield objection("doubt.policy_has_claim", number=claims[0])
