"""The transcript of a conversation."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Connection, bindparam, select

from bot.storage.prepared import Prepared
from bot.storage.tables import messages
from dialogs.records import LINK_PREFIX
from dialogs.replies import Reply

Author = Literal["client", "bot", "staff"]
Delivery = Literal["pending", "sent", "failed"]


class Body(Reply):
    name: str | None = None
    """Who wrote it, for a message from staff."""
    anonymous: bool = False
    """It was worded for a channel that may carry nothing personal."""


@dataclass(frozen=True)
class Message:
    seq: int
    author: Author
    body: Body
    created_at: datetime
    turn_key: str | None = None
    delivery: Delivery | None = None


_LINK_CODE = re.compile(rf"{LINK_PREFIX}[\w-]{{20,}}")
_OF_CONVERSATION = select(
    *messages.c["seq", "author", "body", "created_at", "turn_key", "delivery"]
).where(messages.c.conversation_id == bindparam("conversation"))
_OF_TURN = Prepared(_OF_CONVERSATION.where(messages.c.turn_key == bindparam("key")))
_AFTER = _OF_CONVERSATION.where(messages.c.seq > bindparam("after")).order_by(messages.c.seq)
_ALL_AFTER, _PAGE_AFTER = Prepared(_AFTER), Prepared(_AFTER.limit(bindparam("limit")))
_ADD = Prepared(messages.insert())


def of_turn(connection: Connection, conversation: int, key: str) -> list[Message]:
    rows = _OF_TURN.rows(connection, {"conversation": conversation, "key": key})
    return sorted(map(_message, rows), key=lambda each: each.seq)


def last_wording(connection: Connection, conversation: int, prefix: str) -> str | None:
    """The client's text on record for the latest turn whose key begins so."""
    query = select(messages.c.body).filter_by(conversation_id=conversation, author="client")
    query = query.where(messages.c.turn_key.startswith(prefix, autoescape=True))
    body = connection.scalar(query.order_by(messages.c.seq.desc()).limit(1))
    return Body.model_validate_json(body).text if body else None


def history(
    connection: Connection, conversation: int, after: int = 0, limit: int | None = None
) -> list[Message]:
    query = _ALL_AFTER if limit is None else _PAGE_AFTER
    rows = query.rows(connection, {"conversation": conversation, "after": after, "limit": limit})
    return [_message(row) for row in rows]


def history_for_staff(
    connection: Connection, conversation: int, after: int = 0, limit: int | None = None
) -> list[Message]:
    """With the codes of private links blanked, since they would let staff write as the client."""

    def masked(message: Message) -> Message:
        text = _LINK_CODE.sub("…", message.body.text)
        return replace(message, body=message.body.model_copy(update={"text": text}))

    return [masked(each) for each in history(connection, conversation, after, limit)]


def add(connection: Connection, conversation: int, written: list[Message]) -> None:
    _ADD.run(connection, *(_row(conversation, each) for each in written))


def _row(conversation: int, message: Message) -> dict[str, Any]:
    return {
        "conversation_id": conversation,
        "seq": message.seq,
        "turn_key": message.turn_key,
        "author": message.author,
        "body": message.body.model_dump_json(exclude_defaults=True),
        "created_at": message.created_at,
        "delivery": message.delivery,
    }


def _message(row: Sequence[Any]) -> Message:
    seq, author, body, created_at, turn_key, delivery = row
    return Message(seq, author, Body.model_validate_json(body), created_at, turn_key, delivery)
