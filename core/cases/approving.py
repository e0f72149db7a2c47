"""The decision on a claim."""

from collections.abc import Iterator
from decimal import Decimal

from core.cases import commands as c
from core.cases.change import Change
from core.cases.clauses import clause_in
from core.cases.funds import Account, account_of, charged_as, fund_of
from core.cases.invariants import check_limit
from core.cases.notices import assess
from core.cases.refusals import Objection, conflict, invalid, objection
from core.cases.worksheet import changed_inputs, edition_for, is_whole
from core.claims import Appraisal, is_same_event
from core.records.notice import Flag, Notice
from core.records.settling import Decision, Worksheet, total_paid

_AGAINST_PAYING: tuple[Flag, ...] = (
    *("no_policy", "unknown_policy", "no_rulebook"),
    *("out_of_term", "not_in_force", "likely_excluded"),
)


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
    decision = Decision(
        amount=amount,
        rulebook=book.id,
        reason=command.reason,
        fund=fund_of(book, sheet.loss.loss_kind if sheet else notice.loss_kind),
        above_sum=_above_sum(sheet, amount),
    )
    change.save("accepted", decision=decision, decided_on=change.today, set_aside=None)
    check_limit(change, account)
    change.overrule(doubts_of_paying(notice, found, account), command.override)
    if not is_worked_out:
        change.log("overridden", "other_sum", command.reason)
    assess(change)
    change.log("accepted", amount)


def _above_sum(sheet: Worksheet | None, amount: Decimal) -> Decimal:
    """A smaller sum than the worksheet's goes to the loss first, and a larger one adds to it."""
    if sheet is None or not sheet.above_sum:
        return Decimal(0)
    return min(max(amount - (sheet.payout - sheet.above_sum), Decimal(0)), sheet.above_sum)


def doubts_of_paying(
    notice: Notice, found: Appraisal, account: Account | None
) -> Iterator[Objection]:
    yield from (objection(f"doubt.{each}") for each in _AGAINST_PAYING if each in found.flags)
    for other in account.others if account else ():
        twin = other.details
        is_owed = isinstance(twin, Notice) and (twin.approved or total_paid(twin.payments))
        if is_owed and isinstance(twin, Notice) and is_same_event(notice, twin):
            yield objection("doubt.same_event", number=other.number)
    if (sheet := notice.worksheet) is None:
        return
    if is_whole(sheet.loss) and notice.estimate and notice.estimate < sheet.payout:
        yield objection("doubt.whole_cargo", estimate=notice.estimate)
    extras, kind = sheet.loss.extras, sheet.loss.loss_kind
    if extras and kind in found.book.cover.extras and kind not in extras:
        yield objection("doubt.extra_not_bought", title=found.book.cover.extras[kind].title)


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
