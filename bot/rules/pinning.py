"""Pinning the stored policies and cases that have no edition.

A batch is worked out with no lock held, and a row is written only if it is still as it was read.
So several processes may do this at once, and any may be killed. Rows are written directly,
because nothing about a case changes that a client or a webhook should hear of.
"""

import logging
from collections.abc import Callable
from functools import partial
from itertools import chain
from typing import Any

from sqlalchemy import Column, Connection, Row, bindparam, func, select

from bot.storage.cases import case_of
from bot.storage.database import Database
from bot.storage.policies import cases_on, find_policy
from bot.storage.tables import cases, policies
from core.library import Library
from core.pinning import pin_case, unpinned_rulebooks
from core.records.notice import Notice
from core.records.policy import Policy

_BATCH = 500
_NAMED = 5
# It stands in the column `unpinned`, where no rulebook can have such an id.
_UNREADABLE = "?"

_Pinned = tuple[str, str | None]
"""A row's new `details` and `unpinned`."""
_Pin = Callable[[Connection, Row[Any]], _Pinned]

log = logging.getLogger(__name__)


def pin_records(database: Database, library: Library) -> None:
    """The library's editions must be stored. Policies go first, since claims follow them."""
    _pin_table(database, library, policies.c.link, partial(_pin_policy, library))
    _pin_table(database, library, cases.c.number, partial(_pin_case, library))


def unpinned_report(connection: Connection, library: Library) -> list[str]:
    """For the operator: a line on each group of records that a start will not pin."""
    lines = []
    for table in (policies, cases):
        for mark in _marks(connection, table.c.unpinned):
            if _can_pin(library, mark):
                continue
            marked = select(table).filter_by(unpinned=mark)
            count = connection.scalar(select(func.count()).select_from(marked.subquery()))
            numbers = ", ".join(
                row.number if table is cases else Policy.model_validate_json(row.details).number
                for row in connection.execute(marked.order_by(*table.primary_key).limit(_NAMED))
            )
            cause = f"lack the rulebook {mark}: put its folder back in rulebooks/ and restart"
            if mark == _UNREADABLE:
                cause = "could not be read or assessed"
            lines.append(f"{table.name} ({count}, such as {numbers}) {cause}")
    return lines


def _marks(connection: Connection, unpinned: Column[str]) -> list[str]:
    return sorted(connection.scalars(select(unpinned).where(unpinned.is_not(None)).distinct()))


def _can_pin(library: Library, mark: str) -> bool:
    return not mark or any(each in library.rulebooks for each in mark.split())


def _pin_table(database: Database, library: Library, name: Column[str], pin: _Pin) -> None:
    table, unpinned = name.table, name.table.c.unpinned
    as_read = table.update().where(name == bindparam("name"), table.c.details == bindparam("was"))

    def waiting(connection: Connection) -> list[str]:
        marks = [each for each in _marks(connection, unpinned) if _can_pin(library, each)]
        names = (connection.scalars(select(name).where(unpinned == each)) for each in marks)
        return sorted(chain.from_iterable(names))

    def work_out(names: list[str], connection: Connection) -> list[dict[str, Any]]:
        changes = []
        # In one order, so that two processes do not wait for each other's rows.
        for row in connection.execute(select(table).where(name.in_(names)).order_by(name)).all():
            if row.unpinned is not None:
                details, mark = pin(connection, row)
                own = {"name": row._mapping[name], "was": row.details}
                changes.append(own | {"details": details, "unpinned": mark})
        return changes

    def save(changes: list[dict[str, Any]], connection: Connection) -> None:
        connection.execute(as_read, changes)

    if names := database.read_now(waiting):
        log.info("Pinning editions for %d %s", len(names), table.name)
    for start in range(0, len(names), _BATCH):
        if changes := database.read_now(partial(work_out, names[start : start + _BATCH])):
            database.write_now(partial(save, changes))


def _pin_policy(library: Library, connection: Connection, row: Row[Any]) -> _Pinned:
    policy = Policy.model_validate_json(row.details)
    edition = policy.edition_id or _edition_of_claims(connection, row, policy)
    edition = edition or library.editions.get(policy.rulebook)
    details = policy.model_copy(update={"edition_id": edition})
    return details.model_dump_json(exclude_defaults=True), None if edition else policy.rulebook


_PINNED_CLAIM = select(cases.c.id).where(
    cases.c.exact_policy_key == bindparam("key"), cases.c.unpinned.is_(None)
)


def _edition_of_claims(connection: Connection, row: Row[Any], policy: Policy) -> str | None:
    """A claim may have been judged under the policy since it was saved, and keeps that edition."""
    if connection.scalar(_PINNED_CLAIM, {"key": row.key}) is None:
        return None
    for case in cases_on(connection, policy):
        found = case.details.assessment if isinstance(case.details, Notice) else None
        if found and found.by_policy and found.rulebook == policy.rulebook and found.edition_id:
            return found.edition_id
    return None


def _pin_case(library: Library, connection: Connection, row: Row[Any]) -> _Pinned:
    try:
        details = case_of(row).details
        number = getattr(details, "policy_number", None)
        found = find_policy(connection, number) if number else None
        pinned = pin_case(library, details, found.policy if found else None)
    except ValueError:
        # One spoilt row must not keep the server from starting.
        log.warning("Case %s could not be pinned", row.number)
        return row.details, _UNREADABLE
    text = row.details if pinned == details else pinned.model_dump_json()
    return text, " ".join(sorted(unpinned_rulebooks(pinned))) or None
