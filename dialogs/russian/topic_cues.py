"""The written cues to each topic, from `lexicon/topics.yaml`."""

from collections import defaultdict
from collections.abc import Set
from dataclasses import dataclass
from functools import cache

from dialogs.russian.lexicons import entries, read_lexicon

SURE = 0.6
_HINT = 0.25
# Of two cues that hold, the one that asks for more knows better.
_PER_PART = 0.04


@dataclass(frozen=True, slots=True)
class _Cue:
    topic: str
    needs: tuple[frozenset[str], ...]
    unless: frozenset[str]
    strength: float


def cued_topics(concepts: Set[str]) -> dict[str, float]:
    """Each topic that the concepts point to, with its strongest cue."""
    found: dict[str, float] = {}
    for concept in concepts:
        for cue in _cues().get(concept, ()):
            if cue.unless.isdisjoint(concepts) and not any(map(concepts.isdisjoint, cue.needs)):
                found[cue.topic] = max(found.get(cue.topic, 0), cue.strength)
    return found


@cache
def has_cues(topic: str) -> bool:
    return topic in read_lexicon("topics")["cues"]


def broader(topic: str) -> str | None:
    wider: str | None = read_lexicon("topics")["broader"].get(topic)
    return wider


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(read_lexicon("topics")[name].split())


@cache
def _cues() -> dict[str, list[_Cue]]:
    """By each concept that may open them."""
    cues = defaultdict(list)
    for topic, block in read_lexicon("topics")["cues"].items():
        for entry in entries(block):
            parts = entry.removeprefix("~").split()
            needs = tuple(frozenset(part.split("|")) for part in parts if part[0] != "-")
            unless = frozenset(part[1:] for part in parts if part[0] == "-")
            strength = (_HINT if entry[0] == "~" else SURE) + _PER_PART * (len(needs) - 1)
            for concept in needs[0]:
                cues[concept].append(_Cue(topic, needs, unless, strength))
    return dict(cues)
