"""What is known of a chat on Telegram's side."""

from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import Connection, bindparam, select

from bot.storage.database import upsert
from bot.storage.messages import Body
from bot.storage.outbox import enqueue_text
from bot.storage.tables import conversations, messages, outbox, telegram_chats, timers

_SCREEN = select(telegram_chats.c.question, telegram_chats.c.has_keyboard).where(
    telegram_chats.c.chat == bindparam("chat")
)
_SENT_BY_CLIENT = (
    select(messages.c.body)
    .join(conversations)
    .where(conversations.c.telegram_chat == bindparam("chat"), messages.c.author == "client")
    .order_by(messages.c.seq.desc())
    .limit(1)
)


@dataclass(frozen=True)
class Screen:
    question: int | None = None
    """The message whose buttons the next question replaces."""
    has_keyboard: bool = False
    """Whether our keys stand in place of the phone's keyboard."""


def screen_of(connection: Connection, chat: int) -> Screen:
    row = connection.execute(_SCREEN, {"chat": chat}).first()
    return Screen(*row) if row else Screen()


def keep_screen(connection: Connection, chat: int, screen: Screen) -> None:
    insert = upsert(connection, telegram_chats).values(chat=chat, **asdict(screen))
    connection.execute(insert.on_conflict_do_update(index_elements=["chat"], set_=asdict(screen)))


def belongs_to(connection: Connection, chat: int, conversation: int) -> bool:
    """False once the chat has been cut off, handed over or moved to another conversation."""
    own = select(conversations.c.id).filter_by(id=conversation)
    return connection.scalar(own.filter_by(telegram_chat=chat)) is not None


def enqueue_once(connection: Connection, chat: int, text: str, now: datetime) -> None:
    """Unless the same text is waiting already."""
    if connection.scalar(select(outbox.c.id).filter_by(chat=chat, text=text).limit(1)) is None:
        enqueue_text(connection, chat, text, now)


def move_timer(connection: Connection, chat: int, name: str, at: datetime) -> None:
    """Only one that is set."""
    own = select(conversations.c.id).filter_by(telegram_chat=chat).scalar_subquery()
    moved = timers.update().where(timers.c.conversation_id == own, timers.c.name == name)
    connection.execute(moved, {"due_at": at})


def claim_pointer(connection: Connection, chat: int, message: int) -> bool:
    """False if this message of a group has been answered already."""
    insert = upsert(connection, telegram_chats).values(chat=chat, pointed=message)
    is_new = telegram_chats.c.pointed.is_(None) | (telegram_chats.c.pointed < message)
    claim = insert.on_conflict_do_update(
        index_elements=["chat"], set_={"pointed": message}, where=is_new
    )
    return connection.scalar(claim.returning(telegram_chats.c.chat)) is not None


def key_prefix(bot: int, message: int) -> str:
    """How the keys of turns about one message begin. Another bot would number its own afresh."""
    return f"telegram:{bot}:{message}:"


def is_taken(connection: Connection, chat: int, key: str) -> bool:
    query = _SENT_BY_CLIENT.where(messages.c.turn_key == key)
    return connection.scalar(query, {"chat": chat}) is not None


def last_wording(connection: Connection, chat: int, prefix: str) -> str | None:
    """The text on record for the latest turn whose key begins so."""
    query = _SENT_BY_CLIENT.where(messages.c.turn_key.startswith(prefix, autoescape=True))
    body = connection.scalar(query, {"chat": chat})
    return Body.model_validate_json(body).text if body else None
