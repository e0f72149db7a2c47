"""Everything the rules are computed from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from core.calendar import WorkingCalendar
from core.schema.deadlines import Law
from core.schema.operator import Operator
from core.schema.rulebook import Rulebook
from core.schema.vocabulary import Vocabulary
from core.terms import BadField


@dataclass(frozen=True, eq=False)
class Library:
    vocabulary: Vocabulary
    law: Law
    rulebooks: Mapping[str, Rulebook]
    operator: Operator

    @cached_property
    def calendar(self) -> WorkingCalendar:
        return WorkingCalendar(self.operator.calendar)

    @cached_property
    def on_offer(self) -> tuple[Rulebook, ...]:
        """The main rulebook first. Unless the operator orders them, firm prices lead."""
        if self.operator.offer:
            return tuple(self.rulebooks[each] for each in self.operator.offer)
        return tuple(
            sorted(
                self.rulebooks.values(),
                key=lambda book: (
                    book.tariff.status != "priced",
                    book.acceptance.only_cargo is not None,
                    book.id,
                ),
            )
        )


def known(field: str, given: Iterable[str], allowed: Iterable[str]) -> frozenset[str]:
    """`given` as a set, or an error that names the field and what it may hold."""
    chosen = frozenset(given)
    options = set(allowed) if chosen else set()
    if unknown := sorted(chosen - options):
        known_ones = ", ".join(sorted(options)) or "none"
        raise BadField(field, f"unknown value {unknown[0]!r}; known values: {known_ones}")
    return chosen
