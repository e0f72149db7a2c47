"""The decision on a claim."""

from decimal import Decimal

from core.cases import commands as c
from core.cases.change import Change
from core.cases.clauses import clause_in
from core.cases.funds import account_of, charged_as, fund_of
from core.cases.invariants import check_limit
from core.cases.notices import assess
from core.cases.payout_doubts import doubts_of_paying, unanswered_client
from core.cases.refusals import conflict, invalid, objection
from core.cases.worksheet import changed_inputs, edition_for
from core.records.notice import Notice
from core.records.settling import Decision, Worksheet, total_paid


def approve(change: Change, command: c.ApprovePayout) -> None:
    found, around, amount = assess(change), change.around, command.amount
    notice = change.details(Notice)
    policy = around.locked_policy(notice.policy_number)
    account = account_of(change.library, around, policy, change.case.number)
    # With its rulebook gone a worksheet cannot be made again, so it counts for nothing.
    sheet = None if account and account.book is None else notice.worksheet
    if sheet and changed_inputs(around, notice, account):
        raise conflict("refusal.stale_worksheet")
    if sheet is None and account is None:
        raise invalid("refusal.no_terms")
    if amount <= (paid := total_paid(notice.payments)):
        raise invalid("refusal.already_paid", sum=paid)
    is_worked_out = sheet is not None and sheet.payout == amount
    if not is_worked_out and command.reason is None:
        raise invalid("refusal.unexplained_sum")
    book = edition_for(change.library, notice, found).book
    doubts = list(doubts_of_paying(change.library, notice, found, account))
    decision = Decision(
        amount=amount,
        rulebook=book.id,
        reason=command.reason,
        fund=fund_of(book, sheet.loss.loss_kind if sheet else notice.loss_kind),
        above_sum=_above_sum(sheet, amount),
        overruled=tuple(each.key for each in doubts),
    )
    change.save("accepted", decision=decision, decided_on=change.today, set_aside=None)
    check_limit(change, account)
    doubts += unanswered_client(change.before.awaits_answer)
    if sheet is None:
        doubts.append(objection("doubt.no_worksheet"))
    elif not is_worked_out:
        doubts.append(objection("doubt.other_sum", sum=amount, payout=sheet.payout))
    change.overrule(doubts, command)
    assess(change)
    change.log("accepted", amount)


def _above_sum(sheet: Worksheet | None, amount: Decimal) -> Decimal:
    """A smaller sum than the worksheet's goes to the loss first, and a larger one adds to it."""
    if sheet is None or not sheet.above_sum:
        return Decimal(0)
    return min(max(amount - (sheet.payout - sheet.above_sum), Decimal(0)), sheet.above_sum)


def refuse(change: Change, command: c.RefusePayout) -> None:
    found, notice = assess(change), change.details(Notice)
    chosen = None if found.by_policy else command.rulebook
    book = edition_for(change.library, notice, found, chosen).book
    if (clause := clause_in(book, command.clause)) is None:
        raise invalid("refusal.no_clause", clause=command.clause, name=book.about.name)
    # Whatever was paid before still counts against the policy as it did.
    fund, above_sum = charged_as(change.library, notice)
    decision = Decision(
        amount=None,
        rulebook=book.id,
        clause=clause,
        reason=command.reason,
        fund=fund,
        above_sum=above_sum,
    )
    change.save("declined", decision=decision, decided_on=change.today, set_aside=None)
    assess(change)
    change.log("refused", clause)
