"""Gathers neighbouring clues into time phrases."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

from dialogs.russian.moments.clues import (
    CalendarDate,
    Clock,
    Clue,
    DayClue,
    Elapsed,
    PartOfDay,
    Period,
    Portion,
    Vague,
    Zone,
    is_measure,
    lead,
)
from dialogs.russian.moments.scanner import BOUNDS, FILLERS, scan
from dialogs.russian.moments.verbs import role_of
from dialogs.russian.morphology import is_known
from dialogs.russian.numerals.number_words import CARDINALS
from dialogs.russian.numerals.time_words import TIME_UNITS
from dialogs.russian.numerals.token_spelling import resembles_day
from dialogs.russian.numerals.tokens import Tokens
from dialogs.russian.numerals.word_tables import word_set

MOST_PHRASES = 12
_ALTERNATIVES = frozenset({"или", "либо", "может", "то", "ли", "толи"})
_ROUGHLY = word_set("около районе примерно приблизительно ориентировочно гдето числа")
_SECOND_THOUGHTS = word_set("тьфу ой вру нет точнее вернее тоесть")
_PIECE = re.compile(r"20\d\d|утра|вечера")
_CHANGE = re.compile("исправ|поменя|измени|поправ")
_POINTS_ELSEWHERE = re.compile("(?:ту|той|тот|тем|то|же)$|следующ|предыдущ|перв|втор|трет|последн")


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
    """Set to "after" or "before" when the phrase is one end of an open range."""
    link: Literal["", "to", "or"] = ""
    until: "Phrase | None" = None


@lru_cache(maxsize=8)
def find_phrases(tokens: Tokens, *, expected: bool) -> tuple[Phrase, ...]:
    """The phrases, up to one past `MOST_PHRASES`. Readers share them, so never change one."""
    words = tokens.words
    phrases: list[Phrase] = []
    current: Phrase | None = None
    for clue, start, end in scan(tokens, expected):
        gap = words[current.end : start] if current and start - current.end <= 5 else None
        if current is None or gap is None:
            current = Phrase(start, end)
            phrases.append(current)
        elif _is_overnight(words, current, gap, clue):
            current.days.clear()
            current.overnight, current.bound = True, ""
        elif current is phrases[-1] and (link := _link(words, current, gap, clue)):
            current.link, current.until, current.bound = link, Phrase(start, end), ""
            current = current.until
        elif not _continues(current, gap, clue) or _has_own_verb(words, current, clue, end):
            current = Phrase(start, end)
            phrases.append(current)
        _add(current, clue)
        if current is phrases[-1] and not isinstance(clue, Zone | Elapsed):
            _note_bound(words, current, clue, start)
        if isinstance(clue, PartOfDay):
            _note_which_night(words, current, start)
        current.end = phrases[-1].end = end
        if len(phrases) > MOST_PHRASES:
            break
    for phrase in phrases:
        _widen_if_hedged(words, phrase)
        phrase.unread = phrase.unread or _has_unread_piece(words, phrase)
    return tuple(phrases)


def _is_overnight(words: tuple[str, ...], phrase: Phrase, gap: tuple[str, ...], clue: Clue) -> bool:
    """«в ночь на вторник», «с пятницы на субботу»."""
    if gap != ("на",) or not isinstance(clue, DayClue) or isinstance(clue, Period):
        return False
    is_night = phrase.part is not None and phrase.part.name == "night"
    return (is_night and not phrase.days) or (bool(phrase.days) and phrase.bound == "after")


def _link(
    words: tuple[str, ...], phrase: Phrase, gap: tuple[str, ...], clue: Clue
) -> Literal["", "to", "or"]:
    """Whether the clue starts the far end of a range, or an alternative."""
    links = set(gap) - FILLERS
    if not links or isinstance(clue, Zone | Vague | Elapsed) or phrase.elapsed:
        return ""
    if links <= _ALTERNATIVES and links != {"то"}:
        return "or"
    own_words = set(words[max(phrase.start - 1, 0) : phrase.end])
    if links == {"-"}:
        is_range = bool(phrase.bound) or _is_same_kind(phrase, clue)
    elif links == {"и"}:
        is_range = "между" in own_words
    else:
        opened = phrase.bound == "after" or bool(own_words & {"с", "со", "от"})
        two_clocks = phrase.clock is not None and isinstance(clue, Clock)
        is_range = links <= {"до", "по", "и"} and (opened or two_clocks)
    return "to" if is_range else ""


def _is_same_kind(phrase: Phrase, clue: Clue) -> bool:
    if phrase.clock:
        return isinstance(clue, Clock)
    if isinstance(clue, DayClue):
        return bool(phrase.days)
    return phrase.part is not None and isinstance(clue, PartOfDay)


def _continues(phrase: Phrase, gap: tuple[str, ...], clue: Clue) -> bool:
    """A comma may start another clause; pieces that it parts are joined later, by their verbs."""
    clarifies = isinstance(clue, Zone) or (isinstance(clue, DayClue) and bool(phrase.days))
    if not (clarifies or {",", ".", "\n"}.isdisjoint(gap)):
        return False
    return set(gap) - FILLERS <= {*BOUNDS, "между", "-"} and _fits(phrase, clue)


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
        relative = word == "ночь" and after in ("перед", "после")
        phrase.unread |= relative or _POINTS_ELSEWHERE.match(before) is not None


def _has_unread_piece(words: tuple[str, ...], phrase: Phrase) -> bool:
    """Half of a range, an alternative or a garbled day that no grammar took."""
    third, second, before = (words[phrase.start - back] for back in (3, 2, 1))
    after, following = words[phrase.end : phrase.end + 2]
    between = "между" in words[max(phrase.start - 1, 0) : phrase.end]
    half_range = between or (after == "до" and phrase.bound and following != "сих")
    alternative = after in ("или", "может") and (following.isdigit() or following in CARDINALS)
    if phrase.until is None and (half_range or alternative):
        return True
    if before in ("-", "или", "/", ",") and _is_short_number(second) and third in ("", "в", "с"):
        return True
    is_same_time = (
        "же" in words[phrase.end : phrase.end + 3] and "время" in words[phrase.end : phrase.end + 5]
    )
    if is_same_time or _is_offset(words, phrase) or before in ("кроме", "помимо", "чем"):
        return True
    # «24 декабря 2024, тьфу, 2025», «исправьте с 27.12 на 26.12»
    rest = words[phrase.end : phrase.end + 5]
    is_half_corrected = not _SECOND_THOUGHTS.isdisjoint(rest) and any(map(_PIECE.fullmatch, rest))
    if is_half_corrected or (phrase.overnight and any(map(_CHANGE.match, words))):
        return True
    if phrase.days:
        return False
    # «5 мрт в 14:00», «9 в 14:00»
    numbered = (
        _is_short_number(third)
        and second.isalpha()
        and not (is_known(second) or is_measure(second))
    )
    numbered = before == "в" and (numbered or (_is_short_number(second) and not third))
    return numbered or any(
        resembles_day(word) or word.count(".") > 1 for word in (second, before, after)
    )


def _is_offset(words: tuple[str, ...], phrase: Phrase) -> bool:
    """«за час до полуночи» names neither midnight nor all the time before it."""
    return any(
        words[at] in ("до", "перед")
        and words[at - 1] in TIME_UNITS
        and "за" in words[max(at - 5, 0) : at]
        for at in range(max(phrase.start - 1, 1), phrase.end)
    )


def _widen_if_hedged(words: tuple[str, ...], phrase: Phrase) -> None:
    """«около 5 марта» takes in the days beside it. With an hour named, the hedge is the hour's."""
    if phrase.clock or phrase.part or phrase.until or not phrase.days:
        return
    day, after = phrase.days[0], words[phrase.end : phrase.end + 2]
    before = words[max(phrase.start - 2, 0) : phrase.start]
    hedged = (
        not _ROUGHLY.isdisjoint(before[-1:])
        or before == ("ближе", "к")
        or (after[0] in _ROUGHLY and not after[1].isalnum())
        or words[phrase.end + (after[0] == ",")] in ("плюс", "±")
    )
    if hedged and isinstance(day, CalendarDate) and day.day:
        phrase.days[0] = replace(day, slack=1)


