"""How programs written for 0.1.0 still read what `endpoints` now holds. Ours use none of it."""

from typing import Any

from sqlalchemy import BigInteger, Column, Label, MetaData, Table, Text, case, cast, select

from bot.storage.tables._base import Id, Moment
from bot.storage.tables._channels import endpoints
from bot.storage.tables._conversations import conversations

# A view that can be written to, so it stands outside our metadata.
web_tokens = Table(
    "web_tokens",
    MetaData(),
    Column("digest", Text, primary_key=True),
    Column("conversation_id", Id, nullable=False),
    Column("created_at", Moment, nullable=False),
)

_own = select(cast(endpoints.c.outside_id, BigInteger)).where(
    endpoints.c.channel == "telegram", endpoints.c.client_id == conversations.c.id
)
# The CASE puts `conversations` in the FROM of a query that selects nothing else from it.
_chat = case((conversations.c.id.is_not(None), _own.correlate(conversations).scalar_subquery()))


class _WithFormerName(dict[Any, Any]):
    """It is found but not contained, so a write treats it as any unknown column."""

    def __missing__(self, name: object) -> tuple[str, Label[Any]]:
        if name != "telegram_chat":
            raise KeyError(name)
        return str(name), _chat.label(str(name))


# SQLAlchemy has no public way to give a table a name that is not one of its columns.
object.__setattr__(conversations.c, "_index", _WithFormerName(conversations.c._index))
