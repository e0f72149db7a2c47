"""Days named in words: «вчера», «в прошлую пятницу», «на той неделе», «в конце февраля»."""

from dialogs.russian.moments.clues import (
    CalendarDate,
    Match,
    Period,
    RelativeDays,
    Vague,
    Weekday,
    is_measure,
)
from dialogs.russian.moments.date_grammar import DAY_LEADS, STREETS, read_year
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.numbers import read_ordinal, read_whole
from dialogs.russian.numerals.time_words import (
    DAY_OFFSETS,
    MONTH,
    MONTHS,
    PARTS,
    SHIFTS,
    TIME_UNITS,
    WEEK,
    WEEKDAYS,
    WEEKENDS,
    YEAR,
)


def read_named_day(words: tuple[str, ...], index: int, *, anchored: bool) -> Match:
    """A day, week or month named in words. Ambiguous nouns need a preposition or an anchor."""
    word, after = words[index], words[index + 1]
    introduced = anchored or words[index - 1] in DAY_LEADS
    if word in DAY_OFFSETS:
        return RelativeDays(DAY_OFFSETS[word], DAY_OFFSETS[word]), index + 1
    if word in SHIFTS:
        return _read_shifted(words, index)
    if word in WEEKDAYS:
        homonym = len(word) <= 3 or word in ("среда", "среды", "среде")
        if (word == "среде" and words[index - 1] != "к") or (homonym and not introduced):
            return None
        if (
            after in SHIFTS
            and words[index + 2] not in TIME_UNITS
            and after[-2:] in ("ую", "ый", "ое", "ту")
        ):
            return Weekday(WEEKDAYS[word], SHIFTS[after]), index + 2
        return Weekday(WEEKDAYS[word]), index + 1
    if word in WEEKENDS and introduced:
        return Period("weekend", None), index + 1
    if word.startswith("новогодн") and PARTS.get(after) == "night":
        return CalendarDate(1, 1), index + 1
    if word in MONTHS and introduced and not _ends_street_name(words, index):
        return _read_month_first(words, index)
    return None


def _ends_street_name(words: tuple[str, ...], index: int) -> bool:
    return not STREETS.isdisjoint(words[max(index - 3, 0) : index - 1])


def _read_month_first(words: tuple[str, ...], index: int) -> Match:
    """«в феврале», «марта пятого», but not «водитель Марта»."""
    word, before = words[index], words[index - 1]
    if "anim" in grammemes(before):
        return None
    day = read_ordinal(words, index + 1) or read_whole(words, index + 1)
    if day and day[0] <= 31 and not word.endswith("е") and not is_measure(words[day[1]]):
        return CalendarDate(day[0], MONTHS[word]), day[1]
    year, end = read_year(words, index + 1)
    return CalendarDate(None, MONTHS[word], year), end


def _read_shifted(words: tuple[str, ...], index: int) -> Match:
    shift, noun, end = SHIFTS[words[index]], words[index + 1], index + 2
    if noun in WEEKDAYS:
        return Weekday(WEEKDAYS[noun], shift), end
    if noun in WEEKENDS:
        return Period("weekend", shift), end
    if noun in ("день", "сутки"):
        return Vague(), end
    if words[index] == "нынче":
        return RelativeDays(0, 0), index + 1
    if PARTS.get(noun) == "night" and words[index] not in ("той", "ту") and shift <= 0:
        return None if shift > -2 else (RelativeDays(-1, -1), index + 1)
    if noun in ("утром", "вечером") and shift <= 0:
        return RelativeDays(shift, shift), index + 1
    unit = TIME_UNITS.get(noun)
    if unit == WEEK:
        return Period("week", shift), end
    if unit == MONTH:
        return Period("month", shift), end
    return (Period("year", shift), end) if unit == YEAR else None
