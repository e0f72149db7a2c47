"""The table of links."""

from sqlalchemy import Column, ForeignKey, Table, Text

from bot.storage.tables._base import Id, Moment, metadata

chat_links = Table(
    "chat_links",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("conversation_id", Id, ForeignKey("conversations.id"), nullable=False, index=True),
    Column("kind", Text, nullable=False),
    # For a hand-over: the channel that the client leaves by it.
    Column("channel", Text),
    Column("expires_at", Moment, nullable=False),
)
