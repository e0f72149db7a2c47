"""Roubles. Sums are worked as exact fractions and rounded once."""

from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import Annotated, Self

from pydantic import Field, model_validator

from core.terms import FranchiseKind, Record

MAX_SUM = Decimal(10**12)

Money = Annotated[Decimal, Field(ge=0, le=MAX_SUM, decimal_places=2)]
PositiveMoney = Annotated[Decimal, Field(gt=0, le=MAX_SUM, decimal_places=2)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=6)]
Coefficient = Annotated[Decimal, Field(gt=0, le=1000, decimal_places=8)]


def to_kopecks(amount: Fraction | Decimal) -> Decimal:
    """Round half up."""
    return Decimal(f"{floor(Fraction(amount) * 100 + Fraction(1, 2))}e-2")


def percent_of(amount: Fraction | Decimal, percent: Decimal | int) -> Fraction:
    return Fraction(amount) * Fraction(percent) / 100


class Franchise(Record):
    """The part of a loss that stays with the client: a share of the sum insured, or an amount."""

    kind: FranchiseKind = "unconditional"
    percent: Percent | None = None
    amount: Money | None = None

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if (self.percent is None) == (self.amount is None):
            raise ValueError("give either percent or amount")
        return self

    def size(self, sum_insured: Decimal) -> Fraction:
        if self.percent is not None:
            return percent_of(sum_insured, self.percent)
        return Fraction(self.amount or 0)
