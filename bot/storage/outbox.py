"""What waits to be pushed to a messenger. Rows of one chat go in the order of their ids."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, bindparam, func, select

from bot.storage import tables
from bot.storage.endpoints import Endpoint, rows_of
from bot.storage.messages import Body, Delivery, Message, history
from bot.storage.prepared import Prepared
from bot.storage.tables import outbox

_FIRST = (
    select(outbox)
    .filter_by(channel=bindparam("channel"), chat=bindparam("outside_id"))
    .order_by(outbox.c.id)
    .limit(1)
)
_ENQUEUE = Prepared(outbox.insert())


@dataclass(frozen=True)
class Letter:
    id: int
    chat: Endpoint
    parts_sent: int
    body: Body
    conversation: int | None = None
    message: Message | None = None
    """None for a text that stands alone."""
    ends_turn: bool = False
    """Whether it is the last reply to something that the client did."""


def enqueue(connection: Connection, chat: Endpoint, text: str, now: datetime) -> None:
    """A text outside any conversation. Wake `wakeups.OUTBOX` after the commit."""
    _ENQUEUE.run(connection, _addressed(chat, now) | {"text": text})


def enqueue_once(connection: Connection, chat: Endpoint, text: str, now: datetime) -> None:
    """Unless the same text is waiting already."""
    same = select(outbox.c.id).where(rows_of(outbox, chat), outbox.c.text == text)
    if connection.scalar(same.limit(1)) is None:
        enqueue(connection, chat, text, now)


def enqueue_messages(
    connection: Connection, chat: Endpoint, conversation: int, seqs: list[int], now: datetime
) -> None:
    row = _addressed(chat, now) | {"conversation_id": conversation}
    _ENQUEUE.run(connection, *(row | {"seq": each} for each in seqs))


def _addressed(chat: Endpoint, now: datetime) -> dict[str, object]:
    return {"channel": chat.channel, "chat": chat.outside_id, "created_at": now}


def waiting(connection: Connection, channel: str, limit: int) -> list[Endpoint]:
    """The chats that have waited longest come first."""
    query = select(outbox.c.chat).filter_by(channel=channel).group_by(outbox.c.chat)
    chats = connection.scalars(query.order_by(func.min(outbox.c.id)).limit(limit))
    return [Endpoint(channel, str(each)) for each in chats]


def first_letter(connection: Connection, chat: Endpoint) -> Letter | None:
    row = connection.execute(_FIRST, chat.key).first()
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
