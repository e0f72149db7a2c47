"""The policy register."""

import secrets
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, select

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
    insert = upsert(connection, policies)
    changes = {"details": insert.excluded.details, "updated_at": insert.excluded.updated_at}
    rows = [
        {
            "key": number_key(each.number),
            "details": each.model_dump_json(exclude_defaults=True),
            "link": secrets.token_urlsafe(16),
            "conversation_id": conversation,
            "updated_at": now,
        }
        for each in batch
    ]
    connection.execute(insert.on_conflict_do_update(index_elements=["key"], set_=changes), rows)
