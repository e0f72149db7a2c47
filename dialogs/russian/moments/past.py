"""Turns a time phrase into the past moments that it may mean."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from dialogs.russian.moments.clues import CalendarDate, Elapsed, RelativeDays
from dialogs.russian.moments.days import Days, resolve_days
from dialogs.russian.moments.daytime import DAY, SECOND, at_hour, has_begun, on_day, on_days
from dialogs.russian.moments.model import Moment, Precision, Unclear
from dialogs.russian.moments.phrases import Phrase

_HALF_DAY = timedelta(hours=12)
_RECENT_DATE = timedelta(days=100)


def resolve(phrase: Phrase, now: datetime) -> list[Moment]:
    """Every likely meaning, cut off at now. None are left if the phrase is of the future."""
    named = phrase.zone or (phrase.until and phrase.until.zone)
    local = now.astimezone(named.zone) if named and named.zone else now
    if local.date() != now.date() and any(isinstance(e, RelativeDays) for e in phrase.days):
        # «Вчера» is one day here and another there.
        raise Unclear("ambiguous")
    if phrase.until:
        found = _ranges(phrase, phrase.until, local)
    else:
        found = [
            moment for reading in _readings(phrase, local) for moment in _spans(reading, local)
        ]
    kept = (_cut(moment, now) for moment in found if has_begun(moment, now))
    return list(dict.fromkeys(kept))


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
        meant = resolve_days(phrase.days, now.date(), -1)
        # On Wednesday, «в ночь на среду» is the night just gone.
        if phrase.overnight and meant[0].first == now.date():
            meant = meant[:1]
        found = [moment for days in meant for moment in on_days(phrase, days, now)]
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
    midnight = at_hour(moment.earliest.date(), 0, moment.earliest.tzinfo)
    if phrase.bound == "before":
        start = midnight if moment.latest > midnight else midnight - timedelta(hours=4)
        return Moment(start, moment.latest, "part_of_day")
    # Without a day, «после десяти вечера» and «после полуночи» run on through the night.
    night = moment.earliest.hour < 4 or (moment.earliest.hour >= 21 and not phrase.days)
    hours = (6 if moment.earliest.hour < 4 else 30) if night else 24
    return Moment(moment.earliest, midnight + timedelta(hours=hours) - SECOND, "part_of_day")


def _most_recent(phrase: Phrase, now: datetime) -> list[Moment]:
    """With no day named: today's if it has come, or else yesterday's."""
    today = now.date()
    if phrase.clock is None and phrase.part and phrase.part.name == "night":
        return on_days(phrase, Days(today, today), now)
    for day in (today, today - DAY, today - 2 * DAY):
        found = [moment for moment in on_day(phrase, day, now) if has_begun(moment, now)]
        if (
            phrase.clock
            and len(found) == 2
            and day < today
            and now - found[1].latest < _HALF_DAY / 2
        ):
            return found[1:]
        if found and phrase.clock is None and now - found[0].earliest < timedelta(hours=1):
            return found + on_day(phrase, day - DAY, now)
        if found:
            return found[::-1]
    return []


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
        nearby = [m for shift in (-1, 0, 1) for m in on_day(other, day + shift * DAY, now)]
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
        if not has_begun(end, now):
            continue
        # «с 5 по 7 марта», «с пятницы по понедельник»: the start is counted back from the end.
        counted_back = not any(isinstance(clue, RelativeDays) for clue in left.days)
        origin = end.latest if counted_back and left.link == "to" else now
        starts = [start for start in _spans(left, origin) if has_begun(start, now)]
        if left.link == "or" and any(abs(s.earliest - end.earliest) >= 2 * DAY for s in starts):
            return [*starts, end]
        found += [_hull(start, end) for start in starts]
    return found


def _hull(one: Moment, other: Moment) -> Moment:
    earliest, latest = min(one.earliest, other.earliest), max(one.latest, other.latest)
    length = latest - earliest
    precision: Precision = (
        "days" if length >= DAY else "part_of_day" if length > _HALF_DAY / 6 else "about"
    )
    return Moment(earliest, latest, precision)
