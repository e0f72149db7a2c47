"""Dates as offices and Excel write them."""

import re
from datetime import date, timedelta
from functools import cache

from babel.dates import get_month_names

from bot.register.faults import BadCell
from bot.register.format_inference import FormatInference

_YEARS = range(1990, 2100)
_EXCEL_EPOCH = date(1899, 12, 30)
_TIME = re.compile(
    r"(?:t|,? )([0-9]{1,2}):[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?: ?[ap]m)?"
    r" ?(?:(z|utc|\+00:?00)|[+-][0-9]{2}:?[0-9]{2})?$"
)
_YEAR_WORD = re.compile(r" ?(?:г\.?|года?|\.)$")
_YEAR_FIRST = re.compile(
    r"([0-9]{4})[-./]([0-9]{1,2})[-./]([0-9]{1,2})|(20[0-9]{2})([0-9]{2})([0-9]{2})"
)
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_FIGURES = re.compile(rf"([0-9]{{1,2}}) ?([-./]) ?([0-9]{{1,2}}) ?\2 ?{_YEAR}")
_WORDED = (
    re.compile(rf'[«"]?(?P<day>[0-9]{{1,2}})[»"]?[-. /]*(?P<month>[a-zа-я]{{3,}})[-., /]*{_YEAR}'),
    re.compile(rf"(?P<month>[a-z]{{3,}})\.? (?P<day>[0-9]{{1,2}}),? {_YEAR}"),
)
_SERIAL = re.compile(r"([0-9]{5})(?:[.,][0-9]+)?")
_MONTHS = 12
# From this hour in UTC, part of Russia is already in the next day.
_UTC_NOON = 12


def read_date(text: str, formats: FormatInference) -> date:
    text = text.lower()
    if time := _TIME.search(text):
        if time[2] and int(time[1]) >= _UTC_NOON:
            raise BadCell("register.date.zone")
        text = text[: time.start()]
    try:
        day = _day(_YEAR_WORD.sub("", text), formats)
    except ValueError:
        raise BadCell("register.date.impossible") from None
    if day.year not in _YEARS:
        raise BadCell("register.date.year")
    return day


def _day(text: str, formats: FormatInference) -> date:
    if match := _FIGURES.fullmatch(text):
        day, month = int(match[1]), int(match[3])
        if match[2] == "/" and _is_month_first(day, month, formats):
            day, month = month, day
        return date(_year(match["year"]), month, day)
    if match := _YEAR_FIRST.fullmatch(text):
        return date(*(int(each) for each in match.groups() if each))
    if match := _SERIAL.fullmatch(text):
        return _EXCEL_EPOCH + timedelta(int(match[1]))
    for pattern in _WORDED:
        if (match := pattern.fullmatch(text)) and match["month"] in _month_names():
            return date(_year(match["year"]), _month_names()[match["month"]], int(match["day"]))
    raise BadCell("register.date.unread")


def _is_month_first(first: int, second: int, formats: FormatInference) -> bool:
    if first == second or max(first, second) > _MONTHS:
        return second > _MONTHS
    if formats.is_month_first is None:
        raise BadCell("register.date.ambiguous")
    return formats.is_month_first


def _year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


@cache
def _month_names() -> dict[str, int]:
    """Whole, or cut to three letters or more."""
    return {
        name.lower()[:length]: month
        for locale in ("ru", "en")
        for names in (
            get_month_names(locale=locale),
            get_month_names("wide", "stand-alone", locale),
        )
        for month, name in names.items()
        for length in range(3, len(name) + 1)
    }
