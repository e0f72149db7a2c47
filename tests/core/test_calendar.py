from datetime import date, datetime, timedelta

import pytest

from core.calendar import LAST_DECREED_YEAR, WorkingCalendar
from core.schema.deadlines import Period
from core.schema.operator import CalendarDays

CALENDAR = WorkingCalendar(CalendarDays())


def days_of(year):
    every = (date(year, 1, 1) + timedelta(days=n) for n in range(366))
    return [day for day in every if day.year == year]


@pytest.mark.parametrize(
    ("year", "working", "saturdays"),
    [
        (2024, 248, ["2024-04-27", "2024-11-02", "2024-12-28"]),
        (2025, 247, ["2025-11-01"]),
        (2026, 247, []),
        (2027, 247, ["2027-02-20"]),
    ],
)
def test_a_year_has_its_decreed_working_days(year, working, saturdays):
    days = [day for day in days_of(year) if CALENDAR.is_working(day)]

    assert len(days) == working
    assert [str(day) for day in days if day.weekday() > 4] == saturdays


@pytest.mark.parametrize(
    ("start", "count", "unit", "end"),
    [
        ("2025-12-30", 1, "working_days", "2026-01-12"),
        ("2025-10-31", 1, "working_days", "2025-11-01"),
        ("2025-10-31", 2, "working_days", "2025-11-05"),
        ("2026-03-06", 1, "working_days", "2026-03-10"),
        ("2025-12-27", 3, "days", "2025-12-30"),
        ("2025-12-28", 3, "days", "2026-01-12"),
        ("2025-12-28", 3, "fixed_days", "2025-12-31"),
        ("2026-03-14", 0, "days", "2026-03-14"),
        ("2024-01-31", 1, "months", "2024-02-29"),
        ("2026-01-31", 1, "months", "2026-03-02"),
        ("2024-02-29", 1, "years", "2025-02-28"),
    ],
)
def test_a_period_ends_on(start, count, unit, end):
    found = CALENDAR.last_day(date.fromisoformat(start), Period(count=count, unit=unit))

    assert str(found) == end


@pytest.mark.parametrize(
    ("start", "unit", "end"),
    [
        ("2026-03-13T15:00", "hours", "2026-03-14T15:00"),
        ("2026-03-13T15:00", "working_hours", "2026-03-16T15:00"),
        ("2026-03-14T15:00", "working_hours", "2026-03-16T23:59:59"),
        ("2025-12-30T15:00", "working_hours", "2026-01-12T15:00"),
        ("2025-10-31T15:00", "working_hours", "2025-11-01T15:00"),
    ],
)
def test_24_hours_end_at(start, unit, end):
    found = CALENDAR.end(datetime.fromisoformat(f"{start}+05:00"), Period(count=24, unit=unit))

    assert found == datetime.fromisoformat(f"{end}+05:00")


def test_dates_beyond_the_last_decree_are_provisional():
    assert not CALENDAR.is_provisional(date(LAST_DECREED_YEAR, 12, 31))
    assert CALENDAR.is_provisional(date(LAST_DECREED_YEAR + 1, 1, 1))
