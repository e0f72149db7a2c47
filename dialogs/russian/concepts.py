"""The gist of a text: stems and concepts. It needs no dictionary, so whole rulebooks read fast."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from dialogs.russian.lexicons import entries, read_lexicon
from dialogs.russian.morphology import plain

_WORD = re.compile(r"[^\W\d_]+|\d+")
_ENDING = re.compile(
    r"(?<=...)(?:[аеиуя]?(?:ть|л[аио]?)|[аеуя]?(?:ет|ют|ем|ете)|ите?|[ая]т|[ая]ми|[иы]ми|[ео]го"
    r"|[ео]му|[аяиы]х|[аяиыое]м|[ое]в|[аеиоуыя][йеяю]|[аеиоуыьюяй])?(?:ся|сь)?$"
)
_STEM_LENGTH = 6
_LONGEST_WORD = 24
_GAP = ".."
_LONGEST_GAP = 3
# A word that a concept stands for counts mostly through it, so that synonyms weigh alike.
_BESIDE_CONCEPT = 0.5


@dataclass(frozen=True, slots=True)
class Gist:
    concepts: frozenset[str]
    features: dict[str, float]
    """Stems, and concepts written `#concept`, each with its weight."""
    by_word: dict[int, list[str]]
    """The stem and then the concepts of each word that is not filler, by position."""


@dataclass(frozen=True, slots=True)
class _Phrase:
    feature: str
    rest: tuple[str, ...]
    """The parts after the first, as the lexicon writes them."""


@dataclass(frozen=True, slots=True)
class _Form:
    stem: str | None
    parts: frozenset[str]
    """The parts of phrases that it can be."""
    features: tuple[str, ...]
    """The concepts that it stands for alone."""
    opens: tuple[_Phrase, ...]


def gist_of_text(text: str) -> Gist:
    return gist(_WORD.findall(plain(text)))


def gist(forms: Sequence[str]) -> Gist:
    words = [_form(each[:_LONGEST_WORD]) for each in forms]
    present = {part for word in words for part in word.parts}
    labels = [list(word.features) for word in words]
    for start, word in enumerate(words):
        for phrase in word.opens:
            if phrase.rest[-1] in present:
                for at in _matched(phrase.rest, words, (start,), start + 1):
                    labels[at].append(phrase.feature)
    by_word = {at: [word.stem, *labels[at]] for at, word in enumerate(words) if word.stem}
    features = {own[0]: _BESIDE_CONCEPT if len(own) > 1 else 1.0 for own in by_word.values()}
    named = {feature: 1.0 for own in labels for feature in own}
    return Gist(frozenset(each[1:] for each in named), features | named, by_word)


def _matched(
    parts: Sequence[str], words: Sequence[_Form], taken: tuple[int, ...], at: int
) -> tuple[int, ...]:
    """The positions of a phrase's words; none if it does not go on from `at`."""
    for done, part in enumerate(parts, 1):
        if part == _GAP:
            ways = (_matched(parts[done:], words, taken, at + n) for n in range(_LONGEST_GAP + 1))
            return next(filter(None, ways), ())
        if at >= len(words) or part not in words[at].parts:
            return ()
        taken, at = (*taken, at), at + 1
    return taken


@lru_cache(maxsize=1024)
def _form(form: str) -> _Form:
    parts_by_key, phrases = _lexicon()
    keys = (form, *(form[:end] + "*" for end in range(2, len(form) + 1)))
    parts = sorted({part for key in keys for part in parts_by_key.get(key, ())})
    opened = [phrase for part in parts for phrase in phrases.get(part, ())]
    says_something = form.isalpha() and form not in _filler()
    return _Form(
        _ENDING.sub("", form, count=1)[:_STEM_LENGTH] if says_something else None,
        frozenset(parts),
        tuple(each.feature for each in opened if not each.rest),
        tuple(each for each in opened if each.rest),
    )


@cache
def _lexicon() -> tuple[dict[str, set[str]], dict[str, list[_Phrase]]]:
    """Parts by the words and stems in them, and phrases by their first part."""
    parts_by_key, phrases = defaultdict(set), defaultdict(list)
    for concept, block in read_lexicon("concepts")["concepts"].items():
        for parts in map(str.split, entries(block)):
            phrases[parts[0]].append(_Phrase(f"#{concept}", tuple(parts[1:])))
            for part in parts:
                for key in part.split("|"):
                    parts_by_key[key].add(part)
    return parts_by_key, phrases


@cache
def _filler() -> frozenset[str]:
    return frozenset(read_lexicon("concepts")["filler"].split())
