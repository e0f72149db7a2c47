"""What waits to be pushed to Telegram. Rows of one chat go in the order of their ids."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, bindparam, func, select

from bot.storage import tables
from bot.storage.messages import Body, Delivery, Message, history
from bot.storage.tables import outbox

_FIRST = select(outbox).where(outbox.c.chat == bindparam("chat")).order_by(outbox.c.id).limit(1)


@dataclass(frozen=True)
class Letter:
    id: int
    chat: int
    parts_sent: int
    body: Body
    conversation: int | None = None
    message: Message | None = None
    """None for a text that stands alone."""
    ends_turn: bool = False
    """Whether it is the last reply to something that the client did."""


def enqueue_text(connection: Connection, chat: int, text: str, now: datetime) -> None:
    """A text outside any conversation. Wake `wakeups.OUTBOX` after the commit."""
    row = {"chat": chat, "text": text, "created_at": now}
    connection.execute(outbox.insert(), row)


def waiting_chats(connection: Connection, limit: int) -> list[int]:
    """Those who have waited longest come first."""
    query = select(outbox.c.chat).group_by(outbox.c.chat).order_by(func.min(outbox.c.id))
    return list(connection.scalars(query.limit(limit)))


def first_letter(connection: Connection, chat: int) -> Letter | None:
    row = connection.execute(_FIRST, {"chat": chat}).first()
    if row is None:
        return None
    found = [] if row.seq is None else history(connection, row.conversation_id, row.seq - 1, 2)
    if not found or found[0].seq != row.seq:
        return Letter(row.id, chat, row.parts_sent, Body(text=row.text or ""))
    message, *later = found
    key = message.turn_key
    ends_turn = key is not None and all(each.turn_key != key for each in later)
    return Letter(
        row.id, chat, row.parts_sent, message.body, row.conversation_id, message, ends_turn
    )


def note_progress(connection: Connection, letter: Letter, parts_sent: int) -> None:
    connection.execute(outbox.update().where(outbox.c.id == letter.id), {"parts_sent": parts_sent})


def count_attempt(connection: Connection, letter: Letter) -> int:
    counted = outbox.update().where(outbox.c.id == letter.id).values(attempts=outbox.c.attempts + 1)
    return connection.scalar(counted.returning(outbox.c.attempts)) or 0


def set_delivery(connection: Connection, letter: Letter, delivery: Delivery) -> None:
    """The first outcome stands, so a message with a failed part stays failed."""
    if letter.message:
        messages = tables.messages
        pending = messages.update().where(
            messages.c.conversation_id == letter.conversation,
            messages.c.seq == letter.message.seq,
            messages.c.delivery == "pending",
        )
        connection.execute(pending, {"delivery": delivery})


def remove(connection: Connection, letter: Letter) -> None:
    connection.execute(outbox.delete().where(outbox.c.id == letter.id))
