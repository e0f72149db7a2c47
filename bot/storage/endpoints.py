"""A client's endpoints: the chats and browsers that lead to their one conversation."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, Table, bindparam, select

from bot.storage.prepared import Prepared
from bot.storage.tables import endpoints


@dataclass(frozen=True, eq=False)
class Endpoint:
    channel: str
    outside_id: str
    """A messenger's id of the chat, or the digest of a token."""
    pushes: bool = True
    """We send to it, and its channel vouches for who writes. Otherwise it fetches, by a token."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Endpoint) and self.key == other.key

    def __hash__(self) -> int:
        return hash((self.channel, self.outside_id))

    @property
    def key(self) -> dict[str, str]:
        return {"channel": self.channel, "outside_id": self.outside_id}


IS_NAMED = (endpoints.c.channel == bindparam("channel")) & (
    endpoints.c.outside_id == bindparam("outside_id")
)
_ADD = Prepared.upsert(
    endpoints, lambda insert: insert.on_conflict_do_nothing().returning(endpoints.c.client_id)
)
_CLIENT = Prepared(select(endpoints.c.client_id).where(IS_NAMED))
_OF_CLIENT = Prepared(
    select(*endpoints.c["channel", "outside_id", "pushes"])
    .where(endpoints.c.client_id == bindparam("client"))
    .order_by(endpoints.c.created_at, endpoints.c.channel)
)


def add(connection: Connection, client: int, endpoint: Endpoint, now: datetime) -> bool:
    """False if it has a client already."""
    row = {**endpoint.key, "client_id": client, "pushes": endpoint.pushes, "created_at": now}
    return bool(_ADD.rows(connection, row))


def remove(connection: Connection, endpoint: Endpoint) -> None:
    connection.execute(endpoints.delete().filter_by(**endpoint.key))


def client_at(connection: Connection, endpoint: Endpoint) -> int | None:
    rows = _CLIENT.rows(connection, endpoint.key)
    return int(rows[0][0]) if rows else None


def of_client(connection: Connection, client: int) -> list[Endpoint]:
    """Oldest first."""
    return [Endpoint(*row) for row in _OF_CLIENT.rows(connection, {"client": client})]


def rows_of(table: Table, chat: Endpoint) -> ColumnElement[bool]:
    """For a table that is kept by `channel` and `chat`."""
    return (table.c.channel == chat.channel) & (table.c.chat == chat.outside_id)
