"""Times of day: «14:30», «в 14.30», «часов в пять», «полтретьего», «без четверти»."""

import re
from dataclasses import replace

from dialogs.russian.moments.clues import CLOCK_LEADS, Clock, Match, is_measure, lead
from dialogs.russian.moments.hour_context import (
    AFTER_HOUR,
    FIGURES,
    ZONE_WORDS,
    counts,
    is_bare_hour,
    is_told_as_time,
)
from dialogs.russian.numerals.measures import follows_name, follows_quantity, is_any_unit
from dialogs.russian.numerals.number_words import CARDINALS, ORDINALS
from dialogs.russian.numerals.numbers import read_ordinal, read_whole
from dialogs.russian.numerals.time_words import (
    AND_A_BIT,
    DAY_OFFSETS,
    HEDGES,
    HOUR,
    MINUTE,
    MONTHS,
    NOON_AND_MIDNIGHT,
    PARTS,
    TIME_UNITS,
)
from dialogs.russian.numerals.tokens import Tokens

_DOTTED_DATE = re.compile(r"[0-3]?\d\.(?:0[1-9]|1[0-2])(?:\.\d{2,4})?")
_HALVES = {
    "пол": 30,
    "половине": 30,
    "половина": 30,
    "половины": 30,
    "половину": 30,
    "четверть": 15,
}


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
    if words[end] == "с" and words[end + 1] in AND_A_BIT and not clock.minute:
        return replace(clock, minute=30, slack=30), end + 2
    if not clock.slack and (
        lead(words, index)[1]
        or words[end + (words[end] in AFTER_HOUR)] in HEDGES - {"около", "ок", "плюс"}
    ):
        clock = replace(clock, slack=15 if clock.minute else 30)
    return clock, end


def _read_figures(tokens: Tokens, index: int, anchored: bool) -> tuple[Clock, int] | None:
    words = tokens.words
    match = FIGURES.fullmatch(words[index])
    if match is None or (is_measure(words[index + 1]) and words[index + 1] != "г"):
        return None
    after = words[index + 1]
    end = index + 1 + (TIME_UNITS.get(after) in (HOUR, MINUTE))
    clock = Clock(int(match[1]), int(match[3]), int(match[4] or 0))
    if match[2] == ":":
        return clock, end
    if follows_name(tokens, index) or follows_quantity(tokens, index):
        return None
    introduced = lead(words, index)[0] in CLOCK_LEADS or after in AFTER_HOUR | ZONE_WORDS
    return (clock, end) if introduced or anchored or _leads_to_day(words, end) else None


def _leads_to_day(words: tuple[str, ...], index: int) -> bool:
    word = words[index]
    is_date = _DOTTED_DATE.fullmatch(word) is not None or words[index + 1] in MONTHS
    return is_date or word in DAY_OFFSETS or word in PARTS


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
    if hour is None or not 1 <= hour[0] <= 12 or minutes > 59 or counts(words[hour[1]]):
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
            if not counts(words[end]):
                either = hour[0] <= 12 and words[at] != "полдень"
                return Clock(hour[0] - 1 or 12, 60 - minutes, either_half=either), end
    return None


def _read_hour(tokens: Tokens, index: int, anchored: bool) -> tuple[Clock, int] | None:
    """«в 5», «в 14 часов 30 минут», «в два тридцать», «часа в три», «в час ночи», «в 14-30»."""
    words = tokens.words
    at = _skip_inverted_unit(words, index)
    slack, anchored = (30, True) if at > index else (0, anchored)
    word, intro = words[at], lead(words, at)[0]
    if len(word) == 4 and word.isdigit():
        return _read_four_figures(words, at, anchored)
    if _is_one_o_clock(words, at, intro):
        hour, end, has_unit = 1, at + 1, True
    elif (whole := read_whole(words, at)) and whole[0] < 100 and not read_ordinal(words, at):
        hour, end = whole
        has_unit = TIME_UNITS.get(words[end]) == HOUR
        end += has_unit
    else:
        return None
    minutes = _read_minutes(words, end, hour, has_unit)
    minute, end = minutes or (0, end)
    if has_unit or minutes:
        is_time = is_told_as_time(words, at, end, anchored)
    else:
        is_time = hour <= 24 and is_bare_hour(tokens, at, end, hour, anchored)
    if not is_time:
        return None
    in_figures = word.isdigit() and (minutes is not None or word[0] == "0")
    return Clock(hour, minute, either_half=0 < hour <= 12 and not in_figures, slack=slack), end


