"""vocabulary.yaml: the perils, cargo kinds and topics that all rulebooks share."""

from typing import Literal

from core.schema.entry import Id, Text
from core.terms import Record


class Peril(Record):
    title: Text
    theme: Id
    role: Literal["root", "event", "outcome", "circumstance"] = "event"
    doubt: Text | None = None
    """Of a circumstance: why, beside it, no loss can be called covered without a person."""
    doubts_refusal: bool = False
    """Nor can one be refused."""


class CargoKind(Record):
    title: Text
    trait: bool = False


class Vocabulary(Record):
    themes: dict[Id, Text]
    perils: dict[Id, Peril]
    cargo: dict[Id, CargoKind]
    topics: dict[Id, Text]

    def kinds(self, cargo: frozenset[str]) -> frozenset[str]:
        """The kinds among `cargo`, without the traits."""
        return frozenset(each for each in cargo if not self.cargo[each].trait)

    def cause_titles(self, perils: tuple[str, ...]) -> list[str]:
        """The titles of these perils, without the circumstances."""
        named = map(self.perils.__getitem__, perils)
        return [each.title for each in named if each.role != "circumstance"]
