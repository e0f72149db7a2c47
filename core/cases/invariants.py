"""What holds after every command, whichever it was and whoever sent it."""

from collections.abc import Iterator
from decimal import Decimal

from core.cases.change import Change
from core.cases.funds import Account, account_of, draw_of
from core.cases.refusals import conflict, invalid
from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from core.records.settling import Payment, total_paid
from core.steps import step

_SET_BY_STAFF = {
    "claim": ("worksheet", "decision", "decided_on", "documents_complete_on", "payments"),
    "quote": ("order", "pricing", "repricing", "policy_number"),
    "withdrawal": ("payments",),
}


def check_new_case(details: Details) -> None:
    if any(getattr(details, name) for name in _SET_BY_STAFF.get(details.kind, ())):
        raise conflict("refusal.broken_invariant", rule="a new case has no outcome")


def check_change(change: Change) -> None:
    """A fault that an earlier version stored is not held against the command that finds it."""
    before, after = change.before.case, change.case
    if before == after:
        return
    for rule in {*faults(after), *_rewrites(before.details, after.details)} - {*faults(before)}:
        raise conflict("refusal.broken_invariant", rule=rule)
    if isinstance(after.details, Notice | WithdrawalRequest) and _draws_more(change):
        policy = change.around.locked_policy(after.details.policy_number)
        check_limit(change, account_of(change.library, change.around, policy, after.number))


def _draws_more(change: Change) -> bool:
    before, after = change.before.case.details, change.case.details
    was, now = draw_of(change.library, before), draw_of(change.library, after)
    if now is None or was is None:
        return now is not None
    numbers = [getattr(each, "policy_number", None) for each in (before, after)]
    is_moved = numbers[0] != numbers[1] and change.actor.kind != "client"
    return is_moved or now.fund != was.fund or now.amount > was.amount


def check_limit(change: Change, account: Account | None) -> None:
    """A case takes no more than is left of its policy's sum, or for a refund, of the premium."""
    details = change.case.details
    if (draw := draw_of(change.library, details)) is None:
        return
    if account is None:
        sheet = details.worksheet if isinstance(details, Notice) else None
        total = sheet.loss.sum_insured if sheet else None
        if sheet and draw.amount > max(total or Decimal(0), sheet.payout):
            raise invalid("refusal.above_sum", sum=total or sheet.payout)
        return
    left, drawn = account.left(draw.fund), account.drawn(draw.fund)
    if left is None or draw.amount <= left:
        return
    if draw.fund == "premium":
        raise invalid("refusal.above_premium", left=left)
    if not drawn or account.book is None:
        raise invalid("refusal.above_sum", sum=left)
    rules = account.book.settlement
    clause = rules.freight.clause if draw.fund == "freight" else rules.aggregate or rules.cap
    raise invalid("refusal.above_rest", drawn=drawn, left=left, rule=step("step.one_sum", clause))


def faults(case: Case[Details]) -> Iterator[str]:
    """The rules of its kind that a case breaks."""
    match case.details:
        case Notice() as notice:
            rules = _of_a_claim(case, notice) | _of_a_ledger(notice.payments)
        case Quotation() as quotation:
            rules = _of_a_quote(case, quotation)
        case WithdrawalRequest(payments=payments):
            is_refunded = case.status != "paid" or total_paid(payments) > 0
            rules = {"a paid withdrawal has a refund": is_refunded, **_of_a_ledger(payments)}
        case _:
            rules = {}
    return (rule for rule, holds in rules.items() if not holds)


def _of_a_claim(case: Case[Details], notice: Notice) -> dict[str, bool]:
    status, paid, approved = case.status, total_paid(notice.payments), notice.approved
    is_decided = status in ("accepted", "declined", "paid")
    return {
        "a decision stands only on a decided claim": is_decided == bool(notice.decided_on),
        "a review has a complete file": status != "review" or bool(notice.documents_complete_on),
        "an accepted claim is owed money": status != "accepted" or paid < (approved or 0),
        "a paid claim is paid exactly": status != "paid" or paid == approved,
        "a refusal approves nothing": status != "declined" or approved is None,
    }


def _of_a_quote(case: Case[Details], details: Quotation) -> dict[str, bool]:
    is_ordered, held = case.status not in ("quoted", "replaced"), details.confirmed
    return {
        "only an order goes to staff": is_ordered == bool(details.order),
        "only an issued quote has a policy": (case.status == "issued")
        == bool(details.policy_number),
        "a policy has a confirmed price": case.status != "issued" or held is not None,
        "the client is shown the confirmed price": not held or held.offer == details.offers[0],
    }


def _of_a_ledger(payments: tuple[Payment, ...]) -> dict[str, bool]:
    lines = dict(enumerate(payments, 1))
    reversals = [(n, each) for n, each in lines.items() if each.reverses is not None]
    return {
        "a payment is positive": all(e.amount > 0 for e in payments if e.reverses is None),
        "a payment is reversed once": len({e.reverses for _, e in reversals}) == len(reversals),
        "a reversal cancels an earlier payment": all(
            0 < (each.reverses or 0) < n and lines[each.reverses or 0].amount == -each.amount > 0
            for n, each in reversals
        ),
    }


def _rewrites(before: Details, after: Details) -> Iterator[str]:
    earlier, now = (getattr(each, "payments", ()) for each in (before, after))
    if now[: len(earlier)] != earlier:
        yield "a ledger only grows"
    if isinstance(before, Notice) and isinstance(after, Notice):
        if before.editions and before.editions != after.editions:
            yield "a claim keeps its editions"
    elif isinstance(before, Quotation) and isinstance(after, Quotation):
        if before.offers[0].edition_id != after.offers[0].edition_id:
            yield "a quote keeps its edition"
        if before.confirmed and not after.confirmed:
            yield "a confirmed price stands"
