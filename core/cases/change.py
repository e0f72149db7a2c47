"""A case while one command changes it, and what the command may look up."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Protocol, TypeVar

from core.cases.actors import Actor
from core.cases.commands import Overridable
from core.cases.refusals import Objection, Refused, invalid
from core.claims import Appraisal
from core.library import Library
from core.records.case import Case, Details, Status
from core.records.evidence import Evidence
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.settling import Fund
from core.records.working import Worked
from core.steps import Step

D = TypeVar("D", bound=Details)
T = TypeVar("T")


class Surroundings(Protocol):
    """What lies around one client's case."""

    def policy(self, number: str | None) -> Policy | None:
        """By its number as someone typed it."""

    def exact_policy(self, number: str) -> Policy | None: ...

    def locked_policy(self, number: str | None) -> Policy | None:
        """Until this command is stored, no other may pay on the policy or change it."""

    def buyer_of(self, policy: Policy) -> str | None:
        """`this` for this client, `another`, or None for a policy that was imported."""

    def cases_on(self, policy: Policy) -> list[Case[Details]]:
        """Anyone's, of every kind."""

    def erased_payouts(self, policy: Policy) -> Mapping[Fund, Decimal]:
        """What was paid on cases that have since been erased."""

    def claims_like(self, notice: Notice) -> list[Case[Notice]]:
        """Anyone's recent claims with the same policy, vehicle or contact, oldest first."""

    def files(self, number: str) -> list[Evidence]:
        """The client's files of this case, and those that have no case yet."""

    def colleague(self, staff_id: int) -> Actor | None:
        """None if there is no such account, or it is disabled."""

    def cargo_of(self, policy: Policy) -> frozenset[str]:
        """The policy's cargo, in the vocabulary's terms."""

    def worded(self, steps: Iterable[Step]) -> tuple[Worked, ...]: ...


@dataclass(frozen=True)
class Standing:
    """A case with who has it. While it is held, the bot is silent in its conversation."""

    case: Case[Details]
    assignee: int | None = None
    held: bool = False
    rating: int | None = None
    awaits_answer: bool = False
    """The client has written since staff last did."""


@dataclass(frozen=True)
class AuditEntry:
    action: str
    subject: object = None
    """An id or a figure, never a client's words."""
    reason: str | None = None


@dataclass
class Change:
    library: Library
    around: Surroundings
    actor: Actor
    now: datetime
    before: Standing
    after: Standing
    entries: list[AuditEntry] = field(default_factory=list)
    files: list[Evidence] = field(default_factory=list)
    """With their new labels and verdicts."""
    policy: Policy | None = None
    """To be put in the register."""
    appraisal: Appraisal | None = None
    """Of a claim as it now is, if the command had the rules applied to it."""

    @property
    def case(self) -> Case[Details]:
        return self.after.case

    @property
    def today(self) -> date:
        return self.day_of(self.now)

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(self.library.operator.insurer_zone).date()

    def details(self, kind: type[D]) -> D:
        details = self.case.details
        assert isinstance(details, kind), "the table of transitions admitted another kind"
        return details

    def save(self, status: Status | None = None, /, **changes: object) -> None:
        case = self.case
        details = case.details.model_copy(update=changes) if changes else case.details
        saved = Case(case.number, status or case.status, case.registered_at, details)
        self.after = replace(self.after, case=saved)

    def assign(self, assignee: int | None, *, held: bool) -> None:
        self.after = replace(self.after, assignee=assignee, held=held)

    def log(self, action: str, subject: object = None, reason: str | None = None) -> None:
        self.entries.append(AuditEntry(action, subject, reason))

    def overrule(self, doubts: Iterable[Objection], command: Overridable) -> None:
        """A refusal lists every doubt, so that one reason can answer them all."""
        found, reason, seen = tuple(doubts), command.override, command.seen
        if any(reason is None or (seen is not None and each.key not in seen) for each in found):
            raise Refused("doubtful", *found)
        if found:
            self.log("overridden", ", ".join(each.key.rpartition(".")[2] for each in found), reason)


def needed(value: T | None, field: str) -> T:
    if value is None:
        raise invalid("refusal.needed", field=field)
    return value


def check_day(day: date, field: str, first: date | None = None, last: date | None = None) -> None:
    if first and day < first:
        raise invalid("refusal.too_early", field=field, day=first)
    if last and day > last:
        raise invalid("refusal.too_late", field=field, day=last)
