"""The working shown with every figure."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from core.schema.entry import Entry


@dataclass(frozen=True)
class Step:
    """A sentence of the catalogue, by key, with its values and the clause behind it."""

    key: str
    clause: str
    values: Mapping[str, object]


def step(key: str, clause: str, /, **values: object) -> Step:
    return Step(key, clause, values)


def told(entry: Entry) -> Step:
    """A step that the rulebook's data words itself."""
    return step("step.told", entry.clause, text=entry.text)


def cited(first: Iterable[str], steps: Iterable[Step]) -> tuple[str, ...]:
    """Clauses in order of relevance, each once."""
    return tuple(dict.fromkeys([*first, *(each.clause for each in steps)]))
