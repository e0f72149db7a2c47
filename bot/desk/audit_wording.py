"""What an audit event was about, for people. The log itself keeps the plain value."""

from datetime import date
from decimal import Decimal
from typing import Any

from sqlalchemy import Row

from locales import say
from locales.catalogue import sentences
from locales.formats import day, money

_SUMS = frozenset(
    {"priced", "price_confirmed", "worked_out", "accepted", "paid", "refunded", "payment_reversed"}
)
_DAYS = frozenset({"completed", "uncompleted"})


def subject_text(event: Row[Any]) -> str:
    subject: str = event.subject
    if event.action in _SUMS:
        return money(Decimal(subject))
    if event.action in _DAYS:
        return day(date.fromisoformat(subject))
    if event.action == "facts_corrected":
        keys = {name: f"desk.field.{name}" for name in subject.split(", ")}
        return ", ".join(say(key) if key in sentences() else name for name, key in keys.items())
    if event.action == "overridden":
        return ", ".join(say(f"desk.overridden.{name}") for name in subject.split(", "))
    return subject
