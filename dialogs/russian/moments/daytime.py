"""Places a time of day, or a part of the day, on given days."""

from datetime import date, datetime, time, timedelta, tzinfo

from dialogs.russian.moments.clues import Clock, RelativeDays
from dialogs.russian.moments.days import Days
from dialogs.russian.moments.model import Moment, Precision, Unclear
from dialogs.russian.moments.phrases import Phrase

SECOND = timedelta(seconds=1)
DAY = timedelta(days=1)
# A watch may run this far ahead of the server.
_FAST_WATCH = timedelta(minutes=5)
_NIGHT = (22, 30)


def has_begun(moment: Moment, now: datetime) -> bool:
    return moment.earliest <= now + (_FAST_WATCH if moment.precision == "exact" else timedelta())


def at_hour(day: date, hours: float, zone: tzinfo | None) -> datetime:
    return datetime.combine(day, time(), zone) + timedelta(hours=hours)


def _between(day: date, hours: tuple[int, int], now: datetime, precision: Precision) -> Moment:
    first, last = (at_hour(day, hour, now.tzinfo) for hour in hours)
    return Moment(first, last - SECOND, precision)


def on_days(phrase: Phrase, days: Days, now: datetime) -> list[Moment]:
    clock, part, day = phrase.clock, phrase.part, days.first
    if days.first != days.last:
        if clock:
            raise Unclear("ambiguous")
        return [
            Moment(at_hour(day, 0, now.tzinfo), at_hour(days.last, 24, now.tzinfo) - SECOND, "days")
        ]
    if not (phrase.overnight or (part and part.name == "night")):
        found = on_day(phrase, day, now)
        if clock and clock.hour == 24 and not clock.minute and not part:
            if clock.slack and day < now.date():
                return found
            return on_day(phrase, day - DAY, now) + found
        return found
    before = phrase.overnight or (day == now.date() and now.hour < _NIGHT[0])
    if clock is None:
        if before and part and part.name != "night":
            return on_day(phrase, day - DAY * (part.first_hour >= 12), now)
        if before:
            return [_between(day - DAY, _NIGHT, now, "part_of_day")]
        # «вчера ночью» is the night that began yesterday to some, and that ended then to others.
        return [_between(day, (-2 if day == now.date() else 0, _NIGHT[1]), now, "days")]
    return _at_night(phrase, clock, day, before, now)


def _at_night(phrase: Phrase, clock: Clock, day: date, before: bool, now: datetime) -> list[Moment]:
    name = phrase.part.name if phrase.part else "night"
    hour = _hours(clock, name)[0] % 24
    moment = _clock_on(clock, day, hour, now)
    if hour >= 12:
        earlier = before or (day == now.date() and not has_begun(moment, now))
        return [_clock_on(clock, day - DAY, hour, now) if earlier else moment]
    counted_back = any(isinstance(clue, RelativeDays) for clue in phrase.days)
    loose = (hour == 0 and clock.hour != 0 and not clock.minute) or (
        counted_back and phrase.part and phrase.part.word == "ночью"
    )
    return [moment, _clock_on(clock, day + DAY, hour, now)] if loose and not before else [moment]


def on_day(phrase: Phrase, day: date, now: datetime) -> list[Moment]:
    clock, part = phrase.clock, phrase.part
    if clock:
        return [
            _clock_on(clock, day, hour, now) for hour in _hours(clock, part.name if part else "")
        ]
    if part:
        return [_between(day, (part.first_hour, part.last_hour), now, "part_of_day")]
    return [_between(day, (0, 24), now, "day")]


def _hours(clock: Clock, part: str) -> list[int]:
    """The hours that the clock may mean in this part of the day; 24 and on is the next day."""
    hour = clock.hour
    if hour > 24 or clock.minute > 59 or clock.second > 59 or (hour == 24 and clock.minute):
        raise Unclear("impossible")
    if part in ("morning", "dawn", "am"):
        if hour > 12:
            raise Unclear("ambiguous")
        return [hour % 12 if part == "am" else hour]
    if part == "night":
        if 12 < hour < 18:
            raise Unclear("ambiguous")
        return [hour + 12 if 8 <= hour < 12 else hour % 12 if hour == 12 else hour]
    if part in ("evening", "dusk"):
        return [hour + 24 if hour < 3 else hour + 12 if hour <= 12 else hour]
    if part:
        return [hour + 12 if hour < (12 if part == "pm" else 9) else hour]
    if not clock.either_half or (hour == 12 and not clock.minute):
        return [hour]
    return [hour % 12, hour % 12 + 12]


def _clock_on(clock: Clock, day: date, hour: int, now: datetime) -> Moment:
    point = at_hour(day, hour, now.tzinfo) + timedelta(minutes=clock.minute, seconds=clock.second)
    slack = timedelta(minutes=clock.slack)
    return Moment(point - slack, point + slack, "about" if slack else "exact")
