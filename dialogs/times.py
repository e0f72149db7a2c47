"""Moments in words, always with the zone they are told in."""

from datetime import datetime, time, tzinfo

from core.calendar import END_OF_DAY
from core.records.notice import Span
from dialogs.russian.places import zone_label
from locales import say


def zone_text(moment: datetime) -> str:
    city = zone_label(str(moment.tzinfo))
    return say("time.by_city", city=city) if city else say("time.by_offset", moment=moment)


def moment_text(moment: datetime, zone: tzinfo) -> str:
    local = moment.astimezone(zone)
    return say("time.moment", moment=local, zone=zone_text(local))


def deadline_text(moment: datetime, zone: tzinfo) -> str:
    local = moment.astimezone(zone)
    return say("time.deadline", moment=local, zone=zone_text(local))


def span_text(span: Span, zone: tzinfo) -> str:
    first, last = span.earliest.astimezone(zone), span.latest.astimezone(zone)
    if first.replace(second=0, microsecond=0) == last.replace(second=0, microsecond=0):
        return moment_text(first, zone)
    whole_days = first.time() == time() and last.time() >= END_OF_DAY
    if first.date() == last.date():
        key = "time.day" if whole_days else "time.hours"
    else:
        key = "time.days" if whole_days else "time.stretch"
    return say(key, first=first, last=last, zone=zone_text(first))
