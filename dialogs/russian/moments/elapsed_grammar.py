"""Times told by their distance from now: «часа два назад», «через неделю», «только что»."""

from decimal import Decimal
from typing import NamedTuple

from dialogs.russian.moments.clues import Clue, Elapsed, Match, RelativeDays, Vague, is_measure
from dialogs.russian.numerals.numbers import read_number
from dialogs.russian.numerals.time_words import (
    AGO,
    AND_A_BIT,
    DAY,
    HEDGES,
    HOUR,
    MINUTE,
    MONTH,
    TIME_UNITS,
    WEEK,
    YEAR,
)
from dialogs.russian.numerals.tokens import Tokens
from dialogs.russian.numerals.word_tables import word_set

_VAGUE = word_set("недавно давно давеча намедни накануне скоро")
_SEVERAL = frozenset({"несколько", "нескольких"})
_FROM_ANOTHER_TIME = word_set("спустя позже раньше ранее")
_LONGEST = 50 * YEAR
OPENERS = _VAGUE | _SEVERAL | {"только", "толькочто", "сейчас", "днях", "через", "сию", "данный"}


class _Length(NamedTuple):
    least: Decimal
    most: Decimal
    unit: int
    end: int
    hedged: bool = False


def read_elapsed(tokens: Tokens, index: int) -> Match:
    return _read_adverb(tokens.words, index) or _read_distance(tokens, index)


def _read_adverb(words: tuple[str, ...], index: int) -> Match:
    word, before = words[index], words[index - 1]
    some_day = word == "день" and before in ("в", "же", "последний", "первый", "другой", "второй")
    if word == "днем" and words[index + 1] in _FROM_ANOTHER_TIME:
        return Vague(unplaced=True), index + 2
    if word in _VAGUE or some_day or (before, word) in (("на", "днях"), ("новый", "год")):
        return Vague(), index + 1
    if word == "толькочто" or (
        word == "только" and before in ("вот", "-") and not words[index + 1].isalnum()
    ):
        return Elapsed(0, 0), index + 1
    if (word, words[index + 1]) in (("только", "сейчас"), ("сию", "минуту")):
        return Elapsed(0, 0), index + 2
    if (word, words[index + 1]) == ("данный", "момент"):
        return Elapsed(0, 0, passing=True), index + 2
    if word == "сейчас":
        return Elapsed(0, 0, passing=before not in ("прямо", "прям", "вот", "буквально")), index + 1
    return None


def _read_distance(tokens: Tokens, index: int) -> Match:
    words = tokens.words
    word, before = words[index], words[index - 1]
    ahead = word == "через"
    start = index + ahead + (ahead and words[index + 1] in HEDGES)
    length = _read_length(tokens, start)
    if length is None:
        return None
    if word in _SEVERAL and length.unit >= WEEK and words[length.end] in AGO:
        return Vague(), length.end + 1
    end = length.end + (words[length.end] in HEDGES and words[length.end + 1] in AGO)
    ahead = ahead or (length.end > index + 2 and words[index + 1] == "через")
    if words[end] in AGO and not ahead:
        end += 1 + (words[end + 1] == "назад")
    elif before.startswith("последн") and words[index - 2] in ("за", "течение"):
        return _to_clue(length._replace(least=Decimal(0)), -1, hedged=False), end
    elif words[end] in _FROM_ANOTHER_TIME:
        return Vague(), end + 1
    elif not (ahead or _has_passed(words, index, end)):
        return None
    if ahead and words[end] in ("после", "от"):
        return Vague(), end
    hedged = length.hedged or before == "с" or (start > index + 1 and ahead)
    hedged = hedged or not HEDGES.isdisjoint(
        (before, words[length.end], words[end] if words[end] not in ("около", "ок") else "")
    )
    if before in ("больше", "более") and words[index - 2] != "не":
        if length.unit >= WEEK:
            return Vague(), end
        length = length._replace(most=length.most * 2)
    elif before in ("меньше", "менее", "больше", "более"):
        length = length._replace(least=length.least / 4)
    if not ahead and length.least == DAY == length.most and words[length.end - 1] == "сутки":
        # Unlike «день назад», this counts hours.
        return Elapsed(DAY - 3 * HOUR, DAY + 3 * HOUR), end
    return _to_clue(length, 1 if ahead else -1, hedged=hedged), end


def _has_passed(words: tuple[str, ...], start: int, end: int) -> bool:
    """«уже два часа как», «прошло полчаса»."""
    at = start - 1 - (words[start - 1] in HEDGES | {"уже"})
    passed = ("прошло", "прошел", "прошла", "прошли")
    told = words[end] == "как" or words[end : end + 2] == ("уже", "как")
    return words[at] in passed or words[end] in passed or (told and words[at] not in ("в", "через"))


