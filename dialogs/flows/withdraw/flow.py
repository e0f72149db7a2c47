"""Work out the refund, then register the request if wanted."""

from core.records.requests import WithdrawalRequest
from core.refund import Refund
from dialogs import drafts
from dialogs.citing import worked
from dialogs.flow import Flow
from dialogs.flows.human import answer_time
from dialogs.flows.withdraw.slots import (
    CONCLUDED,
    CONTACT,
    ENDS,
    HAD_LOSS,
    HOLDER,
    LOADING,
    POLICY,
    PREMIUM,
    REASON,
    RULES,
    SEND,
    STARTS,
    asked_on,
    book_of,
    outcome_of,
)
from dialogs.russian.reading import Reading
from dialogs.slots.personal import Consent, other_ways
from dialogs.state import Draft
from dialogs.times import moment_text
from dialogs.turn import Turn
from locales import say


class _ConsentToSend(Consent):
    def needed(self, turn: Turn, draft: Draft) -> bool:
        return bool(SEND.of(draft)) and super().needed(turn, draft)


class WithdrawFlow(Flow):
    name = "withdraw"
    slots = (
        *(_ConsentToSend(), POLICY, RULES, REASON, HOLDER, CONCLUDED, HAD_LOSS),
        *(STARTS, LOADING, ENDS, PREMIUM, SEND, CONTACT),
    )

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return bool(SEND.of(draft) or POLICY.of(draft) or CONTACT.of(draft)) or POLICY.needed(
            turn, draft
        )

    def progress(self, turn: Turn, draft: Draft) -> None:
        if turn.now.astimezone(turn.zone).date() != asked_on(turn, draft) and not SEND.of(draft):
            # Nothing was sent on the day it was first asked, so the request dates from today.
            draft.started_at = turn.sent_at

    def finish(self, turn: Turn, draft: Draft) -> None:
        outcome, book = outcome_of(turn, draft), book_of(turn, draft)
        found = outcome if isinstance(outcome, Refund) else None
        request = WithdrawalRequest(
            notified_at=draft.started_at,
            policy_number=POLICY.of(draft),
            contact=CONTACT.of(draft),
            rulebook=book.id if book else None,
            reason=REASON.of(draft) or "withdrawal",
            refund=found.refund if found else None,
            pay_by=found.pay_by if found else None,
            steps=worked(found.steps if found else ()),
        )
        case = turn.records.open_case(request)
        at = moment_text(draft.started_at, turn.zone)
        turn.note(say("withdraw.registered", number=case.number, at=at))
        turn.note(answer_time(turn))

    def refused(self, turn: Turn, draft: Draft) -> None:
        turn.note(say("request.no_consent", ways=other_ways(turn)))


def begin(turn: Turn, said: Reading | None = None, *, cooling_off: bool = False) -> None:
    draft = drafts.start(turn, WithdrawFlow.name)
    if cooling_off:
        REASON.put(draft, "withdrawal")
    if said:
        drafts.overhear(turn, draft, said)


def pressed(turn: Turn, serial: str, *, cooling_off: bool = False) -> None:
    """The question that led here may hold the facts. The request still counts from the press."""
    kept = turn.state.pending
    said = Reading(kept.text, kept.written_at) if kept and str(kept.id) == serial else None
    begin(turn, said, cooling_off=cooling_off)
