"""What a dialogue may read and write. All of it commits with the turn, or none does."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal, Protocol, TypeVar

from core.cases.change import Change
from core.cases.commands import Command
from core.records.case import Case, Details
from core.records.evidence import Evidence, Upload
from core.records.policy import Policy

D = TypeVar("D", bound=Details)

# A `private` link works until it is revoked; a `handover` works once.
LinkKind = Literal["private", "handover"]
LINK_PREFIX = "open-"


@dataclass(frozen=True)
class Links:
    web: str
    in_messengers: dict[str, str]
    """By the messenger's title."""


@dataclass(frozen=True)
class Need:
    """Why a case outlives its client's request for erasure."""

    case: str
    ground: Literal["claim", "withdrawal", "change", "quote", "question", "policy"]
    policy: str | None = None
    until: date | None = None


class Records(Protocol):
    """Cases, files and timers are those of one conversation."""

    def open_case(self, details: D) -> Case[D]:
        """Issues `OpenCase`."""

    def issue(self, number: str, command: Command) -> Change:
        """The only way to change a case: for the client, under the turn's key. Raises Refused."""

    def case(self, number: str, kind: type[D]) -> Case[D] | None: ...

    def cases(self) -> list[Case[Details]]:
        """Open ones, then the latest others but replaced quotes; newest first in each."""

    def await_staff(self, number: str | None = None) -> None:
        """Mark a case, or every open one, as having news that staff have not answered."""

    def add_file(self, upload: Upload, number: str | None) -> int:
        """Issues `AttachFile`, unless the file has no case yet."""

    def files(self, number: str | None) -> list[Evidence]:
        """The files of a case, or those that have none yet."""

    def policy(self, number: str) -> Policy | None: ...

    def policy_by_link(self, code: str) -> Policy | None: ...

    def own_policies(self) -> list[Policy]:
        """Those issued on this conversation's quotes, newest first."""

    def set_timer(self, name: str, at: datetime) -> None:
        """Replaces any timer of that name."""

    def cancel_timer(self, name: str) -> None: ...

    def wake_policyholder(self, policy: Policy, timer: str) -> None:
        """Fire a timer now in the conversation that bought the policy, if that is another one."""

    def make_links(self, kind: LinkKind) -> Links: ...

    def revoke_links(self) -> None: ...

    def keep_consent(self, version: str, text: str) -> None: ...

    def needs(self) -> list[Need]: ...

    def erase(self) -> list[Need]:
        """Erase all but what is needed, and that when its need ends."""

    def erase_unconsented(self, since: datetime) -> None:
        """Erase what was said before a refusal of consent, from that time at least."""

    def keep_question(self, text: str, rulebook: str | None) -> None:
        """Keep for the operator a question that the bot could not answer."""
