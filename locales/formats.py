"""Amounts, dates and lists as Russian writes them."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from babel import Locale
from babel.dates import format_date, format_datetime
from babel.lists import format_list
from babel.numbers import get_currency_symbol, get_decimal_symbol, get_group_symbol, parse_pattern

LOCALE = Locale("ru")

# Babel is slow, and the same rates and days come round again and again.
_REMEMBERED = 1024
_ROUBLE = "\N{NO-BREAK SPACE}" + get_currency_symbol("RUB", LOCALE)
_SYMBOLS = str.maketrans({",": get_group_symbol(LOCALE), ".": get_decimal_symbol(LOCALE)})
_TWELVE_DECIMALS = parse_pattern("#,##0.############")


def money(amount: Decimal | int) -> str:
    """Kopecks are shown only when there are some."""
    # Zero has no sign.
    figures = format(Decimal(amount or 0), ",.0f" if amount % 1 == 0 else ",.2f")
    return figures.translate(_SYMBOLS) + _ROUBLE


@lru_cache(_REMEMBERED, typed=True)
def number(value: Decimal | Fraction | int) -> str:
    """Up to twelve decimals; a longer fraction is marked as rounded."""
    exact = Fraction(value)
    shown = Decimal(round(exact * 10**12)).scaleb(-12)
    return f"{'' if shown == exact else '≈'}{_TWELVE_DECIMALS.apply(shown, LOCALE)}"


def day(value: date) -> str:
    return _date(value.year, value.month, value.day, "d MMMM y")


def day_and_month(value: date) -> str:
    return _date(value.year, value.month, value.day, "d MMMM")


def weekday(value: date) -> str:
    return _date(value.year, value.month, value.day, "d MMMM (EEE)")


@lru_cache(_REMEMBERED)
def _date(year: int, month: int, day: int, pattern: str) -> str:
    """By its parts, since two equal datetimes may fall on different days in their own zones."""
    return format_date(date(year, month, day), pattern, LOCALE)


def offset(value: datetime) -> str:
    return format_datetime(value, "xxx", locale=LOCALE)


def clock(value: datetime) -> str:
    return format_datetime(value, "HH:mm", locale=LOCALE)


def moment(value: datetime) -> str:
    """With its offset, for readers in any zone."""
    return format_datetime(value, "d MMMM y, HH:mm ('UTC'xxx)", locale=LOCALE)


def listed(items: Iterable[str]) -> str:
    return format_list(list(items), locale=LOCALE)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


FORMATS: dict[str, Callable[[Any], str]] = {
    "money": money,
    "number": number,
    "day": day,
    "date": day_and_month,
    "weekday": weekday,
    "clock": clock,
    "offset": offset,
    "moment": moment,
    "listed": listed,
    "capital": capital,
}
