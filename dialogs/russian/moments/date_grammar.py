"""Dates that start with a number: «05.03», «5-го», «28 декабря», «2026-03-05»."""

import re

from dialogs.russian.moments.clues import (
    RANGE_LINKS,
    CalendarDate,
    Clock,
    Match,
    RelativeDays,
    is_measure,
    lead,
)
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.measures import follows_name, follows_quantity
from dialogs.russian.numerals.numbers import read_ordinal, read_whole
from dialogs.russian.numerals.time_words import (
    HOUR,
    MONTHS,
    PARTS,
    SHIFTS,
    TIME_UNITS,
    WEEKDAYS,
)
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

_DAY_FIRST = re.compile(r"(\d{1,2})([./,])(\d{1,2})(?:[./,](\d{4}|\d\d))?")
_YEAR_FIRST = re.compile(r"(\d{4})[./](\d{1,2})[./](\d{1,2})")
_RUN_TOGETHER = re.compile(r"([0-3]\d)([01]\d)(20\d\d)")
_YEAR_WORDS = frozenset({"г", "год", "года", "году"})
_DAY_WORDS = frozenset({"числа", "число", "числу"})
DAY_LEADS = word_set("в во с со на до по к ко после около от между и или либо - за")
STREETS = word_set("ул улица улице улицы улицу проспект проспекте переулке площади имени")
_TIME_LEADS = frozenset({"в", "во"})
_AFTER_TIME = frozenset({"утра", "дня", "вечера", "ночи", "мск", "msk"})


def read_numbered_day(tokens: Tokens, index: int, *, anchored: bool, has_day: bool) -> Match:
    """A date that starts with a number. After a day (`has_day`), «10.05» is rather a time."""
    words = tokens.words
    on_street = words[index - 1 - (words[index - 1] == ".")] in STREETS
    if on_street or (
        follows_name(tokens, index) and words[index + 1] not in MONTHS and len(words[index]) < 8
    ):
        return None
    return (
        _read_dashed(tokens, index, anchored)
        or _read_dotted(tokens, index, anchored, has_day)
        or (_read_loose_figures(words, index) if anchored and not has_day else None)
        or _read_day_number(tokens.words, index, anchored)
    )


def _read_loose_figures(words: tuple[str, ...], index: int) -> Match:
    """«06-03», «6 03» and «06032026», as an answer."""
    if match := _RUN_TOGETHER.fullmatch(words[index]):
        return CalendarDate(int(match[1]), int(match[2]), int(match[3])), index + 1
    at = index + 1 + (words[index + 1] == "-")
    day, month = words[index], words[at]
    if index or not (day.isdigit() and len(day) <= 2 and re.fullmatch("0[1-9]", month)):
        return None
    if words[at + 1] in _AFTER_TIME:
        return None
    clock = Clock(int(day), int(month)) if int(day) < 24 else None
    return CalendarDate(int(day), int(month), as_clock=clock), at + 1


def _full_year(figures: str) -> int:
    return int(figures) + (2000 if len(figures) == 2 else 0)


def read_year(words: tuple[str, ...], index: int) -> tuple[int | None, int]:
    """The year after a date, if there is one, and the index after it."""
    word, after = words[index], words[index + 1]
    century = (word, after) == ("две", "тысячи")
    spelt = read_ordinal(words, index + 2 * century)
    if spelt and (century or words[spelt[1]] in _YEAR_WORDS):
        return 2000 + spelt[0], spelt[1] + (words[spelt[1]] in _YEAR_WORDS)
    if not word.isdigit() or len(word) not in (2, 4):
        return None, index
    if after in _YEAR_WORDS:
        return _full_year(word), index + 2
    if len(word) == 4:
        is_year = word[:2] in ("19", "20") and not is_measure(after)
    else:
        is_year = 24 < int(word) < 40 and after in ("", "в", ",")
    return (_full_year(word), index + 1) if is_year else (None, index)


def _read_dashed(tokens: Tokens, index: int, anchored: bool) -> Match:
    """«2026-03-05», «05-03-2026», «05 03 2026» and «05. 03. 26»."""
    words = tokens.words
    if words[index + 1] == words[index + 3] and words[index + 1] in ("-", "."):
        parts, end = words[index : index + 5 : 2], index + 5
    else:
        parts, end = words[index : index + 3], index + 3
    first, month, last = parts
    if not all(map(str.isdigit, parts)) or len(month) > 2 or len(first) > 4:
        return None
    if len(first) == 4 and len(last) == 2 and first[:2] in ("19", "20"):
        return CalendarDate(int(last), int(month), int(first)), end
    short_year = len(last) == 2 and last[0] == "2" and int(month) <= 12
    short_year = short_year and anchored and words[index - 1] not in _TIME_LEADS
    if len(first) <= 2 and (short_year or (len(last) == 4 and last[:2] == "20")):
        named = CalendarDate(int(first), int(month), _full_year(last))
        return named, end + (words[end] in _YEAR_WORDS)
    return None


