"""The policy register, and the rules that every write to it is held to."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    Row,
    exists,
    or_,
    select,
)

from bot.storage.cases import case_of
from bot.storage.database import upsert
from bot.storage.policy_conflicts import (
    PAYOUT_TERMS,
    Conflict,
    PolicyConflict,
    changed_terms,
    with_payouts,
)
from bot.storage.tables import cases, policies
from core.policyholders import is_same_holder
from core.records.case import Case, Details
from core.records.policy import Policy, number_key, policy_key


@dataclass(frozen=True)
class Registered:
    policy: Policy
    link: str
    conversation: int | None


def find_policy(connection: Connection, number: str) -> Registered | None:
    """As a person types it: the exact number, or else the only one that it could be."""
    if found := find_exact_policy(connection, number):
        return found
    alike = policies_where(connection, policies.c.number_key == number_key(number), 2)
    return alike[0] if len(alike) == 1 else None


def find_exact_policy(connection: Connection, number: str) -> Registered | None:
    return _meant(policies_where(connection, policies.c.key == policy_key(number)), number)


def lock_policy(connection: Connection, number: str) -> Registered | None:
    """As `find_policy`, and nobody changes or removes the policy until this transaction ends."""
    found = find_policy(connection, number)
    return found and _meant(_locked(connection, found.policy.number), found.policy.number)


def policies_where(
    connection: Connection, which: ColumnElement[bool], limit: int | None = None
) -> list[Registered]:
    query = select(policies).where(which).order_by(policies.c.updated_at.desc()).limit(limit)
    return list(map(registered_of, connection.execute(query)))


def all_policies(connection: Connection) -> Iterator[Policy]:
    """Streamed, in no order."""
    query = select(policies.c.details).execution_options(yield_per=1000)
    return map(Policy.model_validate_json, connection.scalars(query))


def cases_on(connection: Connection, policy: Policy) -> list[Case[Details]]:
    """The cases whose number leads to this registered policy and not to a look-alike."""
    is_alike = (cases.c.exact_policy_key == policy_key(policy.number)) | (
        cases.c.policy_key == number_key(policy.number)
    )
    alike = map(case_of, connection.execute(select(cases).where(is_alike)).all())
    return [
        each
        for each in sorted(alike, key=lambda case: case.number)
        if (found := find_policy(connection, getattr(each.details, "policy_number", None) or ""))
        and found.policy.number == policy.number
    ]


def save_policies(
    connection: Connection, batch: list[Policy], now: datetime, conversation: int | None = None
) -> None:
    """A policy that is already there keeps its link, buyer and edition. Raises PolicyConflict."""
    # In one order, so that two batches do not wait for each other's rows.
    for policy in sorted(batch, key=lambda each: policy_key(each.number)):
        if stored := _add_or_lock(connection, policy, now, conversation):
            if conflict := conflict_between(stored, policy, partial(cases_on, connection)):
                raise PolicyConflict([conflict])
            changes = columns_of(continuing(stored.policy, policy)) | {"updated_at": now}
            connection.execute(policies.update().filter_by(link=stored.link), changes)


def replace_policy(
    connection: Connection, policy: Policy, now: datetime, conversation: int | None
) -> Registered:
    """Put a policy in another's place on purpose. The earlier driver's link stops working.

    Raises PolicyConflict if another client bought that one, or if a payout rests on what changes.
    """
    if stored := _add_or_lock(connection, policy, now, conversation):
        was = stored.policy
        if stored.conversation not in (None, conversation):
            raise PolicyConflict([Conflict("bought", was)])
        fields = _changed_under_a_payout(was, policy)
        if paid := with_payouts(cases_on(connection, was)):
            if fields:
                raise PolicyConflict([Conflict("payout", was, fields, paid)])
            policy = continuing(was, policy)
        changes = _new_row(policy, now, conversation)
        connection.execute(policies.update().filter_by(link=stored.link), changes)
    saved = find_exact_policy(connection, policy.number)
    assert saved
    return saved


def correct_policy(connection: Connection, number: str, policy: Policy, now: datetime) -> None:
    """Mend a policy that was issued here. Its link stays. Raises PolicyConflict."""
    stored = _meant(_locked(connection, number), number)
    assert stored
    was = stored.policy
    fields = _changed_under_a_payout(was, policy)
    if fields and (paid := with_payouts(cases_on(connection, was))):
        raise PolicyConflict([Conflict("payout", was, fields, paid)])
    changes = columns_of(policy) | {"updated_at": now}
    connection.execute(policies.update().filter_by(link=stored.link), changes)


def _changed_under_a_payout(was: Policy, policy: Policy) -> list[str]:
    holder = [] if is_same_holder(was, policy) else ["holder"]
    return changed_terms(was, policy, PAYOUT_TERMS) + holder


def remove_policy(connection: Connection, number: str) -> Policy | None:
    """None if there is no such policy. Raises PolicyConflict if a case needs it."""
    stored = _meant(_locked(connection, number), number)
    if stored is None:
        return None
    own = cases_on(connection, stored.policy)
    if paid := with_payouts(own):
        raise PolicyConflict([Conflict("has_payout", stored.policy, others=paid)])
    if still_open := [each.number for each in own if each.is_open]:
        raise PolicyConflict([Conflict("has_open_case", stored.policy, others=still_open)])
    if stored.conversation is not None:
        raise PolicyConflict([Conflict("has_order", stored.policy)])
    connection.execute(policies.delete().filter_by(link=stored.link))
    return stored.policy


def conflict_between(
    stored: Registered, policy: Policy, cases_of: Callable[[Policy], list[Case[Details]]]
) -> Conflict | None:
    """Why `policy` may not update the stored one."""
    was = stored.policy
    if not is_same_holder(was, policy):
        return Conflict("holder", was, ["inn" if was.inn and policy.inn else "holder"])
    if stored.conversation is not None and (fields := changed_terms(was, policy)):
        return Conflict("issued", was, fields)
    if (fields := changed_terms(was, policy, PAYOUT_TERMS)) and (
        paid := with_payouts(cases_of(was))
    ):
        return Conflict("payout", was, fields, paid)
    return None


def continuing(stored: Policy, policy: Policy) -> Policy:
    """An update keeps the number's zeros, and the edition unless the rulebook changes."""
    is_respelt = number_key(stored.number) != number_key(policy.number)
    edition = policy.edition_id
    if stored.rulebook == policy.rulebook:
        edition = stored.edition_id or edition
    elif edition == stored.edition_id:
        edition = None
    number = stored.number if is_respelt else policy.number
    return policy.model_copy(update={"number": number, "edition_id": edition})


