"""What the templates of a claim and of a quote need beyond the records."""

from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Literal

from bot.desk.case import claim, clauses, deciding, documents, facts, pricing, worksheet
from bot.desk.case.dossier import Dossier
from bot.desk.case.fields import shown
from bot.desk.exports.wording import retimings_of
from core.claims import appraise, missing_documents, zone_of
from core.library import Library
from core.records.evidence import Evidence
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.schema.claim import Document
from core.terms import EXTENTS, MODES
from dialogs.flows.quote.card import terms_text
from dialogs.times import moment_text, span_text

_State = Literal["accepted", "received", "rejected", "asked", "missing", "on_request"]


@dataclass(frozen=True)
class _Line:
    document: Document
    state: _State
    files: list[Evidence]


def claim_view(
    library: Library, dossier: Dossier, notice: Notice, today: date
) -> dict[str, object]:
    registered, zone = dossier.registered, zone_of(library, notice)
    policy = registered.policy if registered else None
    found = appraise(library, notice, policy)
    book = claim.book_of(library, notice, found)
    received = [each.received_at for each in dossier.files if each.counts]
    last_file_on = max(received).astimezone(library.operator.insurer_zone) if received else None
    is_buyer = bool(registered and registered.conversation == dossier.own.row.conversation_id)
    return {
        "found": found,
        "book": book,
        "there": partial(moment_text, zone=zone),
        "span_there": partial(span_text, zone=zone),
        "retimings": list(retimings_of(notice, zone)),
        "checklist": [_line(each, notice, dossier.files) for each in found.checklist.documents],
        "missing": missing_documents(found.checklist, dossier.files),
        "labels": documents.labels(found),
        "grounds": clauses.usual_grounds(book),
        "zones": facts.zones(library, notice),
        "own_fields": worksheet.own_fields(book),
        "options": {"mode": MODES, "extent": EXTENTS, "loss_kind": worksheet.LOSS_KINDS},
        "defaults": {
            "facts": facts.form_values(library, notice),
            "policy": {"policy_number": shown(notice.policy_number)},
            "worksheet": worksheet.form_values(notice, policy, book),
            # The insurer's period runs from the last document, not from the day it was noticed.
            "complete": {"complete_on": last_file_on.date() if last_file_on else today},
            "accept": {
                "amount": shown(notice.worksheet and notice.worksheet.payout),
                # The steps show the policy's sums, and the reporter may be a driver.
                "with_steps": "on" if is_buyer else "",
            },
            "refuse": {"rulebook": book.id},
            "pay": {"amount": shown(deciding.unpaid(notice)), "paid_on": today},
        },
    }


def quote_view(library: Library, details: Quotation, today: date) -> dict[str, object]:
    priced = pricing.pricing_of(details)
    offer, book = priced.offer, library.rulebooks.get(priced.offer.rulebook)
    ranges = book.tariff.ranges if book else {}
    factors = {f"factors.{name}": shown(value) for name, value in priced.factors.items()}
    return {
        "pricing": priced,
        "terms": terms_text(details.shipment, book, offer.extras) if book else None,
        "ranges": {
            name: each
            for name, each in ranges.items()
            if not each.extras or not set(each.extras).isdisjoint(offer.extras)
        },
        "defaults": {
            "price": {"rate": shown(priced.rate), **factors},
            "confirm": {"how_to_pay": shown(priced.how_to_pay)},
            "issue": {
                "holder": shown(details.order and details.order.name),
                "starts_on": max(details.shipment.departure_on or today, today),
                "concluded_on": today,
                "paid_on": today,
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
