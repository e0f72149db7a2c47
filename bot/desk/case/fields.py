"""Typed values from a form. Each fault names its field as the form labels it."""

import re
from collections.abc import Iterable, Mapping
from datetime import date, datetime, tzinfo
from decimal import Decimal
from typing import Any, TypeVar

from starlette.datastructures import FormData

from bot.desk.auth.access import text_field
from bot.desk.refusal import Refusal
from bot.storage.text import storable
from core.cases.commands import LONGEST_REASON
from core.money import MAX_SUM
from locales import say

T = TypeVar("T")
S = TypeVar("S", bound=str)


_NUMBER = re.compile(r"(?:[0-9]{1,13}|[0-9]{1,3}(?:\s[0-9]{3}){1,4})(?:[.,]([0-9]+))?")
_ID = re.compile(r"[0-9]{1,18}")
_YEARS = range(2000, 2100)


def fault(key: str, name: str, label: str | None = None, **values: object) -> Refusal:
    return Refusal(f"refusal.{key}", 422, field=label or say(f"desk.field.{name}"), **values)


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

    def __init__(self, form: FormData, now: datetime) -> None:
        self.form = form
        self._now = now

    def raw(self, name: str) -> str:
        return text_field(self.form, name).strip()

    def is_ticked(self, name: str) -> bool:
        return bool(self.raw(name))

    def reason(self, name: str = "reason") -> str | None:
        return self.text(name, LONGEST_REASON)

    def override(self) -> dict[str, Any]:
        """The reason, with the doubts that the page was showing if it says which."""
        seen = tuple(self.raw("seen").split()) if "seen" in self.form else None
        return {"override": self.reason("override"), "seen": seen}

    def texts(self, name: str) -> tuple[str, ...]:
        sent = (storable(each) for each in self.form.getlist(name) if isinstance(each, str))
        return tuple(dict.fromkeys(filter(None, sent)))

    def ids(self, name: str) -> tuple[int, ...]:
        if not all(_ID.fullmatch(each) for each in self.texts(name)):
            raise fault("choice", name)
        return tuple(map(int, self.texts(name)))

    def whole(self, name: str) -> int | None:
        value = self.number(name, places=0)
        return None if value is None else int(value)

    def group(self, group: str, titles: Mapping[str, str], places: int = 2) -> dict[str, Decimal]:
        """Every `group.NAME` that is filled in, so that the rules can refuse one that they lack."""
        names = [e.removeprefix(f"{group}.") for e in self.form if e.startswith(f"{group}.")]
        label = say(f"desk.field.{group}")
        read = {e: self.number(f"{group}.{e}", places, titles.get(e, label)) for e in names}
        return {name: value for name, value in read.items() if value is not None}

    def text(self, name: str, longest: int = 200) -> str | None:
        text = self.raw(name)
        if len(text) > longest:
            raise fault("long", name, most=longest)
        return text or None

    def number(self, name: str, places: int = 2, label: str | None = None) -> Decimal | None:
        """`1 250 000,50` or `1250000.50`. `1,250` is refused as money, since it reads two ways."""
        text = self.raw(name)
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

    def day(self, name: str) -> date | None:
        moment = self._parsed(name)
        return moment.date() if moment else None

    def past_moment(self, name: str, zone: tzinfo) -> datetime | None:
        parsed = self._parsed(name)
        moment = parsed and parsed.replace(tzinfo=parsed.tzinfo or zone)
        if moment and moment > self._now:
            raise fault("future", name)
        return moment

    def choice(self, name: str, options: Iterable[S]) -> S | None:
        return next(iter(self.choices(name, options)), None)

    def choices(self, name: str, options: Iterable[S]) -> tuple[S, ...]:
        known: dict[object, S] = {each: each for each in options}
        sent = [each for each in self.form.getlist(name) if each]
        if any(each not in known for each in sent):
            raise fault("choice", name)
        return tuple(dict.fromkeys(known[each] for each in sent))

    def _parsed(self, name: str) -> datetime | None:
        text = self.raw(name)
        try:
            moment = datetime.fromisoformat(text) if text else None
        except ValueError:
            raise fault("date", name) from None
        if moment and moment.year not in _YEARS:
            raise fault("date", name)
        return moment