# A first sieve, which spares most policies the query for their cases.
MAY_HAVE_CASES = or_(
    exists().where(cases.c.exact_policy_key == policies.c.key),
    exists().where(cases.c.policy_key == policies.c.number_key),
)


def _add_or_lock(
    connection: Connection, policy: Policy, now: datetime, conversation: int | None
) -> Registered | None:
    """None if the policy was new, and is now saved."""
    insert = upsert(connection, policies).on_conflict_do_nothing().returning(policies.c.key)
    while not (stored := one_to_update(_locked(connection, policy.number), policy.number)):
        # It adds nothing if another transaction has added this number meanwhile.
        if connection.scalar(insert, _new_row(policy, now, conversation)) is not None:
            return None
    return stored


def _locked(connection: Connection, number: str) -> list[Registered]:
    query = select(policies).filter_by(key=policy_key(number)).order_by(policies.c.twin)
    return list(map(registered_of, connection.execute(query.with_for_update())))


def _meant(twins: Sequence[Registered], number: str) -> Registered | None:
    """Among policies with one key, each answers only to its own spelling."""
    if len(twins) == 1:
        return twins[0]
    return next((e for e in twins if number_key(e.policy.number) == number_key(number)), None)


def one_to_update(twins: Sequence[Registered], number: str) -> Registered | None:
    found = _meant(twins, number)
    if twins and not found:
        numbers = sorted(each.policy.number for each in twins)
        raise PolicyConflict([Conflict("twins", twins[0].policy, others=numbers)])
    return found


def registered_of(row: Row[Any]) -> Registered:
    return Registered(Policy.model_validate_json(row.details), row.link, row.conversation_id)


def _new_row(policy: Policy, now: datetime, conversation: int | None) -> dict[str, Any]:
    own = {"link": new_link(), "conversation_id": conversation, "updated_at": now}
    return columns_of(policy) | own


def new_link() -> str:
    return secrets.token_urlsafe(16)


def columns_of(policy: Policy) -> dict[str, Any]:
    return {
        "key": policy_key(policy.number),
        "number_key": number_key(policy.number),
        "details": policy.model_dump_json(exclude_defaults=True),
        "unpinned": None if policy.edition_id else policy.rulebook,
    }
