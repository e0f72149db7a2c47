"""Which rulebook a message names, in any case and in either alphabet."""

import re
from functools import lru_cache

from rapidfuzz.distance import OSA

from core.library import Library
from dialogs.russian.morphology import is_known, plain, readings
from dialogs.russian.reading import Reading

_ENDINGS = "(?:а|у|е|ы|и|ом|ой|ем|я|ю|ь|о|овск[а-я]{2,3})?"
_LATIN = re.compile("[a-z]+")
# Beside one of these, an ordinary word such as «баланс» is a company's name.
_BEFORE_NAME = re.compile(r"правил|услови|полис|страхов|компани|договор|тариф|ск$|ао$")
_ORDINARY_AFTER = frozenset({"на", "мой", "наш", "свой", "моем", "нашем", "моего", "нашего"})
_LONGEST_BARE = 3
_SHORTEST_MISSPELT = 7


def named_rulebook(library: Library, said: Reading) -> str | None:
    """None if it names several."""
    named = set(name_mentions(library, said).values()) or _in_latin(library, said)
    return named.pop() if len(named) == 1 else None


def name_mentions(library: Library, said: Reading) -> dict[int, str]:
    """Rulebook ids by the positions of the words that name them."""
    found: dict[int, str] = {}
    words = said.words.items
    for book in library.on_offer:
        parts = re.findall(r"\w+", plain(book.about.name))
        for at in range(len(words) - len(parts) + 1):
            # As typed, since mending may turn a name that it does not know into a word.
            typed = [
                plain(said.text[word.start : word.end]) for word in words[at : at + len(parts)]
            ]
            if typed == [book.id] or (
                all(map(_is_form, typed, parts))
                and (len(parts) > 1 or _is_name(said, at, parts[0]))
            ):
                found |= dict.fromkeys(range(at, at + len(parts)), book.id)
    return found


def _in_latin(library: Library, said: Reading) -> set[str]:
    """Read before spelling repair, which takes a Latin name for the wrong layout."""
    typed = set(_LATIN.findall(said.original.lower()))
    return {
        book.id
        for book in library.on_offer
        for word in typed
        if OSA.distance(word, book.id, score_cutoff=2) <= (len(word) > 3) + (len(word) > 8)
        and word[0] == book.id[0]
    }


@lru_cache(maxsize=4096)
def _is_form(word: str, name: str) -> bool:
    if word[:1] != name[:1]:
        return False
    stem, typed = (re.sub(r"(.)\1", r"\1", each) for each in (name.rstrip("аяь"), word))
    if re.fullmatch(re.escape(stem) + _ENDINGS, typed):
        return True
    return (
        len(name) >= _SHORTEST_MISSPELT
        and not is_known(word)
        and min(OSA.distance(stem, typed[: len(typed) - cut]) for cut in range(3)) <= 1
    )


def _is_name(said: Reading, at: int, name: str) -> bool:
    words = said.words.items
    before = words[at - 1].form if at else ""
    after = words[at + 1] if at + 1 < len(words) else None
    if not is_known(name) or not readings(name)[0] or _BEFORE_NAME.match(before):
        return True
    if after and after.form.startswith("страхован"):
        return True
    if before in _ORDINARY_AFTER or words[at].form != plain(
        said.text[words[at].start : words[at].end]
    ):
        return before not in _ORDINARY_AFTER
    # «Баланс карты», «картина эпохи Ренессанса», «русский авангард».
    if (
        at
        and words[at - 1].tags & {"NOUN", "ADJF"}
        and "PREP" not in words[at - 1].tags
        and "Apro" not in words[at - 1].tags
    ):
        return False
    if (
        after
        and after.clause == words[at].clause
        and {"NOUN", "gent"} <= after.tags
        and "nomn" not in after.tags
    ):
        return False
    is_capital = at > 0 and said.text[words[at].start].isupper()
    is_bare = (
        all(
            word.form in ("а", "давайте", "давай", "тогда", "лучше") or "PREP" in word.tags
            for word in words[:at]
        )
        and len(words) <= _LONGEST_BARE
    )
    return (
        is_capital
        or is_bare
        or before in ("у", "в", "по", "от", "для")
        or (at <= 1 and before in ("", "а") and said.intent == "question")
    )