def _read_count(tokens: Tokens, index: int) -> tuple[Decimal, Decimal, int] | None:
    """«2», «2-3», «два три», «несколько»."""
    words = tokens.words
    if words[index] in _SEVERAL:
        return Decimal(2), Decimal(7), index + 1
    first = read_number(tokens, index)
    if first is None:
        return None
    at = first.end + (words[first.end] in ("-", "или", "до"))
    second = read_number(tokens, at)
    if second and first.value < second.value <= first.value * 4:
        return first.value, second.value, second.end
    return first.value, first.value, first.end


def _read_length(tokens: Tokens, index: int) -> _Length | None:
    words = tokens.words
    if unit := TIME_UNITS.get(words[index]):
        length = _read_unit_first(tokens, index, unit)
    elif (count := _read_count(tokens, index)) and (unit := TIME_UNITS.get(words[count[2]])):
        hedged = words[index].startswith("пар")
        length = _Length(count[0] * unit, count[1] * unit, unit, count[2] + 1, hedged)
    else:
        return None
    return length and _add_tail(tokens, length)


def _read_unit_first(tokens: Tokens, index: int, unit: int) -> _Length | None:
    """«час», «час-полтора», and the inverted «минут сорок», «дня через три»."""
    words = tokens.words
    at = index + 1 + (words[index + 1] in HEDGES | {"так", "через", "-", "или"})
    count = _read_count(tokens, at)
    alone = words[index] in ("час", "часик", "часок", "день", "сутки", "месяц", "год") or (
        words[index].endswith(("у", "ю"))
    )
    if count and words[count[2]] not in TIME_UNITS and not is_measure(words[count[2]]):
        if not alone:
            return _Length(count[0] * unit, count[1] * unit, unit, count[2], hedged=True)
        if 1 < count[1] <= 3:
            return _Length(Decimal(unit), count[1] * unit, unit, count[2])
    if alone or words[index - 1] in HEDGES | {"больше", "более", "меньше", "менее", "последнего"}:
        return _Length(Decimal(unit), Decimal(unit), unit, index + 1)
    return None


def _add_tail(tokens: Tokens, length: _Length) -> _Length:
    """«2 часа 15 минут», «час двадцать», «час с лишним»."""
    words, end = tokens.words, length.end
    if words[end] == "с" and words[end + 1] in AND_A_BIT:
        return length._replace(most=length.most + length.unit * Decimal("0.75"), end=end + 2)
    extra, unit = Decimal(0), length.unit
    if words[end : end + 2] == ("с", "половиной"):
        extra, end = Decimal(unit) / 2, end + 2
    elif count := read_number(tokens, end + (words[end] in ("и", "-", "или"))):
        lower = TIME_UNITS.get(words[count.end])
        if lower and words[end] in ("-", "или") and count.value * lower > length.most:
            return length._replace(most=count.value * lower, end=count.end + 1)
        if lower and lower < unit:
            extra, end, unit = count.value * lower, count.end + 1, lower
        elif unit == HOUR and count.value < 60 and words[count.end] in AGO:
            extra, end = count.value * MINUTE, count.end
    elif words[end] in ("-", "или") and TIME_UNITS.get(words[end + 1], 0) > length.most:
        return length._replace(most=Decimal(TIME_UNITS[words[end + 1]]), end=end + 2)
    return _Length(length.least + extra, length.most + extra, unit, end, length.hedged)


def _to_clue(length: _Length, sign: int, *, hedged: bool) -> Clue:
    least, most, unit = int(length.least), int(length.most), length.unit
    if most > _LONGEST:
        return Vague()
    if unit < DAY or (unit == DAY and least == most and most % DAY):
        if least == most and (hedged or unit == DAY):
            slack = min(most // 4, 30 * MINUTE if most <= 6 * HOUR else most // 8)
            least, most = least - slack, most + slack
        return Elapsed(least, most) if sign < 0 else Elapsed(-most, -least)
    months = 0
    if unit >= MONTH and least == most and most % unit == 0:
        months, least, most = most // unit * (12 if unit == YEAR else 1), 0, 0
    first, last = least // DAY, -(-most // DAY)
    if first == last and sign < 0 and (hedged or unit >= MONTH):
        slack = 1 if unit <= WEEK else 3
        first, last = first - (slack if first > 2 or months else 0), last + slack
    elif first == last and hedged and sign > 0:
        last += 1
    first, last = sorted((sign * first, sign * last))
    return RelativeDays(first, last, sign * months)
