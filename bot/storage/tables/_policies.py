"""The policy register, and the editions of rulebooks that policies and cases pin."""

from sqlalchemy import Column, Index, Integer, Table, Text, UniqueConstraint

from bot.storage.tables._base import Moment, metadata, of_conversation

policies = Table(
    "policies",
    metadata,
    # `policy_key` of the number.
    Column("key", Text, primary_key=True),
    # 0, save where 0.1.0 stored several policies that have one key, such as 777 and 000777.
    Column("twin", Integer, primary_key=True, autoincrement=False, server_default="0"),
    # The forgiving key, which `cases.policy_key` holds too.
    Column("number_key", Text, nullable=False, index=True),
    Column("details", Text, nullable=False),
    # The secret in the driver's link.
    Column("link", Text, nullable=False),
    # Set when the policy was issued on a quote from this conversation.
    of_conversation(nullable=True),
    Column("updated_at", Moment, nullable=False),
    # The policy's rulebook, until it pins an edition.
    Column("unpinned", Text),
    UniqueConstraint("link"),
    Index(None, "conversation_id"),
)
_is_unpinned = policies.c.unpinned.is_not(None)
Index(None, policies.c.unpinned, sqlite_where=_is_unpinned, postgresql_where=_is_unpinned)

# Triggers refuse any update or delete.
editions = Table(
    "editions",
    metadata,
    Column("id", Text, primary_key=True),
    Column("rulebook", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("stored_at", Moment, nullable=False),
)
