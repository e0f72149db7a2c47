"""Webhooks that have yet to be accepted."""

from sqlalchemy import Column, ForeignKey, Index, Integer, Table, Text

from bot.storage.tables._base import Id, Moment, metadata

webhook_events = Table(
    "webhook_events",
    metadata,
    # The order within a case. SQLite reuses these, so a row is named by `message_id`.
    Column("id", Id, primary_key=True),
    Column("message_id", Text, nullable=False, unique=True),
    Column("case_number", Text, ForeignKey("cases.number", ondelete="CASCADE"), nullable=False),
    Column("body", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("next_at", Moment, nullable=False, index=True),
    # Of the last attempt: an HTTP status, or timeout, tls or connection.
    Column("fault", Text),
    Index(None, "case_number", "id"),
)
