"""What a client is told of money."""

from bot.cases.voice import Voice
from core.cases import commands as c
from core.cases.ledger import unpaid
from core.records.notice import Notice
from core.records.requests import WithdrawalRequest
from core.records.settling import total_paid
from locales import say


def recorded(voice: Voice, command: c.RecordPayment) -> None:
    key = "desk.tell.paid" if voice.change.case.details.kind == "claim" else "desk.tell.refunded"
    told = say(key, number=voice.number, sum=command.amount, day=command.paid_on)
    reference = command.reference and say("desk.tell.reference", reference=command.reference)
    voice.tell(told, reference, _left(voice))


def reversed_(voice: Voice, command: c.ReversePayment) -> None:
    details = voice.change.case.details
    assert isinstance(details, Notice | WithdrawalRequest)
    wrong = details.payments[command.line - 1]
    told = say("desk.tell.reversed", number=voice.number, sum=wrong.amount, day=wrong.paid_on)
    voice.tell(told, command.reason, _left(voice))


def paid_so_far(voice: Voice) -> str | None:
    paid = total_paid(getattr(voice.change.case.details, "payments", ()))
    return say("desk.tell.paid_so_far", sum=paid) if paid else None


def _left(voice: Voice) -> str | None:
    case = voice.change.case
    left = unpaid(case.details) if isinstance(case.details, Notice | WithdrawalRequest) else None
    return say("desk.tell.left_to_pay", sum=left) if left and case.is_open else None
