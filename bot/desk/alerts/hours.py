"""Time as it passes in the operator's working hours."""

from datetime import date, datetime, timedelta

from core.library import Library

_DAY = timedelta(days=1)


def after_working(library: Library, start: datetime, left: timedelta) -> datetime:
    """The moment when that much working time has passed."""
    hours, zone = library.operator.hours, library.operator.insurer_zone
    day = start.astimezone(zone).date()
    while True:
        if library.calendar.is_working(day):
            begins = max(start, datetime.combine(day, hours.opens, zone))
            available = max(datetime.combine(day, hours.closes, zone) - begins, timedelta())
            if left < available:
                return begins + left
            left -= available
        day += _DAY


def opening_before(library: Library, deadline: datetime, working_days: int) -> datetime:
    """With 0, when the office opens on the last working day that is not past the deadline."""
    operator = library.operator
    day = _working_by(library, deadline.astimezone(operator.insurer_zone).date())
    for _ in range(working_days):
        day = _working_by(library, day - _DAY)
    return datetime.combine(day, operator.hours.opens, operator.insurer_zone)


def _working_by(library: Library, day: date) -> date:
    while not library.calendar.is_working(day):
        day -= _DAY
    return day
