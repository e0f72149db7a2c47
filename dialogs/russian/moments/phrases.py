"""Scans a message for clues and gathers neighbouring ones into time phrases."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from dialogs.russian import number_words, time_words
from dialogs.russian.measures import is_part_of_code, skip_phone
from dialogs.russian.moments import elapsed_grammar, zone_grammar
from dialogs.russian.moments.clock_grammar import read_clock
from dialogs.russian.moments.clues import (
    RANGE_LINKS,
    CalendarDate,
    Clock,
    Clue,
    DayClue,
    Elapsed,
    Match,
    PartOfDay,
    Period,
    Portion,
    Vague,
    Zone,
    lead,
)
from dialogs.russian.moments.date_grammar import read_named_day, read_numbered_day
from dialogs.russian.moments.part_grammar import read_half_of_day, read_part
from dialogs.russian.moments.verbs import role_of
from dialogs.russian.numbers import read_number
from dialogs.russian.time_words import HEDGES
from dialogs.russian.token_spelling import resembles_day
from dialogs.russian.tokens import Tokens, is_figures
from dialogs.russian.word_tables import word_set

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
    zone_grammar.BASES,
    word_set(
        "по время без начале начало начала середине середина конце конец первых последних "
        "первой второй московского местного новогоднюю новогодней"
    ),
)
_FILLERS = HEDGES | word_set(
    ", . ( ) : в во на к ко под за ближе уже еще ровно аж так ну это было был была t т рано поздно "
    "ранним поздним глубокой поздней числа время буквально наверное точно перед промежутке период "
    "интервале \n"
)
_BOUNDS = {"после": "after", "с": "after", "со": "after", "от": "after", "позже": "after",
           "до": "before", "раньше": "before"}  # fmt: skip


@dataclass(slots=True)
class Phrase:
    """One mention of a time, by token indexes."""

    start: int
    end: int
    days: list[DayClue] = field(default_factory=list)
    clock: Clock | None = None
    part: PartOfDay | None = None
    elapsed: Elapsed | None = None
    zone: Zone | None = None
    vague: bool = False
    unread: bool = False
    """Something beside it bears on the time and was not understood."""
    overnight: bool = False
    """The day named is the one on which the night ends."""
    bound: str = ""
    """"after" or "before" when the last clue is one end of an open range."""
    link: Literal["", "to", "or"] = ""
    until: "Phrase | None" = None


def find_phrases(tokens: Tokens, *, expected: bool) -> list[Phrase]:
    words = tokens.words
    phrases: list[Phrase] = []
    current: Phrase | None = None
    for clue, start, end in _scan(tokens, expected):
        gap = words[current.end : start] if current and start - current.end <= 5 else None
        if current is None or gap is None:
            current = Phrase(start, end)
            phrases.append(current)
        elif _is_overnight(words, current, gap, clue):
            current.days.clear()
            current.overnight, current.bound = True, ""
        elif link := _link(words, phrases[-1], current, gap, clue):
            current.link, current.until, current.bound = link, Phrase(start, end), ""
            current = current.until
        elif not (_joins(current, gap, clue) and _fits(current, clue)) or _has_own_verb(
            words, current, clue, end
        ):
            current = Phrase(start, end)
            phrases.append(current)
        _add(current, clue)
        if current is phrases[-1] and not isinstance(clue, Zone | Elapsed):
            _note_bound(words, current, clue, start)
        if isinstance(clue, PartOfDay):
            _note_which_night(words, current, start)
        current.end = phrases[-1].end = end
    for phrase in phrases:
        phrase.unread = phrase.unread or _has_unread_piece(words, phrase)
    return phrases


def _scan(tokens: Tokens, expected: bool) -> Iterator[tuple[Clue, int, int]]:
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
            between in _FILLERS
            or between in RANGE_LINKS
            or between in _BOUNDS
            or between == "между"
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
    if is_figures(words[index]) or words[index] in _NUMERALS:
        if is_part_of_code(tokens, index) and ":" not in words[index]:
            return None
        return (
            elapsed_grammar.read_elapsed(tokens, index)
            or read_numbered_day(tokens, index, anchored=anchored, has_day=has_day)
            or read_clock(tokens, index, anchored=anchored)
        )
    return (
        zone_grammar.read_zone(tokens, index, after_clock=after_clock)
        or read_named_day(words, index, anchored=anchored)
        or read_part(words, index, anchored=anchored)
        or elapsed_grammar.read_elapsed(tokens, index)
        or read_clock(tokens, index, anchored=anchored)
        or _read_week_after_portion(words, index)
    )


def _read_week_after_portion(words: tuple[str, ...], index: int) -> Match:
    if words[index] == "недели" and words[index - 1] in ("начале", "середине", "конце"):
        return Period("week", None), index + 1
    return None


def _is_overnight(words: tuple[str, ...], phrase: Phrase, gap: tuple[str, ...], clue: Clue) -> bool:
    """«в ночь на вторник», «с пятницы на субботу»."""
    if gap != ("на",) or not isinstance(clue, DayClue) or isinstance(clue, Period):
        return False
    is_night = phrase.part is not None and phrase.part.name == "night"
    return (is_night and not phrase.days) or (bool(phrase.days) and phrase.bound == "after")


def _link(
    words: tuple[str, ...], whole: Phrase, current: Phrase, gap: tuple[str, ...], clue: Clue
) -> Literal["", "to", "or"]:
    links = set(gap) - _FILLERS
    if current is not whole or isinstance(clue, Zone | Vague | Elapsed) or current.elapsed:
        return ""
    if links and links <= {"или", "либо", "может", "то", "ли", "толи"} and links != {"то"}:
        return "or"
    same_kind = (
        bool(current.days) and not current.clock
        if isinstance(clue, DayClue)
        else (bool(current.clock or current.part))
    )
    if links == {"-"}:
        timed = (current.clock and isinstance(clue, Clock)) or not current.clock
        return (
            "to"
            if (same_kind and timed and not (isinstance(clue, Clock) and not current.clock))
            or current.bound
            else ""
        )
    if links == {"и"}:
        return "to" if "между" in words[max(current.start - 1, 0) : current.end] else ""
    if links and links <= {"до", "по", "и"}:
        opened = current.bound == "after" or not {"с", "со", "от"}.isdisjoint(
            words[max(current.start - 1, 0) : current.end]
        )
        return "to" if opened or (current.clock and isinstance(clue, Clock)) else ""
    return ""


def _joins(phrase: Phrase, gap: tuple[str, ...], clue: Clue) -> bool:
    """A comma may start another clause; pieces that it parts are joined later, by their verbs."""
    continues = isinstance(clue, Zone) or (isinstance(clue, DayClue) and bool(phrase.days))
    if not (continues or {",", ".", "\n"}.isdisjoint(gap)):
        return False
    return set(gap) - _FILLERS <= {*_BOUNDS, "между", "-"}


def _has_own_verb(words: tuple[str, ...], phrase: Phrase, clue: Clue, end: int) -> bool:
    """Two days between two verbs are two events: «выехал 3 марта вчера загорелся»."""
    if not (phrase.days and isinstance(clue, DayClue) and role_of(words[end])):
        return False
    opened = bool(phrase.bound) or any(map(role_of, words[max(phrase.start - 2, 0) : phrase.start]))
    return opened and not isinstance(phrase.days[-1], Portion)


def _note_which_night(words: tuple[str, ...], phrase: Phrase, index: int) -> None:
    """«позапрошлой ночью» names its night; «в тот вечер» and «в ночь перед выгрузкой» do not."""
    word, before, after = words[index], words[index - 1], words[index + 1]
    if before.startswith(("позапрошл", "новогодн")) and word.startswith("ноч"):
        phrase.overnight = True
    elif not phrase.days and word in ("ночь", "утро", "вечер", "ночью", "утром", "вечером"):
        pointed = (
            before in ("ту", "той", "тот", "тем", "то", "же") and word[-1] in "ьрюо"
        ) or before == "тем"
        numbered = before.startswith(
            ("следующ", "предыдущ", "перв", "втор", "трет", "последн", "праздн")
        )
        relative = word == "ночь" and after in ("перед", "после")
        phrase.unread = phrase.unread or pointed or numbered or relative


def _has_unread_piece(words: tuple[str, ...], phrase: Phrase) -> bool:
    """Half of a range, or a second hour, that no grammar took."""
    before, after = words[phrase.start - 1], words[phrase.end]
    if phrase.until is None and (
        before == "между" or (after == "до" and phrase.bound and words[phrase.end + 1] != "сих")
    ):
        return True
    neighbours = (before, words[phrase.start - 2], after)
    if not phrase.days and any(map(resembles_day, neighbours)):
        return True
    joined_before = before in ("-", "или", "/") and words[phrase.start - 2].isdigit()
    return (
        joined_before
        and len(words[phrase.start - 2]) <= 2
        and words[phrase.start - 3] in ("", "в", "с")
    )


def _fits(phrase: Phrase, clue: Clue) -> bool:
    """Whether the clue adds to the phrase, rather than starting another."""
    if isinstance(clue, Clock):
        return phrase.clock is None
    if isinstance(clue, PartOfDay):
        return phrase.part is None or (
            (phrase.clock is not None or phrase.part.name in ("night", clue.name))
            and clue.name in (phrase.part.name, "morning", "dawn", "night")
        )
    if isinstance(clue, Elapsed):
        return phrase.elapsed is None and not clue.passing
    if phrase.elapsed and phrase.elapsed.passing:
        return False
    if isinstance(clue, CalendarDate) and clue.day:
        return (clue.as_clock is not None and phrase.clock is None) or not any(
            isinstance(day, CalendarDate) and day.day for day in phrase.days
        )
    return isinstance(clue, Zone | Vague | CalendarDate | Period | Portion) or type(
        clue
    ) not in map(type, phrase.days)


def _add(phrase: Phrase, clue: Clue) -> None:
    if isinstance(clue, Clock):
        phrase.clock = clue
    elif isinstance(clue, PartOfDay):
        phrase.part = clue
    elif isinstance(clue, Elapsed):
        phrase.elapsed = clue
    elif isinstance(clue, Zone):
        phrase.zone = clue
    elif isinstance(clue, Vague):
        phrase.vague = True
    elif isinstance(clue, CalendarDate) and phrase.clock:
        phrase.days.append(replace(clue, as_clock=None))
    else:
        phrase.days.append(clue)


def _note_bound(words: tuple[str, ...], phrase: Phrase, clue: Clue, start: int) -> None:
    intro = lead(words, start)[0]
    if intro not in _BOUNDS:
        return
    # «с утра» and «после обеда» are parts of the day in their own right.
    if isinstance(clue, PartOfDay) and (clue.name == "lunch" or intro in ("с", "со")):
        return
    denied = words[start - 2] == "не" and intro in ("раньше", "позже")
    phrase.bound = ("before" if intro == "позже" else "after") if denied else _BOUNDS[intro]
