"""Where clients are reached, and what is remembered for the channels."""

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Table, Text, false

from bot.storage.tables._base import Id, Moment, metadata

# A client has one conversation across all their endpoints, and the two share one id.
# A migration that rebuilds this table must make the view `web_tokens` again.
endpoints = Table(
    "endpoints",
    metadata,
    Column("channel", Text, primary_key=True),
    Column("outside_id", Text, primary_key=True),
    Column("client_id", Id, ForeignKey("conversations.id"), nullable=False, index=True),
    Column("pushes", Boolean, nullable=False),
    Column("created_at", Moment, nullable=False),
    sqlite_with_rowid=False,
)

chat_states = Table(
    "chat_states",
    metadata,
    Column("channel", Text, primary_key=True),
    Column("chat", Text, primary_key=True),
    # The message whose buttons the next question replaces.
    Column("question", Text),
    Column("has_keyboard", Boolean, nullable=False, server_default=false()),
    # In a group: the last message that was pointed to the private chat.
    Column("pointed", BigInteger),
)

# Updates that were confirmed to their messenger early, kept here until their turns commit.
parked_updates = Table(
    "parked_updates",
    metadata,
    Column("channel", Text, primary_key=True),
    Column("update_id", BigInteger, primary_key=True, autoincrement=False),
    Column("body", Text, nullable=False),
)
