"""Which cases a list holds."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import Self, get_args
from urllib.parse import urlencode

from sqlalchemy import ColumnElement, and_, true

from bot.desk.auth.roles import Member
from bot.desk.queue.search import matching
from bot.storage.cases import PRIORITY_BY_FLAG
from bot.storage.tables import cases
from bot.storage.text import storable
from core.records.case import ENDED, OPEN, CaseKind, Status

OPEN_VIEWS = ("open", "mine", "unassigned", "overdue")
VIEWS = (*OPEN_VIEWS, "ended")
KINDS: tuple[CaseKind, ...] = get_args(CaseKind)
PRIORITIES = sorted({0, *PRIORITY_BY_FLAG.values()}, reverse=True)

_LONGEST_SEARCH = 100


@dataclass(frozen=True)
class QueueFilter:
    view: str = "open"
    kind: str = ""
    status: str = ""
    q: str = ""
    """A search looks through every case, whatever the view."""

    @classmethod
    def of(cls, query: Mapping[str, str]) -> Self:
        """From an address's query. A value that means nothing is dropped."""
        view, kind, status = (query.get(name, "") for name in ("view", "kind", "status"))
        found = cls(
            view=view if view in VIEWS else "open",
            kind=kind if kind in KINDS else "",
            q=storable(query.get("q", "")).strip()[:_LONGEST_SEARCH],
        )
        return replace(found, status=status if status in found.statuses else "")

    @property
    def is_queue(self) -> bool:
        return self.view in OPEN_VIEWS and not self.q

    @property
    def statuses(self) -> tuple[Status, ...]:
        if self.q:
            return get_args(Status)
        return OPEN if self.is_queue else ENDED

    def query(self, **changes: str) -> str:
        return urlencode({k: v for k, v in (asdict(self) | changes).items() if v})

    def where(self, member: Member, now: datetime) -> ColumnElement[bool]:
        """A condition on the `cases` table."""
        return and_(
            matching(self.q) if self.q else self._in_view(member, now),
            cases.c.kind == self.kind if self.kind else true(),
            cases.c.status == self.status if self.status else true(),
        )

    def _in_view(self, member: Member, now: datetime) -> ColumnElement[bool]:
        is_open = cases.c.priority.is_not(None)
        match self.view:
            case "mine":
                return is_open & (cases.c.assignee == member.id)
            case "unassigned":
                return is_open & cases.c.assignee.is_(None)
            case "overdue":
                # Naming each priority lets the queue's index seek to the overdue ones.
                return is_open & cases.c.priority.in_(PRIORITIES) & (cases.c.due_at < now)
            case "ended":
                return cases.c.priority.is_(None) & cases.c.status.in_(ENDED)
            case _:
                return is_open
