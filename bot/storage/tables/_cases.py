"""Cases and their files."""

from sqlalchemy import (
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    Table,
    Text,
    UniqueConstraint,
    false,
)

from bot.storage.tables._base import Id, Moment, metadata, of_conversation

counters = Table(
    "counters",
    metadata,
    Column("series", Text, primary_key=True),
    Column("last", Integer, nullable=False),
)

cases = Table(
    "cases",
    metadata,
    Column("id", Id, primary_key=True),
    Column("number", Text, nullable=False, unique=True),
    of_conversation(),
    Column("kind", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("registered_at", Moment, nullable=False),
    # Since when the client has waited for an answer from staff.
    Column("waiting_since", Moment),
    # Copies from `details`, for search.
    Column("policy_key", Text),
    Column("exact_policy_key", Text),
    Column("vehicle_key", Text),
    Column("contact", Text),
    Column("same_event_as", Text),
    # The next three are null unless the case is open. The insurer's nearest deadline:
    Column("deadline_at", Moment),
    # That deadline, or the time by which a waiting client should hear from staff if sooner.
    Column("due_at", Moment),
    Column("priority", Integer),
    # A staff id. While the case is held, the bot is silent in its conversation.
    Column("assignee", Id),
    Column("held", Boolean, nullable=False, server_default=false()),
    Column("first_answered_at", Moment),
    Column("rating", Integer),
    # Null once it pins its editions. Else the rulebooks that it waits for, or empty if untried.
    Column("unpinned", Text, server_default=""),
    Index(None, "conversation_id", "id"),
)
for _searched in cases.c[
    "policy_key", "exact_policy_key", "vehicle_key", "contact", "same_event_as", "unpinned"
]:
    _is_set = _searched.is_not(None)
    Index(None, _searched, sqlite_where=_is_set, postgresql_where=_is_set)
# The desk's indexes are partial, or SQLite would prefer one on `kind` to a far narrower one.
_is_open, _is_not_open = cases.c.priority.is_not(None), cases.c.priority.is_(None)
for _filters in ("", "assignee", "kind", "status", "kind assignee", "kind status"):
    _order = cases.c[(*_filters.split(), "priority", "due_at", "id")]
    Index(None, *_order, sqlite_where=_is_open, postgresql_where=_is_open)
for _order in (cases.c["status", "id"], cases.c["kind", "status", "id"]):
    _name = "_".join(("ix_ended_cases", *_order.keys()))
    Index(_name, *_order, sqlite_where=_is_not_open, postgresql_where=_is_not_open)

files = Table(
    "files",
    metadata,
    Column("id", Id, primary_key=True),
    of_conversation(),
    Column("case_number", Text, ForeignKey("cases.number"), index=True),
    Column("author", Text, nullable=False),
    Column("sha256", Text, nullable=False),
    Column("upload", Text, nullable=False),
    Column("label", Text),
    Column("review", Text),
    Column("received_at", Moment, nullable=False),
    Index(None, "conversation_id", "sha256"),
)

# Every command that was carried out. Unlike the audit log, it is erased with its case.
case_commands = Table(
    "case_commands",
    metadata,
    Column("id", Id, primary_key=True),
    Column("case_number", Text, ForeignKey("cases.number", ondelete="CASCADE"), nullable=False),
    # Null in a turn, which has a key of its own.
    Column("key", Text),
    Column("command", Text, nullable=False),
    Column("actor", Text, nullable=False),
    Column("action", Text),
    Column("at", Moment, nullable=False),
    UniqueConstraint("case_number", "key"),
)

# What was paid on cases since erased, or their policy's sum could be paid out twice.
erased_payouts = Table(
    "erased_payouts",
    metadata,
    Column("id", Id, primary_key=True),
    # The link of the policy: a new policy under an old number has a new one.
    Column(
        "policy_link",
        Text,
        ForeignKey("policies.link", ondelete="CASCADE", onupdate="CASCADE"),
        nullable=False,
        index=True,
    ),
    Column("fund", Text, nullable=False),
    Column("amount", Text, nullable=False),
)
