"""What goes into a case's archive, and under which names."""

import re
from dataclasses import dataclass
from datetime import tzinfo
from pathlib import PurePosixPath

from sqlalchemy import Connection, select

from bot.desk.case.finding import find_row
from bot.media.names import clean_name
from bot.storage import messages, tables
from bot.storage.cases import case_of
from bot.storage.evidence import evidence_of
from bot.storage.messages import Message
from bot.storage.policies import find_policy
from bot.storage.tables import staff
from core.records.case import Case, Details
from core.records.evidence import Evidence
from core.records.policy import Policy
from locales import say

_UNFIT_FOR_WINDOWS = re.compile(r'[<>:"|?*]')
_LONGEST_STEM_BYTES, _LONGEST_SUFFIX = 120, 12


@dataclass(frozen=True)
class Contents:
    case: Case[Details]
    assignee: str | None
    policy: Policy | None
    files: dict[str, Evidence]
    """By their paths in the archive."""
    said: list[Message]


def read_contents(connection: Connection, number: str) -> Contents:
    """The files are those of the case page: the case's own, and those that have no case yet."""
    row, files = find_row(connection, number), tables.files
    is_here = (files.c.case_number == row.number) | files.c.case_number.is_(None)
    query = select(files).filter_by(conversation_id=row.conversation_id).where(is_here)
    stored = {}
    for n, each in enumerate(connection.execute(query.order_by(files.c.id)), 1):
        file, folder = evidence_of(each), "files" if each.author == "client" else "sent"
        stored[f"{folder}/{n:03}-{_safe(file.upload.name)}"] = file
    registered = find_policy(connection, getattr(case_of(row).details, "policy_number", None) or "")
    return Contents(
        case=case_of(row),
        assignee=connection.scalar(select(staff.c.name).filter_by(id=row.assignee)),
        policy=registered.policy if registered else None,
        files=stored,
        said=messages.history_for_staff(connection, row.conversation_id),
    )


def transcript(said: list[Message], zone: tzinfo) -> str:
    """Words are indented, so that nothing a client types can pass for another's message."""
    entries = []
    for each in said:
        body, author = each.body, say(f"desk.talk.author.{each.author}")
        who = f"{author} ({body.name})" if body.name else author
        words = [body.text, *(say("export.attached", name=file.name) for file in body.files)]
        text = say("export.secret") if body.secret else "\n".join(filter(None, words))
        head = say("export.said", at=each.created_at.astimezone(zone), who=who)
        entries.append("\n    ".join([head, *text.splitlines()]))
    return "\n\n".join(entries) + "\n"


def _safe(name: str) -> str:
    """The number before it makes it unique, and no device's name or hidden file."""
    path = PurePosixPath("_" + _UNFIT_FOR_WINDOWS.sub("_", clean_name(name)))
    suffix = path.suffix if len(path.suffix) <= _LONGEST_SUFFIX else ""
    stem = path.name.removesuffix(suffix)[1:].encode()[:_LONGEST_STEM_BYTES]
    return stem.decode(errors="ignore").rstrip(". ") + suffix
