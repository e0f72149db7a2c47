"""A claim in words: the receipt, the deadline, the scene and the checklist."""

from core.claims import Appraisal, missing_documents, zone_of
from core.records.case import Case
from core.records.notice import Notice
from dialogs.citing import cite, cite_entry
from dialogs.replies import Button, bullets, button
from dialogs.times import deadline_text, moment_text, span_text
from dialogs.turn import Turn
from locales import say

_MOST_SCENE_STEPS = 6


def receipt_text(turn: Turn, case: Case[Notice]) -> str:
    notice, zone = case.details, zone_of(turn.library, case.details)
    text = say("loss.registered", number=case.number, at=moment_text(notice.notified_at, zone))
    if notice.happened:
        text += " " + say("loss.happened", when=span_text(notice.happened, zone))
    return text


def deadline_verdict(turn: Turn, notice: Notice, found: Appraisal) -> str:
    zone, clauses = zone_of(turn.library, notice), found.deadline_clauses
    if found.deadline.due is None or found.deadline.latest is None:
        has_period = found.schedule.notice.due is not None
        return cite(say("loss.time_unknown" if has_period else "loss.no_period"), clauses)
    verdict = say(
        f"loss.{found.timeliness}",
        due=deadline_text(found.deadline.due, zone),
        latest=deadline_text(found.deadline.latest, zone),
    )
    parts = [cite(verdict, clauses[:1] if found.timeliness == "on_time" else clauses)]
    if not found.by_policy and len(turn.library.on_offer) > 1:
        parts.append(say("loss.by_strictest", name=found.book.about.name))
    if found.timeliness != "on_time":
        parts.append(say("loss.still_considered"))
        if notice.learned is None:
            parts.append(say("loss.may_have_learned_later"))
    if found.schedule.provisional:
        parts.append(say("step.provisional"))
    return " ".join(parts)


def scene_text(found: Appraisal) -> str:
    steps = found.checklist.scene[:_MOST_SCENE_STEPS]
    lines = [say("list.numbered", n=n, text=cite_entry(each)) for n, each in enumerate(steps, 1)]
    return (
        "\n".join((say("loss.scene", name=found.checklist_book.about.name), *lines))
        if lines
        else ""
    )


def checklist_text(turn: Turn, case: Case[Notice], found: Appraisal) -> str:
    files = turn.records.files(case.number)
    missing = missing_documents(found.checklist, files)
    labels = {each.label for each in files if each.counts}
    lines = [say("checklist.head", number=case.number)]
    lines += [
        say("checklist.missing" if each in missing else "checklist.received", title=each.title)
        for each in found.checklist.documents
        if each in missing or each.id in labels
    ]
    text = "\n".join(lines)
    return text if missing else f"{text}\n\n{say('checklist.complete')}"


def documents_text(found: Appraisal) -> str:
    return bullets(
        [
            say(
                "checklist.on_request" if each.on_request else "list.titled",
                title=each.title,
                text=cite_entry(each),
            )
            for each in found.checklist.documents
        ]
    )


def carrier_text(notice: Notice, found: Appraisal) -> str:
    duties = found.schedule.carrier
    if not duties:
        return say("carrier.unknown_transport")
    lines = [
        cite_entry(each.duty) + (" " + say("carrier.by", day=each.by) if each.by else "")
        for each in duties
    ]
    head = say("carrier.abroad" if notice.international else "carrier.at_home")
    start = next((each.counted_from for each in duties if each.by), None)
    counted = [say("carrier.counted_from", day=start)] if start else []
    return "\n\n".join((f"{head}\n{bullets(lines)}", *counted))


def may_retime(case: Case[Notice]) -> bool:
    """A decision rests on the facts as they stood, so after one only staff change them."""
    return case.is_open and case.details.decided_on is None


def claim_buttons(case: Case[Notice]) -> list[Button]:
    pages = [
        button("claim", case.number, part, label=say(f"button.claim.{part}"))
        for part in ("documents", "scene", "carrier", "papers")
    ]
    return [*pages, button("retime", case.number, minor=True)] if may_retime(case) else pages
