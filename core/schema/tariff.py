"""tariff.yaml: rates in per cent of the sum insured, and what multiplies them."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import model_validator

from core.money import Coefficient, Percent
from core.schema.entry import Clause, Entry, Id, Text, When
from core.terms import FranchiseKind, Record


class Rate(Record):
    rate: Percent
    extra: Id | None = None
    """Set on a rate that an extra adds to the base."""
    when: When = When()


class Rates(Record):
    clause: Clause
    rows: tuple[Rate, ...]
    """The first row that applies is taken."""


class Row(Record):
    title: Text
    value: Coefficient
    when: When = When()


class Table(Record):
    title: Text
    clause: Clause
    when: When = When()
    rows: tuple[Row, ...]
    """The first row that applies is taken."""

    @property
    def is_seasonal(self) -> bool:
        return any(row.when.high_season is not None for row in self.rows)


class Range(Record):
    """A coefficient that an underwriter picks. Unset, it is the value in range nearest to 1."""

    title: Text
    clause: Clause
    min: Coefficient
    max: Coefficient
    extras: tuple[Id, ...] = ()
    """If given, it applies only when one of these extras is bought."""

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if self.min > self.max:
            raise ValueError("min is above max")
        return self

    @property
    def neutral(self) -> Decimal:
        return min(max(Decimal(1), self.min), self.max)

    def fault(self, value: Decimal) -> str | None:
        if self.min <= value <= self.max:
            return None
        return f"{value} is outside the range {self.min} to {self.max} ({self.clause})"


class Bounds(Record):
    """Limits on the product of the ranges that cite this clause."""

    clause: Clause
    min: Coefficient
    max: Coefficient


class FranchiseGrid(Record):
    clause: Clause
    coefficients: dict[FranchiseKind, dict[Percent, Coefficient]]


class TermScale(Record):
    """Present when rates are annual."""

    clause: Clause
    months: dict[int, Percent]
    """The share of a year's premium for 1 to 11 months."""
    longer: Clause
    """From a year up the premium is proportional to the months."""


class Ceiling(Entry):
    rate: Percent


class Tariff(Entry):
    """Its own clause and text say how the price is set, or that no tariff is published."""

    status: Literal["priced", "indicative", "on_request"]
    rates: Rates | None = None
    tables: tuple[Table, ...] = ()
    ranges: dict[Id, Range] = {}
    bounds: Bounds | None = None
    franchise: FranchiseGrid | None = None
    term: TermScale | None = None
    ceiling: Ceiling | None = None

    @model_validator(mode="after")
    def _rates_go_with_status(self) -> Self:
        if (self.status == "on_request") != (self.rates is None):
            raise ValueError("give `rates` unless the status is on_request")
        return self
