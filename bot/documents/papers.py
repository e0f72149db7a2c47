"""Everything that a case's documents are drawn from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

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
    """For programs written against 0.1.0."""
    deep_links: Mapping[str, str] = field(default_factory=dict)
    """The driver's link in each messenger, by its title."""
