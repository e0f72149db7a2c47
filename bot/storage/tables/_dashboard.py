"""What the dashboard has counted."""

from sqlalchemy import Column, Date, Index, Table, Text

from bot.storage.tables._base import Moment, metadata
from bot.storage.tables._cases import cases
from bot.storage.tables._conversations import conversations

# Counts only, by the insurer's day. Any row may be deleted: it is counted again when wanted.
daily_figures = Table(
    "daily_figures",
    metadata,
    Column("day", Date, primary_key=True),
    Column("figures", Text, nullable=False),
    Column("counted_at", Moment, nullable=False),
)

Index(None, cases.c.registered_at)
Index(None, conversations.c.active_at)
