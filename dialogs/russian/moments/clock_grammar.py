"""Times of day: «14:30», «в 14.30», «часов в пять», «полтретьего», «без четверти», «под утро»."""

import re
from dataclasses import replace

from dialogs.russian.measures import follows_name, follows_quantity
from dialogs.russian.moments.clues import RANGE_LINKS, Clock, Match, PartOfDay, is_measure, lead
from dialogs.russian.number_words import CARDINALS, ORDINALS
from dialogs.russian.numbers import read_ordinal, read_whole
from dialogs.russian.time_words import (
    DAY_OFFSETS,
    HEDGES,
    HOUR,
    MINUTE,
    MONTHS,
    NOON_AND_MIDNIGHT,
    PARTS,
    SHIFTS,
    TIME_UNITS,
    WEEKDAYS,
)
from dialogs.russian.tokens import Tokens
from dialogs.russian.word_forms import grammemes, may_be_counted
from dialogs.russian.word_tables import word_set

_FIGURES = re.compile(r"(\d{1,2})([:.,])(\d\d)(?::(\d\d)(?:[.,]\d+)?)?")
_POINT_LEADS = frozenset({"в", "во", "около", "к", "ко"})
CLOCK_LEADS = _POINT_LEADS | {"с", "со", "до", "после", "между", "от"}
_HALVES = {
    "пол": 30,
    "половине": 30,
    "половина": 30,
    "половины": 30,
    "половину": 30,
    "четверть": 15,
}
_AFTER_HOUR = frozenset({"утра", "дня", "вечера", "ночи", "веч", "пополудни", "am", "pm"})
_ZONE_WORDS = frozenset({"мск", "msk", "utc", "gmt", "местного", "московского"})

_HOURS = {
    "night": (22, 30),
    "morning": (5, 12),
    "afternoon": (11, 18),
    "evening": (17, 24),
    "lunch": (12, 15),
    "dawn": (3, 8),
    "dusk": (16, 22),
}
_NARROWED = {
    ("morning", "под"): (3, 7),
    ("morning", "к"): (3, 8),
    ("morning", "рано"): (4, 9),
    ("morning", "ранним"): (4, 9),
    ("morning", "раннего"): (4, 9),
    ("evening", "под"): (16, 20),
    ("evening", "к"): (16, 20),
    ("evening", "поздно"): (20, 24),
    ("evening", "поздним"): (20, 24),
    ("lunch", "к"): (11, 14),
    ("lunch", "перед"): (10, 13),
    ("lunch", "до"): (8, 13),
    ("lunch", "после"): (13, 18),
}
_PART_LEADS = CLOCK_LEADS | {"под", "на", "за", "перед", "посреди", "среди", "время", "течение"}
_ADVERBS = word_set(
    "ночью ночю утром утречком поутру сутра днем вечером вечерком спозаранку обеденное"
)


def read_part(words: tuple[str, ...], index: int, *, anchored: bool) -> Match:
    """A part of the day. A noun such as «вечер» needs a preposition or to be `anchored`."""
    word, before, after = words[index], words[index - 1], words[index + 1]
    if word in ("первой", "второй") and (after, words[index + 2]) == ("половине", "дня"):
        half = PartOfDay("morning", 6, 13) if word == "первой" else PartOfDay("afternoon", 12, 19)
        return half, index + 3
    if word not in PARTS or before.startswith(("добр", "спокойн", "кажд")) or before == "всю":
        return None
    if after.startswith("добр") or (word == "днем" and before == "с"):
        return None
    introduced = before in _PART_LEADS or before in SHIFTS or before == "раннего"
    if not (word in _ADVERBS or anchored or introduced):
        return None
    name = PARTS[word]
    narrowing = after if after in ("рано", "поздно") else before
    return PartOfDay(name, *_NARROWED.get((name, narrowing), _HOURS[name]), word), index + 1


