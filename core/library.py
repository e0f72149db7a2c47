"""Everything the rules are computed from."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from core.calendar import WorkingCalendar
from core.editions import edition_id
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
    archive: Callable[[str], Rulebook | None] = field(default=lambda _: None, repr=False)
    """Finds an earlier edition by its id."""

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

    @cached_property
    def editions(self) -> dict[str, str]:
        """Each rulebook's edition."""
        return {name: edition_id(book) for name, book in self.rulebooks.items()}

    @cached_property
    def editions_on_offer(self) -> tuple[str, ...]:
        return tuple(self.editions[each.id] for each in self.on_offer)

    @cached_property
    def _by_edition(self) -> dict[str, Rulebook]:
        return {edition: self.rulebooks[name] for name, edition in self.editions.items()}

    @cached_property
    def _earlier(self) -> dict[tuple[str, ...], "Library"]:
        return {}

    def pinned(self, edition: str | None, rulebook: str) -> Rulebook | None:
        """The edition that a record pins, or today's for a record that pins none."""
        if edition is None:
            return self.rulebooks.get(rulebook)
        book = self._edition(edition)
        # A program that knows of no editions may change the rulebook and leave the pin.
        return self.rulebooks.get(rulebook) if book and book.id != rulebook else book

    def _edition(self, edition: str) -> Rulebook | None:
        return self._by_edition.get(edition) or self.archive(edition)

    def as_of(self, editions: tuple[str, ...]) -> "Library":
        """The library with just these editions on offer. The calendar and the law stay today's."""
        if not editions or editions == self.editions_on_offer:
            return self
        if editions not in self._earlier:
            books = {book.id: book for each in editions if (book := self._edition(each))}
            if not books:
                return self
            operator = self.operator.model_copy(update={"offer": tuple(books)})
            rulebooks = {**self.rulebooks, **books}
            self._earlier[editions] = replace(self, rulebooks=rulebooks, operator=operator)
        return self._earlier[editions]


def known(field: str, given: Iterable[str], allowed: Iterable[str]) -> frozenset[str]:
    """`given` as a set, or an error that names the field and what it may hold."""
    chosen = frozenset(given)
    options = set(allowed) if chosen else set()
    if unknown := sorted(chosen - options):
        known_ones = ", ".join(sorted(options)) or "none"
        raise BadField(field, f"unknown value {unknown[0]!r}; known values: {known_ones}")
    return chosen
