"""Gathers neighbouring clues into time phrases."""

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
from dialogs.russian.number_words import CARDINALS
from dialogs.russian.token_spelling import resembles_day
from dialogs.russian.tokens import Tokens
from dialogs.russian.word_forms import is_everyday

MOST_PHRASES = 12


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
        if len(phrases) > MOST_PHRASES:
            break
    for phrase in phrases:
        phrase.unread = phrase.unread or _has_unread_piece(words, phrase)
    return tuple(phrases)


def _is_overnight(words: tuple[str, ...], phrase: Phrase, gap: tuple[str, ...], clue: Clue) -> bool:
    """«в ночь на вторник», «с пятницы на субботу»."""
    if gap != ("на",) or not isinstance(clue, DayClue) or isinstance(clue, Period):
        return False
    is_night = phrase.part is not None and phrase.part.name == "night"
    return (is_night and not phrase.days) or (bool(phrase.days) and phrase.bound == "after")


def _link(
    words: tuple[str, ...], whole: Phrase, current: Phrase, gap: tuple[str, ...], clue: Clue
) -> Literal["", "to", "or"]:
    links = set(gap) - FILLERS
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
    return set(gap) - FILLERS <= {*BOUNDS, "между", "-"}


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
    """Half of a range, an alternative or a garbled day that no grammar took."""
    third, second, before = (words[phrase.start - back] for back in (3, 2, 1))
    after, following = words[phrase.end : phrase.end + 2]
    half_range = before == "между" or (after == "до" and phrase.bound and following != "сих")
    alternative = after in ("или", "может") and (following.isdigit() or following in CARDINALS)
    if phrase.until is None and (half_range or alternative):
        return True
    if before in ("-", "или", "/", ",") and _is_short_number(second) and third in ("", "в", "с"):
        return True
    if phrase.days:
        return False
    # «5 мрт в 14:00», «9 в 14:00»
    numbered = (
        _is_short_number(third)
        and second.isalpha()
        and not (is_everyday(second) or is_measure(second))
    )
    numbered = before == "в" and (numbered or (_is_short_number(second) and not third))
    return numbered or any(
        resembles_day(word) or word.count(".") > 1 for word in (second, before, after)
    )


def _is_short_number(word: str) -> bool:
    return word.isdigit() and len(word) <= 2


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
        follows_on = clue.most < 0 and phrase.clock is not None
        return phrase.elapsed is None and not clue.passing and not follows_on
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
    if intro not in BOUNDS:
        return
    # «с утра» and «после обеда» are parts of the day in their own right.
    if isinstance(clue, PartOfDay) and (clue.name == "lunch" or intro in ("с", "со", "перед")):
        return
    denied = words[start - 2] == "не" and intro in ("раньше", "позже")
    phrase.bound = ("before" if intro == "позже" else "after") if denied else BOUNDS[intro]