def read_half_of_day(word: str) -> PartOfDay | None:
    """The word after an hour that says which half of the day is meant."""
    name = {"дня": "afternoon", "пополудни": "pm", "pm": "pm", "am": "am"}.get(word)
    return PartOfDay(name, 12, 18, word) if name else None


def read_clock(tokens: Tokens, index: int, *, anchored: bool) -> Match:
    """A time of day. It is `anchored` when a day was just named or a time was asked for."""
    words = tokens.words
    found = (
        _read_figures(tokens, index, anchored)
        or _read_dial(words, index)
        or _read_hour(tokens, index, anchored)
    )
    if found is None:
        return None
    clock, end = found
    if not clock.slack and (
        lead(words, index)[1]
        or words[end + (words[end] in _AFTER_HOUR)] in HEDGES - {"около", "ок", "плюс"}
    ):
        clock = replace(clock, slack=15 if clock.minute else 30)
    return clock, end


def _read_figures(tokens: Tokens, index: int, anchored: bool) -> tuple[Clock, int] | None:
    words = tokens.words
    match = _FIGURES.fullmatch(words[index])
    if match is None or (is_measure(words[index + 1]) and words[index + 1] != "г"):
        return None
    after = words[index + 1]
    end = index + 1 + (TIME_UNITS.get(after) in (HOUR, MINUTE))
    clock = Clock(int(match[1]), int(match[3]), int(match[4] or 0))
    if match[2] == ":":
        return clock, end
    if follows_name(tokens, index) or follows_quantity(tokens, index):
        return None
    introduced = lead(words, index)[0] in CLOCK_LEADS or after in _AFTER_HOUR | _ZONE_WORDS
    return (clock, end) if introduced or anchored or _leads_to_day(words, end) else None


def _leads_to_day(words: tuple[str, ...], index: int) -> bool:
    return words[index] in DAY_OFFSETS or words[index] in PARTS


def _read_dial(words: tuple[str, ...], index: int) -> tuple[Clock, int] | None:
    """Times told by the coming hour: «полтретьего», «десять минут пятого», «без пяти два»."""
    word = words[index]
    if word in NOON_AND_MIDNIGHT:
        if word == "полночи" and words[index - 1] not in CLOCK_LEADS:
            return None
        return Clock(NOON_AND_MIDNIGHT[word]), index + 1
    if word == "без":
        return _read_minutes_to(words, index + 1)
    if word in ORDINALS and words[index + 1] in ("часу", "часа") and ORDINALS[word] <= 12:
        return Clock(ORDINALS[word] - 1 or 12, 30, either_half=True, slack=30), index + 2
    slack, at = 0, index + 1
    if word in _HALVES:
        minutes = _HALVES[word]
    elif word in ("начале", "начало", "начала"):
        minutes = slack = 10
    elif (whole := read_whole(words, index)) and TIME_UNITS.get(words[whole[1]]) == MINUTE:
        minutes, at = whole[0], whole[1] + 1
    else:
        return None
    hour = read_ordinal(words, at)
    if hour is None and word in _HALVES and words[at].isdigit():
        hour = read_whole(words, at)
    if hour is None or not 1 <= hour[0] <= 12 or minutes > 59 or _counts(words[hour[1]]):
        return None
    return Clock(hour[0] - 1 or 12, minutes, either_half=True, slack=slack), hour[1]


def _read_minutes_to(words: tuple[str, ...], index: int) -> tuple[Clock, int] | None:
    readings = [(15, index + 1)] if words[index] == "четверти" else []
    if whole := read_whole(words, index):
        # «без двадцати пяти три», but «без двадцати пять».
        readings += [whole, (CARDINALS.get(words[index], 0), index + 1)]
    for minutes, at in readings:
        at += TIME_UNITS.get(words[at]) == MINUTE
        hour = read_whole(words, at)
        if words[at] in ("час", "полночь", "полдень"):
            hour = (NOON_AND_MIDNIGHT.get(words[at], 1), at + 1)
        if hour and 0 < minutes < 30 and 1 <= hour[0] <= 24:
            end = hour[1] + (TIME_UNITS.get(words[hour[1]]) == HOUR)
            if not _counts(words[end]):
                either = hour[0] <= 12 and words[at] != "полдень"
                return Clock(hour[0] - 1 or 12, 60 - minutes, either_half=either), end
    return None


