"""A conversation, locked for the length of one transaction."""

import secrets
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from hashlib import sha256
from typing import Any

from sqlalchemy import Connection, bindparam, select

from bot.storage import messages
from bot.storage.database import upsert
from bot.storage.messages import Author, Body, Message
from bot.storage.prepared import Prepared
from bot.storage.tables import conversations, outbox, web_tokens
from dialogs.state import State
from locales import say


class UnknownConversation(Exception):
    """The client must start a new one."""


@dataclass(frozen=True)
class WebToken:
    token: str

    @cached_property
    def digest(self) -> str:
        return sha256(self.token.encode(errors="replace")).hexdigest()


@dataclass(frozen=True)
class TelegramChat:
    chat: int


Address = int | WebToken | TelegramChat

_ROW = select(
    conversations.c.id,
    conversations.c.telegram_chat,
    conversations.c.state,
    conversations.c.last_seq,
).with_for_update(of=conversations, key_share=True)
_BY_ID = Prepared(_ROW.where(conversations.c.id == bindparam("value")))
_BY_CHAT = Prepared(_ROW.where(conversations.c.telegram_chat == bindparam("value")))
_BY_TOKEN = Prepared(_ROW.join(web_tokens).where(web_tokens.c.digest == bindparam("value")))
_SAVE = Prepared(conversations.update().where(conversations.c.id == bindparam("conversation")))
_START = Prepared(conversations.insert().returning(conversations.c.id))
_ENQUEUE = Prepared(outbox.insert())
_ADD_TOKEN = Prepared(web_tokens.insert())
_FIND = Prepared(
    select(web_tokens.c.conversation_id).where(web_tokens.c.digest == bindparam("digest"))
)


@dataclass
class Conversation:
    connection: Connection
    id: int
    telegram_chat: int | None
    state: State
    last_seq: int
    now: datetime
    address: Address
    """How this turn came: through a channel, or by id from staff or a timer."""
    discreet: bool = False
    """Telegram may be told that there is news, but not what it is."""
    written: list[Message] = field(default_factory=list)

    def append(self, author: Author, body: Body, key: str | None = None) -> Message:
        self.last_seq += 1
        if author == "staff":
            self.state.staff_wrote_at = self.now
        is_pushed = author != "client" and self._reaches_telegram and not self.discreet
        message = Message(
            self.last_seq, author, body, self.now, key, "pending" if is_pushed else None
        )
        self.written.append(message)
        return message

    @property
    def _reaches_telegram(self) -> bool:
        """A client who is writing on the web reads the answer there."""
        return self.telegram_chat is not None and not isinstance(self.address, WebToken)

    def save(self) -> None:
        state = self.state.model_dump_json(exclude_defaults=True)
        changes = {"state": state, "last_seq": self.last_seq, "active_at": self.now}
        _SAVE.run(self.connection, {"conversation": self.id, **changes})
        messages.add(self.connection, self.id, self.written)
        row = {"chat": self.telegram_chat, "created_at": self.now}
        if pushed := [
            {"conversation_id": self.id, "seq": m.seq} for m in self.written if m.delivery
        ]:
            _ENQUEUE.run(self.connection, *(row | each for each in pushed))
        elif self.discreet and self._reaches_telegram and self.written:
            _ENQUEUE.run(self.connection, row | {"text": say("link.news_on_the_web")})


def lock(connection: Connection, address: Address, now: datetime) -> Conversation:
    """Turns of one conversation wait for one another here, also across processes."""
    value: int | str
    match address:
        case WebToken():
            query, value = _BY_TOKEN, address.digest
        case TelegramChat(chat):
            query, value = _BY_CHAT, chat
        case int():
            query, value = _BY_ID, address
    rows = query.rows(connection, {"value": value})
    if not rows and isinstance(address, TelegramChat):
        new = upsert(connection, conversations).on_conflict_do_nothing()
        connection.execute(new, {"telegram_chat": address.chat, **_blank(now)})
        rows = query.rows(connection, {"value": value})
    if not rows:
        raise UnknownConversation
    [(conversation, telegram_chat, stored, last_seq)] = rows
    state = State.model_validate_json(stored)
    return Conversation(connection, conversation, telegram_chat, state, last_seq, now, address)


def start_on_the_web(connection: Connection, now: datetime) -> tuple[Conversation, WebToken]:
    [(conversation,)] = _START.rows(connection, _blank(now))
    token = add_token(connection, conversation, now)
    return Conversation(connection, conversation, None, State(), 0, now, token), token


def add_token(connection: Connection, conversation: int, now: datetime) -> WebToken:
    """Only a digest is stored, so a copy of the database opens no chat."""
    token = WebToken(secrets.token_urlsafe(32))
    row = {"digest": token.digest, "conversation_id": conversation, "created_at": now}
    _ADD_TOKEN.run(connection, row)
    return token


def find(connection: Connection, token: WebToken) -> int:
    if not (rows := _FIND.rows(connection, {"digest": token.digest})):
        raise UnknownConversation
    return int(rows[0][0])


def _blank(now: datetime) -> dict[str, Any]:
    return {"state": "{}", "last_seq": 0, "created_at": now, "active_at": now}
