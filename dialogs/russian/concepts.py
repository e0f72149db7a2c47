"""The gist of a text: stems and concepts. It needs no dictionary, so whole rulebooks read fast."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from dialogs.russian.lexicons import read_lexicon
from dialogs.russian.morphology import plain
from dialogs.russian.patterns import load_patterns
from dialogs.russian.words import Word, Words

_WORD = re.compile(r"[^\W\d_]+|\d+")
_ENDING = re.compile(
    r"(?<=...)(?:[аеиуя]?(?:ть|л[аио]?)|[аеуя]?(?:ет|ют|ем|ете)|ите?|[ая]т|[ая]ми|[иы]ми|[ео]го"
    r"|[ео]му|[аяиы]х|[аяиыое]м|[ое]в|[аеиоуыя][йеяю]|[аеиоуыьюяй])?(?:ся|сь)?$"
)
_STEM_LENGTH = 6
# A word that a concept stands for counts mostly through it, so that synonyms weigh alike.
_BESIDE_CONCEPT = 0.5


@dataclass(frozen=True, slots=True)
class Gist:
    concepts: frozenset[str]
    features: dict[str, float]
    """Concepts and stems, each with its weight."""
    loose: dict[int, str]
    """The stems of the words that no concept stands for, by position."""


def gist_of_text(text: str) -> Gist:
    return gist(_WORD.findall(plain(text)))


def gist(forms: Sequence[str]) -> Gist:
    bare = tuple(Word(form, (), frozenset(), 0, 0, 0, 0) for form in forms)
    words = Words("", bare, (None,) * len(bare), frozenset())
    matches = load_patterns("concepts", "concepts").find(words)
    explained = {at for each in matches for at in each.positions}
    filler = _filler()
    stems = {
        at: _ENDING.sub("", form, count=1)[:_STEM_LENGTH]
        for at, form in enumerate(forms)
        if form not in filler and form.isalpha()
    }
    concepts = frozenset(each.label for each in matches)
    features = {stem: _BESIDE_CONCEPT if at in explained else 1.0 for at, stem in stems.items()}
    features |= {f"#{each}": 1.0 for each in sorted(concepts)}
    loose = {at: stem for at, stem in stems.items() if at not in explained}
    return Gist(concepts, features, loose)


@cache
def _filler() -> frozenset[str]:
    return frozenset(read_lexicon("concepts")["filler"].split())
