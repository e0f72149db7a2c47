"""The known places, indexed by every form of their names and loaded on first use."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import NamedTuple
from zoneinfo import ZoneInfo

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.russian.places._declension import case_forms

# Typos are mended only in names this well known and this long.
_TYPO_POPULATION = 90_000
_TYPO_LETTERS = 6
_TYPO_LETTERS_ABROAD = 8
# A city this large is known all over the country.
CITY = 250_000
# A namesake this many times smaller than the largest is taken not to be meant.
_DOMINANCE = 4
# Below this size no place is well known enough to outweigh a namesake.
_VILLAGE = 20_000


class Entry(NamedTuple):
    name: str
    kind: str  # town, region or country
    country: str
    division: str
    zone: str | None
    population: int


class Reading(NamedTuple):
    entry: Entry
    cases: int


@cache
def _clock(zone: str) -> tuple[object, ...]:
    return tuple(datetime(2026, month, 1, tzinfo=ZoneInfo(zone)).utcoffset() for month in (1, 7))


def common_zone(zones: Sequence[str | None]) -> str | None:
    """The first of the zones, if they all show the same time the year round."""
    clocks = {_clock(zone) if zone else None for zone in zones}
    return zones[0] if len(clocks) == 1 else None


def is_mendable(form: str, country: str, population: int) -> bool:
    letters = _TYPO_LETTERS if country in ("RU", "BY", "KZ") else _TYPO_LETTERS_ABROAD
    return population >= _TYPO_POPULATION and len(form) >= letters


def rivals(entries: Iterable[Entry]) -> list[Entry]:
    """The namesakes large enough to be meant, largest first. Russian places count for more."""

    def weight(entry: Entry) -> int:
        return entry.population * (2 if entry.country == "RU" else 1)

    ranked = sorted(entries, key=weight, reverse=True)
    if ranked[0].population < _VILLAGE:
        return ranked
    return [entry for entry in ranked if weight(entry) * _DOMINANCE >= weight(ranked[0])]


@dataclass(frozen=True)
class Gazetteer:
    """A form is the folded words of a name run together, so hyphens and spaces do not matter."""

    forms: dict[str, tuple[Reading, ...]]
    beginnings: set[str]
    compounds: set[str]
    everyday_words: set[str]
    personal_names: set[str]
    no_typos: set[str]
    typo_targets: dict[tuple[str, int], list[str]]

    def mend(self, typed: str) -> list[str]:
        """The forms one slip away from what was typed, unless that is a real word itself."""
        if len(typed) < _TYPO_LETTERS or typed in self.no_typos:
            return []
        for sound in (typed.replace("цк", "тск"), typed.replace("тск", "цк")):
            if sound != typed and sound in self.forms:
                return [sound]  # «Иркуцк», «Липетск»
        targets = self.typo_targets.get((typed[0], len(typed)), [])
        close = process.extract(typed, targets, scorer=OSA.distance, score_cutoff=1, limit=None)
        return [form for form, _, _ in close]

    def _add(self, name: str, entry: Entry) -> None:
        shared: dict[int, tuple[Reading]] = {}
        for words, cases in case_forms(name).items():
            form = "".join(words)
            reading = shared.get(cases) or shared.setdefault(cases, (Reading(entry, cases),))
            self.forms[form] = self.forms.get(form, ()) + reading
            for count in range(1, len(words)):
                self.compounds.add(form)
                self.beginnings.add("".join(words[:count]))
            mendable = is_mendable(form, entry.country, entry.population)
            if mendable and form not in self.everyday_words:
                for length in range(len(form) - 1, len(form) + 2):
                    self.typo_targets[form[0], length].append(form)


@cache
def gazetteer() -> Gazetteer:
    lines = (files(__package__) / "data/places.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    lists: dict[str, set[str]] = defaultdict(set)
    for row in rows:
        if row[0] == "!":
            lists[row[1]].update(row[2].split())
    known = Gazetteer(
        {}, set(), set(), lists["word"], lists["person"], lists["no-typo"], defaultdict(list)
    )
    kind = country = division = zone = ""
    for name, *fields in rows:
        if name == "@":
            kind, country, division, zone = [*fields, "", ""][:4]
        elif name != "!":
            entry = Entry(name, kind, country, division, zone or None, int(fields[0]))
            for spelling in (name, *fields[1:]):
                known._add(spelling, entry)
    return known
