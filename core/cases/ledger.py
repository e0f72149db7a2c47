"""Money paid on a claim or a withdrawal. A mistake is corrected by a reversal, never by an edit."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from core.cases import commands as c
from core.cases.change import Change, check_day
from core.cases.funds import Account, account_of
from core.cases.invariants import check_limit
from core.cases.payout_doubts import doubts_since_approval, unanswered_client
from core.cases.refunds import checked_refund
from core.cases.refusals import Objection, conflict, invalid, objection
from core.records.notice import Notice
from core.records.policy import number_key
from core.records.requests import WithdrawalRequest
from core.records.settling import Payment, total_paid


def standing_lines(payments: Sequence[Payment]) -> dict[int, Payment]:
    """The payments that have not been reversed, by their line."""
    cancelled = {each.reverses for each in payments}
    lines = enumerate(payments, 1)
    return {n: each for n, each in lines if each.reverses is None and n not in cancelled}


def unpaid(details: Notice | WithdrawalRequest) -> Decimal:
    owed = details.approved if isinstance(details, Notice) else details.refund
    return max((owed or 0) - total_paid(details.payments), Decimal(0))


def record(change: Change, command: c.RecordPayment) -> None:
    """The case stays open, with its deadline, until the whole sum is paid."""
    details, amount, around = _payable(change), command.amount, change.around
    check_day(command.paid_on, "paid_on", change.day_of(details.notified_at), change.today)
    policy = around.locked_policy(details.policy_number)
    account = account_of(change.library, around, policy, change.case.number)
    if isinstance(details, Notice):
        # A payment that is entered again after its reversal may be older than a revised decision.
        check_day(command.paid_on, "paid_on", None if details.payments else details.decided_on)
        if amount > (owed := unpaid(details)):
            raise invalid("refusal.above_owed", sum=owed)
        doubts = doubts_since_approval(change.library, around, details, account)
        if decision := details.decision:
            overruled = (*decision.overruled, *(each.key for each in doubts))
            change.save(decision=decision.model_copy(update={"overruled": overruled}))
        doubts += unanswered_client(change.before.awaits_answer)
    else:
        details, doubts = checked_refund(change.library, around, details, account)
        change.save(**dict(details))
        if amount > (owed := unpaid(details)) and (details.refund is not None or details.payments):
            doubts.append(objection("doubt.above_refund", sum=owed))
    doubts += _doubts_of_a_repeat(details.payments, command)
    doubts += _doubts_of_the_case(account, command)
    payment = Payment(amount=amount, paid_on=command.paid_on, reference=command.reference)
    change.save("paid" if amount >= owed else None, payments=(*details.payments, payment))
    check_limit(change, account)
    change.overrule(doubts, command)
    change.log("paid" if isinstance(details, Notice) else "refunded", amount)


def _doubts_of_a_repeat(payments: Sequence[Payment], new: c.RecordPayment) -> Iterator[Objection]:
    """A form sent again after its answer was lost may come under a new key."""
    for each in standing_lines(payments).values():
        is_alike = (each.amount, each.paid_on) == (new.amount, new.paid_on)
        references = {number_key(e.reference or "") for e in (each, new)}
        has_two_documents = len(references) == 2 and "" not in references
        has_one_document = len(references) == 1 and "" not in references
        if has_one_document or (is_alike and not has_two_documents):
            key = "doubt.same_payment" if each.amount == new.amount else "doubt.same_document"
            yield objection(key, sum=each.amount, day=each.paid_on)
            return


def _doubts_of_the_case(account: Account | None, new: c.RecordPayment) -> Iterator[Objection]:
    """One document may pay several cases, but hardly with the same sum twice."""
    document = number_key(new.reference or "")
    for other in account.others if account and document else ():
        lines = standing_lines(getattr(other.details, "payments", ())).values()
        if any((number_key(e.reference or ""), e.amount) == (document, new.amount) for e in lines):
            yield objection("doubt.paid_in_another_case", number=other.number)


def reverse(change: Change, command: c.ReversePayment) -> None:
    details = _payable(change)
    if (wrong := standing_lines(details.payments).get(command.line)) is None:
        raise conflict("refusal.no_such_payment")
    reversal = Payment(
        amount=-wrong.amount,
        paid_on=change.today,
        reference=wrong.reference,
        reverses=command.line,
        reason=command.reason,
    )
    change.save(payments=(*details.payments, reversal))
    if change.case.status == "paid":
        change.save("accepted" if isinstance(details, Notice) else "in_progress")
    change.log("payment_reversed", wrong.amount, command.reason)


def _payable(change: Change) -> Notice | WithdrawalRequest:
    details = change.case.details
    return details if isinstance(details, Notice) else change.details(WithdrawalRequest)
