"""What is known of a chat on its messenger's side."""

from dataclasses import asdict, dataclass

from sqlalchemy import Connection, bindparam, select

from bot.storage.endpoints import Endpoint
from bot.storage.prepared import Prepared
from bot.storage.tables import chat_states

_KEY = ["channel", "chat"]
_SCREEN = Prepared(
    select(chat_states.c.question, chat_states.c.has_keyboard).filter_by(
        channel=bindparam("channel"), chat=bindparam("outside_id")
    )
)
_KEEP_SCREEN = Prepared.upsert(
    chat_states,
    lambda insert: insert.on_conflict_do_update(
        index_elements=_KEY,
        set_={each: insert.excluded[each] for each in ("question", "has_keyboard")},
    ),
)
_CLAIM_POINTER = Prepared.upsert(
    chat_states,
    lambda insert: insert.on_conflict_do_update(
        index_elements=_KEY,
        set_={"pointed": insert.excluded.pointed},
        where=chat_states.c.pointed.is_(None) | (chat_states.c.pointed < insert.excluded.pointed),
    ).returning(chat_states.c.chat),
)


@dataclass(frozen=True)
class Screen:
    question: str | None = None
    """The message whose buttons the next question replaces."""
    has_keyboard: bool = False
    """Whether our keys stand in place of the phone's keyboard."""


def screen_of(connection: Connection, chat: Endpoint) -> Screen:
    rows = _SCREEN.rows(connection, chat.key)
    return Screen(*rows[0]) if rows else Screen()


def keep_screen(connection: Connection, chat: Endpoint, screen: Screen) -> None:
    row = {"channel": chat.channel, "chat": chat.outside_id, **asdict(screen)}
    _KEEP_SCREEN.run(connection, row)


def claim_pointer(connection: Connection, group: Endpoint, message: int) -> bool:
    """False if this message of a group, or a later one, has been answered already."""
    row = {"channel": group.channel, "chat": group.outside_id, "pointed": message}
    return bool(_CLAIM_POINTER.rows(connection, row))