def _skip_inverted_unit(words: tuple[str, ...], index: int) -> int:
    """Where the number stands in the approximate «часов в пять» and «часа три ночи»."""
    if TIME_UNITS.get(words[index]) != HOUR or words[index] in ("час", "часу", "часом"):
        return index
    if words[index - 1] == "с":
        return index
    at = index + 1 + (words[index + 1] in ("так", "гдето", "примерно", "наверное"))
    at += words[at : at + 2] == ("в", "районе")
    if words[at] in CLOCK_LEADS | {"районе"} and read_whole(words, at + 1):
        return at + 1
    whole = read_whole(words, at)
    return at if whole and (words[whole[1]] in AFTER_HOUR or words[index - 1] == "в") else index


def _is_one_o_clock(words: tuple[str, ...], index: int, intro: str) -> bool:
    word, after = words[index], words[index + 1]
    if word not in ("час", "часу", "часа", "часом"):
        return False
    if after in ("ночи", "дня") or (word, intro) in (("часу", "к"), ("часом", "между")):
        return True
    if word != "час":
        return (intro, after) == ("с", "до") or (intro == "до" and words[index - 3] == "с")
    is_rate = is_measure(words[index - 2])
    return intro == "в" and after != "пик" and not is_rate


def _read_four_figures(words: tuple[str, ...], at: int, anchored: bool) -> tuple[Clock, int] | None:
    """«вчера в 1430»."""
    hour, minute = divmod(int(words[at]), 100)
    year_like = 1990 <= int(words[at]) <= 2029
    if not anchored or words[at - 1] not in ("в", "") or year_like or counts(words[at + 1]):
        return None
    date_like = not words[at - 1] and 1 <= minute <= 12
    return (Clock(hour, minute), at + 1) if hour < 24 and minute < 60 and not date_like else None


def _read_minutes(
    words: tuple[str, ...], index: int, hour: int, has_unit: bool
) -> tuple[int, int] | None:
    if words[index : index + 2] == ("с", "половиной"):
        return 30, index + 2
    marked = words[index] in ("-", ":", ".") and not has_unit
    at = index + (marked or (words[index] == "и" and TIME_UNITS.get(words[index + 2]) == MINUTE))
    zero = CARDINALS.get(words[at]) == 0
    whole = read_whole(words, at + zero)
    if whole is None or read_ordinal(words, at):
        return None
    minutes, end = whole
    if TIME_UNITS.get(words[end]) == MINUTE or (has_unit and words[end] == "м"):
        return minutes, end + 1
    two_places = len(words[at]) == 2 if words[at].isdigit() else zero or minutes >= 10
    # «в 10-12» is a range, and the range from 10 to 12 holds 10:12 as well.
    # «в 16-20» is a time: its minutes are round, and the hours would be far apart.
    widest = 2 if minutes % 5 == 0 and words[index - 2] == "в" else 4
    is_range = words[index] == "-" and minutes <= 24 and 0 < minutes - hour <= widest
    is_range = is_range or (
        words[index] == "-" and words[end] in ("часов", "часа") and 0 < minutes <= 24
    )
    end += not has_unit and TIME_UNITS.get(words[end]) == HOUR
    after = words[end]
    counted = is_measure(after) or is_any_unit(after) or (minutes % 5 > 0 and counts(after))
    if not two_places or is_range or (minutes > 59 and not marked):
        return None
    return None if counted and after not in AFTER_HOUR else (minutes, end)
