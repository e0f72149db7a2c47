"""Turns a time phrase into the past moments that it may mean."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from dialogs.russian.moments.clues import CalendarDate, Clock, Elapsed, RelativeDays
from dialogs.russian.moments.days import Days, resolve_days
from dialogs.russian.moments.model import Moment, Precision, Unclear
from dialogs.russian.moments.phrases import Phrase

_SECOND = timedelta(seconds=1)
_DAY = timedelta(days=1)
_HALF_DAY = timedelta(hours=12)
# A watch may run this far ahead of the server.
_FAST_WATCH = timedelta(minutes=5)
_NIGHT = (22, 30)
_RECENT_DATE = timedelta(days=100)


def resolve(phrase: Phrase, now: datetime) -> list[Moment]:
    """Every likely meaning, cut off at now. None are left if the phrase is of the future."""
    named = phrase.zone or (phrase.until and phrase.until.zone)
    local = now.astimezone(named.zone) if named and named.zone else now
    if phrase.until:
        found = _ranges(phrase, phrase.until, local)
    else:
        found = [
            moment for reading in _readings(phrase, local) for moment in _spans(reading, local)
        ]
    kept = (_cut(moment, now) for moment in found if _has_begun(moment, now))
    return list(dict.fromkeys(kept))


def _has_begun(moment: Moment, now: datetime) -> bool:
    return moment.earliest <= now + (_FAST_WATCH if moment.precision == "exact" else timedelta())


def _cut(moment: Moment, now: datetime) -> Moment:
    earliest, latest = (
        min(end.astimezone(UTC), now.astimezone(UTC)).astimezone(now.tzinfo)
        for end in (moment.earliest, moment.latest)
    )
    return Moment(earliest, latest, moment.precision)


def _readings(phrase: Phrase, now: datetime) -> list[Phrase]:
    """Decide whether «10.05» is a date or a time."""
    twofold = next((d for d in phrase.days if isinstance(d, CalendarDate) and d.as_clock), None)
    if twofold is None or phrase.clock:
        return [phrase]
    others = [day for day in phrase.days if day is not twofold]
    as_time = replace(phrase, days=others, clock=twofold.as_clock)
    try:
        days = resolve_days(phrase.days, now.date(), -1)[0]
    except Unclear:
        return [as_time]
    if others or timedelta() <= now.date() - days.first <= _RECENT_DATE:
        return [phrase]
    if days.first > now.date():
        raise Unclear("ambiguous")
    return [as_time, phrase]


def _spans(phrase: Phrase, now: datetime) -> list[Moment]:
    if phrase.elapsed and not phrase.clock:
        return _agreeing([_elapsed(phrase.elapsed, now)], replace(phrase, elapsed=None), now)
    if not (phrase.days or phrase.clock or phrase.part):
        raise Unclear("ambiguous")
    if phrase.days:
        found = [
            moment
            for days in resolve_days(phrase.days, now.date(), -1)
            for moment in _on_days(phrase, days, now)
        ]
    else:
        found = _most_recent(phrase, now)
    if phrase.bound:
        return [_open_range(phrase, moment) for moment in found]
    return _agreeing(found, Phrase(0, 0, elapsed=phrase.elapsed), now)


def _agreeing(found: list[Moment], other: Phrase, now: datetime) -> list[Moment]:
    """«сегодня, час назад»: the two ways of telling the time must meet."""
    if not (other.days or other.part or other.elapsed):
        return found
    margin = timedelta(hours=2)
    kept = [
        moment
        for moment in found
        for check in _spans(other, now)
        if moment.earliest - margin <= check.latest and check.earliest <= moment.latest + margin
    ]
    if not kept:
        raise Unclear("ambiguous")
    return kept


def _elapsed(elapsed: Elapsed, now: datetime) -> Moment:
    utc = now.astimezone(UTC)
    earliest, latest = (utc - timedelta(seconds=ago) for ago in (elapsed.most, elapsed.least))
    if elapsed.most < 0:
        raise Unclear("future")
    return Moment(earliest, latest, "exact" if earliest == latest else "about")


def _open_range(phrase: Phrase, moment: Moment) -> Moment:
    """«вчера после шести» runs to the end of that day; «после пятницы» has no end."""
    if not phrase.clock or phrase.overnight:
        raise Unclear("ambiguous")
    midnight = _at(moment.earliest.date(), 0, moment.earliest.tzinfo)
    if phrase.bound == "before":
        start = midnight if moment.latest > midnight else midnight - timedelta(hours=4)
        return Moment(start, moment.latest, "part_of_day")
    # Without a day, «после десяти вечера» and «после полуночи» run on through the night.
    night = moment.earliest.hour < 4 or (moment.earliest.hour >= 21 and not phrase.days)
    hours = (6 if moment.earliest.hour < 4 else 30) if night else 24
    return Moment(moment.earliest, midnight + timedelta(hours=hours) - _SECOND, "part_of_day")


def _at(day: date, hours: float, zone: tzinfo | None) -> datetime:
    return datetime.combine(day, time(), zone) + timedelta(hours=hours)


def _between(day: date, hours: tuple[int, int], now: datetime, precision: Precision) -> Moment:
    first, last = (_at(day, hour, now.tzinfo) for hour in hours)
    return Moment(first, last - _SECOND, precision)


def _most_recent(phrase: Phrase, now: datetime) -> list[Moment]:
    """With no day named: today's if it has come, or else yesterday's."""
    today = now.date()
    if phrase.clock is None and phrase.part and phrase.part.name == "night":
        return _on_days(phrase, Days(today, today), now)
    for day in (today, today - _DAY, today - 2 * _DAY):
        found = [moment for moment in _on_day(phrase, day, now) if _has_begun(moment, now)]
        if (
            phrase.clock
            and len(found) == 2
            and day < today
            and now - found[1].latest < _HALF_DAY / 2
        ):
            return found[1:]
        if found and phrase.clock is None and now - found[0].earliest < timedelta(hours=1):
            return found + _on_day(phrase, day - _DAY, now)
        if found:
            return found[::-1]
    return []


def _on_days(phrase: Phrase, days: Days, now: datetime) -> list[Moment]:
    clock, part, day = phrase.clock, phrase.part, days.first
    if days.first != days.last:
        if clock:
            raise Unclear("ambiguous")
        return [Moment(_at(day, 0, now.tzinfo), _at(days.last, 24, now.tzinfo) - _SECOND, "days")]
    if not (phrase.overnight or (part and part.name == "night")):
        found = _on_day(phrase, day, now)
        if clock and clock.hour == 24 and not clock.minute and not part:
            return _on_day(phrase, day - _DAY, now) + found
        return found
    before = phrase.overnight or (day == now.date() and now.hour < _NIGHT[0])
    if clock is None:
        if before and part and part.name != "night":
            return _on_day(phrase, day - _DAY * (part.first_hour >= 12), now)
        if before:
            return [_between(day - _DAY, _NIGHT, now, "part_of_day")]
        # «вчера ночью» is the night that began yesterday to some, and that ended then to others.
        return [_between(day, (-2 if day == now.date() else 0, _NIGHT[1]), now, "days")]
    return _at_night(phrase, clock, day, before, now)


def _at_night(phrase: Phrase, clock: Clock, day: date, before: bool, now: datetime) -> list[Moment]:
    name = phrase.part.name if phrase.part else "night"
    hour = _hours(clock, name)[0] % 24
    moment = _clock_on(clock, day, hour, now)
    if hour >= 12:
        earlier = before or (day == now.date() and not _has_begun(moment, now))
        return [_clock_on(clock, day - _DAY, hour, now) if earlier else moment]
    counted_back = any(isinstance(clue, RelativeDays) for clue in phrase.days)
    loose = (hour == 0 and clock.hour != 0 and not clock.minute) or (
        counted_back and phrase.part and phrase.part.word == "ночью"
    )
    return [moment, _clock_on(clock, day + _DAY, hour, now)] if loose and not before else [moment]


def _on_day(phrase: Phrase, day: date, now: datetime) -> list[Moment]:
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
    point = _at(day, hour, now.tzinfo) + timedelta(minutes=clock.minute, seconds=clock.second)
    slack = timedelta(minutes=clock.slack)
    return Moment(point - slack, point + slack, "about" if slack else "exact")


def _ranges(first: Phrase, second: Phrase, now: datetime) -> list[Moment]:
    left, right = (_sharp(side) for side in (first, second))
    if left.days and right.days:
        return _range_of_days(left, right, now)
    if not (left.clock or left.part) or not (right.clock or right.part):
        raise Unclear("ambiguous")
    if first.link == "or" and bool(left.clock) != bool(right.clock):
        raise Unclear("ambiguous")
    anchor, other, way = (
        (left, right, 1) if left.days or (left.part and not right.part) else (right, left, -1)
    )
    pairs = []
    for fixed in _spans(anchor, now):
        day = fixed.earliest.date()
        nearby = [m for shift in (-1, 0, 1) for m in _on_day(other, day + shift * _DAY, now)]
        if first.link == "or":
            loose = min(nearby, key=lambda moment: abs(moment.earliest - fixed.earliest))
        else:
            beyond = [m for m in nearby if (m.earliest - fixed.earliest) * way > timedelta()]
            if not beyond:
                raise Unclear("ambiguous")
            loose = min(beyond, key=lambda moment: abs(moment.earliest - fixed.earliest))
        pairs.append(_hull(fixed, loose))
    return [pair for pair in pairs if pair.latest - pair.earliest <= _HALF_DAY] or pairs


def _sharp(side: Phrase) -> Phrase:
    """One end of a range on its own: the range already says how unsure the sender is."""
    clock = side.clock and replace(side.clock, slack=0)
    return replace(side, clock=clock, until=None, bound="")


def _range_of_days(left: Phrase, right: Phrase, now: datetime) -> list[Moment]:
    if not left.part and not left.clock and left.link == "or":
        left = replace(left, part=right.part, clock=right.clock)
    found = []
    for end in _spans(right, now):
        if not _has_begun(end, now):
            continue
        # «с 5 по 7 марта», «с пятницы по понедельник»: the start is counted back from the end.
        counted_back = not any(isinstance(clue, RelativeDays) for clue in left.days)
        origin = end.latest if counted_back and left.link == "to" else now
        starts = [start for start in _spans(left, origin) if _has_begun(start, now)]
        if left.link == "or" and any(abs(s.earliest - end.earliest) > 2 * _DAY for s in starts):
            return [*starts, end]
        found += [_hull(start, end) for start in starts]
    return found


def _hull(one: Moment, other: Moment) -> Moment:
    earliest, latest = min(one.earliest, other.earliest), max(one.latest, other.latest)
    length = latest - earliest
    precision: Precision = (
        "days" if length >= _DAY else "part_of_day" if length > _HALF_DAY / 6 else "about"
    )
    return Moment(earliest, latest, precision)
