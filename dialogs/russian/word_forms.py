"""What the dictionary says of a word that stands next to a number."""

from functools import cache, lru_cache

from pymorphy3 import MorphAnalyzer


@cache
def _analyzer() -> MorphAnalyzer:
    return MorphAnalyzer()


def is_everyday(word: str) -> bool:
    """Whether the word is spelt correctly, and so is no typo of a numeral."""
    return bool(_analyzer().word_is_known(word))


@lru_cache(maxsize=8192)
def grammemes(word: str) -> frozenset[str]:
    """OpenCorpora grammemes of the likeliest reading; none for signs and digits."""
    if not word.isalpha() or len(word) > 30:
        return frozenset()
    return frozenset(map(str, _analyzer().parse(word)[0].tag.grammemes))


def may_be_counted(word: str) -> bool:
    """Whether a number before this word may be counting it («12 коробок», «в 3 вагоне»)."""
    found = grammemes(word)
    if found.isdisjoint({"NOUN", "ADJF", "UNKN", "LATN"}):
        return False
    return not found >= {"nomn", "sing"} and not found >= {"accs", "sing"}
