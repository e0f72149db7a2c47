"""The Russian dictionary: loaded once, on first use."""

from functools import cache, lru_cache
from typing import Any

_PROPER = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad"})
_UNLIKELY = 0.02


@cache
def analyser() -> Any:
    from pymorphy3 import MorphAnalyzer

    return MorphAnalyzer()


def plain(text: str) -> str:
    return text.lower().replace("ё", "е")


def is_known(word: str) -> bool:
    return bool(analyser().word_is_known(word))


@lru_cache(maxsize=8192)
def readings(word: str) -> tuple[tuple[str, ...], frozenset[str]]:
    """Plausible lemmas, the likeliest first, and the OpenCorpora grammemes of them all."""
    parses = analyser().parse(word)
    floor = parses[0].score * _UNLIKELY
    likely = [each for each in parses if each.score >= floor]
    common = [each for each in likely if _PROPER.isdisjoint(each.tag.grammemes)]
    # A rare noun that spells like a function word («при», «его») is never meant.
    if parses[0].tag.POS in ("PREP", "CONJ", "PRCL") and len(word) <= 3:
        common = parses[:1]
    lemmas = dict.fromkeys(plain(name) for each in common or likely for name in _names(each))
    tags = frozenset(str(tag) for each in common or likely for tag in each.tag.grammemes)
    return tuple(lemmas), tags


def _names(parse: Any) -> list[str]:
    """A participle goes by its verb and by itself; «несчастие» also by «несчастье»."""
    if parse.tag.POS == "PRTF" and (participle := parse.inflect({"nomn", "sing", "masc"})):
        return [parse.normal_form, participle.word]
    if parse.normal_form.endswith("ие"):
        return [parse.normal_form, parse.normal_form[:-2] + "ье"]
    return [parse.normal_form]


@lru_cache(maxsize=512)
def inflections(lemma: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(plain(each.word) for each in analyser().parse(lemma)[0].lexeme))
