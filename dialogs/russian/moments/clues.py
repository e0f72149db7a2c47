"""The smallest pieces of a time expression, before they are set against a calendar."""

from dataclasses import dataclass
from datetime import tzinfo
from functools import lru_cache
from typing import Literal

from dialogs.russian.amounts.currencies import CURRENCIES
from dialogs.russian.numerals.measures import is_unit
from dialogs.russian.numerals.number_words import SCALES
from dialogs.russian.numerals.time_words import HEDGES


@dataclass(frozen=True, slots=True)
class Clock:
    hour: int
    minute: int = 0
    second: int = 0
    either_half: bool = False
    """Said on a twelve-hour dial: «в пять» may be 05:00 or 17:00."""
    slack: int = 0
    """Minutes either way."""


@dataclass(frozen=True, slots=True)
class PartOfDay:
    name: str
    first_hour: int
    last_hour: int
    word: str = ""


@dataclass(frozen=True, slots=True)
class RelativeDays:
    """Days from today, after `months` whole months."""

    first: int
    last: int
    months: int = 0


@dataclass(frozen=True, slots=True)
class Weekday:
    index: int
    shift: int | None = None


@dataclass(frozen=True, slots=True)
class CalendarDate:
    day: int | None = None
    month: int | None = None
    year: int | None = None
    as_clock: Clock | None = None
    """The other reading of «10.05»."""
    slack: int = 0
    """Days either way."""


@dataclass(frozen=True, slots=True)
class Period:
    unit: Literal["week", "weekend", "month", "year"]
    shift: int | None


@dataclass(frozen=True, slots=True)
class Portion:
    """Some days of the week or month that follows, counted from 0, or from -1 at its end."""

    of_month: tuple[int, int]
    of_week: tuple[int, int] | None = None


@dataclass(frozen=True, slots=True)
class Elapsed:
    """Seconds before now; negative for «через час»."""

    least: int
    most: int
    passing: bool = False
    """A bare «сейчас», which more often tells what the sender is doing than when it happened."""


@dataclass(frozen=True, slots=True)
class Zone:
    zone: tzinfo | None
    """None for local time."""


@dataclass(frozen=True, slots=True)
class Vague:
    """«недавно», «на днях», or a zone that we do not know."""

    unplaced: bool = False
    """It narrows or moves the time named beside it, so that time alone would be wrong."""


DayClue = RelativeDays | Weekday | CalendarDate | Period | Portion
Clue = DayClue | Clock | PartOfDay | Elapsed | Zone | Vague
Match = tuple[Clue, int] | None
"""A clue and the index of the token after it."""

CLOCK_LEADS = frozenset({"в", "во", "около", "к", "ко", "с", "со", "до", "после", "между", "от"})
RANGE_LINKS = frozenset({"-", "до", "по", "и", "или", "либо"})


def lead(words: tuple[str, ...], index: int) -> tuple[str, bool]:
    """The word that introduces the token, past any hedges, and whether it is hedged."""
    at = index - 1
    while at > index - 4 and words[at] in HEDGES:
        at -= 1
    hedges = words[at + 1 : index] if at >= -1 else ()
    if "около" in hedges or "ок" in hedges or "районе" in hedges:
        return "около", True
    return words[at], bool(hedges) or words[at - 1] in HEDGES or words[at] in ("к", "ко")


@lru_cache(maxsize=1024)
def is_measure(word: str) -> bool:
    """Whether a number before this word is a weight, a count or money."""
    return word in SCALES or word in CURRENCIES or is_unit(word)
