"""Runs the grammars over a message, left to right, and yields the clues that they find."""

from collections.abc import Iterator

from dialogs.russian.moments import elapsed_grammar, holiday_grammar, portion_grammar, zone_grammar
from dialogs.russian.moments.clock_grammar import read_clock
from dialogs.russian.moments.clues import (
    RANGE_LINKS,
    CalendarDate,
    Clock,
    Clue,
    DayClue,
    Match,
    PartOfDay,
    Period,
    is_measure,
)
from dialogs.russian.moments.date_grammar import read_numbered_day
from dialogs.russian.moments.day_grammar import read_named_day
from dialogs.russian.moments.part_grammar import read_half_of_day, read_part
from dialogs.russian.numerals import number_words, time_words
from dialogs.russian.numerals.measures import is_part_of_code, skip_phone
from dialogs.russian.numerals.numbers import read_number
from dialogs.russian.numerals.time_words import HEDGES
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

_NUMERALS = frozenset({*number_words.CARDINALS, *number_words.ORDINALS, *number_words.FRACTIONS})
_OPENERS = _NUMERALS.union(
    time_words.DAY_OFFSETS,
    time_words.WEEKDAYS,
    time_words.WEEKENDS,
    time_words.MONTHS,
    time_words.TIME_UNITS,
    time_words.PARTS,
    time_words.NOON_AND_MIDNIGHT,
    time_words.SHIFTS,
    elapsed_grammar.OPENERS,
    holiday_grammar.OPENERS,
    portion_grammar.OPENERS,
    zone_grammar.BASES,
    word_set("по время без первой второй московского местного новогоднюю новогодней"),
)
FILLERS = HEDGES | word_set(
    ", . ( ) : в во на к ко под за ближе уже еще ровно аж так ну это было был была t т рано поздно "
    "ранним поздним глубокой поздней числа время буквально наверное точно перед промежутке период "
    "интервале \n"
)
BOUNDS = {"после": "after", "с": "after", "со": "after", "от": "after", "позже": "after",
           "до": "before", "раньше": "before", "перед": "before", "накануне": "before"}  # fmt: skip


def scan(tokens: Tokens, expected: bool) -> Iterator[tuple[Clue, int, int]]:
    words = tokens.words
    last: Clue | None = None
    index, last_end, has_day = 0, -9, False
    while index < tokens.count:
        word = words[index]
        after_clock = isinstance(last, Clock | PartOfDay) and (
            index == last_end or (index == last_end + 1 and words[last_end] in (",", "("))
        )
        if not (after_clock or word in _OPENERS or is_figures(word)):
            index += 1
            continue
        if is_figures(word) and (phone := skip_phone(tokens, index)):
            index = phone
            continue
        near = index - last_end <= 3 and all(
            between in FILLERS or between in RANGE_LINKS or between in BOUNDS or between == "между"
            for between in words[last_end:index]
        )
        has_day = near and has_day
        found: Match = None
        if after_clock:
            half = read_half_of_day(word)
            found = (half, index + 1) if half else None
        found = found or _read(tokens, index, expected or near, has_day, after_clock)
        if found is None:
            number = read_number(tokens, index) if word in _NUMERALS or is_figures(word) else None
            index = number.end if number else index + 1
            continue
        last, last_end = found
        has_day = (has_day and not isinstance(last, Clock)) or isinstance(last, DayClue)
        has_day = (
            has_day
            and words[last_end] not in ("по", "на")
            and not (isinstance(last, CalendarDate) and words[last_end] in RANGE_LINKS)
        )
        yield last, index, last_end
        index = last_end


def _read(tokens: Tokens, index: int, anchored: bool, has_day: bool, after_clock: bool) -> Match:
    words = tokens.words
    if portion := portion_grammar.read_portion(words, index):
        return portion
    if is_figures(words[index]) or words[index] in _NUMERALS:
        is_code = is_part_of_code(tokens, index) and ":" not in words[index]
        if is_code or (is_measure(words[index + 1]) and words[index + 1] != "г"):
            return None
        return (
            elapsed_grammar.read_elapsed(tokens, index)
            or read_numbered_day(tokens, index, anchored=anchored, has_day=has_day)
            or read_clock(tokens, index, anchored=anchored)
        )
    if words[index] in time_words.WEEKDAYS and tokens.glued(index) and len(words[index]) == 2:
        return None  # the letters of a plate
    return (
        zone_grammar.read_zone(tokens, index, after_clock=after_clock)
        or holiday_grammar.read_holiday(words, index, anchored=anchored)
        or read_named_day(words, index, anchored=anchored)
        or read_part(words, index, anchored=anchored)
        or elapsed_grammar.read_elapsed(tokens, index)
        or read_clock(tokens, index, anchored=anchored)
        or _read_week_after_portion(words, index)
    )


def _read_week_after_portion(words: tuple[str, ...], index: int) -> Match:
    if words[index] == "недели" and any(
        portion_grammar.read_portion(words, index - back) for back in (1, 2)
    ):
        return Period("week", None), index + 1
    return None
