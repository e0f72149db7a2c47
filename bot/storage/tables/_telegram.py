"""What the Telegram channel remembers."""

from sqlalchemy import BigInteger, Boolean, Column, Table, Text, false

from bot.storage.tables._base import metadata

telegram_chats = Table(
    "telegram_chats",
    metadata,
    Column("chat", BigInteger, primary_key=True, autoincrement=False),
    # The message whose buttons the next question replaces.
    Column("question", BigInteger),
    Column("has_keyboard", Boolean, nullable=False, server_default=false()),
    # In a group: the last message that was pointed to the private chat.
    Column("pointed", BigInteger),
)

# Updates that held up Telegram's queue, kept here until their turns commit.
telegram_parked = Table(
    "telegram_parked",
    metadata,
    Column("update_id", BigInteger, primary_key=True, autoincrement=False),
    Column("body", Text, nullable=False),
)
