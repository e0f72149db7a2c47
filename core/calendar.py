"""The Russian working calendar, and the end of a period on it (Civil Code 191-194)."""

from calendar import monthrange
from datetime import UTC, date, datetime, time, timedelta
from functools import cache

from holidays import HolidayBase, country_holidays

from core.schema.deadlines import Period
from core.schema.operator import CalendarDays

# Days off are moved by a yearly decree. For later years the library knows only fixed holidays.
LAST_DECREED_YEAR = 2027

_DAY = timedelta(days=1)
END_OF_DAY = time(23, 59, 59)


@cache
def _federal(year: int) -> HolidayBase:
    return country_holidays("RU", years=year)


class WorkingCalendar:
    def __init__(self, days: CalendarDays) -> None:
        self._days = days

    def is_working(self, day: date) -> bool:
        if day in self._days.days_off:
            return False
        return day in self._days.working_days or _federal(day.year).is_working_day(day)

    def is_provisional(self, day: date) -> bool:
        return day.year > LAST_DECREED_YEAR and day.year not in self._days.confirmed_years

    def last_day(self, start: date, period: Period) -> date:
        """The period starts on the day after `start`."""
        match period.unit:
            case "working_days":
                return self._count_working_days(start, period.count)
            case "fixed_days":
                return start + period.count * _DAY
            case "days" if period.count == 0:
                return start
            case "days":
                return self._off_a_day_off(start + period.count * _DAY)
            case "months":
                return self._off_a_day_off(_add_months(start, period.count))
            case "years":
                return self._off_a_day_off(_add_months(start, 12 * period.count))
            case "hours" | "working_hours":
                return self.end(datetime.combine(start, time(), UTC), period).date()

    def end(self, start: datetime, period: Period) -> datetime:
        """The last moment of the period, in the zone of `start`."""
        if period.unit == "hours":
            return (start.astimezone(UTC) + timedelta(hours=period.count)).astimezone(start.tzinfo)
        if period.unit == "working_hours":
            return self._run_on_working_days(start, timedelta(hours=period.count))
        return datetime.combine(self.last_day(start.date(), period), END_OF_DAY, start.tzinfo)

    def _off_a_day_off(self, day: date) -> date:
        return self._count_working_days(day - _DAY, 1)

    def _count_working_days(self, start: date, count: int) -> date:
        day = start
        while count:
            day += _DAY
            count -= self.is_working(day)
        return day

    def _run_on_working_days(self, start: datetime, left: timedelta) -> datetime:
        moment = start
        while True:
            midnight = datetime.combine(moment.date() + _DAY, time(), start.tzinfo)
            if self.is_working(moment.date()):
                if left <= midnight - moment:
                    break
                left -= midnight - moment
            moment = midnight
        if moment + left == midnight and not self.is_working(start.date()):
            # Whole days were counted, and a day ends at 23:59:59.
            return midnight - timedelta(seconds=1)
        return moment + left


def months_in(first: date, last: date) -> int:
    """The calendar months of a term that counts both its ends. A part month is a whole one."""
    months = (last.year - first.year) * 12 + last.month - first.month
    return months + (last.day >= first.day)


def _add_months(start: date, months: int) -> date:
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
