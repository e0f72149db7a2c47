"""A small pattern language over lemmas.

    груз          any form of the word          =груза        this form only
    укра*         any word with this stem       ~лить         with any prefix, and with «-ся»
    кража|угон    either                        @vehicle      a class from `classes.yaml`
    везти:past    with this grammeme            :NUMB  _      any word with it; any word
    весь?         an optional word              !не           no such word here (first: before)
    a .. b        up to three words between     ^  $          the clause's start and end
    a & b         any order, in one clause      a && b        any order, in nearby clauses too
    a <> b        any order, side by side

Words match within one clause. Patterns are indexed by their first word and look a bounded
distance ahead, so time grows linearly with the message.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise, product
from sys import intern
from typing import Any

from dialogs.russian.lexicons import entries, lexicon_keys, read_lexicon
from dialogs.russian.words import Words

_GAP = 3
_REACH = {"&&": 20, "<>": 3, "&": 6}
_REFUSAL = re.compile(
    r"(?:(?:мы|я|нам|точно|это|слишком|очень) )*"
    r"(?:не (?:п?о?везе?[му]|получится|выйдет|надо|нуж|хо[чт]|буде?[мту]|подход|пойдет)|дорого)"
)
_Step = tuple[str, int]
_Positions = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Match:
    label: str
    positions: _Positions
    """Indexes of the matched words, ascending; words in gaps are not among them."""
    negated: bool
    """A matched word is denied by a word outside the pattern."""


@dataclass(frozen=True, slots=True)
class _Run:
    """Words in a fixed order."""

    steps: tuple[_Step, ...]
    not_after: int | None
    opens_clause: bool


class Patterns:
    """Compiled patterns, from blocks of them by label."""

    def __init__(self, blocks: Mapping[str, str]) -> None:
        self._slots: dict[str, int] = {}
        self._slots_by_key: dict[str, tuple[tuple[int, str], ...]] = defaultdict(tuple)
        self._run_ids: dict[str, int] = {}
        self._runs: dict[int, list[tuple[int | None, int, int, _Run]]] = defaultdict(list)
        self._rules: dict[int, list[tuple[str, str, tuple[int, ...]]]] = defaultdict(list)
        self._slots_of = lru_cache(maxsize=512)(self._find_slots)
        self._found = lru_cache(maxsize=2)(self._find)
        for label, block in blocks.items():
            for pattern in entries(block):
                joiner = next((sign for sign in _REACH if sign in pattern), "&")
                first, *rest = (self._run(part.strip()) for part in pattern.split(joiner))
                self._rules[first].append((label, joiner, tuple(rest)))
        self._firsts = frozenset(self._runs)
        # Only compiling needs these, and they hold megabytes.
        self._slots.clear()
        self._run_ids.clear()
        _shared.cache_clear()

    def find(self, words: Words) -> list[Match]:
        """Every match, in order of mention."""
        return list(self._found(words))

    def _find(self, words: Words) -> list[Match]:
        slots = [self._slots_of(word.form, word.lemmas, word.tags) for word in words.items]
        clauses = [word.clause for word in words.items]
        found: dict[int, list[_Positions]] = defaultdict(list)
        anywhere = set().union(*slots)
        for at, (here, following) in enumerate(pairwise([*slots, set()])):
            for slot in here & self._firsts:
                for second, last, run_id, run in self._runs[slot]:
                    # Most runs are ruled out at once by their next word or their last.
                    if last not in anywhere or (second is not None and second not in following):
                        continue
                    if positions := _started(run, at, slots, clauses):
                        found[run_id].append(positions)
        if not found:
            return []
        matches = {
            (whole, label)
            for run_id, places in found.items()
            for label, joiner, rest in self._rules.get(run_id, ())
            if not rest or (rest[0] in found and set(rest) <= found.keys())
            for place in places
            if (whole := _joined(place, map(found.__getitem__, rest), joiner, clauses))
        }
        denies = words.negators.count(None) < len(words.negators)
        return [
            Match(label, at, denies and _is_negated(words, at)) for at, label in sorted(matches)
        ]

    def _run(self, source: str) -> int:
        if source in self._run_ids:
            return self._run_ids[source]
        if not _REACH.keys().isdisjoint(source.split()):
            raise ValueError(f"«{source}»: a pattern may have only one kind of joiner")
        run_id = self._run_ids[source] = len(self._run_ids)
        choices = [(part[:-1], "") if part[-1] == "?" else (part,) for part in source.split()]
        for variant in product(*choices):
            parts = [part for part in variant if part]
            opens = parts[0] == "^"
            not_after = self._slot(parts[0][1:]) if parts[0][0] == "!" else None
            first, *steps = map(self._step, parts[opens or not_after is not None :])
            if first[0] != "word":
                raise ValueError(f"«{source}» must start with a word")
            second = steps[0][1] if steps and steps[0][0] == "word" else None
            last = [slot for kind, slot in (first, *steps) if kind == "word"][-1]
            self._runs[first[1]].append(
                (second, last, run_id, _Run(tuple(map(_shared, steps)), not_after, opens))
            )
        return run_id

    def _step(self, part: str) -> _Step:
        if part in ("..", "$"):
            return part, 0
        return ("!", self._slot(part[1:])) if part[0] == "!" else ("word", self._slot(part))

    def _slot(self, source: str) -> int:
        if source not in self._slots:
            self._slots[source] = len(self._slots)
            for key, tag in _keys(source):
                self._slots_by_key[intern(key)] += (_shared((self._slots[source], tag)),)
        return self._slots[source]

    def _find_slots(self, form: str, lemmas: tuple[str, ...], tags: frozenset[str]) -> set[int]:
        return {
            slot
            for key in self._slots_by_key.keys() & _word_keys(form, lemmas)
            for slot, tag in self._slots_by_key[key]
            if not tag or tag in tags
        }


def load_patterns(lexicon: str, section: str = "patterns") -> Patterns:
    """The patterns in one section of `lexicon/<lexicon>.yaml`."""
    # A cache here would compile them twice: with the section named, and with it left out.
    return _compiled(lexicon, section)


@cache
def _compiled(lexicon: str, section: str) -> Patterns:
    return Patterns(read_lexicon(lexicon)[section])


def longest(matches: Sequence[Match]) -> list[Match]:
    """Drops each match whose words are only a part of another's: the specific beats the general."""
    if len(matches) < 2:
        return list(matches)
    covering: dict[int, set[_Positions]] = defaultdict(set)
    for match in matches:
        for at in match.positions:
            covering[at].add(match.positions)
    return [
        match
        for match in matches
        if len(others := covering[match.positions[0]]) == 1
        or not any(set(match.positions) < set(other) for other in others)
    ]


