"""Conversations and what is said in them."""

import re

from sqlalchemy import Column, Dialect, Index, Integer, Table, Text, TypeDecorator

from bot.storage.tables._base import Id, Moment, metadata, of_conversation


class _ChatId(TypeDecorator[str | int]):
    """Text. One that spells a number may be given as one, and is read as one, as in 0.1.0."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | int | None, dialect: Dialect) -> str | None:
        return None if value is None else str(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> str | int | None:
        return int(value) if value and re.fullmatch(r"-?[1-9][0-9]{0,18}", value) else value


conversations = Table(
    "conversations",
    metadata,
    Column("id", Id, primary_key=True),
    Column("state", Text, nullable=False),
    Column("last_seq", Integer, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("active_at", Moment, nullable=False),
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
    Column("channel", Text, nullable=False),
    Column("chat", _ChatId, nullable=False),
    # A message of a conversation, or else `text` that stands alone, such as an alert to staff.
    of_conversation(nullable=True),
    Column("seq", Integer),
    Column("text", Text),
    Column("parts_sent", Integer, nullable=False, server_default="0"),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("created_at", Moment, nullable=False),
    Index(None, "channel", "chat", "id"),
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
