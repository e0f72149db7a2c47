"""operator.yaml: the operator's own choices, kept in the data folder."""

from datetime import date
from typing import Annotated
from zoneinfo import ZoneInfo

from pydantic import Field

from core.money import Coefficient
from core.schema.entry import Id
from core.schema.tariff import Rate
from core.terms import Record


class OwnTariff(Record):
    rates: tuple[Rate, ...] = ()
    """Tried before the published ones."""
    factors: dict[Id, Coefficient] = {}


class CalendarDays(Record):
    days_off: frozenset[date] = frozenset()
    working_days: frozenset[date] = frozenset()
    confirmed_years: frozenset[int] = frozenset()
    """Years whose moved days are all listed here, so that their dates are not provisional."""


class Operator(Record):
    offer: tuple[Id, ...] | None = Field(None, min_length=1)
    """Rulebooks on offer, the main one first. All of them if left out."""
    insurer_zone: ZoneInfo = ZoneInfo("Europe/Moscow")
    high_season_months: frozenset[Annotated[int, Field(ge=1, le=12)]] = frozenset({11, 12, 1, 2, 3})
    calendar: CalendarDays = CalendarDays()
    tariffs: dict[Id, OwnTariff] = {}
