"""What the templates of a claim and of a quote need beyond the records."""

from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Literal

from bot.desk.case import facts, worksheet
from bot.desk.case.dossier import Dossier
from bot.desk.case.fields import shown
from bot.desk.exports.wording import retimings_of
from core.cases.change import Surroundings
from core.cases.clauses import usual_grounds
from core.cases.documents import COMMON_LABELS, doubts_of_completeness
from core.cases.funds import account_of, fund_of
from core.cases.issuing import longest_term
from core.cases.ledger import unpaid
from core.cases.payout_doubts import (
    doubts_of_paying,
    doubts_since_approval,
    payout_now,
    unanswered_client,
)
from core.cases.pricing import doubts_of_the_rate, ordered_shipment
from core.cases.refunds import checked_refund
from core.cases.worksheet import changed_inputs, edition_for
from core.claims import appraise, missing_documents, zone_of
from core.library import Library
from core.records.evidence import Evidence
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from core.schema.claim import Document
from core.terms import EXTENTS, MODES
from dialogs.flows.quote.card import terms_text
from dialogs.times import moment_text, span_text
from locales import say

_State = Literal["accepted", "received", "rejected", "asked", "missing", "on_request"]


@dataclass(frozen=True)
class _Line:
    document: Document
    state: _State
    files: list[Evidence]


def claim_view(
    library: Library, around: Surroundings, dossier: Dossier, notice: Notice, today: date
) -> dict[str, object]:
    registered, zone, sheet = dossier.registered, zone_of(library, notice), notice.worksheet
    policy = registered.policy if registered else None
    found = appraise(library, notice, policy, around.cargo_of(policy) if policy else None)
    account = account_of(library, around, policy, dossier.case.number)
    book = edition_for(library, notice, found).book
    fund = fund_of(book, sheet.loss.loss_kind if sheet else notice.loss_kind)
    stale = [] if notice.decided_on else changed_inputs(around, notice, account)
    received = [each.received_at for each in dossier.files if each.counts]
    last_file_on = max(received).astimezone(library.operator.insurer_zone) if received else None
    is_buyer = bool(registered and registered.conversation == dossier.own.row.conversation_id)
    common_labels = {name: say(f"label.{name}") for name in COMMON_LABELS}
    unanswered = unanswered_client(dossier.own.row.waiting_since is not None)
    doubts = {
        "complete": doubts_of_completeness(found.checklist, dossier.files),
        "accept": [*doubts_of_paying(library, notice, found, account), *unanswered],
        "pay": [*doubts_since_approval(library, around, notice, account), *unanswered],
    }
    return {
        "found": found,
        "book": book,
        "books": library.as_of(notice.editions).rulebooks,
        "account": account,
        "fund": fund,
        "payout_now": account and payout_now(notice, account),
        "stale": [say(f"desk.input.{each}") for each in stale],
        "doubts": {form: list(own) for form, own in doubts.items()},
        "there": partial(moment_text, zone=zone),
        "span_there": partial(span_text, zone=zone),
        "retimings": list(retimings_of(notice, zone)),
        "checklist": [_line(each, notice, dossier.files) for each in found.checklist.documents],
        "missing": missing_documents(found.checklist, dossier.files),
        "labels": common_labels | {each.id: each.title for each in found.checklist.documents},
        "grounds": usual_grounds(book),
        "zones": facts.zones(library, notice),
        "own_fields": worksheet.own_fields(book),
        "options": {
            "mode": MODES,
            "extent": EXTENTS,
            "loss_kind": (*worksheet.CARGO_KINDS, *book.settlement.freight.payouts),
        },
        "defaults": {
            "facts": facts.form_values(library, notice),
            "policy": {"policy_number": shown(notice.policy_number)},
            "worksheet": worksheet.form_values(notice, account, book),
            # The insurer's period runs from the last document, not from the day it was noticed.
            "complete": {"complete_on": last_file_on.date() if last_file_on else today},
            "accept": {
                "amount": shown(sheet.payout if sheet and not stale else None),
                # The steps show the policy's sums, and the reporter may be a driver.
                "with_steps": "on" if is_buyer else "",
            },
            "refuse": {"rulebook": book.id},
            "pay": _payment_values(notice, today),
        },
    }


def withdrawal_view(
    library: Library, around: Surroundings, dossier: Dossier, told: WithdrawalRequest, today: date
) -> dict[str, object]:
    policy = dossier.registered.policy if dossier.registered else None
    account = account_of(library, around, policy, dossier.case.number)
    request, doubts = checked_refund(library, around, told, account)
    return {
        "details": request if dossier.case.is_open else told,
        "doubts": {"refund": doubts},
        "defaults": {"refund": _payment_values(request, today)},
    }


def _payment_values(details: Notice | WithdrawalRequest, today: date) -> dict[str, object]:
    """After a part payment the sum is typed, so that a stray click cannot pay the rest."""
    owed = None if details.payments else unpaid(details)
    return {"amount": shown(owed or None), "paid_on": today}


def quote_view(
    library: Library, dossier: Dossier, details: Quotation, today: date
) -> dict[str, object]:
    priced, held = details.latest_pricing, details.confirmed
    offer = priced.offer
    book = library.pinned(offer.edition_id, offer.rulebook)
    ranges = book.tariff.ranges if book else {}
    factors = {f"factors.{name}": shown(value) for name, value in priced.factors.items()}
    policy = dossier.registered.policy if dossier.registered else None
    in_force = book.acceptance.in_force_from_payment if book else None
    return {
        "pricing": priced,
        "held": held,
        "doubts": {"confirm": doubts_of_the_rate(priced)},
        "terms": terms_text(details.shipment, book, offer.extras) if book else None,
        "term_scale": book.tariff.term if book else None,
        "priced_months": ordered_shipment(details, held or priced).term_months or 1,
        "term_rules": [each for each in (book and longest_term(book), in_force) if each],
        "ranges": {
            name: each
            for name, each in ranges.items()
            if not each.extras or not set(each.extras).isdisjoint(offer.extras)
        },
        "defaults": {
            "price": {
                "rate": shown(priced.rate),
                "term_months": shown(priced.term_months),
                **factors,
            },
            "confirm": {"how_to_pay": shown((held or priced).how_to_pay)},
            "issue": {
                "holder": shown(details.order and details.order.name),
                "starts_on": max(details.shipment.departure_on or today, today),
                "concluded_on": today,
                "paid_on": today,
            },
            "correct-policy": {
                "policy_number": shown(details.policy_number),
                **{name: shown(value) for name, value in policy or ()},
            },
        },
    }


def _line(document: Document, notice: Notice, files: list[Evidence]) -> _Line:
    own = [each for each in files if each.label == document.id]
    holds: dict[_State, bool] = {
        "accepted": any(each.review == "accepted" and each.counts for each in own),
        "received": any(each.counts for each in own),
        "rejected": bool(own),
        "asked": document.id in notice.requested_documents,
        "missing": not document.on_request,
    }
    return _Line(document, next((state for state in holds if holds[state]), "on_request"), own)
