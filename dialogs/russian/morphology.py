"""The Russian dictionary: loaded once, on first use."""

import re
from functools import cache, lru_cache
from typing import Any

_PROPER = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad"})
_UNLIKELY = 0.02
_RUSSIAN = re.compile("[а-я]+")
_LONGEST = 30


@cache
def analyser() -> Any:
    from pymorphy3 import MorphAnalyzer

    return MorphAnalyzer()


@cache
def _words() -> Any:
    return analyser().dictionary.words


def plain(text: str) -> str:
    return text.lower().replace("ё", "е")


def is_known(word: str) -> bool:
    word = word.lower()
    # Mending tries thousands of spellings, and only those with «е» need the search for «ё».
    return word in _words() or ("е" in word and bool(analyser().word_is_known(word)))


@lru_cache(maxsize=1024)
def _parses(word: str) -> list[Any]:
    return list(analyser().parse(word))


@lru_cache(maxsize=1024)
def grammemes(word: str) -> frozenset[str]:
    """OpenCorpora grammemes of the likeliest reading; none for signs and digits."""
    if not word.isalpha() or len(word) > _LONGEST:
        return frozenset()
    if not _RUSSIAN.fullmatch(word):
        return frozenset({"UNKN"})
    return _tags(_parses(word)[0].tag)


@lru_cache(maxsize=1024)
def readings(word: str) -> tuple[tuple[str, ...], frozenset[str]]:
    """Plausible lemmas, the likeliest first, and the OpenCorpora grammemes of them all."""
    parses = _parses(word)
    floor = parses[0].score * _UNLIKELY
    likely = [each for each in parses if each.score >= floor]
    common = [each for each in likely if _PROPER.isdisjoint(_tags(each.tag))]
    # A rare noun that spells like a function word («при», «его») is never meant.
    if len(word) <= 3 and _tags(parses[0].tag) & {"PREP", "CONJ", "PRCL"}:
        common = parses[:1]
    lemmas = dict.fromkeys(plain(name) for each in common or likely for name in _names(each))
    tags = frozenset().union(*(_tags(each.tag) for each in common or likely))
    return tuple(lemmas), tags


@cache
def _tags(tag: Any) -> frozenset[str]:
    """Plain strings: the dictionary's own check themselves at each comparison."""
    return frozenset(map(str, tag.grammemes))


def _names(parse: Any) -> list[str]:
    """A participle goes by its verb and by itself; «несчастие» also by «несчастье»."""
    if "PRTF" in _tags(parse.tag) and (participle := parse.inflect({"nomn", "sing", "masc"})):
        return [parse.normal_form, participle.word]
    if parse.normal_form.endswith("ие"):
        return [parse.normal_form, parse.normal_form[:-2] + "ье"]
    return [parse.normal_form]


@lru_cache(maxsize=512)
def inflections(lemma: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(plain(each.word) for each in _parses(lemma)[0].lexeme))
