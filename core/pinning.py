"""Giving editions to a case that was stored without them."""

from typing import TypeVar

from core.claims import Appraisal, appraise
from core.library import Library
from core.records.case import Details
from core.records.notice import Assessment, KeptDeadlines, Notice
from core.records.policy import Policy
from core.records.quotation import Offer, Quotation
from core.records.settling import Worksheet

_Part = TypeVar("_Part", Offer, Assessment, Worksheet)


def is_pinned(details: Details) -> bool:
    lacks_stand_ins = isinstance(details, Notice) and not details.editions
    return not lacks_stand_ins and not unpinned_rulebooks(details)


def unpinned_rulebooks(details: Details) -> set[str]:
    parts: list[Offer | Assessment | Worksheet | None] = []
    if isinstance(details, Notice):
        parts = [details.assessment, details.worksheet]
    elif isinstance(details, Quotation):
        pricing = details.pricing
        parts = [*details.offers, *((pricing.preliminary, pricing.offer) if pricing else ())]
    return {each.rulebook for each in parts if each and each.edition_id is None}


def pin_case(library: Library, details: Details, policy: Policy | None) -> Details:
    """No figure or deadline changes. A part whose rulebook the library lacks stays unpinned."""
    editions = library.editions
    if policy and policy.edition_id:
        editions = {**editions, policy.rulebook: policy.edition_id}

    def pinned(part: _Part) -> _Part:
        edition = part.edition_id or editions.get(part.rulebook)
        return part.model_copy(update={"edition_id": edition})

    if isinstance(details, Quotation):
        changes: dict[str, object] = {"offers": tuple(map(pinned, details.offers))}
        for name, each in (("pricing", details.pricing), ("repricing", details.repricing)):
            if each:
                offers = {"preliminary": pinned(each.preliminary), "offer": pinned(each.offer)}
                changes[name] = each.model_copy(update=offers)
        return details.model_copy(update=changes)
    if isinstance(details, Notice):
        parts = {
            "assessment": details.assessment and pinned(details.assessment),
            "worksheet": details.worksheet and pinned(details.worksheet),
        }
        return pin_claim(library, details.model_copy(update=parts), policy)
    return details


def pin_claim(library: Library, notice: Notice, policy: Policy | None) -> Notice:
    """Pin a claim stored with no edition. Where today's files differ, its deadlines stay."""
    stored = notice.assessment
    if stored is None or library.pinned(stored.edition_id, stored.rulebook):
        editions = notice.editions or library.editions_on_offer
        notice = notice.model_copy(update={"editions": editions})
        afresh = notice.model_copy(update={"kept_deadlines": None})
        if stored is None or _has_deadlines(appraise(library, afresh, policy), stored):
            return afresh
    facts = {name: getattr(notice, name) for name in KeptDeadlines.model_fields}
    kept = notice.kept_deadlines or KeptDeadlines(**facts)
    return notice.model_copy(update={"kept_deadlines": kept})


def _has_deadlines(found: Appraisal, stored: Assessment) -> bool:
    schedule = found.schedule
    now = (found.deadline.due, found.deadline.latest, schedule.decision_by, schedule.payment_by)
    return now == (stored.due, stored.latest, stored.decision_by, stored.payment_by)
