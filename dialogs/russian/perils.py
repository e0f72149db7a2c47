"""What happened to the cargo, or what the client asks might happen, as perils."""

from dataclasses import dataclass
from functools import cache

from core.terms import Extent
from dialogs.russian.lexicons import read_lexicon
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.words import Words


@dataclass(frozen=True, slots=True)
class EventReading:
    perils: tuple[str, ...]
    extent: Extent | None
    injury: bool
    fire: bool
    expenses: tuple[str, ...] = ()
    """Costs and claims that are told with no harm to the cargo, such as court fees."""


def read_event(words: Words) -> EventReading:
    matches = peril_mentions(words)
    signs = {each.label for each in _affirmed(words, "signs")}
    named = list(dict.fromkeys(each.label for each in matches))
    fire = "fire" in named or "flames" in signs
    named = _combined(named, signs)
    replaced = {general for peril in named for general in _table("replaces").get(peril, ())}
    perils = [peril for peril in named if peril not in replaced]
    explained = {outcome for peril in named for outcome in _explained_by(peril)}
    perils = [peril for peril in perils if peril not in explained] or perils
    perils += _circumstances(words, perils)
    extent: Extent | None = None
    if "destroyed" in signs:
        extent = "destroyed"
    elif "damaged" in signs:
        extent = "damaged"
    expenses = () if perils else dict.fromkeys(each.label for each in _affirmed(words, "expenses"))
    return EventReading(tuple(perils), extent, "injury" in signs, fire, tuple(expenses))


def peril_mentions(words: Words) -> list[Match]:
    """Where perils are named and not denied, before the specific replaces the general."""
    return _affirmed(words, "patterns")


def _affirmed(words: Words, section: str) -> list[Match]:
    found = load_patterns("perils", section).find(words)
    matches = longest([each for each in found if not each.negated or each.label == "none"])
    return [each for each in matches if each.label != "none"]


def _circumstances(words: Words, perils: list[str]) -> list[str]:
    """Facts that some rules turn on. Each counts only beside a peril that it can bear on."""
    if not perils:
        return []
    found = dict.fromkeys(each.label for each in _affirmed(words, "circumstances"))
    bears_on = _table("bears_on")
    return [each for each in found if each not in bears_on or not bears_on[each].isdisjoint(perils)]


def _combined(named: list[str], signs: set[str]) -> list[str]:
    """A sign turns one peril into another: a shortage behind whole seals."""
    for sign, changes in read_lexicon("perils")["turns"].items():
        if sign in signs or sign in named:
            named = [changes.get(peril, peril) for peril in named]
    return [peril for peril in dict.fromkeys(named) if peril]


@cache
def _table(name: str) -> dict[str, frozenset[str]]:
    """Keys and values are lists of perils."""
    table: dict[str, frozenset[str]] = {}
    for perils, others in read_lexicon("perils")[name].items():
        for peril in perils.split():
            table[peril] = table.get(peril, frozenset()) | frozenset(others.split())
    return table


def _explained_by(peril: str) -> frozenset[str]:
    vague = frozenset() if peril == "damage" else frozenset({"damage"})
    return _table("explains").get(peril, frozenset()) | vague
