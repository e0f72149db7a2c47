"""Times of day: «14:30», «в 14.30», «часов в пять», «полтретьего», «без четверти»."""

import re
from dataclasses import replace

from dialogs.russian.measures import follows_name, follows_quantity, is_any_unit
from dialogs.russian.moments.clues import CLOCK_LEADS, RANGE_LINKS, Clock, Match, is_measure, lead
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
from dialogs.russian.tokens import Tokens, is_figures
from dialogs.russian.word_forms import grammemes, may_be_counted
from dialogs.russian.word_tables import word_set

_FIGURES = re.compile(r"(\d{1,2})([:.,/])(\d\d)(?::(\d\d)(?:[.,]\d+)?)?")
_HALVES = {
    "пол": 30,
    "половине": 30,
    "половина": 30,
    "половины": 30,
    "половину": 30,
    "четверть": 15,
}
_AFTER_HOUR = frozenset({"утра", "дня", "вечера", "ночи", "веч", "пополудни", "am", "pm"})
_DAY_WORDS = frozenset({*DAY_OFFSETS, *WEEKDAYS, *MONTHS, *PARTS})
_LENGTH_LEADS = word_set("на за через уже еще течение по целых каждые")
_LASTING = re.compile(
    "(?:про|по)?(?:сто[яюи]|жд[ауе]|ехал|горел|спал|лежал|шел|лил)|длил|туш|езды|пути$"
)
_ZONE_WORDS = frozenset({"мск", "msk", "utc", "gmt", "местного", "московского"})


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


def _counts(word: str, number: int | None = None) -> bool:
    """Whether the word makes the number before it something other than an hour."""
    if word in _AFTER_HOUR or word in _ZONE_WORDS or word in PARTS or word in DAY_OFFSETS:
        return False
    if is_measure(word) or word in TIME_UNITS or word in MONTHS or word == "числа":
        return True
    return (
        word not in HEDGES
        and word not in WEEKDAYS
        and word not in SHIFTS
        and may_be_counted(word, number)
    )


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
        is_time = _is_told_as_time(words, at, end, anchored)
    else:
        is_time = hour <= 24 and _is_bare_hour(tokens, at, end, hour, anchored)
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
    return at if whole and (words[whole[1]] in _AFTER_HOUR or words[index - 1] == "в") else index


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
    if not anchored or words[at - 1] not in ("в", "") or year_like or _counts(words[at + 1]):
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
    is_range = words[index] == "-" and minutes <= 24 and 0 < minutes - hour <= 4
    is_range = is_range or (
        words[index] == "-" and words[end] in ("часов", "часа") and 0 < minutes <= 24
    )
    end += not has_unit and TIME_UNITS.get(words[end]) == HOUR
    after = words[end]
    counted = is_measure(after) or is_any_unit(after) or (minutes % 5 > 0 and _counts(after))
    if not two_places or is_range or (minutes > 59 and not marked):
        return None
    return None if counted and after not in _AFTER_HOUR else (minutes, end)


def _is_told_as_time(words: tuple[str, ...], start: int, end: int, anchored: bool) -> bool:
    """«в 3 часа» is a time of day, while «на 3 часа» and «стоял 3 часа» are lengths."""
    intro = lead(words, start)[0]
    if words[end] in _AFTER_HOUR or words[end] in _ZONE_WORDS:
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


def _is_bare_hour(tokens: Tokens, start: int, end: int, hour: int, anchored: bool) -> bool:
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
    if after in _AFTER_HOUR:
        return True
    if after in RANGE_LINKS and (read_whole(words, end + 1) or _opens_range(words, end)):
        told = intro in CLOCK_LEADS or anchored or _range_names_hour(words, end + 1)
        return told and _opens_range(words, end)
    touches = tokens.glued(end) and (after.isalpha() or (after == "-" and tokens.glued(end + 1)))
    if (
        _counts(after, hour)
        or ("PRTS" in grammemes(after) and intro != "в")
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
    return intro in ("в", "около") or (intro in CLOCK_LEADS and after in _ZONE_WORDS)


def _opens_range(words: tuple[str, ...], index: int) -> bool:
    """Whether an hour follows a link such as «до»: «с 2 до 5 ночи», but not «с 2 до 5 тонн»."""
    word = words[index + 1]
    if (
        _FIGURES.fullmatch(word)
        or word in NOON_AND_MIDNIGHT
        or word in ("час", "часа", "часу", "часом", "пол")
    ):
        return True
    if word in PARTS:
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
