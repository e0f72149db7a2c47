"""Saving many policies at once, under the rules of `policies.save_policies`."""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime
from functools import partial
from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    func,
    literal,
    select,
    true,
)

from bot.storage.database import upsert
from bot.storage.policies import (
    MAY_HAVE_CASES,
    Registered,
    cases_on,
    columns_of,
    conflict_between,
    continuing,
    new_link,
    one_to_update,
    registered_of,
)
from bot.storage.policy_conflicts import (
    Conflict,
    PolicyConflict,
    changed_terms,
)
from bot.storage.tables import policies
from core.policyholders import is_same_holder
from core.records.policy import Policy, number_key, policy_key


class Snapshot:
    """The stored policies of many numbers, read at once and with no lock."""

    def __init__(self, connection: Connection, numbers: Collection[str]) -> None:
        self._connection = connection
        self._with_cases: set[str] = set()
        self._by_key: dict[str, list[Registered]] = defaultdict(list)
        self.details: dict[str, str] = {}
        """Each policy's JSON by its link, as `Staging.add` takes it."""
        keys = set(map(policy_key, numbers))
        query = select(policies, MAY_HAVE_CASES.label("has_cases"))
        for row in connection.execute(query.where(policies.c.key.in_(keys))):
            self._by_key[row.key].append(registered_of(row))
            self.details[row.link] = row.details
            if row.has_cases:
                self._with_cases.add(row.link)

    def find(self, number: str) -> Registered | None:
        """Raises PolicyConflict for a number that fits several."""
        return one_to_update(self._by_key.get(policy_key(number), ()), number)

    def conflict(self, stored: Registered, policy: Policy) -> Conflict | None:
        """What saving would refuse now, so that it can be told along with other faults."""
        has_cases = stored.link in self._with_cases
        return conflict_between(
            stored, policy, lambda e: cases_on(self._connection, e) if has_cases else []
        )


class ChangedMeanwhile(Exception):
    """Read the policies again, and repeat."""


_staged = Table(
    "staged_policies",
    MetaData(),
    Column("key", Text, nullable=False),
    Column("number_key", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("unpinned", Text),
    Column("link", Text, nullable=False),
    Column("was", Text),
    # The stored row's `number_key`, which tells twins apart. Empty for a new policy.
    Column("was_key", Text, nullable=False),
    Column("changes_holder", Boolean, nullable=False),
    Column("changes_terms", Boolean, nullable=False),
    UniqueConstraint("key", "was_key"),
    prefixes=["TEMPORARY"],
)
_STAGED_AND_STORED = _staged.outerjoin(
    policies,
    (policies.c.key == _staged.c.key)
    & (_staged.c.was.is_(None) | (policies.c.number_key == _staged.c.was_key)),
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
        """Each policy comes once, with the stored details that it was made from, if any."""
        if batch:
            if self._is_sqlite:
                self._connection.exec_driver_sql("BEGIN")
            self._connection.execute(_staged.insert(), [_staged_row(*each) for each in batch])
        self._connection.commit()

    def save(self, now: datetime) -> None:
        """All or none, under the rules of `save_policies`."""
        connection = self._connection
        # No weaker mode waits for those who hold `lock_policy`.
        connection.exec_driver_sql(
            "BEGIN IMMEDIATE" if self._is_sqlite else "LOCK policies IN EXCLUSIVE MODE"
        )
        try:
            self._check()
        except (ChangedMeanwhile, PolicyConflict):
            connection.rollback()
            raise
        values = {
            **{e: _staged.c[e] for e in ("key", "number_key", "details", "unpinned", "link")},
            "twin": func.coalesce(policies.c.twin, 0),
            "updated_at": literal(now, policies.c.updated_at.type),
        }
        # Without a WHERE, SQLite takes the upsert's ON for a join's.
        rows = select(*values.values()).select_from(_STAGED_AND_STORED).where(true())
        insert = upsert(connection, policies).from_select(list(values), rows)
        changes = {each: insert.excluded[each] for each in ("details", "unpinned", "updated_at")}
        connection.execute(
            insert.on_conflict_do_update(index_elements=["key", "twin"], set_=changes)
        )
        connection.commit()

    def _check(self) -> None:
        connection = self._connection
        both = select(policies, _staged.c.details.label("staged")).select_from(_STAGED_AND_STORED)
        is_stale = policies.c.details.is_distinct_from(_staged.c.was)
        if connection.execute(both.where(is_stale).limit(1)).first():
            raise ChangedMeanwhile
        # Only these are read back, since everyone else is waiting.
        is_guarded = policies.c.conversation_id.is_not(None) | MAY_HAVE_CASES
        doubtful = both.where(_staged.c.changes_holder | (_staged.c.changes_terms & is_guarded))
        cases_of = partial(cases_on, connection)
        found = (
            conflict_between(registered_of(row), Policy.model_validate_json(row.staged), cases_of)
            for row in connection.execute(doubtful).all()
        )
        if conflicts := [each for each in found if each]:
            raise PolicyConflict(conflicts)


def _staged_row(policy: Policy, was: str | None) -> dict[str, Any]:
    stored = Policy.model_validate_json(was) if was else None
    return columns_of(continuing(stored, policy) if stored else policy) | {
        "link": new_link(),
        "was": was,
        "was_key": number_key(stored.number) if stored else "",
        "changes_holder": bool(stored and not is_same_holder(stored, policy)),
        "changes_terms": bool(stored and changed_terms(stored, policy)),
    }