def _counts(word: str) -> bool:
    """Whether the word makes the number before it something other than an hour."""
    if word in _AFTER_HOUR or word in _ZONE_WORDS or word in PARTS or word in DAY_OFFSETS:
        return False
    if is_measure(word) or word in TIME_UNITS or word in MONTHS or word == "числа":
        return True
    return (
        word not in HEDGES and word not in WEEKDAYS and word not in SHIFTS and may_be_counted(word)
    )


def _read_hour(tokens: Tokens, index: int, anchored: bool) -> tuple[Clock, int] | None:
    """«в 5», «в 14 часов 30 минут», «в два тридцать», «часа в три», «в час ночи», «в 14-30»."""
    words = tokens.words
    at, slack = index, 0
    if TIME_UNITS.get(words[at]) == HOUR and words[at] != "час":
        skip = 1 + (words[at + 1] in ("так", "гдето", "примерно", "наверное"))
        if words[at + skip] in CLOCK_LEADS and read_whole(words, at + skip + 1):
            at, slack = at + skip + 1, 30
        elif (whole := read_whole(words, at + 1)) and words[whole[1]] in _AFTER_HOUR:
            at, slack = at + 1, 30
    word, intro = words[at], lead(words, at)[0]
    if word in ("час", "часу", "часа"):
        named = word == "час" and intro == "в" and words[at + 1] != "пик"
        named = named and not is_measure(words[at - 2]) and words[at - 2] not in ("раз",)
        if not (named or words[at + 1] in ("ночи", "дня") or (word == "часу" and intro == "к")):
            return None
        hour, end, unit = 1, at + 1, True
    elif whole := read_whole(words, at):
        hour, end = whole
        unit = TIME_UNITS.get(words[end]) == HOUR
        end += unit
    else:
        return None
    if len(word) == 4 and word.isdigit():
        return _read_military(words, at, end, intro, anchored)
    minutes = _read_minutes(tokens, end, hour, unit)
    if minutes:
        end = minutes[1]
    if not _is_hour(tokens, at, end, intro, (unit, minutes is not None), anchored or slack > 0):
        return None
    if (hour > 24 and not (unit or minutes or words[end] in _AFTER_HOUR)) or hour > 99:
        return None
    in_figures = word.isdigit() and (minutes is not None or word[0] == "0")
    minute = minutes[0] if minutes else 0
    return Clock(hour, minute, either_half=0 < hour <= 12 and not in_figures, slack=slack), end


def _read_military(
    words: tuple[str, ...], at: int, end: int, intro: str, anchored: bool
) -> tuple[Clock, int] | None:
    hour, minute = divmod(int(words[at]), 100)
    year_like = 1990 <= int(words[at]) <= 2029
    if intro != "в" or not anchored or year_like or _counts(words[end]) or hour > 23 or minute > 59:
        return None
    return Clock(hour, minute), end


def _read_minutes(tokens: Tokens, index: int, hour: int, unit: bool) -> tuple[int, int] | None:
    words = tokens.words
    if words[index : index + 2] == ("с", "половиной"):
        return 30, index + 2
    dashed = words[index] in ("-", ":") and not unit
    at = index + (dashed or (words[index] == "и" and TIME_UNITS.get(words[index + 2]) == MINUTE))
    zero = CARDINALS.get(words[at]) == 0
    whole = read_whole(words, at + zero)
    if whole is None:
        return None
    minutes, end = whole
    if TIME_UNITS.get(words[end]) == MINUTE:
        return minutes, end + 1
    two_places = len(words[at]) == 2 if words[at].isdigit() else zero or minutes >= 10
    # «в 10-12» is a range, and the range from 10 to 12 holds 10:12 as well.
    is_range = words[index] == "-" and minutes <= 24 and 0 < minutes - hour <= 4
    end += not unit and TIME_UNITS.get(words[end]) == HOUR
    counted = _counts(words[end]) and (
        is_measure(words[end])
        or words[end] in MONTHS
        or minutes % 5
        or words[end] in TIME_UNITS
        or words[end] == "числа"
    )
    if (
        not two_places
        or is_range
        or (minutes > 59 and not dashed)
        or counted
        or read_ordinal(words, at)
    ):
        return None
    return minutes, end


