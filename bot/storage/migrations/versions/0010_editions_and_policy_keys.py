"""Editions of rulebooks, exact keys for policies, and reasons in the audit log."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import sqlalchemy as sa
from alembic import op

from core.records.policy import policy_key

revision = "0010"
down_revision = "0009"

_PAGE = 1000


def upgrade() -> None:
    op.create_table(
        "editions",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("rulebook", sa.Text(), nullable=False),
        sa.Column("content", sa.Text(), nullable=False),
        sa.Column("stored_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_editions")),
    )
    _make_editions_immutable()
    op.add_column("audit_log", sa.Column("reason", sa.Text()))
    op.add_column("cases", sa.Column("exact_policy_key", sa.Text()))
    op.add_column("cases", sa.Column("unpinned", sa.Text(), server_default=""))
    _key_cases()
    _key_policies()
    _index_where_set("cases", "exact_policy_key")
    _index_where_set("cases", "unpinned")
    _index_where_set("policies", "unpinned")


def _make_editions_immutable() -> None:
    cause = "'an edition is immutable'"
    if op.get_bind().dialect.name == "sqlite":
        for change in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER editions_on_{change} BEFORE {change} ON editions "
                f"BEGIN SELECT RAISE(ABORT, {cause}); END"
            )
        # INSERT OR REPLACE deletes a row without firing the trigger on DELETE.
        op.execute(
            "CREATE TRIGGER editions_on_insert BEFORE INSERT ON editions "
            "WHEN EXISTS (SELECT 1 FROM editions WHERE id = NEW.id) "
            "BEGIN SELECT RAISE(IGNORE); END"
        )
        return
    op.execute(
        "CREATE FUNCTION refuse_edition_change() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE EXCEPTION {cause}; END $$"
    )
    op.execute(
        "CREATE TRIGGER editions_on_change BEFORE UPDATE OR DELETE OR TRUNCATE ON editions "
        "EXECUTE FUNCTION refuse_edition_change()"
    )


def _key_cases() -> None:
    """A loosely typed number takes the register's spelling, or a look-alike would unlink it."""
    query = (
        "SELECT cases.id, cases.details, policies.details FROM cases "
        "LEFT JOIN policies ON policies.key = cases.policy_key "
        "WHERE cases.policy_key IS NOT NULL AND cases.id > :last ORDER BY cases.id"
    )
    update = sa.text("UPDATE cases SET exact_policy_key = :key, details = :details WHERE id = :id")
    for page in _pages(query, 0):
        changes = []
        for serial, stored, policy in page:
            details = json.loads(stored)
            typed = details.get("policy_number") or ""
            number = json.loads(policy)["number"] if policy else typed
            key, text = policy_key(number), stored
            if key != policy_key(typed):
                text = json.dumps(details | {"policy_number": number}, ensure_ascii=False)
            changes.append({"id": serial, "key": key or None, "details": text})
        op.get_bind().execute(update, changes)


def _key_policies() -> None:
    op.add_column("policies", sa.Column("twin", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("policies", sa.Column("number_key", sa.Text()))
    op.add_column("policies", sa.Column("unpinned", sa.Text()))
    with op.batch_alter_table("policies") as batch_op:
        batch_op.drop_constraint(op.f("pk_policies"), type_="primary")
    update = sa.text(
        "UPDATE policies SET number_key = key, key = :key, twin = :twin, unpinned = :rulebook "
        "WHERE link = :link"
    )
    seen: Counter[str] = Counter()
    for page in _pages("SELECT link, details FROM policies WHERE link > :last ORDER BY link", ""):
        changes = []
        for link, stored in page:
            policy = json.loads(stored)
            key, rulebook = policy_key(policy["number"]), policy["rulebook"]
            changes.append({"link": link, "key": key, "twin": seen[key], "rulebook": rulebook})
            seen[key] += 1
        op.get_bind().execute(update, changes)
    with op.batch_alter_table("policies") as batch_op:
        batch_op.alter_column("number_key", nullable=False)
        batch_op.create_primary_key(op.f("pk_policies"), ["key", "twin"])
    op.create_index(op.f("ix_policies_number_key"), "policies", ["number_key"])


def _pages(query: str, last: int | str) -> Iterator[Sequence[Sequence[Any]]]:
    """The query is ordered by its first column, and starts after `:last`."""
    while page := op.get_bind().execute(sa.text(f"{query} LIMIT {_PAGE}"), {"last": last}).all():
        yield page
        last = page[-1][0]


def _index_where_set(table: str, column: str) -> None:
    is_set = sa.text(f"{column} IS NOT NULL")
    name = op.f(f"ix_{table}_{column}")
    op.create_index(name, table, [column], sqlite_where=is_set, postgresql_where=is_set)
