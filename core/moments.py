"""Dates and moments as requests give them."""

import re
from datetime import date, datetime, time
from typing import Annotated, TypeVar

from pydantic import AfterValidator, AwareDatetime, BeforeValidator

FIRST_YEAR, LAST_YEAR = 2000, 2099

_D = TypeVar("_D", bound=date)


def _is_iso(value: object) -> object:
    # pydantic would take a bare number as a Unix time, and so invent an offset.
    if isinstance(value, date) or (isinstance(value, str) and re.match(r"\d{4}-", value)):
        return value
    raise ValueError("must be written in ISO 8601")


def _is_in_our_century(value: _D) -> _D:
    if not FIRST_YEAR <= value.year <= LAST_YEAR:
        raise ValueError(f"the year must be from {FIRST_YEAR} to {LAST_YEAR}")
    return value


def _to_the_second(value: datetime) -> datetime:
    return value.replace(microsecond=0)


def _is_local(value: time) -> time:
    if value.tzinfo is not None:
        raise ValueError("must be a local time with no offset, such as 16:30")
    return value


LocalTime = Annotated[time, AfterValidator(_is_local)]
Day = Annotated[date, BeforeValidator(_is_iso), AfterValidator(_is_in_our_century)]
Instant = Annotated[
    AwareDatetime,
    BeforeValidator(_is_iso),
    AfterValidator(_is_in_our_century),
    AfterValidator(_to_the_second),
]
