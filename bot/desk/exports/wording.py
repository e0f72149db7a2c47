"""A case in a few words, as the queue has it."""

from collections.abc import Iterator
from datetime import tzinfo

from core.records.case import Details
from core.records.notice import Notice
from core.records.requests import Question
from dialogs.times import moment_text, span_text
from locales import say


def reason_of(details: Details) -> str:
    return say(f"desk.reason.{details.reason if isinstance(details, Question) else details.kind}")


def flags_of(details: Details) -> str:
    flags = details.assessment.flags if isinstance(details, Notice) and details.assessment else ()
    return ", ".join(say(f"desk.flag.{each}") for each in flags)


def retimings_of(notice: Notice, zone: tzinfo) -> Iterator[str]:
    for each in notice.retimings:
        text = say(
            "desk.claim.retimed",
            at=moment_text(each.at, zone),
            fact=say(f"desk.field.{each.fact}"),
            was=span_text(each.was, zone) if each.was else say("desk.unknown"),
            became=span_text(each.became, zone),
        )
        if each.timeliness:
            judged = say(f"desk.timeliness.{each.timeliness}")
            text += " " + say("desk.claim.judged_before", timeliness=judged)
        yield text