@lru_cache(maxsize=1024)
def _word_keys(form: str, lemmas: tuple[str, ...]) -> tuple[str, ...]:
    """Cached apart, so that all the lexicons share the work."""
    return ("_", f"={form}", *lexicon_keys((form, *lemmas)))


@cache
def _shared(pair: tuple[Any, Any]) -> tuple[Any, Any]:
    """One object for equal pairs: a word class repeats its pair for each of its words."""
    return pair


def _keys(source: str) -> Iterator[tuple[str, str]]:
    for choice in source.split("|"):
        key, _, tag = choice.partition(":")
        if key.startswith("@"):
            members = "|".join(read_lexicon("classes")[key[1:]].split())
            yield from ((each, tag or own) for each, own in _keys(members))
        else:
            yield key or "_", tag


def _started(run: _Run, at: int, slots: Sequence[set[int]], clauses: Sequence[int]) -> _Positions:
    if (
        at
        and clauses[at - 1] == clauses[at]
        and (run.opens_clause or run.not_after in slots[at - 1])
    ):
        return ()
    return _continued(run.steps, (at,), at + 1, slots, clauses) if run.steps else (at,)


def _continued(
    steps: Sequence[_Step],
    taken: _Positions,
    at: int,
    slots: Sequence[set[int]],
    clauses: Sequence[int],
) -> _Positions:
    for done, (kind, slot) in enumerate(steps, 1):
        inside = at < len(slots) and clauses[at] == clauses[taken[0]]
        if kind == "word":
            if not (inside and slot in slots[at]):
                return ()
            taken, at = (*taken, at), at + 1
        elif kind == "..":
            rest = steps[done:]
            for start in range(at, at + _GAP + 1):
                hopeless = rest[0][0] == "word" and (
                    start >= len(slots) or rest[0][1] not in slots[start]
                )
                if not hopeless and (whole := _continued(rest, taken, start, slots, clauses)):
                    return whole
            return ()
        elif inside and (kind == "$" or slot in slots[at]):
            return ()
    return taken


def _joined(
    taken: _Positions, others: Iterable[list[_Positions]], joiner: str, clauses: Sequence[int]
) -> _Positions:
    """Adds the nearest match of each other part."""
    first = taken[0]
    for places in others:
        middle = bisect_left(places, first, key=lambda place: place[0])
        near = [
            place
            for place in places[max(middle - 2, 0) : middle + 3]
            if abs(place[0] - first) <= _REACH[joiner]
            and (joiner == "&&" or clauses[place[0]] == clauses[first])
            and set(place).isdisjoint(taken)
        ]
        if not near:
            return ()
        taken = tuple(sorted(taken + min(near, key=lambda place: abs(place[0] - first))))
    has_gap = taken[-1] - taken[0] >= len(taken)
    return () if joiner == "<>" and has_gap else taken


def is_turned_down(words: Words, match: Match) -> bool:
    """Denied, or refused by the words after it: «самолётом не повезём», «охрана — дорого»."""
    last = match.positions[-1]
    after = words.items[last + 1 : last + 4]
    rest = " ".join(each.form for each in after if each.clause == words.items[last].clause)
    return match.negated or _REFUSAL.match(rest) is not None


def _is_negated(words: Words, positions: _Positions) -> bool:
    return any(words.negators[at] not in (None, *positions) for at in positions)