def _read_dotted(tokens: Tokens, index: int, anchored: bool, has_day: bool) -> Match:
    words = tokens.words
    after = words[index + 1]
    if match := _YEAR_FIRST.fullmatch(words[index]):
        return CalendarDate(int(match[3]), int(match[2]), int(match[1])), index + 1
    match = _DAY_FIRST.fullmatch(words[index])
    if match is None or (is_measure(after) and after != "г") or follows_quantity(tokens, index):
        return None
    day, month = int(match[1]), int(match[3])
    if match[4]:
        return CalendarDate(day, month, _full_year(match[4])), index + 1 + (after in _YEAR_WORDS)
    year, end = read_year(words, index + 1)
    if year is not None:
        return CalendarDate(day, month, year), end
    if after in TIME_UNITS or after in _AFTER_TIME:
        return None
    if len(match[3]) == 1 or match[2] == ",":
        # «1,5» and «3/4» are more often quantities than dates.
        alone = anchored and not has_day and lead(words, index)[0] not in _TIME_LEADS
        return (CalendarDate(day, month), end) if alone and 1 <= month <= 12 else None
    if day <= 24 and (match[2] == "." or lead(words, index)[0] in _TIME_LEADS):
        return _date_or_clock(words, index, CalendarDate(day, month), has_day)
    plausible = anchored or (1 <= month <= 12 and day <= 31)
    return (CalendarDate(day, month), end) if plausible else None


def _date_or_clock(words: tuple[str, ...], index: int, named: CalendarDate, has_day: bool) -> Match:
    """«10.05» as a date, or nothing if the words around it make it a time."""
    day, month, end = named.day or 0, named.month or 0, index + 1
    intro = lead(words, index)[0]
    if (
        not (day and 1 <= month <= 12)
        or intro in (*_TIME_LEADS, "около")
        or _range_ends_in_time(words, end)
    ):
        return None
    if _time_follows(words, end) or day == 24:
        return named, end
    if has_day and intro in DAY_LEADS:
        return None
    return CalendarDate(day, month, as_clock=Clock(day, month)), end


def _time_follows(words: tuple[str, ...], index: int) -> bool:
    index += words[index] == ","
    return (words[index] in ("в", "около") and is_figures(words[index + 1])) or (
        is_figures(words[index]) and len(words[index]) >= 4 and not words[index].isdigit()
    )


def _range_ends_in_time(words: tuple[str, ...], index: int) -> bool:
    match = words[index] in RANGE_LINKS and _DAY_FIRST.fullmatch(words[index + 1])
    return bool(match and not 1 <= int(match[3]) <= 12)


def _read_day_number(words: tuple[str, ...], index: int, anchored: bool) -> Match:
    """«5 марта», «пятого», «5 числа», and the first day of «с 5 по 7 марта»."""
    ordinal = read_ordinal(words, index)
    number = ordinal or read_whole(words, index)
    if number is None:
        return None
    day, end = number
    after = words[end]
    if after in _YEAR_WORDS and day > 1900:
        return CalendarDate(None, None, day), end + 1
    if day > 99:
        return None
    end += after in _DAY_WORDS or (after in (".", "-") and words[end + 1] in MONTHS)
    if words[end] in MONTHS:
        year, year_end = read_year(words, end + 1)
        return CalendarDate(day, MONTHS[words[end]], year), year_end
    if after in _DAY_WORDS or words[index - 1] == "числа":
        return CalendarDate(day), end
    if after == "дня" and words[index] == "третьего":
        return RelativeDays(-2, -2), end + 1
    if (after in RANGE_LINKS or after == "на") and _is_day_number(words, end + 1):
        return CalendarDate(day), end
    if _names_a_night(words, index):
        return CalendarDate(day), end
    if ordinal and day <= 31 and _stands_for_day(words, index, end, anchored):
        return CalendarDate(day), end
    return None


def _names_a_night(words: tuple[str, ...], index: int) -> bool:
    """Either number of «в ночь с 9 на 10»."""
    at = index - 2 * (words[index - 1] == "на")
    return (
        (words[at - 1], words[at + 1]) == ("с", "на")
        and words[at + 2].isdigit()
        and (words[at - 2].startswith("ноч") or words[at + 3].startswith("ноч"))
    )


def _is_day_number(words: tuple[str, ...], index: int) -> bool:
    if (match := _DAY_FIRST.fullmatch(words[index])) and not is_measure(words[index + 1]):
        return len(match[3]) == 2 and 1 <= int(match[3]) <= 12
    ordinal = read_ordinal(words, index)
    number = ordinal or read_whole(words, index)
    if number is None:
        return False
    after = words[number[1]]
    return (
        after in MONTHS
        or after in _DAY_WORDS
        or bool(ordinal and _stands_for_day(words, index, number[1], True))
    )


def _stands_for_day(words: tuple[str, ...], index: int, end: int, anchored: bool) -> bool:
    """An ordinal is a day unless it numbers a thing: «из второго вагона», «у первого»."""
    before, after = words[index - 1], words[end]
    if words[end - 1].endswith("ом") or is_measure(after) or TIME_UNITS.get(after) == HOUR:
        return False
    if before in ("у", "из", "для", "в", "во", "без") or before in ("пол", "минут", "четверть"):
        return False
    timed = after in PARTS or after in ("в", "около") or after in WEEKDAYS or after in SHIFTS
    kinds = grammemes(after)
    neuter = words[end - 1].endswith("е")
    if (
        not timed
        and not kinds.isdisjoint({"NOUN", "ADJF"})
        and (neuter or "gent" in kinds or ("Geox" in kinds and not words[index].isdigit()))
    ):
        return False
    if words[index].isdigit():
        return not neuter or anchored or before in DAY_LEADS
    return (
        (anchored and not (neuter and after.isalpha() and not timed))
        or (timed and not neuter)
        or before in ("на", "по", "с")
    )
