"""The shapes of the dashboard's charts. Sizes are percentages, so a chart fits any width."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import count

from babel.dates import format_date

from locales.formats import LOCALE

_MOST_DAILY = 45
_MOST_LABELS = 5


@dataclass(frozen=True)
class Column:
    label: str
    first_day: str
    counts: Counter[str]


@dataclass(frozen=True)
class Columns:
    series: Sequence[str]
    """From the bottom of a column up."""
    columns: list[Column]
    totals: Counter[str]

    @property
    def top(self) -> int:
        """A round, even number, so that the middle line has a whole one too."""
        tallest = max(each.counts.total() for each in self.columns)
        tops = (step * int(10**power) for power in count() for step in (2, 4, 6, 8, 10))
        return next(each for each in tops if each >= tallest)

    @property
    def label_every(self) -> int:
        return -(-len(self.columns) // _MOST_LABELS)


def over_time(by_day: Mapping[date, Counter[str]], series: Sequence[str]) -> Columns:
    """A column a day, or for a long period a column for each seven days."""
    days = sorted(by_day)
    width = 1 if len(days) <= _MOST_DAILY else 7
    columns = []
    for start in range(0, len(days), width):
        own = days[start : start + width]
        ends = [format_date(each, "d MMM", LOCALE) for each in sorted({own[0], own[-1]})]
        columns.append(Column(" – ".join(ends), ends[0], sum((by_day[e] for e in own), Counter())))
    return Columns(series, columns, sum(by_day.values(), Counter()))
