"""Whether the words around a number make it an hour, and not a count or a length of time."""

import re

from dialogs.russian.moments.clues import CLOCK_LEADS, RANGE_LINKS, is_measure, lead
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.measures import may_be_counted
from dialogs.russian.numerals.numbers import read_ordinal, read_whole
from dialogs.russian.numerals.time_words import (
    DAY_OFFSETS,
    HEDGES,
    HOUR,
    MONTHS,
    NOON_AND_MIDNIGHT,
    PARTS,
    SHIFTS,
    TIME_UNITS,
    WEEKDAYS,
)
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

FIGURES = re.compile(r"(\d{1,2})([:.,/])(\d\d)(?::(\d\d)(?:[.,]\d+)?)?")
AFTER_HOUR = frozenset({"утра", "дня", "вечера", "ночи", "веч", "пополудни", "am", "pm"})
_DAY_WORDS = frozenset({*DAY_OFFSETS, *WEEKDAYS, *MONTHS, *PARTS})
_LENGTH_LEADS = word_set("на за через уже еще течение целых каждые")
_LASTING = re.compile(
    "(?:про|по)?(?:сто[яюи]|жд[ауе]|ехал|горел|спал|лежал|шел|лил)|длил|туш|езды|пути$"
)
ZONE_WORDS = frozenset({"мск", "msk", "utc", "gmt", "местного", "московского"})


def counts(word: str, number: int | None = None) -> bool:
    """Whether the word makes the number before it something other than an hour."""
    if word in AFTER_HOUR or word in ZONE_WORDS or word in PARTS or word in DAY_OFFSETS:
        return False
    if is_measure(word) or word in TIME_UNITS or word in MONTHS or word == "числа":
        return True
    return (
        word not in HEDGES
        and word not in WEEKDAYS
        and word not in SHIFTS
        and may_be_counted(word, number)
    )


def is_told_as_time(words: tuple[str, ...], start: int, end: int, anchored: bool) -> bool:
    """«в 3 часа» is a time of day, while «на 3 часа» and «стоял 3 часа» are lengths."""
    intro = lead(words, start)[0]
    if words[end] in AFTER_HOUR or words[end] in ZONE_WORDS:
        return True
    if intro in _LENGTH_LEADS or any(map(_LASTING.match, words[max(start - 2, 0) : start])):
        return intro in CLOCK_LEADS and intro != "около"
    if intro in CLOCK_LEADS:
        return not (intro in ("около", "до", "от") and _LASTING.match(words[end]))
    before = words[start - 1]
    follows_time = not before.isalpha() or _is_time_word(before)
    return anchored and follows_time and not _LASTING.match(words[end])


def _is_time_word(word: str) -> bool:
    return (
        word in _DAY_WORDS
        or word in HEDGES
        or word in RANGE_LINKS
        or word in ("было", "г", "года", "числа")
    )


def is_bare_hour(tokens: Tokens, start: int, end: int, hour: int, anchored: bool) -> bool:
    """Whether the words around a lone number make it an hour."""
    words = tokens.words
    before, after, intro = words[start - 1], words[end], lead(words, start)[0]
    if after == "дня":
        return (
            intro in CLOCK_LEADS
            or before in RANGE_LINKS
            or before in DAY_OFFSETS
            or before.startswith("час")
        )
    if after in AFTER_HOUR:
        return True
    if after in RANGE_LINKS and (read_whole(words, end + 1) or _opens_range(words, end)):
        told = intro in CLOCK_LEADS or anchored or _range_names_hour(words, end + 1)
        return told and _opens_range(words, end)
    touches = tokens.glued(end) and (after.isalpha() or (after == "-" and tokens.glued(end + 1)))
    if (
        counts(after, hour)
        or (grammemes(after) & {"PRTS", "ADJS"} and intro != "в")
        or touches
        or after == "из"
        or is_figures(after)
    ):
        return False
    if words[start].startswith("одн") or (
        intro == "в" and words[start].endswith(("х", "ти", "ми"))
    ):
        return False
    if anchored:
        return (
            intro in CLOCK_LEADS
            or before in RANGE_LINKS
            or (_is_time_word(before) and not after.isalpha())
        )
    if words[start - 2].startswith(("оцен", "звон", "позвон")):
        return False
    return intro in ("в", "около") or (intro in CLOCK_LEADS and after in ZONE_WORDS)


def _opens_range(words: tuple[str, ...], index: int) -> bool:
    """Whether an hour follows a link such as «до»: «с 2 до 5 ночи», but not «с 2 до 5 тонн»."""
    word = words[index + 1]
    if (
        FIGURES.fullmatch(word)
        or word in NOON_AND_MIDNIGHT
        or word in ("час", "часа", "часу", "часом", "пол")
    ):
        return True
    if word in PARTS:
        return True
    second = read_whole(words, index + 1)
    if second is None or second[0] > 24 or read_ordinal(words, index + 1):
        return False
    return TIME_UNITS.get(words[second[1]]) == HOUR or not counts(words[second[1]])


def _range_names_hour(words: tuple[str, ...], index: int) -> bool:
    second = read_whole(words, index)
    if second is None:
        return False
    return words[second[1] + (TIME_UNITS.get(words[second[1]]) == HOUR)] in AFTER_HOUR - {"дня"}
