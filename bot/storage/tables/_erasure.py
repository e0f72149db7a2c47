"""What erasure has still to do."""

from sqlalchemy import Boolean, Column, ForeignKey, Index, Integer, Table, Text

from bot.storage.tables._base import Id, Moment, metadata
from bot.storage.tables._cases import files

# A chat that was emptied. Its address goes too, once the farewell has had time to arrive.
erasures = Table(
    "erasures",
    metadata,
    Column("conversation_id", Id, ForeignKey("conversations.id"), primary_key=True),
    Column("erased_at", Moment, nullable=False),
    # Whether SQLite's write-ahead log has been emptied since.
    Column("is_flushed", Boolean, nullable=False),
)

# Cases that outlive their client's request for erasure.
spared_cases = Table(
    "spared_cases",
    metadata,
    Column("case_number", Text, ForeignKey("cases.number"), primary_key=True),
    Column("conversation_id", Id, ForeignKey("conversations.id"), nullable=False, index=True),
    Column("asked_at", Moment, nullable=False),
    Column("needless_since", Moment),
)

# Stored bytes that may belong to nobody.
loose_blobs = Table(
    "loose_blobs",
    metadata,
    Column("sha256", Text, primary_key=True),
    # Uploads of these bytes whose turn has not committed.
    Column("uploads", Integer, nullable=False),
    Column("touched_at", Moment, nullable=False),
)

Index(None, files.c.sha256)
