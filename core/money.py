"""Roubles. Sums are worked as exact fractions and rounded once."""

from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from core.terms import FranchiseKind, Record

MAX_SUM = Decimal(10**12)


def _places(most: int) -> AfterValidator:
    """pydantic's own check rounds first, so it lets 1e-999999999 through to exact arithmetic."""
    unit = Decimal(1).scaleb(-most)

    def check(value: Decimal) -> Decimal:
        rounded = value.quantize(unit)
        if rounded != value:
            raise ValueError(f"must have at most {most} decimal places")
        if not value:
            return Decimal(0)
        # Of equal numbers, the one with more trailing zeros sorts first.
        return rounded if value.compare_total(rounded) < 0 else value

    return AfterValidator(check)


Money = Annotated[Decimal, Field(ge=0, le=MAX_SUM), _places(2)]
PositiveMoney = Annotated[Decimal, Field(gt=0, le=MAX_SUM), _places(2)]
Percent = Annotated[Decimal, Field(ge=0, le=100), _places(6)]
Coefficient = Annotated[Decimal, Field(gt=0, le=1000), _places(8)]


def to_kopecks(amount: Fraction | Decimal) -> Decimal:
    """Round half up."""
    above, below = amount.as_integer_ratio()
    return Decimal(f"{(above * 200 + below) // (2 * below)}e-2")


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
