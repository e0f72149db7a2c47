"""The policy register."""

from sqlalchemy import (
    Column,
    Index,
    Table,
    Text,
    UniqueConstraint,
)

from bot.storage.tables._base import Moment, metadata, of_conversation

policies = Table(
    "policies",
    metadata,
    Column("key", Text, primary_key=True),
    Column("details", Text, nullable=False),
    # The secret in the driver's link.
    Column("link", Text, nullable=False),
    # Set when the policy was issued on a quote from this conversation.
    of_conversation(nullable=True),
    Column("updated_at", Moment, nullable=False),
    UniqueConstraint("link"),
    Index(None, "conversation_id"),
)
