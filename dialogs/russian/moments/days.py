"""Sets the day clues of a phrase against the calendar."""

from calendar import monthrange
from datetime import date, timedelta
from typing import NamedTuple, TypeVar

from dialogs.russian.moments.clues import (
    CalendarDate,
    DayClue,
    Period,
    Portion,
    RelativeDays,
    Weekday,
)
from dialogs.russian.moments.model import Unclear

_YEARS = range(1990, 2100)
# A date this few days on the wrong side of today is a slip, not a date in another year.
_SLIP = {-1: 60, 1: 30}
_SATURDAY = 5
_Kind = TypeVar("_Kind")


class Days(NamedTuple):
    first: date
    last: date


def resolve_days(clues: list[DayClue], today: date, direction: int) -> list[Days]:
    """The days that the clues may mean, nearest first.

    Where they name no year or week, `direction` says which way to look: -1 back, 1 ahead.
    """
    relative, weekday = _find(clues, RelativeDays), _find(clues, Weekday)
    periods: dict[str, Period] = {clue.unit: clue for clue in clues if isinstance(clue, Period)}
    named = _merge_dates(clues, periods, today)
    portion = _find(clues, Portion)
    if named and named.day is not None:
        day = _calendar_day(named, named.day, today, direction)
        dates = (clue for clue in clues if isinstance(clue, CalendarDate))
        # A second name for the day («около 5 марта, в четверг») removes the doubt.
        slack = timedelta(0 if weekday or relative else max(each.slack for each in dates))
        found = [Days(day - slack, day + slack)]
    elif relative:
        base = _add_months(today, relative.months)
        found = [Days(base + timedelta(relative.first), base + timedelta(relative.last))]
        if weekday and relative.first % 7 == 0 and relative.first:
            day = _monday(found[0].first) + timedelta(weekday.index)
            # On Wednesday «в понедельник через неделю» is five days off to some, twelve to others.
            is_early = 0 < (day - today).days < relative.first
            found = [_single(day), _single(day + timedelta(weeks=1))][: 1 + is_early]
    elif "week" in periods:
        found = [_week(periods["week"], weekday, "weekend" in periods, portion, today, direction)]
    elif named or portion:
        found = [_month(named or CalendarDate(), portion, today, direction)]
        if weekday or "weekend" in periods:
            raise Unclear("ambiguous")
    elif weekday:
        found = _weekdays(weekday, today, direction)
    else:
        found = _weekends(periods["weekend"].shift, today, direction)
    if weekday and any(days.first.weekday() != weekday.index for days in found):
        raise Unclear("ambiguous")
    told_twice = relative and named and named.day and not relative.months
    offset = (found[0].first - today).days
    if relative and told_twice and not relative.first <= offset <= relative.last:
        raise Unclear("ambiguous")
    return found


def _find(clues: list[DayClue], kind: type[_Kind]) -> _Kind | None:
    return next((clue for clue in clues if isinstance(clue, kind)), None)


def _single(day: date) -> Days:
    return Days(day, day)


def _monday(day: date) -> date:
    return day - timedelta(day.weekday())


def _add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _merge_dates(
    clues: list[DayClue], periods: dict[str, Period], today: date
) -> CalendarDate | None:
    """One date from pieces such as «5-го», «в феврале», «прошлого года»."""
    pieces = [clue for clue in clues if isinstance(clue, CalendarDate)]
    if "month" in periods:
        shifted = _add_months(today, periods["month"].shift or 0)
        pieces.append(CalendarDate(None, shifted.month, shifted.year))
    if "year" in periods:
        pieces.append(CalendarDate(None, None, today.year + (periods["year"].shift or 0)))
    if not pieces:
        return None
    fields = []
    for values in zip(*((piece.day, piece.month, piece.year) for piece in pieces), strict=True):
        given = set(values) - {None}
        if len(given) > 1:
            raise Unclear("ambiguous")
        fields.append(given.pop() if given else None)
    day, month, year = fields
    if year is not None and year not in _YEARS:
        raise Unclear("impossible")
    if year is not None and month is None:
        raise Unclear("ambiguous")
    return CalendarDate(day, month, year)


def _calendar_day(named: CalendarDate, day: int, today: date, direction: int) -> date:
    if named.month is None:
        month = today if (day - today.day) * direction >= 0 else _add_months(today, direction)
        return _checked(month.year, month.month, day)
    if named.year is not None:
        return _checked(named.year, named.month, day)
    passed = (named.month, day) < (today.month, today.day)
    coming = (named.month, day) > (today.month, today.day)
    year = today.year + (passed if direction > 0 else -coming)
    found = _checked(year, named.month, day)
    other = _add_months(found, -12 * direction)
    return other if abs((other - today).days) <= _SLIP[direction] else found


def _checked(year: int, month: int, day: int) -> date:
    if not (1 <= month <= 12 and 1 <= day <= monthrange(year, month)[1]):
        raise Unclear("impossible")
    return date(year, month, day)


def _month(named: CalendarDate, portion: Portion | None, today: date, direction: int) -> Days:
    def days(year: int, month: int) -> Days:
        length = monthrange(year, month)[1]
        ends = portion.of_month if portion else (0, -1)
        return Days(*(date(year, month, end % length + 1) for end in ends))

    month = named.month or today.month
    found = days(named.year or today.year, month)
    if named.month is None and direction < 0 and found.first > today:
        earlier = _add_months(today, -1)
        return days(earlier.year, earlier.month)
    if named.year is None and month != today.month:
        first = _calendar_day(CalendarDate(None, month), min(found.first.day, 28), today, direction)
        return days(first.year, month)
    return found


def _week(
    week: Period,
    weekday: Weekday | None,
    weekend: bool,
    portion: Portion | None,
    today: date,
    direction: int,
) -> Days:
    if portion and portion.of_week is None:
        raise Unclear("ambiguous")
    first, last = (portion and portion.of_week) or (0, 6)
    if weekend:
        first, last = _SATURDAY, _SATURDAY + 1
    if weekday:
        first = last = weekday.index
    shift = week.shift
    if shift is None:
        shift = -1 if direction < 0 and first > today.weekday() else 0
    monday = _monday(today) + timedelta(weeks=shift)
    return Days(monday + timedelta(first), monday + timedelta(last))


def _weekdays(weekday: Weekday, today: date, direction: int) -> list[Days]:
    def nearest(way: int) -> date:
        return today + timedelta(way * ((way * (weekday.index - today.weekday()) - 1) % 7 + 1))

    shift = weekday.shift
    in_week = _monday(today) + timedelta(weekday.index, weeks=shift or 0)
    if shift is None:
        found = [today, nearest(direction)] if in_week == today else [nearest(direction)]
    elif shift == 0:
        # «в это воскресенье», said on Monday of something past, is yesterday.
        found = [in_week if (in_week - today).days * direction >= 0 else nearest(direction)]
    elif abs(shift) == 1:
        # On Wednesday «в прошлый понедельник» is two days ago to some and nine to others.
        found = list(dict.fromkeys((in_week, nearest(shift))))
    else:
        found = [in_week]
    return [_single(day) for day in found]


def _weekends(shift: int | None, today: date, direction: int) -> list[Days]:
    saturday = _monday(today) + timedelta(_SATURDAY)
    if shift:
        saturday += timedelta(weeks=shift)
    elif direction < 0 and saturday > today:
        saturday -= timedelta(weeks=1)
    return [Days(saturday, saturday + timedelta(1))]
