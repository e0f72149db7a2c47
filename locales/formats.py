"""Amounts, dates and lists as Russian writes them."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

from babel import Locale
from babel.dates import format_date, format_datetime
from babel.lists import format_list
from babel.numbers import format_currency, format_decimal

LOCALE = Locale("ru")


def money(amount: Decimal | int) -> str:
    """Kopecks are shown only when there are some."""
    pattern = "#,##0\N{NO-BREAK SPACE}¤" if amount % 1 == 0 else None
    return format_currency(amount, "RUB", pattern, LOCALE, currency_digits=pattern is None)


def number(value: Decimal | Fraction | int) -> str:
    """Up to twelve decimals; a longer fraction is marked as rounded."""
    exact = Fraction(value)
    shown = Decimal(round(exact * 10**12)).scaleb(-12)
    return ("" if shown == exact else "≈") + format_decimal(shown, "#,##0.############", LOCALE)


def day(value: date) -> str:
    return format_date(value, "d MMMM y", LOCALE)


def day_and_month(value: date) -> str:
    return format_date(value, "d MMMM", LOCALE)


def weekday(value: date) -> str:
    return format_date(value, "d MMMM (EEE)", LOCALE)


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