def _is_hour(
    tokens: Tokens, start: int, end: int, intro: str, has: tuple[bool, bool], anchored: bool
) -> bool:
    """Whether the words around a number make it an hour, not a count or a length of time."""
    words = tokens.words
    has_unit, has_minutes = has
    after = words[end]
    if after == "дня" and not has_unit and not has_minutes:
        return (
            intro in CLOCK_LEADS
            or words[start - 1] in RANGE_LINKS
            or words[start - 1] in DAY_OFFSETS
            or words[start - 1].startswith("час")
        )
    if after in _AFTER_HOUR or (after in _ZONE_WORDS and has_minutes):
        return True
    if not has_unit and not has_minutes and after in RANGE_LINKS and read_whole(words, end + 1):
        told = intro in CLOCK_LEADS or anchored or _range_names_hour(words, end + 1)
        return told and _opens_range(tokens, end)
    if not has_unit and _opens_range(tokens, end):
        return intro in CLOCK_LEADS or anchored
    if not (has_unit or has_minutes) and (
        _counts(after)
        or (words[start] in ("одном", "одной", "двух", "трех") and intro in ("в", "во"))
    ):
        return False
    if after == "из" or (after.isalpha() and tokens.glued(end)) or read_ordinal(words, start):
        return False
    if has_unit or has_minutes:
        lasting = intro in ("на", "за", "через", "уже", "еще", "течение", "по") and not anchored
        return intro in _POINT_LEADS - {"около"} or (
            not lasting and _told_as_time(words, start, intro, anchored, has_minutes)
        )
    if words[start - 1] in RANGE_LINKS and anchored:
        return True
    thing = (
        "NOUN" in grammemes(after)
        and not anchored
        and int(words[start].isdigit() and words[start]) > 24
    )
    return (
        intro in CLOCK_LEADS
        and not thing
        and not words[end].isdigit()
        and (anchored or intro in ("в", "около"))
    )


def _told_as_time(
    words: tuple[str, ...], start: int, intro: str, anchored: bool, has_minutes: bool
) -> bool:
    if intro in ("на", "за", "через", "уже", "еще", "течение"):
        return False
    if intro == "около":
        return not words[start - 2].startswith(
            ("сто", "прост", "жда", "прожда", "еха", "горе", "течен")
        )
    return intro in CLOCK_LEADS or anchored


def _opens_range(tokens: Tokens, index: int) -> bool:
    """Whether an hour follows a link such as «до»: «с 2 до 5 ночи», but not «с 2 до 5 тонн»."""
    words = tokens.words
    if words[index] not in RANGE_LINKS:
        return False
    if (
        _FIGURES.fullmatch(words[index + 1])
        or words[index + 1] in NOON_AND_MIDNIGHT
        or words[index + 1] in ("час", "часа", "пол")
    ):
        return True
    second = read_whole(words, index + 1)
    if second is None or second[0] > 24 or read_ordinal(words, index + 1):
        return False
    return TIME_UNITS.get(words[second[1]]) == HOUR or not _counts(words[second[1]])


def _range_names_hour(words: tuple[str, ...], index: int) -> bool:
    second = read_whole(words, index)
    if second is None:
        return False
    return words[second[1] + (TIME_UNITS.get(words[second[1]]) == HOUR)] in _AFTER_HOUR - {"дня"}
