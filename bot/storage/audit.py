"""The audit log. It can only grow."""

from datetime import datetime
from typing import Protocol

from sqlalchemy import Connection

from bot.storage.tables import audit_log


class Named(Protocol):
    @property
    def login(self) -> str | None: ...


def record(
    connection: Connection,
    now: datetime,
    member: Named | None,
    action: str,
    case: str | None = None,
    subject: object = None,
    *,
    reason: str | None = None,
) -> None:
    """`action` has the key `desk.audit.ACTION`. `subject` is an id or a figure, never a client's
    words, since nothing here can be erased. `reason` is what staff gave for an override."""
    row = {
        "at": now,
        "login": member.login if member else None,
        "action": action,
        "case_number": case,
        "subject": None if subject is None else str(subject),
        "reason": reason,
    }
    connection.execute(audit_log.insert(), row)
