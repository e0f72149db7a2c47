"""Everything that a case's documents are drawn from."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.library import Library
from core.records.case import Case, Details
from core.records.evidence import Evidence
from core.records.policy import Policy


@dataclass(frozen=True)
class Papers:
    library: Library
    case: Case[Details]
    files: Sequence[Evidence] = ()
    policy: Policy | None = None
    policy_is_own: bool = False
    """Anyone who knows a policy's number can report a loss; only its holder may see its data."""
    driver_link: str | None = None
    telegram_link: str | None = None
