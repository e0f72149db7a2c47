"""The transcript of a conversation."""

import re
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Connection, Row, bindparam, select

from bot.storage.tables import messages
from dialogs.records import LINK_PREFIX
from dialogs.replies import Reply

Author = Literal["client", "bot", "staff"]
Delivery = Literal["pending", "sent", "failed"]


class Body(Reply):
    name: str | None = None
    """Who wrote it, for a message from staff."""


@dataclass(frozen=True)
class Message:
    seq: int
    author: Author
    body: Body
    created_at: datetime
    turn_key: str | None = None
    delivery: Delivery | None = None


_LINK_CODE = re.compile(rf"{LINK_PREFIX}[\w-]{{20,}}")
_OF_CONVERSATION = select(messages).where(messages.c.conversation_id == bindparam("conversation"))
_OF_TURN = _OF_CONVERSATION.where(messages.c.turn_key == bindparam("key"))


def of_turn(connection: Connection, conversation: int, key: str) -> list[Message]:
    rows = connection.execute(_OF_TURN, {"conversation": conversation, "key": key})
    return sorted(map(_message, rows), key=lambda each: each.seq)


def history(
    connection: Connection, conversation: int, after: int = 0, limit: int | None = None
) -> list[Message]:
    query = _OF_CONVERSATION.where(messages.c.seq > after).order_by(messages.c.seq).limit(limit)
    return [_message(row) for row in connection.execute(query, {"conversation": conversation})]


def history_for_staff(
    connection: Connection, conversation: int, after: int = 0, limit: int | None = None
) -> list[Message]:
    """With the codes of private links blanked, since they would let staff write as the client."""

    def masked(message: Message) -> Message:
        text = _LINK_CODE.sub("…", message.body.text)
        return replace(message, body=message.body.model_copy(update={"text": text}))

    return [masked(each) for each in history(connection, conversation, after, limit)]


def row_of(conversation: int, message: Message) -> dict[str, Any]:
    return {
        "conversation_id": conversation,
        "seq": message.seq,
        "turn_key": message.turn_key,
        "author": message.author,
        "body": message.body.model_dump_json(exclude_defaults=True),
        "created_at": message.created_at,
        "delivery": message.delivery,
    }


def _message(row: Row[Any]) -> Message:
    body = Body.model_validate_json(row.body)
    return Message(row.seq, row.author, body, row.created_at, row.turn_key, row.delivery)
