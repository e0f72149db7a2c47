"""Typed values from a form. Each fault names its field as the form labels it."""

import re
from collections.abc import Iterable
from datetime import date, datetime, tzinfo
from decimal import Decimal
from typing import TypeVar

from bot.desk.auth.access import Visit
from bot.desk.refusal import Refusal
from core.money import MAX_SUM
from locales import say

T = TypeVar("T")
S = TypeVar("S", bound=str)

# What is written here goes into a message to the client, beside our own words.
LONG_TEXT = 2000

_NUMBER = re.compile(r"(?:[0-9]{1,13}|[0-9]{1,3}(?:\s[0-9]{3}){1,4})(?:[.,]([0-9]+))?")
_YEARS = range(2000, 2100)


def fault(key: str, name: str, label: str | None = None, **values: object) -> Refusal:
    return Refusal(f"desk.fault.{key}", 422, field=label or say(f"desk.field.{name}"), **values)


def needed(value: T | None, name: str) -> T:
    if value is None:
        raise fault("needed", name)
    return value


def shown(value: object) -> str:
    """A stored value as a form's input holds it."""
    if isinstance(value, Decimal):
        return f"{value:,f}".replace(",", " ").replace(".", ",").removesuffix(",00")
    return "" if value is None else str(value)


class Fields:
    """An empty field reads as None."""

    def __init__(self, visit: Visit) -> None:
        self._visit = visit

    def text(self, name: str, longest: int = 200) -> str | None:
        text = self._visit.field(name)
        if len(text) > longest:
            raise fault("long", name, most=longest)
        return text or None

    def number(self, name: str, places: int = 2, label: str | None = None) -> Decimal | None:
        """`1 250 000,50` or `1250000.50`. `1,250` is refused as money, since it reads two ways."""
        text = self._visit.field(name)
        if not text:
            return None
        found = _NUMBER.fullmatch(text)
        if found and len(found.group(1) or "") <= places:
            value = Decimal("".join(text.split()).replace(",", "."))
            if value <= MAX_SUM:
                return value
        raise fault("number" if places else "whole", name, label, places=places)

    def positive(self, name: str, places: int = 2) -> Decimal | None:
        value = self.number(name, places)
        if value == 0:
            raise fault("zero", name)
        return value

    def day(self, name: str, first: date | None = None, last: date | None = None) -> date | None:
        moment = self._parsed(name)
        if moment and first and moment.date() < first:
            raise fault("too_early", name, day=first)
        if moment and last and moment.date() > last:
            raise fault("too_late", name, day=last)
        return moment.date() if moment else None

    def past_moment(self, name: str, zone: tzinfo) -> datetime | None:
        parsed = self._parsed(name)
        moment = parsed and parsed.replace(tzinfo=parsed.tzinfo or zone)
        if moment and moment > self._visit.services.clock():
            raise fault("future", name)
        return moment

    def choice(self, name: str, options: Iterable[S]) -> S | None:
        return next(iter(self.choices(name, options)), None)

    def choices(self, name: str, options: Iterable[S]) -> tuple[S, ...]:
        known: dict[object, S] = {each: each for each in options}
        sent = [each for each in self._visit.form.getlist(name) if each]
        if any(each not in known for each in sent):
            raise fault("choice", name)
        return tuple(dict.fromkeys(known[each] for each in sent))

    def _parsed(self, name: str) -> datetime | None:
        text = self._visit.field(name)
        try:
            moment = datetime.fromisoformat(text) if text else None
        except ValueError:
            raise fault("date", name) from None
        if moment and moment.year not in _YEARS:
            raise fault("date", name)
        return moment
