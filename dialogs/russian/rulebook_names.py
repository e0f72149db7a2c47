"""Which rulebook a message names, in any case and in either alphabet."""

import re
from collections.abc import Sequence
from functools import lru_cache

from rapidfuzz.distance import OSA

from core.library import Library
from dialogs.russian.morphology import is_known, plain
from dialogs.russian.reading import Reading
from dialogs.russian.words import Word

_ENDINGS = "(?:[ауеыияюьо]|ом|ой|ем|овск[а-я]{2,3})?"
_DOUBLED = re.compile(r"(.)\1")
_LATIN = re.compile("[a-z]+")
_NAME_WORDS = re.compile(r"[^\W\d_]+|\d+")
_SHORTEST_MISSPELT = 7
# An ordinary word such as «баланс» is a company's name after one of these.
_OF_INSURERS = re.compile("правил|услови|полис|страхов|компани|договор|тариф|(?:ск|ао|у|от|по)$")
_OF_INSURANCE = "страх|застрах|полис|покры|франшиз|выплат|возмещ|исключени|убыт"
_LEADING_IN = frozenset({"а", "ну", "да", "нет", "давайте", "давай", "тогда", "лучше", "это", "в"})
_LEADING_OUT = frozenset({"пожалуйста", "наверное", "вроде", "кажется"})


def named_rulebook(library: Library, said: Reading) -> str | None:
    """None if it names several."""
    mentions = name_mentions(library, said).items()
    named = {name for at, name in mentions if said.words.negators[at] is None}
    named |= _in_latin(library, said)
    return named.pop() if len(named) == 1 else None


def name_mentions(library: Library, said: Reading) -> dict[int, str]:
    """Rulebook ids by the positions of the words that name them."""
    words = said.words.items
    # As typed, since mending may turn a name that it does not know into a word.
    typed = [plain(said.text[word.start : word.end]) for word in words]
    found: dict[int, str] = {}
    for book in library.on_offer:
        parts = _name_words(book.about.name)
        for at, first in enumerate(typed):
            if first == book.id:
                found[at] = book.id
            elif parts and first[:1] == parts[0][0] and _stands_at(parts, typed, at):
                is_word = len(parts) == 1 and is_known(parts[0])
                if not is_word or _is_meant_as_name(said, at):
                    found |= dict.fromkeys(range(at, at + len(parts)), book.id)
    return found


@lru_cache(maxsize=64)
def _name_words(name: str) -> tuple[str, ...]:
    return tuple(_NAME_WORDS.findall(plain(name)))


def _stands_at(parts: Sequence[str], typed: Sequence[str], at: int) -> bool:
    here = typed[at : at + len(parts)]
    return len(here) == len(parts) and all(map(_is_form, here, parts))


def _in_latin(library: Library, said: Reading) -> set[str]:
    """Read before spelling repair, which may take a Latin name for the wrong layout."""
    typed = set(_LATIN.findall(said.original.lower()))
    return {
        book.id
        for book in library.on_offer
        for word in typed
        if word[0] == book.id[0]
        and OSA.distance(word, book.id, score_cutoff=2) <= (len(word) > 3) + (len(word) > 8)
    }


@lru_cache(maxsize=1024)
def _is_form(word: str, name: str) -> bool:
    stem, typed = (_DOUBLED.sub(r"\1", each) for each in (name.rstrip("аяь"), word))
    if re.fullmatch(re.escape(stem) + _ENDINGS, typed):
        return True
    return (
        len(name) >= _SHORTEST_MISSPELT
        and not is_known(word)
        and min(OSA.distance(stem, typed[: len(typed) - cut]) for cut in range(3)) <= 1
    )


def _is_meant_as_name(said: Reading, at: int) -> bool:
    """Not «баланс карты», «станок стоит на балансе» or «картина эпохи Ренессанса»."""
    words = said.words.items
    word, before, after = words[at], words[max(at - 3, 0) : at], words[at + 1 : at + 3]
    previous = before[-1].form if before else ""
    if after and after[0].form.startswith(("страхов", "гарант")):
        return True
    if after and after[0].clause == word.clause and _is_genitive(after[0]) and previous != "у":
        return False
    if _OF_INSURERS.match(previous) or said.text[word.start - 1 : word.start] in ("«", '"'):
        return True
    opens = at <= len(before) and all(each.form in _LEADING_IN for each in before)
    if opens and all(each.form in _LEADING_OUT for each in after):
        return True
    if previous == "на" or (before and before[-1].tags & {"NOUN", "ADJF"} and not opens):
        return False
    is_capital = at > 0 and said.text[word.start].isupper()
    return is_capital or (previous == "в" and not after) or said.mentions(_OF_INSURANCE)


def _is_genitive(word: Word) -> bool:
    return {"NOUN", "gent"} <= word.tags
