"""A decision on a claim, and the money paid on it or on a withdrawal."""

from datetime import date
from decimal import Decimal

from bot.desk.case.acting import Act
from bot.desk.case.claim import (
    UNDECIDED,
    amend,
    book_of,
    chosen_book,
    insurers_deadline,
    paragraphs,
    policy_of,
)
from bot.desk.case.clauses import find_clause
from bot.desk.case.ending import end
from bot.desk.case.fields import LONG_TEXT, Fields, needed
from bot.desk.pages import clause_text
from bot.desk.refusal import Refusal
from core.claims import appraise
from core.records.notice import Notice
from core.records.requests import WithdrawalRequest
from core.records.settling import Decision, Payment, total_paid
from dialogs.citing import cite_worked
from dialogs.replies import bullets
from locales import say


def unpaid(notice: Notice) -> Decimal:
    owed = notice.decision.amount if notice.decision else None
    return max((owed or 0) - total_paid(notice.payments), Decimal(0))


def accept(act: Act) -> None:
    """A sum other than the worksheet's has no steps behind it, so it needs a reason."""
    notice, fields = act.details(Notice, "review"), Fields(act.visit)
    amount, reason = needed(fields.positive("amount"), "amount"), fields.text("reason", LONG_TEXT)
    policy, sheet = policy_of(act, notice), notice.worksheet
    steps = sheet.steps if sheet and sheet.payout == amount else None
    if steps is None and reason is None:
        raise Refusal("desk.error.unexplained_sum")
    if steps is None and policy and amount > policy.sum_insured:
        raise Refusal("desk.error.above_sum_insured", sum=policy.sum_insured)
    if amount <= (paid := total_paid(notice.payments)):
        raise Refusal("desk.error.already_paid", sum=paid)
    book = book_of(act.library, notice, appraise(act.library, notice, policy))
    decision = Decision(amount=amount, rulebook=book.id, reason=reason)
    notice, found = amend(act, notice, "accepted", decision=decision, decided_on=act.today)
    told = say("desk.tell.accepted", number=act.case.number, sum=amount)
    before = say("desk.tell.paid_before", sum=paid) if paid else None
    act.tell(paragraphs(told, before, reason, insurers_deadline(notice, found)))
    if steps and fields.text("with_steps"):
        act.tell(say("desk.tell.working", steps=bullets([cite_worked(each) for each in steps])))
    act.log("accepted", amount)


def revise(act: Act) -> None:
    """Take back an approval that is not yet paid in full. The decision's clock runs on."""
    notice = act.details(Notice, "accepted")
    reason = needed(Fields(act.visit).text("reason", LONG_TEXT), "reason")
    notice, found = amend(act, notice, "review", decided_on=None)
    told = say("desk.tell.revised", number=act.case.number)
    act.tell(paragraphs(told, reason, insurers_deadline(notice, found)))
    act.log("revised")


def refuse(act: Act) -> None:
    notice, fields = act.details(Notice, *UNDECIDED), Fields(act.visit)
    book = chosen_book(act, notice, appraise(act.library, notice, policy_of(act, notice)))
    typed = needed(fields.text("clause"), "clause")
    clause = find_clause(act.library, book, typed)
    if clause is None:
        raise Refusal("desk.error.no_clause", clause=typed, name=book.about.name)
    reason = needed(fields.text("reason", LONG_TEXT), "reason")
    decision = Decision(amount=None, rulebook=book.id, clause=clause, reason=reason)
    amend(act, notice, decision=decision, decided_on=act.today)
    told = say("desk.tell.refused", number=act.case.number)
    ground = say("desk.tell.ground", clause=clause_text(clause), name=book.about.name)
    act.tell(paragraphs(told, reason, ground))
    act.log("refused", clause)
    end(act, "declined")


def record_payment(act: Act) -> None:
    """The claim stays open, with its deadline, until the whole sum is paid."""
    notice = act.details(Notice, "accepted")
    payment, owed = _payment(act, notice.decided_on), unpaid(notice)
    if payment.amount > owed:
        raise Refusal("desk.error.above_owed", sum=owed)
    act.save(notice.model_copy(update={"payments": (*notice.payments, payment)}))
    left = owed - payment.amount
    told = say("desk.tell.paid", number=act.case.number, sum=payment.amount, day=payment.paid_on)
    rest = say("desk.tell.left_to_pay", sum=left) if left else None
    act.tell(paragraphs(told, _reference(payment), rest))
    act.log("paid", payment.amount)
    if not left:
        end(act, "paid")


def record_refund(act: Act) -> None:
    request = act.details(WithdrawalRequest, "new", "in_progress")
    asked_on = request.notified_at.astimezone(act.library.operator.insurer_zone).date()
    payment = _payment(act, asked_on)
    act.save(request.model_copy(update={"payments": (*request.payments, payment)}))
    number, amount = act.case.number, payment.amount
    told = say("desk.tell.refunded", number=number, sum=amount, day=payment.paid_on)
    act.tell(paragraphs(told, _reference(payment)))
    act.log("refunded", amount)
    end(act, "paid")


def _payment(act: Act, not_before: date | None) -> Payment:
    fields = Fields(act.visit)
    return Payment(
        amount=needed(fields.positive("amount"), "amount"),
        paid_on=needed(fields.day("paid_on", not_before, act.today), "paid_on"),
        reference=fields.text("reference"),
    )


def _reference(payment: Payment) -> str | None:
    return payment.reference and say("desk.tell.reference", reference=payment.reference)
