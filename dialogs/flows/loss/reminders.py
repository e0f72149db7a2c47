"""Reminders of missing documents and of deadlines against the carrier, in local daytime."""

from datetime import date, datetime, time, timedelta, tzinfo

from core.claims import Appraisal, missing_documents, zone_of
from core.records.case import Case
from core.records.notice import Notice
from dialogs.citing import cite_entry
from dialogs.flows.loss import filing, telling
from dialogs.replies import button
from dialogs.turn import OldButton, Turn
from locales import say

_MORNING, _EVENING = time(10), time(20)
_DOCUMENTS_AFTER_DAYS = (2, 7, 14, 30)
_CARRIER_BEFORE_DAYS = (30, 7, 1)
_CARRIER_CLAIM = "carrier_claim"


def plan(turn: Turn, case: Case[Notice], found: Appraisal, only: str | None = None) -> None:
    zone = zone_of(turn.library, case.details)
    registered = case.registered_at.astimezone(zone).date()
    deadlines = [each.by for each in found.schedule.carrier if each.by]
    days = {
        "documents": [registered + timedelta(after) for after in _DOCUMENTS_AFTER_DAYS],
        "carrier": [by - timedelta(lead) for by in deadlines for lead in _CARRIER_BEFORE_DAYS],
    }
    for kind in [only] if only else days:
        moments = [at for each in days[kind] if (at := _morning(each, zone)) > turn.now]
        if moments:
            turn.records.set_timer(f"{kind}:{case.number}", min(moments))
        else:
            turn.records.cancel_timer(f"{kind}:{case.number}")


def replan(turn: Turn, number: str) -> None:
    if case := turn.records.case(number, Notice):
        plan(turn, case, filing.appraisal_of(turn, case.details))


def remind_of_documents(turn: Turn, number: str) -> None:
    if due := _due(turn, "documents", number):
        case, found = due
        missing = missing_documents(found.checklist, turn.records.files(number))
        if missing and case.details.documents_complete_on is None:
            turn.note(say("reminder.documents"))
            text = telling.checklist_text(turn, case, found)
            turn.say(text, telling.claim_buttons(case), expects="file")


def remind_of_carrier(turn: Turn, number: str) -> None:
    if due := _due(turn, "carrier", number):
        case, found = due
        labels = {each.label for each in turn.records.files(number) if each.counts}
        today = turn.now.astimezone(zone_of(turn.library, case.details)).date()
        ahead = [(e.by, e.duty) for e in found.schedule.carrier if e.by and e.by >= today]
        if ahead and not case.details.carrier_claimed and _CARRIER_CLAIM not in labels:
            by, duty = min(ahead, key=lambda pair: pair[0])
            papers = button("claim", number, "papers", label=say("button.claim.papers"))
            text = say("reminder.carrier", number=number, day=by, duty=cite_entry(duty))
            turn.say(text, [papers, button("carrier_done", number)], expects="choice")


def carrier_done(turn: Turn, number: str) -> None:
    case = turn.records.case(number, Notice)
    if case is None:
        raise OldButton
    filing.amend(turn, case, {"carrier_claimed": True})
    turn.records.cancel_timer(f"carrier:{number}")
    turn.note(say("reminder.carrier_done"))


def _due(turn: Turn, kind: str, number: str) -> tuple[Case[Notice], Appraisal] | None:
    """The claim to remind of now, with its next reminder planned."""
    case = turn.records.case(number, Notice)
    if case is None or not case.is_open:
        return None
    zone = zone_of(turn.library, case.details)
    local = turn.now.astimezone(zone)
    if not _MORNING <= local.time() < _EVENING:
        # The timer waited through downtime.
        day = local.date() + timedelta(local.time() >= _EVENING)
        turn.records.set_timer(f"{kind}:{number}", _morning(day, zone))
        return None
    found = filing.appraisal_of(turn, case.details)
    plan(turn, case, found, only=kind)
    return case, found


def _morning(day: date, zone: tzinfo) -> datetime:
    return datetime.combine(day, _MORNING, zone)
