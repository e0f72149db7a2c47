"""Reads sums of money and percentages. When in doubt it names the problem instead of guessing."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from dialogs.russian.amounts.mentions import find_mentions
from dialogs.russian.amounts.percents import read_percent
from dialogs.russian.amounts.relations import Claim, settle
from dialogs.russian.numerals.tokens import tokenise

__all__ = ["Amount", "AmountReading", "read_amount", "read_percent"]

_LIMIT = Decimal(10**12)
_KOPECK = Decimal("0.01")
_MOST_OPTIONS = 4


@dataclass(frozen=True, slots=True)
class Amount:
    value: Decimal
    currency: str = "RUB"


@dataclass(frozen=True, slots=True)
class AmountReading:
    """An amount, or a problem with its likely meanings, or neither if no sum was named."""

    amount: Amount | None = None
    problem: Literal["range", "several", "ambiguous", "not_positive", "too_large"] | None = None
    options: tuple[Amount, ...] = ()


def read_amount(text: str, *, expected: bool = False) -> AmountReading:
    """The one sum in the text. With `expected`, a sum was asked for and a bare number is money."""
    claims = _claims(text, expected)
    claims = [claim for claim in claims if not claim.per_unit] or claims
    if not claims:
        return AmountReading()
    options = tuple(
        dict.fromkeys(
            _amount(value, claim.currency)
            for claim in claims
            for value in claim.values
            if _KOPECK <= value < _LIMIT
        )
    )[:_MOST_OPTIONS]
    if len({(claim.values, claim.currency, claim.problem) for claim in claims}) > 1:
        return AmountReading(None, "several", options)
    if claims[0].problem:
        return AmountReading(None, claims[0].problem, options)
    if not options:
        return AmountReading(None, "too_large" if claims[0].values[0] > 1 else "not_positive")
    return AmountReading(options[0])


def _claims(text: str, expected: bool) -> list[Claim]:
    tokens = tokenise(text)
    mentions = find_mentions(tokens, expected=expected)
    return settle(tokens, mentions, expected=expected) if mentions else []


def _amount(value: Decimal, currency: str) -> Amount:
    value = value.quantize(_KOPECK, ROUND_HALF_UP)
    return Amount(value if value % 1 else Decimal(int(value)), currency)
