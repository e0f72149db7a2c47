"""The grammar of a number below its scale word: figures, numerals and fractions."""

import re
from decimal import Decimal
from typing import NamedTuple

from dialogs.russian.numerals.number_words import (
    CARDINALS,
    DENOMINATORS,
    FRACTIONS,
    HUNDRED_NOUNS,
    ORDINALS,
    SCALES,
)
from dialogs.russian.numerals.tokens import Tokens, is_figures

_DECIMAL = re.compile(r"(\d+)[.,](\d+)")
_GROUPED = re.compile(r"([1-9]\d{0,2}(?P<mark>[.,'’_])\d{3}(?:(?P=mark)\d{3})*)(?:[.,](\d{1,2}))?")
_GROUP = re.compile(r"\d{3}(?:[.,]\d{3})*(?:[.,]\d{1,2})?|000000")
_MOST_GROUPS = 6
# Too large for any use, yet small enough to stay exact when scaled.
_CEILING = Decimal(10**14)
TAILS = {"половиной": Decimal("0.5"), "пол": Decimal("0.5"), "четвертью": Decimal("0.25")}


class Number(NamedTuple):
    value: Decimal
    end: int
    grouped: bool = False
    """Written with thousands separators."""
    as_decimal: Decimal | None = None
    """The other reading of «1,250», whose one separator may be a decimal mark."""


def read_number(tokens: Tokens, index: int) -> Number | None:
    """The number that starts at this token, without any scale word."""
    words = tokens.words
    word = words[index]
    if word in FRACTIONS:
        return _multiply(words, Number(FRACTIONS[word], index + 1))
    if is_figures(word):
        number = _read_figures(tokens, index)
    else:
        whole = read_whole(words, index)
        number = whole and Number(Decimal(whole[0]), whole[1])
    if number is None:
        return None
    number = _multiply(words, _add_fraction(words, number))
    return Number(_CEILING, number.end) if number.value > _CEILING else number


def read_whole(words: tuple[str, ...], index: int) -> tuple[int, int] | None:
    """A whole number of up to four figures, or in words below 1000, and the index after it."""
    if words[index].isdigit():
        return (int(words[index]), index + 1) if len(words[index]) <= 4 else None
    total, room, end = 0, 1000, index
    while (value := CARDINALS.get(words[end])) is not None and value < room:
        if value == 0 and end > index:
            break
        total += value
        end += 1
        room = 100 if value % 100 == 0 < value else 10 if value >= 20 else 0
    return (total, end) if end > index else None


def read_ordinal(words: tuple[str, ...], index: int) -> tuple[int, int] | None:
    """«пятого», «двадцать первое», «5-го», and the index after it."""
    word = words[index]
    if word in ORDINALS:
        return ORDINALS[word], index + 1
    if CARDINALS.get(word) in (20, 30) and ORDINALS.get(words[index + 1], 10) < 10:
        return CARDINALS[word] + ORDINALS[words[index + 1]], index + 2
    if word.isdigit() and len(word) <= 2:
        ending = index + 1 + (words[index + 1] == "-")
        if words[ending] in ("го", "ого", "его", "е", "ое", "ье", "му", "ому"):
            return int(word), ending + 1
    return None


def _read_figures(tokens: Tokens, index: int) -> Number | None:
    words = tokens.words
    figures, end = words[index], index + 1
    if figures.isdigit() and figures[0] != "0":
        # «1500 000» is one number, but «5490 500 000» is two.
        if len(figures) <= 3 or words[end].startswith("0"):
            while end - index < _MOST_GROUPS and _GROUP.fullmatch(words[end]):
                end += 1
                if not words[end - 1].isdigit():
                    break
        if end > index + 1:
            whole = re.sub(r"[.,](?=\d{3})", "", "".join(words[index:end]))
            return Number(Decimal(whole.replace(",", ".")), end, grouped=True)
    if figures.isdigit():
        return Number(Decimal(figures), end)
    decimal = Decimal(figures.replace(",", ".")) if _DECIMAL.fullmatch(figures) else None
    if grouped := _GROUPED.fullmatch(figures):
        whole = grouped[1].replace(grouped["mark"], "")
        while end - index < _MOST_GROUPS and not grouped[3] and words[end] == "000":
            whole, end, decimal = whole + "000", end + 1, None
        value = Decimal(f"{whole}.{grouped[3]}" if grouped[3] else whole)
        return Number(value, end, grouped=True, as_decimal=decimal)
    if decimal is not None and re.fullmatch(r"[1-9]\d{3,}[.,]000", figures):
        return Number(decimal * 1000, end, grouped=True, as_decimal=decimal)
    return None if decimal is None else Number(decimal, end)


def _add_fraction(words: tuple[str, ...], number: Number) -> Number:
    """«два с половиной», «две целых пять десятых», «один и два миллиона», «два точка пять»."""
    link, after = words[number.end], number.end + 1
    if link == "с" and words[after] in TAILS:
        return Number(number.value + TAILS[words[after]], after + 1)
    if link not in ("целых", "целая", "целую", "точка", "запятая", "и"):
        return number
    after += words[after] == "и"
    zeros = int(CARDINALS.get(words[after]) == 0)
    part = read_whole(words, after + zeros)
    if part is None:
        return number
    digits, end = part
    if words[end] in DENOMINATORS:
        return Number(number.value + Decimal(digits) / DENOMINATORS[words[end]], end + 1)
    spoken = words[after].isalpha() and digits < 10 and words[end] in SCALES
    if link == "и" and not (spoken and "между" not in (words[number.end - 2],)):
        return number
    return Number(number.value + Decimal(f"0.{'0' * zeros}{digits}"), end)


def _multiply(words: tuple[str, ...], number: Number) -> Number:
    """«пять сотен», «два десятка», «три четверти»."""
    if words[number.end] == "четверти" and number.value == 3:
        return Number(Decimal("0.75"), number.end + 1)
    if words[number.end] in HUNDRED_NOUNS or words[number.end] == "сот":
        return Number(number.value * 100, number.end + 1)
    if words[number.end] in ("десятка", "десятков"):
        return Number(number.value * 10, number.end + 1)
    return number
