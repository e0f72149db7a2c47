"""A case in a few words, as the queue has it."""

from core.records.case import Details
from core.records.notice import Notice
from core.records.requests import Question
from locales import say


def reason_of(details: Details) -> str:
    return say(f"desk.reason.{details.reason if isinstance(details, Question) else details.kind}")


def flags_of(details: Details) -> str:
    flags = details.assessment.flags if isinstance(details, Notice) and details.assessment else ()
    return ", ".join(say(f"desk.flag.{each}") for each in flags)
