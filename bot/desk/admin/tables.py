"""What the dashboard has counted. A change here needs a migration."""

from sqlalchemy import Column, Date, Index, Table, Text

from bot.storage.tables import Moment, cases, conversations, metadata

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