def _is_short_number(word: str) -> bool:
    return word.isdigit() and len(word) <= 2


def _fits(phrase: Phrase, clue: Clue) -> bool:
    """Whether the phrase still has room for a clue of this kind."""
    if isinstance(clue, Clock):
        return phrase.clock is None
    if isinstance(clue, PartOfDay):
        if phrase.part is None or phrase.part.name == clue.name:
            return True
        # «ночью в 4 утра», «вечером в 12 ночи»
        narrows = phrase.clock is not None or phrase.part.name == "night"
        return narrows and clue.name in ("morning", "dawn", "night")
    if isinstance(clue, Elapsed):
        follows_on = clue.most < 0 and phrase.clock is not None
        return phrase.elapsed is None and not clue.passing and not follows_on
    if phrase.elapsed and phrase.elapsed.passing:
        return False
    if isinstance(clue, CalendarDate):
        dated = any(isinstance(day, CalendarDate) and day.day for day in phrase.days)
        return not (clue.day and dated) or (clue.as_clock is not None and phrase.clock is None)
    return isinstance(clue, Period) or type(clue) not in map(type, phrase.days)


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
        phrase.unread |= clue.unplaced
    elif isinstance(clue, CalendarDate) and phrase.clock:
        phrase.days.append(replace(clue, as_clock=None))
    else:
        phrase.days.append(clue)


def _note_bound(words: tuple[str, ...], phrase: Phrase, clue: Clue, start: int) -> None:
    intro = lead(words, start)[0]
    if intro not in BOUNDS:
        return
    # «с утра» and «после обеда» are parts of the day in their own right.
    if isinstance(clue, PartOfDay) and (clue.name == "lunch" or intro in ("с", "со", "перед")):
        return
    denied = words[start - 2] == "не" and intro in ("раньше", "позже")
    phrase.bound = ("before" if intro == "позже" else "after") if denied else BOUNDS[intro]
