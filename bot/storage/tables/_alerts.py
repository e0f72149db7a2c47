"""The tables of alerts."""

from sqlalchemy import Boolean, Column, ForeignKey, Index, Table, Text

from bot.storage.tables._base import Id, Moment, metadata
from bot.storage.tables._cases import cases
from bot.storage.tables._staff import staff

staff_chats = Table(
    "staff_chats",
    metadata,
    Column("staff_id", Id, ForeignKey(staff.c.id), primary_key=True, autoincrement=False),
    Column("channel", Text),
    Column("chat", Text),
    Column("code_digest", Text, nullable=False, unique=True),
    # Null once the code has been used.
    Column("code_expires_at", Moment),
)

# How far the alerts about a waiting client, or about a deadline, have got.
case_alerts = Table(
    "case_alerts",
    metadata,
    Column("case_number", Text, ForeignKey("cases.number", ondelete="CASCADE"), primary_key=True),
    # The column of `cases` that is watched, and its value. A new value starts the alerts again.
    Column("watched", Text, primary_key=True),
    Column("occasion", Moment, nullable=False),
    Column("is_urgent", Boolean, nullable=False),
    # The next alert, the moment its delay counts from, and its time. Null after the last one.
    Column("step", Text),
    Column("since", Moment, nullable=False),
    Column("next_at", Moment, index=True),
)

# Both columns are null in an ended case, so a scan reads open cases only, and from the index.
for _watched in (cases.c.waiting_since, cases.c.deadline_at):
    _is_set = _watched.is_not(None)
    _held = (_watched, cases.c.number, cases.c.priority)
    Index(None, *_held, sqlite_where=_is_set, postgresql_where=_is_set)
