"""Mends typos in numerals and time words, and leaves every dictionary word alone."""

import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.russian.morphology import is_known, plain
from dialogs.russian.numerals import number_words, time_words
from dialogs.russian.typos import sound

_TABLES: tuple[Mapping[str, object], ...] = (
    number_words.CARDINALS,
    number_words.ORDINALS,
    number_words.FRACTIONS,
    number_words.SCALES,
    time_words.DAY_OFFSETS,
    time_words.WEEKDAYS,
    time_words.MONTHS,
    time_words.TIME_UNITS,
    time_words.PARTS,
    time_words.NOON_AND_MIDNIGHT,
    time_words.SHIFTS,
)
_OTHER_WORDS = (
    "назад", "около", "примерно", "только", "толькочто", "сейчас", "половиной", "выходных",
    "между", "через", "после", "числа", "рублей рубля руб", "долларов доллара", "баксов", "евро",
    "юаней", "тенге", "копеек", "процентов процента процент", "белорусских", "гривен",
)  # fmt: skip
_MEANINGS: dict[str, object] = {
    form: (index, meaning) for index, table in enumerate(_TABLES) for form, meaning in table.items()
} | {form: forms for forms in _OTHER_WORDS for form in forms.split()}
# Short words are too close to one another to be told from a typo.
_TARGETS = [form for form in _MEANINGS if len(form) > 4] + ["утра", "ночи", "часа", "евро"]

_PREPOSITIONS = frozenset({"в", "во", "на", "с", "до", "к", "по", "от", "не", "без", "под"})
# Names and trade words that the dictionary lacks.
_NOT_TYPOS = frozenset({"семея", "семее", "мурта", "секонд"})
_COLON_KEY = str.maketrans(";^жЖ", "::::")
_NUMERALS = [form for form, value in number_words.CARDINALS.items() if value >= 20]
_DAY_NAMES = [
    form
    for form in (*time_words.DAY_OFFSETS, *time_words.WEEKDAYS, *time_words.MONTHS, "вечера")
    if len(form) > 4
]
_SHORTHANDS = {
    "тр": ("тыс", "руб"),
    "тыр": ("тыс", "руб"),
    "тыров": ("тыс", "руб"),
    "млнр": ("млн", "руб"),
    "тыср": ("тыс", "руб"),
    "полторашка": ("полтора",),
    "полторашку": ("полтора",),
    "половинной": ("половиной",),
    "½": ("пол",),
    "полдня": ("пол", "дня"),
    "полсуток": ("пол", "суток"),
    "токашто": ("толькочто",),
    "тока": ("только",),
    "токо": ("только",),
    "што": ("что",),
    "щас": ("сейчас",),
    "счас": ("сейчас",),
    "ща": ("сейчас",),
}


@lru_cache(maxsize=1024)
def normalise(raw: str) -> tuple[str, ...]:
    """The plain words that a token stands for: usually one, the token in lower case."""
    if raw[0].isdecimal():
        figures = "".join(str(unicodedata.decimal(char, char)) for char in raw)
        return (figures.translate(_COLON_KEY),)
    word = plain(raw)
    if word in _SHORTHANDS:
        return _SHORTHANDS[word]
    if not word.isalpha():
        # Superscripts and other numeric signs must not pass for digits.
        return ("#" if word.isalnum() else word,)
    if word in _MEANINGS or len(word) < 4 or word.isascii():
        return (word,)
    half_of = word.removeprefix("полу" if word[4:] in _MEANINGS else "пол")
    if half_of in _MEANINGS and half_of not in time_words.SHIFTS:
        return ("пол", half_of)
    if word in number_words.ROUND_NOUNS or word in _NOT_TYPOS or is_known(word):
        return (word,)
    return _mend(word) or _split(word) or (word,)


_SOUNDS: dict[str, list[str]] = {}
for _form in _MEANINGS:
    if len(_form) >= 3:
        _SOUNDS.setdefault(sound(_form), []).append(_form)


@cache
def _targets_near(length: int, slips: int) -> list[str]:
    return [form for form in _TARGETS if abs(len(form) - length) <= slips]


def _mend(word: str) -> tuple[str, ...]:
    """The one word of ours that a misspelt word can be; nothing if it can be two."""
    close = _SOUNDS.get(sound(word))
    if close:
        close = sorted(close, key=lambda form: OSA.distance(word, form))
    else:
        slips = 1 if len(word) < 10 else 2
        targets = _targets_near(len(word), slips)
        found = process.extract(word, targets, scorer=OSA.distance, score_cutoff=slips, limit=None)
        close = [form for form, distance, _ in found if distance == found[0][1]]
    return (close[0],) if len({_MEANINGS[form] for form in close}) == 1 else ()


def _split(word: str) -> tuple[str, ...]:
    """Words typed without a space: «двестипятьдесят», «тысруб», «вобед», «полмилиона»."""
    for cut in range(len(word) - 3, 0, -1):
        head, rest = word[:cut], word[cut:]
        if head in _PREPOSITIONS or (len(head) > 2 and head in _MEANINGS):
            if rest in _MEANINGS and rest not in time_words.SHIFTS:
                return (head, rest)
            tail = normalise(rest) if head not in _PREPOSITIONS else ()
            if tail and tail[0] in _MEANINGS:
                return (head, *tail)
    return ()


@lru_cache(maxsize=1024)
def resembles_numeral(word: str) -> bool:
    """A word that was not mended, yet may be a lost part of a number: «срок пять тысяч»."""
    return _resembles(word, _NUMERALS, 1 if len(word) < 6 or is_known(word) else 2)


@lru_cache(maxsize=1024)
def resembles_day(word: str) -> bool:
    """A misspelt word that was not mended, yet may have been the name of a day."""
    return _resembles(word, _DAY_NAMES, 1 if len(word) < 5 else 2) and not is_known(word)


def _resembles(word: str, forms: list[str], distance: int) -> bool:
    if len(word) < 4 or word in _MEANINGS or not word.isalpha():
        return False
    close = process.extract(word, forms, scorer=OSA.distance, score_cutoff=distance)
    return any(form[0] == word[0] for form, _, _ in close)
