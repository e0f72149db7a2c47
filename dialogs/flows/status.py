"""Where each of the client's cases stands."""

from core.claims import missing_documents
from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.quotation import Quotation
from dialogs.citing import cite, cite_entry
from dialogs.flows.loss import filing
from dialogs.flows.quote.card import price_text
from dialogs.replies import button
from dialogs.turn import Turn
from locales import say

_MOST_CASES = 5


def show(turn: Turn) -> None:
    turn.require_privacy("status")
    cases = sorted(turn.records.cases(), key=lambda each: not each.is_open)[:_MOST_CASES]
    if not cases:
        turn.note(say("status.none"))
    for case in cases:
        head = say(
            "status.line",
            kind=say(f"case.{case.details.kind}"),
            number=case.number,
            stage=say(f"stage.{case.status}"),
        )
        turn.note(" ".join((head, *_more(turn, case))))


def _more(turn: Turn, case: Case[Details]) -> list[str]:
    details = case.details
    if isinstance(details, Quotation):
        return [_quote(case, details)]
    if isinstance(details, Notice) and case.is_open:
        label = say("button.open_claim", number=case.number)
        turn.side_buttons.append(button("claim", case.number, "checklist", label=label))
        return _claim(turn, case, details)
    return []


def _quote(case: Case[Details], details: Quotation) -> str:
    if details.policy_number:
        return say("status.policy", number=details.policy_number)
    offer = details.offers[0]
    key = "status.quoted" if case.status == "quoted" else "status.ordered"
    return say(key, cargo=details.cargo_name, price=price_text(offer), day=details.valid_until)


def _claim(turn: Turn, case: Case[Details], notice: Notice) -> list[str]:
    found = filing.appraisal_of(turn, notice)
    stored = notice.assessment
    if stored and stored.payment_by and case.status == "accepted":
        return [cite(say("status.payment_by", day=stored.payment_by), [found.payment.clause])]
    if stored and stored.decision_by:
        return [cite(say("status.decision_by", day=stored.decision_by), [found.decision.clause])]
    missing = missing_documents(found.checklist, turn.records.files(case.number))
    lines = [say("status.missing", titles="; ".join(e.title for e in missing))] if missing else []
    if found.by_policy:
        return [*lines, cite_entry(found.decision)]
    return [*lines, say("status.clock_not_started")]
