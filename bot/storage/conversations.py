"""A client's conversation, locked for the length of one transaction."""

import secrets
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from hashlib import sha256
from typing import Self

from sqlalchemy import Connection, bindparam, select

from bot.storage import endpoints, messages, outbox, tables
from bot.storage.endpoints import Endpoint
from bot.storage.messages import Author, Body, Message
from bot.storage.prepared import Prepared
from bot.storage.tables import conversations
from dialogs.state import State
from locales import say


class UnknownConversation(Exception):
    """The client must start a new one."""


class WebToken(Endpoint):
    """Only its digest is stored, so a copy of the database opens no chat."""

    def __init__(self, token: str) -> None:
        super().__init__("web", sha256(token.encode(errors="replace")).hexdigest(), pushes=False)
        self._token = token

    @classmethod
    def fresh(cls) -> Self:
        return cls(secrets.token_urlsafe(32))

    @property
    def token(self) -> str:
        return self._token

    @property
    def digest(self) -> str:
        return self.outside_id


Address = int | Endpoint

_ROW = select(conversations.c.id, conversations.c.state, conversations.c.last_seq)
_BY_ID = Prepared(_ROW.where(conversations.c.id == bindparam("id")).with_for_update(key_share=True))
# The endpoint is locked second, so a turn that waited sees whether it was cut off meanwhile.
_BY_ENDPOINT = Prepared(
    _ROW.join(tables.endpoints)
    .where(endpoints.IS_NAMED)
    .with_for_update(of=[conversations, tables.endpoints], key_share=True)
)
_SAVE = Prepared(conversations.update().where(conversations.c.id == bindparam("conversation")))
_START = Prepared(conversations.insert().returning(conversations.c.id))


@dataclass(init=False)
class Conversation:
    connection: Connection
    id: int
    """Also the client's."""
    state: State
    last_seq: int
    now: datetime
    address: Address
    """How this turn came: through an endpoint, or by id from staff or a timer."""
    discreet: bool
    """The recipient may be told that there is news, but not what it is."""
    written: list[Message]

    def __init__(
        self,
        connection: Connection,
        id: int,  # noqa: A002
        telegram_chat: int | None,
        state: State,
        last_seq: int,
        now: datetime,
        address: Address,
        discreet: bool = False,
        written: list[Message] | None = None,
    ) -> None:
        """The third argument is 0.1.0's. Given None, the client's endpoints say where to push."""
        self.connection, self.id, self.state, self.last_seq = connection, id, state, last_seq
        self.now, self.address, self.discreet = now, address, discreet
        self.written = [] if written is None else written
        if telegram_chat is not None:
            self.chats = [Endpoint("telegram", str(telegram_chat))]

    @property
    def telegram_chat(self) -> int | None:
        """For programs written against 0.1.0."""
        return next((int(e.outside_id) for e in self.chats if e.channel == "telegram"), None)

    @cached_property
    def chats(self) -> list[Endpoint]:
        """The endpoints that we push to, oldest first. A client's own turn needs none of them."""
        return [each for each in endpoints.of_client(self.connection, self.id) if each.pushes]

    @property
    def recipient(self) -> Endpoint | None:
        """A client is answered where they wrote. Staff and timers reach their newest chat."""
        if isinstance(self.address, Endpoint):
            return self.address if self.address.pushes else None
        return self.chats[-1] if self.chats else None

    def attach(self, endpoint: Endpoint) -> None:
        endpoints.add(self.connection, self.id, endpoint, self.now)
        vars(self).pop("chats", None)

    def detach(self, endpoint: Endpoint) -> None:
        endpoints.remove(self.connection, endpoint)
        vars(self).pop("chats", None)

    def append(self, author: Author, body: Body, key: str | None = None) -> Message:
        self.last_seq += 1
        if author == "staff":
            self.state.staff_wrote_at = self.now
        is_pushed = author != "client" and not self.discreet and self.recipient is not None
        message = Message(
            self.last_seq, author, body, self.now, key, "pending" if is_pushed else None
        )
        self.written.append(message)
        return message

    def save(self) -> None:
        state = self.state.model_dump_json(exclude_defaults=True)
        changes = {"state": state, "last_seq": self.last_seq, "active_at": self.now}
        _SAVE.run(self.connection, {"conversation": self.id, **changes})
        messages.add(self.connection, self.id, self.written)
        if not self.written or (recipient := self.recipient) is None:
            return
        if pushed := [each.seq for each in self.written if each.delivery]:
            outbox.enqueue_messages(self.connection, recipient, self.id, pushed, self.now)
        elif self.discreet:
            outbox.enqueue(self.connection, recipient, say("link.news_on_the_web"), self.now)


def lock(connection: Connection, address: Address, now: datetime) -> Conversation:
    """Turns of one conversation wait for one another here, also across processes.

    A chat that writes for the first time becomes a new client.
    """
    query = _BY_ID if isinstance(address, int) else _BY_ENDPOINT
    key = {"id": address} if isinstance(address, int) else address.key
    while not (rows := query.rows(connection, key)):
        if isinstance(address, int) or not address.pushes:
            raise UnknownConversation
        if started := start(connection, address, now):
            return started
    [(conversation, stored, last_seq)] = rows
    state = State.model_validate_json(stored)
    return Conversation(connection, conversation, None, state, last_seq, now, address)


def start(connection: Connection, endpoint: Endpoint, now: datetime) -> Conversation | None:
    """A new client. None if the endpoint has one, as when another process was quicker."""
    blank = {"state": "{}", "last_seq": 0, "created_at": now, "active_at": now}
    [(client,)] = _START.rows(connection, blank)
    if endpoints.add(connection, client, endpoint, now):
        return Conversation(connection, client, None, State(), 0, now, endpoint)
    connection.execute(conversations.delete().filter_by(id=client))
    return None


def start_on_the_web(connection: Connection, now: datetime) -> tuple[Conversation, WebToken]:
    token = WebToken.fresh()
    return start(connection, token, now) or lock(connection, token, now), token


def find(connection: Connection, token: Endpoint) -> int:
    if (client := endpoints.client_at(connection, token)) is None:
        raise UnknownConversation
    return client
