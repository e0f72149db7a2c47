"""Conversations and what is said in them."""

from sqlalchemy import (
    BigInteger,
    Column,
    Index,
    Integer,
    Table,
    Text,
)

from bot.storage.tables._base import Id, Moment, metadata, of_conversation

conversations = Table(
    "conversations",
    metadata,
    Column("id", Id, primary_key=True),
    Column("telegram_chat", BigInteger, unique=True),
    Column("state", Text, nullable=False),
    Column("last_seq", Integer, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("active_at", Moment, nullable=False),
)

web_tokens = Table(
    "web_tokens",
    metadata,
    Column("digest", Text, primary_key=True),
    of_conversation(),
    Column("created_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)

messages = Table(
    "messages",
    metadata,
    of_conversation(primary_key=True),
    Column("seq", Integer, primary_key=True, autoincrement=False),
    # The idempotency key of the turn that wrote the message.
    Column("turn_key", Text),
    Column("author", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    # pending, sent or failed; null where nothing has to be pushed.
    Column("delivery", Text),
    Index(None, "conversation_id", "turn_key"),
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", Id, primary_key=True),
    Column("chat", BigInteger, nullable=False),
    # A message of a conversation, or else `text` that stands alone, such as an alert to staff.
    of_conversation(nullable=True),
    Column("seq", Integer),
    Column("text", Text),
    Column("parts_sent", Integer, nullable=False, server_default="0"),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("created_at", Moment, nullable=False),
    Index(None, "chat", "id"),
)

timers = Table(
    "timers",
    metadata,
    of_conversation(primary_key=True),
    Column("name", Text, primary_key=True),
    Column("due_at", Moment, nullable=False, index=True),
)

consents = Table(
    "consents",
    metadata,
    Column("id", Id, primary_key=True),
    of_conversation(),
    Column("version", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("given_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)

unanswered = Table(
    "unanswered",
    metadata,
    Column("id", Id, primary_key=True),
    of_conversation(),
    Column("text", Text, nullable=False),
    Column("rulebook", Text),
    Column("asked_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)
