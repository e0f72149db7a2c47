"""A time zone named in the text: «по мск», «мск+2», «UTC+5», «по Новосибирску», «+05:00»."""

import re
from datetime import timedelta, timezone

from dialogs.russian.moments.clues import Match, Vague, Zone
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.tokens import Tokens

_MOSCOW = 3
BASES = {"мск": _MOSCOW, "msk": _MOSCOW, "utc": 0, "gmt": 0, "ютс": 0, "гринвичу": 0}
# Hours east of UTC. Russia has kept no summer time since 2011.
_PLACES = {
    "калининград": 2, "москв": 3, "моск": 3, "питер": 3, "петербург": 3, "спб": 3, "минск": 3,
    "казан": 3, "самар": 4, "саратов": 4, "ижевск": 4, "ульяновск": 4, "астрахан": 4, "екб": 5,
    "екат": 5, "урал": 5, "челяб": 5, "перм": 5, "тюмен": 5, "уф": 5, "оренбург": 5, "сургут": 5,
    "омск": 6, "новосиб": 7, "нск": 7, "красноярск": 7, "томск": 7, "кемеров": 7, "барнаул": 7,
    "иркутск": 8, "пекин": 8, "якутск": 9, "чит": 9, "благовещенск": 9, "владивосток": 10,
    "владик": 10, "хабаровск": 10, "магадан": 11, "сахалин": 11, "камчат": 12,
}  # fmt: skip
_PLACE = re.compile("|".join(_PLACES))
_OFFSET = re.compile(r"(\d{1,2})(?::?(00|30|45))?")


def read_zone(tokens: Tokens, index: int, *, after_clock: bool) -> Match:
    """A zone. A place counts only straight after a time: «ехал по Москве» names none."""
    words = tokens.words
    word = words[index]
    if word in BASES:
        offset = _read_offset(words, index + 1)
        if offset is None and not after_clock and words[index - 1] != "по":
            return None
        minutes, end = offset or (0, index + 1)
        return _zone(BASES[word] * 60 + minutes, end)
    if after_clock and word == "z" and tokens.glued(index):
        return _zone(0, index + 1)
    if after_clock and (offset := _read_offset(words, index)):
        return _read_bare_offset(words, index, *offset)
    return _read_place(words, index, after_clock)


def _read_bare_offset(words: tuple[str, ...], index: int, minutes: int, end: int) -> Match:
    """An offset with no «мск» or «UTC» before it."""
    base = end + (words[end] in ("к", "от"))
    if words[base] in ("мск", "москве", "москвы"):
        return _zone(_MOSCOW * 60 + minutes, base + 1)
    # «10:00-12:00» is a range, unless it follows a date in ISO form.
    if words[index] != "+" and words[index - 2] not in ("t", "т"):
        return None
    if len(words[index + 1]) > 2:
        return _zone(minutes, end)
    # «+5» may count from Moscow or from Greenwich; after a comma it is the weather.
    return None if words[index - 1] == "," or words[end].isalpha() else (Vague(), end)


def _read_place(words: tuple[str, ...], index: int, after_clock: bool) -> Match:
    at = index + (words[index] in ("по", "время"))
    at += words[at] == "времени"
    name = words[at]
    told = words[at + 1] in ("времени", "время") or words[at - 1] in ("времени", "время")
    end = at + 1 + (words[at + 1] in ("времени", "время"))
    if not (told or (after_clock and words[index] == "по")):
        return None
    if name.startswith(("местн", "здешн")):
        return Zone(None), end
    place = _PLACE.match(name)
    if place and (
        told
        or not name.endswith(("ой", "ому"))
        or (name.endswith("ому") and not words[at + 1].isalpha())
    ):
        return _zone(_PLACES[place.group()] * 60, end)
    unknown = name.endswith(("скому", "ского", "цкому")) if told else "Geox" in grammemes(name)
    return (Vague(), end) if unknown or (told and name in ("нашему", "вашему", "моему")) else None


def _read_offset(words: tuple[str, ...], index: int) -> tuple[int, int] | None:
    match = _OFFSET.fullmatch(words[index + 1])
    if words[index] not in ("+", "-", "плюс", "минус") or match is None:
        return None
    minutes = int(match[1]) * 60 + int(match[2] or 0)
    return (minutes if words[index] in ("+", "плюс") else -minutes), index + 2


def _zone(minutes: int, end: int) -> Match:
    if not -12 * 60 <= minutes <= 14 * 60:
        return Vague(), end
    return Zone(timezone(timedelta(minutes=minutes))), end
