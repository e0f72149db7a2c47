"""The tables of conversations and cases. A change here needs a migration."""

from datetime import UTC, datetime

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
    false,
)


class Moment(TypeDecorator[datetime]):
    """Stored in UTC and read back with its offset, in SQLite too."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None or value.tzinfo:
            return value and value.astimezone(UTC)
        return value.replace(tzinfo=UTC)


# SQLite numbers rows by itself only in a column declared INTEGER.
Id = BigInteger().with_variant(Integer, "sqlite")

metadata = MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)


def _of_conversation(*, primary_key: bool = False, nullable: bool = False) -> Column[int]:
    return Column(
        "conversation_id",
        Id,
        ForeignKey("conversations.id"),
        primary_key=primary_key,
        nullable=nullable,
    )


conversations = Table(
    "conversations",
    metadata,
    Column("id", Id, primary_key=True),
    Column("telegram_chat", BigInteger, unique=True),
    Column("state", Text, nullable=False),
    Column("last_seq", Integer, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("active_at", Moment, nullable=False),
)

web_tokens = Table(
    "web_tokens",
    metadata,
    Column("digest", Text, primary_key=True),
    _of_conversation(),
    Column("created_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)

messages = Table(
    "messages",
    metadata,
    _of_conversation(primary_key=True),
    Column("seq", Integer, primary_key=True, autoincrement=False),
    # The idempotency key of the turn that wrote the message.
    Column("turn_key", Text),
    Column("author", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    # pending, sent or failed; null where nothing has to be pushed.
    Column("delivery", Text),
    Index(None, "conversation_id", "turn_key"),
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", Id, primary_key=True),
    Column("chat", BigInteger, nullable=False),
    # A message of a conversation, or else `text` that stands alone, such as an alert to staff.
    _of_conversation(nullable=True),
    Column("seq", Integer),
    Column("text", Text),
    Column("parts_sent", Integer, nullable=False, server_default="0"),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("created_at", Moment, nullable=False),
    Index(None, "chat", "id"),
)

timers = Table(
    "timers",
    metadata,
    _of_conversation(primary_key=True),
    Column("name", Text, primary_key=True),
    Column("due_at", Moment, nullable=False, index=True),
)

counters = Table(
    "counters",
    metadata,
    Column("series", Text, primary_key=True),
    Column("last", Integer, nullable=False),
)

cases = Table(
    "cases",
    metadata,
    Column("id", Id, primary_key=True),
    Column("number", Text, nullable=False, unique=True),
    _of_conversation(),
    Column("kind", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("registered_at", Moment, nullable=False),
    # Since when the client has waited for an answer from staff.
    Column("waiting_since", Moment),
    # Copies from `details`, for search.
    Column("policy_key", Text),
    Column("vehicle_key", Text),
    Column("contact", Text),
    Column("same_event_as", Text),
    # The next three are null unless the case is open. The insurer's nearest deadline:
    Column("deadline_at", Moment),
    # That deadline, or the time by which a waiting client should hear from staff if sooner.
    Column("due_at", Moment),
    Column("priority", Integer),
    # A staff id. While the case is held, the bot is silent in its conversation.
    Column("assignee", Id),
    Column("held", Boolean, nullable=False, server_default=false()),
    Column("first_answered_at", Moment),
    Column("rating", Integer),
    Index(None, "conversation_id", "id"),
)
for _searched in (cases.c.policy_key, cases.c.vehicle_key, cases.c.contact, cases.c.same_event_as):
    _is_set = _searched.is_not(None)
    Index(None, _searched, sqlite_where=_is_set, postgresql_where=_is_set)
# The desk's indexes are partial, or SQLite would prefer one on `kind` to a far narrower one.
_is_open, _is_not_open = cases.c.priority.is_not(None), cases.c.priority.is_(None)
for _filters in ("", "assignee", "kind", "status", "kind assignee", "kind status"):
    _order = cases.c[(*_filters.split(), "priority", "due_at", "id")]
    Index(None, *_order, sqlite_where=_is_open, postgresql_where=_is_open)
for _order in (cases.c["status", "id"], cases.c["kind", "status", "id"]):
    _name = "_".join(("ix_ended_cases", *_order.keys()))
    Index(_name, *_order, sqlite_where=_is_not_open, postgresql_where=_is_not_open)

files = Table(
    "files",
    metadata,
    Column("id", Id, primary_key=True),
    _of_conversation(),
    Column("case_number", Text, ForeignKey("cases.number"), index=True),
    Column("author", Text, nullable=False),
    Column("sha256", Text, nullable=False),
    Column("upload", Text, nullable=False),
    Column("label", Text),
    Column("review", Text),
    Column("received_at", Moment, nullable=False),
    Index(None, "conversation_id", "sha256"),
)

policies = Table(
    "policies",
    metadata,
    Column("key", Text, primary_key=True),
    Column("details", Text, nullable=False),
    # The secret in the driver's link.
    Column("link", Text, nullable=False),
    # Set when the policy was issued on a quote from this conversation.
    _of_conversation(nullable=True),
    Column("updated_at", Moment, nullable=False),
    UniqueConstraint("link"),
    Index(None, "conversation_id"),
)

consents = Table(
    "consents",
    metadata,
    Column("id", Id, primary_key=True),
    _of_conversation(),
    Column("version", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("given_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)

unanswered = Table(
    "unanswered",
    metadata,
    Column("id", Id, primary_key=True),
    _of_conversation(),
    Column("text", Text, nullable=False),
    Column("rulebook", Text),
    Column("asked_at", Moment, nullable=False),
    Index(None, "conversation_id"),
)
