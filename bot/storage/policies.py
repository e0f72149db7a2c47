"""The policy register."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import (
    Column,
    ColumnElement,
    Connection,
    Insert,
    MetaData,
    Table,
    Text,
    literal,
    select,
    true,
)
from sqlalchemy.dialects import postgresql, sqlite

from bot.storage.database import upsert
from bot.storage.tables import policies
from core.records.policy import Policy, number_key


@dataclass(frozen=True)
class Registered:
    policy: Policy
    link: str
    conversation: int | None


def find_policy(connection: Connection, number: str) -> Registered | None:
    return next(iter(policies_where(connection, policies.c.key == number_key(number))), None)


def policies_where(
    connection: Connection, which: ColumnElement[bool], limit: int | None = None
) -> list[Registered]:
    query = select(policies).where(which).order_by(policies.c.updated_at.desc()).limit(limit)
    return [
        Registered(Policy.model_validate_json(row.details), row.link, row.conversation_id)
        for row in connection.execute(query)
    ]


def save_policies(
    connection: Connection, batch: list[Policy], now: datetime, conversation: int | None = None
) -> None:
    """A policy that is already there keeps its driver's link and its buyer."""
    rows = [{**_row(each), "conversation_id": conversation, "updated_at": now} for each in batch]
    connection.execute(_updating(upsert(connection, policies)), rows)


def all_policies(connection: Connection) -> Iterator[Policy]:
    """Streamed, in no order."""
    query = select(policies.c.details).execution_options(yield_per=1000)
    return map(Policy.model_validate_json, connection.scalars(query))


def stored_details(connection: Connection, keys: list[str]) -> dict[str, str]:
    """Each policy's JSON, by `number_key`."""
    query = select(policies.c.key, policies.c.details).where(policies.c.key.in_(keys))
    return {row.key: row.details for row in connection.execute(query)}


def zero_led_keys(connection: Connection) -> list[str]:
    return list(connection.scalars(select(policies.c.key).where(policies.c.key.like("0%"))))


class ChangedMeanwhile(Exception):
    """Read the policies again, and repeat."""


_staged = Table(
    "staged_policies",
    MetaData(),
    Column("key", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("link", Text, nullable=False),
    Column("was", Text),
    prefixes=["TEMPORARY"],
)


class Staging:
    """Policies gathered in a temporary table, which locks nothing, and saved in one statement."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._is_sqlite = connection.dialect.name == "sqlite"
        # The table goes with the connection, so that must not return to the pool.
        connection.detach()
        _staged.create(connection)
        connection.commit()

    def add(self, batch: list[tuple[Policy, str | None]]) -> None:
        """Each policy comes with the stored details that it was made from, if any."""
        if batch:
            if self._is_sqlite:
                self._connection.exec_driver_sql("BEGIN")
            rows = [_row(policy) | {"was": was} for policy, was in batch]
            self._connection.execute(_staged.insert(), rows)
        self._connection.commit()

    def save(self, now: datetime) -> None:
        """All or none. As in `save_policies`, links and buyers stay."""
        connection = self._connection
        connection.exec_driver_sql(
            "BEGIN IMMEDIATE" if self._is_sqlite else "LOCK policies IN SHARE ROW EXCLUSIVE MODE"
        )
        both = _staged.outerjoin(policies, policies.c.key == _staged.c.key)
        is_stale = policies.c.details.is_distinct_from(_staged.c.was)
        if connection.scalar(select(_staged.c.key).select_from(both).where(is_stale).limit(1)):
            connection.rollback()
            raise ChangedMeanwhile
        moment = literal(now, policies.c.updated_at.type)
        # Without a WHERE, SQLite takes the upsert's ON for a join's.
        rows = select(_staged.c.key, _staged.c.details, _staged.c.link, moment).where(true())
        insert = upsert(connection, policies).from_select(
            ["key", "details", "link", "updated_at"], rows
        )
        connection.execute(_updating(insert))
        connection.commit()


def _row(policy: Policy) -> dict[str, str]:
    return {
        "key": number_key(policy.number),
        "details": policy.model_dump_json(exclude_defaults=True),
        "link": secrets.token_urlsafe(16),
    }


def _updating(insert: postgresql.Insert | sqlite.Insert) -> Insert:
    changes = {"details": insert.excluded.details, "updated_at": insert.excluded.updated_at}
    return insert.on_conflict_do_update(index_elements=["key"], set_=changes)
