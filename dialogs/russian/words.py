"""Cuts a message into words with their lemmas, clauses and negations."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from dialogs.russian.lexicons import read_lexicon, word_list
from dialogs.russian.morphology import is_known, plain, readings
from dialogs.russian.typos import mend, slang_lemmas

MAX_LENGTH = 4096

_TOKEN = re.compile(
    r"(?P<short>\b(?:ж[/.\\-]д|б[/.\\-]у|а/м|т/с|з/ч|ж/б)\b\.?)"
    r"|(?P<word>[^\W\d_]+|\d+(?:[.,:/]\d+)*|[%+👍👌✅👎❌🙏])"
    r"|(?P<stop>[.!?…\n]+)|[,;:()]|\s[-–—]\s",
    re.IGNORECASE,
)
_NO_SIGNS = str.maketrans("", "", "/.\\-")
_RUSSIAN = re.compile("[а-я]{1,30}")
# Words that the dictionary lacks are slow to mend and to guess the grammar of, so a page of
# gibberish gets only so much of either.
_MOST_MENDED = 12
_MOST_GUESSED = 40
_NOT_ANY = frozenset({"никаких", "никакого", "никакой"})
_WHERE_OR_WHEN = frozenset({"в", "во", "на", "по", "при", "у", "с", "за"})


@dataclass(frozen=True, slots=True)
class Word:
    form: str
    """Lower case, with «е» for «ё» and any typo mended."""
    lemmas: tuple[str, ...]
    tags: frozenset[str]
    """OpenCorpora grammemes of all plausible readings; `NUMB` for figures."""
    start: int
    end: int
    clause: int
    sentence: int


@dataclass(frozen=True, slots=True, eq=False)
class Words:
    """Compared by identity, which makes it a cheap key for the readers' caches."""

    text: str
    items: tuple[Word, ...]
    negators: tuple[int | None, ...]
    """For each word, the index of the word that denies it."""
    asked: frozenset[int]
    """The sentences that end with a question mark."""


def analyse(text: str) -> Words:
    """Expects the output of `spelling.repair`. Reads the first `MAX_LENGTH` characters."""
    text = text[:MAX_LENGTH]
    items: list[Word] = []
    asked: set[int] = set()
    strange: dict[str, int] = {}
    clause = sentence = 0
    for token in _TOKEN.finditer(text):
        raw = token.group()
        if token.lastgroup in ("word", "short"):
            typed = plain(raw).translate(_NO_SIGNS)
            rank = strange.setdefault(typed, len(strange) + 1) if _is_misspelt(typed) else 0
            for form in mend(typed) if 0 < rank <= _MOST_MENDED else (typed,):
                described = _described(form) if rank <= _MOST_GUESSED else _undescribed(form)
                clause += form in word_list("clause_openers")
                items.append(Word(form, *described, *token.span(), clause, sentence))
        elif not (raw == "." and items and items[-1].form in word_list("abbreviations")):
            if "?" in raw:
                asked.add(sentence)
            clause += 1
            sentence += token.lastgroup == "stop"
    return Words(text, tuple(items), _negators(items), frozenset(asked))


@lru_cache(maxsize=1024)
def _is_misspelt(form: str) -> bool:
    if form in read_lexicon("words")["respelt"]:
        return True
    return bool(_RUSSIAN.fullmatch(form)) and not is_known(form)


@lru_cache(maxsize=1024)
def _described(form: str) -> tuple[tuple[str, ...], frozenset[str]]:
    if not _RUSSIAN.fullmatch(form):
        return (form,), frozenset({"NUMB" if form[0].isdigit() else "LATN"})
    lemmas, tags = readings(form)
    if not is_known(form):
        return (*slang_lemmas(form), *lemmas), tags | {"UNKN"}
    return (*lemmas, *slang_lemmas(form)) if "Pltm" in tags else lemmas, tags


def _undescribed(form: str) -> tuple[tuple[str, ...], frozenset[str]]:
    return (*slang_lemmas(form), form), frozenset({"UNKN"})


def _negators(items: Sequence[Word]) -> tuple[int | None, ...]:
    found: list[int | None] = [None] * len(items)
    for at, word in enumerate(items):
        is_bare_denial = word.form in _NOT_ANY and not _is_denied_anyway(items, at)
        if not is_bare_denial and word.form not in word_list("negators"):
            continue
        after = [each for each in items[at + 1 : at + 7] if each.clause == word.clause]
        if after and not word_list("negative_verbs").isdisjoint(after[0].lemmas):
            continue
        of_being = word.form in ("нет", "нету") or (
            word.form == "не" and bool(after) and after[0].form in word_list("denies_being")
        )
        before = [
            each for each in reversed(items[max(at - 5, 0) : at]) if each.clause == word.clause
        ]
        # «Пожара не было» denies what stands before it, and then not what follows.
        back = _denied_before(before) if of_being else 0
        # «После пожара не нашли» denies no fire: that genitive belongs to its preposition.
        if back and before[back : back + 1] and before[back].form in word_list("circumstantial"):
            back = 0
        found[at - back : at] = [at] * back
        if of_being:
            ahead = 0 if back and "NOUN" in before[back - 1].tags else _genitives(after)
            ahead = max(ahead, word.form == "не")
        else:
            ahead = _genitives(after) if is_bare_denial or word.form == "без" else _next_word(after)
        found[at + 1 : at + 1 + ahead] = [at] * ahead
    return tuple(found)


def _is_denied_anyway(items: Sequence[Word], at: int) -> bool:
    """«Никаких аварий» denies by itself, unless «не» or «нет» stands near to do it."""
    near = items[max(at - 3, 0) : at + 7]
    return any(e.clause == items[at].clause and e.form in word_list("negators") for e in near)


def _denied_before(before: Sequence[Word]) -> int:
    """«Аварий в пути не было» denies the crash, across the words that say where or when."""
    aside = next((n for n, word in enumerate(before[:3], 1) if word.form in _WHERE_OR_WHEN), 0)
    beyond = before[aside:]
    # «Коробки в кузове нет» tells of a loss, so only an event is denied from so far.
    is_event = bool(aside and beyond) and not word_list("mishaps").isdisjoint(beyond[0].lemmas)
    if is_event and (reach := _genitives(beyond)):
        return aside + reach
    return _genitives(before)


def _genitives(words: Sequence[Word]) -> int:
    """How far a run of genitives reaches: «не было ни пожара, ни взрыва»."""
    reach = 0
    joined = True
    for count, word in enumerate(words, 1):
        if word.form in word_list("transparent") or word.form in ("и", "или", "ни"):
            joined = True
        elif word.form in word_list("denies_being"):
            continue
        elif "gent" in word.tags and (joined or "nomn" not in word.tags):
            reach, joined = count, "NOUN" not in word.tags
        else:
            break
    return reach


def _next_word(words: Sequence[Word]) -> int:
    for count, word in enumerate(words, 1):
        if word.form not in word_list("transparent") and "PREP" not in word.tags:
            return count
    return 0
