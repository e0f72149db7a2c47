"""Reads the day on which a shipment leaves."""

from dataclasses import replace
from datetime import date

from dialogs.russian.moments.clues import CalendarDate, DayClue
from dialogs.russian.moments.corrections import apply_corrections
from dialogs.russian.moments.days import resolve_days
from dialogs.russian.moments.model import DateReading, Unclear
from dialogs.russian.moments.phrases import MOST_PHRASES, Phrase, find_phrases
from dialogs.russian.moments.verbs import Role
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.time_words import HOUR
from dialogs.russian.numerals.tokens import tokenise


def read_departure(text: str, today: date, *, expected: bool = False) -> DateReading:
    """Today's or a later date. With `expected`, it was asked for, so «пятого» is enough."""
    tokens = tokenise(text)
    if expected and tokens.count == 1 and tokens.words[0].isdigit():
        tokens = tokenise(f"{tokens.words[0]} числа")
    phrases = find_phrases(tokens, expected=expected)
    if len(phrases) > MOST_PHRASES:
        return DateReading(None, "ambiguous")
    told = [
        (phrase, role)
        for phrase, role in (apply_corrections(tokens, phrases) if phrases else ())
        if phrase.days or phrase.vague or (phrase.elapsed and (expected or role is Role.DEPARTURE))
    ]
    chosen = [phrase for phrase, role in told if role is Role.DEPARTURE]
    if not chosen and (expected or not any(map(_is_a_promise, tokens.words))):
        chosen = [phrase for phrase, role in told if role is Role.UNKNOWN]
    readings = {_read(phrase, today) for phrase in chosen}
    if len(readings) == 1:
        return readings.pop()
    return DateReading(None, "ambiguous" if readings or (told and expected) else None)


def _is_a_promise(word: str) -> bool:
    """«Оплачу в пятницу» and «отвечу завтра» name the day of something else."""
    return {"VERB", "1per", "futr", "perf"} <= grammemes(word) and "страх" not in word


def _sharp(day: DayClue) -> DayClue:
    """A planned date is an estimate anyway, so «примерно 20 марта» is the 20th."""
    return replace(day, slack=0) if isinstance(day, CalendarDate) else day


def _read(phrase: Phrase, today: date) -> DateReading:
    if phrase.elapsed and not phrase.days:
        if phrase.elapsed.least > 0:
            return DateReading(None, "past")
        # The hour is not known here, so a longer wait may run past midnight.
        soon = -phrase.elapsed.least <= 3 * HOUR
        return DateReading(today) if soon else DateReading(None, "ambiguous")
    other_day = phrase.until is not None and phrase.until.days
    is_deadline = phrase.bound and not phrase.clock
    if not phrase.days or other_day or is_deadline or phrase.overnight:
        return DateReading(None, "ambiguous")
    try:
        found = resolve_days([_sharp(day) for day in phrase.days], today, 1)
    except Unclear as unclear:
        return DateReading(None, "impossible" if unclear.problem == "impossible" else "ambiguous")
    if all(days.last < today for days in found):
        return DateReading(None, "past")
    if len(found) > 1 or found[0].first != found[0].last:
        options = sorted(days.first for days in found if today <= days.first == days.last)
        return DateReading(None, "ambiguous", tuple(options))
    return DateReading(found[0].first)
