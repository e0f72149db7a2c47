"""operator.yaml: the operator's own choices, kept in the data folder."""

from datetime import date, time
from decimal import Decimal
from typing import Annotated, Self
from zoneinfo import ZoneInfo

from pydantic import Field, model_validator

from core.moments import LocalTime
from core.money import Coefficient, Money
from core.schema.entry import Id, Text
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


class Hours(Record):
    """When staff answer, on working days in the insurer's zone."""

    opens: LocalTime = time(9)
    closes: LocalTime = time(18)

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if self.opens >= self.closes:
            raise ValueError("opens must be before closes")
        return self


class Operator(Record):
    name: Text | None = None
    contacts: Text | None = None
    """How to notify without the chat: a phone, an e-mail, an address."""
    hours: Hours = Hours()
    quote_valid_days: int = Field(7, ge=1, le=365)
    large_loss: Money = Decimal(1_000_000)
    """A claim estimated above this is flagged."""
    offer: tuple[Id, ...] | None = Field(None, min_length=1)
    """Rulebooks on offer, the main one first. All of them if left out."""
    insurer_zone: ZoneInfo = ZoneInfo("Europe/Moscow")
    high_season_months: frozenset[Annotated[int, Field(ge=1, le=12)]] = frozenset({11, 12, 1, 2, 3})
    calendar: CalendarDays = CalendarDays()
    tariffs: dict[Id, OwnTariff] = {}
