"""What the readers of moments and dates return."""

import datetime as dt
from dataclasses import dataclass
from typing import Literal

Precision = Literal["exact", "about", "part_of_day", "day", "days"]
Problem = Literal["impossible", "future", "ambiguous", "several", "aside"]


@dataclass(frozen=True, slots=True)
class Moment:
    """The bounds within which something happened, both included."""

    earliest: dt.datetime
    latest: dt.datetime
    precision: Precision


@dataclass(frozen=True, slots=True)
class MomentReading:
    """A moment, or a problem with its likely meanings, or neither if no time was named."""

    moment: Moment | None = None
    problem: Problem | None = None
    options: tuple[Moment, ...] = ()


@dataclass(frozen=True, slots=True)
class DateReading:
    date: dt.date | None = None
    problem: Literal["impossible", "past", "ambiguous"] | None = None
    options: tuple[dt.date, ...] = ()


class Unclear(Exception):
    """The words name no single time, so the sender must be asked again."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem: Problem = problem
