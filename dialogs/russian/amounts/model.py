"""One written sum, as the grammar found it."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(slots=True)
class Sum:
    value: Decimal
    start: int
    end: int
    scale: int = 1
    """The largest scale word in it."""
    currency: str | None = None
    rivals: tuple[Decimal, ...] = ()
    """The likely meanings, when the words allow more than one or only an estimate.

    A lone zero stands for a sum of unknown size, such as «несколько миллионов».
    """
    doubtful_word: str = ""
    """A scale word, such as «штук», that is one only in a talk of money."""
    grouped: bool = False
