"""What a command may look up, read from the database inside its transaction."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import cast

from sqlalchemy import Connection, false, or_, select

from bot.storage import cases, evidence, policies, tables
from core.cases.actors import Actor
from core.records.case import Case, Details
from core.records.evidence import Evidence
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.settling import Fund
from core.records.working import Worked
from core.steps import Step
from dialogs.citing import worked
from dialogs.claims import cargo_of

_SAME_EVENT_LOOKBACK = timedelta(days=90)
_MOST_ALIKE = 30


class StoredSurroundings:
    def __init__(self, connection: Connection, client: int, now: datetime) -> None:
        self._connection = connection
        self._client = client
        self._now = now

    def policy(self, number: str | None) -> Policy | None:
        found = policies.find_policy(self._connection, number) if number else None
        return found.policy if found else None

    def exact_policy(self, number: str) -> Policy | None:
        found = policies.find_exact_policy(self._connection, number)
        return found.policy if found else None

    def locked_policy(self, number: str | None) -> Policy | None:
        found = policies.lock_policy(self._connection, number) if number else None
        return found.policy if found else None

    def buyer_of(self, policy: Policy) -> str | None:
        found = policies.find_exact_policy(self._connection, policy.number)
        if found is None or found.conversation is None:
            return None
        return "this" if found.conversation == self._client else "another"

    def cases_on(self, policy: Policy) -> list[Case[Details]]:
        return policies.cases_on(self._connection, policy)

    def erased_payouts(self, policy: Policy) -> dict[Fund, Decimal]:
        totals: dict[Fund, Decimal] = defaultdict(Decimal)
        if found := policies.find_exact_policy(self._connection, policy.number):
            own = select(tables.erased_payouts).filter_by(policy_link=found.link)
            for row in self._connection.execute(own):
                totals[row.fund] += Decimal(row.amount)
        return totals

    def claims_like(self, notice: Notice) -> list[Case[Notice]]:
        columns = tables.cases.c
        shared = [columns[name] == key for name, key in cases.search_keys(notice).items() if key]
        is_recent = columns.registered_at > self._now - _SAME_EVENT_LOOKBACK
        which = or_(false(), *shared) & (columns.kind == "claim") & is_recent
        found = cases.newest(self._connection, which, _MOST_ALIKE) if shared else []
        return cast("list[Case[Notice]]", found[::-1])

    def files(self, number: str) -> list[Evidence]:
        columns = tables.files.c
        is_here = (columns.case_number == number) | columns.case_number.is_(None)
        is_own = columns.conversation_id == self._client
        return evidence.clients_files(self._connection, is_own & is_here)

    def colleague(self, staff_id: int) -> Actor | None:
        active = select(tables.staff).filter_by(id=staff_id, disabled_at=None)
        row = self._connection.execute(active).first()
        return Actor("staff", row.role, row.id, row.login, row.name) if row else None

    def cargo_of(self, policy: Policy) -> frozenset[str]:
        return cargo_of(policy, self._now)

    def worded(self, steps: Iterable[Step]) -> tuple[Worked, ...]:
        return worked(steps)
