"""Which column holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bot.register.amounts import UNIT, foreign_currency
from bot.register.faults import BadRegister, Fault
from bot.register.limits import MOST_COLUMNS
from bot.register.words import folded, meanings
from locales import say

REQUIRED = ("number", "rulebook", "holder", "sum_insured")
SUMS = ("sum_insured", "premium", "cargo_value", "franchise")

_LONGEST = 100
_LATIN_TWINS = str.maketrans("aceopxykmtbh", "асеорхукмтвн")
_BREAK = re.compile(r"(?=[,(\[ %$€₽])")
_HINT = re.compile(r"[ ,]*\(.*\)\W*")


@dataclass(frozen=True)
class Column:
    field: str
    at: int
    heading: str
    unit: str
    """What the heading adds, as in «Франшиза, %». It applies to bare numbers."""
    is_loose: bool


@dataclass(frozen=True)
class Header:
    columns: dict[str, Column]
    headings: Sequence[str]

    def cell(self, cells: Sequence[str], field: str) -> str:
        column = self.columns.get(field)
        return cells[column.at] if column and column.at < len(cells) else ""


def count_headings(cells: Sequence[str]) -> int:
    return len({each.field for each in _columns(cells)})


def missing_headings(cells: Sequence[str]) -> list[str]:
    found = {each.field for each in _columns(cells)}
    return [say(f"register.column.{each}") for each in REQUIRED if each not in found]


def read_header(cells: Sequence[str]) -> Header:
    chosen: dict[str, Column] = {}
    faults = []
    for column in sorted(_columns(cells), key=lambda each: each.is_loose):
        first = chosen.setdefault(column.field, column)
        if first is not column and first.is_loose == column.is_loose:
            faults.append(
                Fault(say("register.header.twice", other=first.heading), column=column.heading)
            )
        if first is column and column.field in SUMS and foreign_currency(column.unit):
            faults.append(Fault(say("register.sum.foreign"), column=column.heading))
    if faults:
        raise BadRegister(faults)
    return Header(chosen, [" ".join(each.split()) for each in cells])


def _columns(cells: Sequence[str]) -> list[Column]:
    return [found for each in enumerate(cells[:MOST_COLUMNS]) if (found := _column(*each))]


def _column(at: int, cell: str) -> Column | None:
    if len(cell) > _LONGEST:
        return None
    heading = " ".join(cell.split())
    cuts = [each.start() for each in _BREAK.finditer(heading)]
    for cut in [*cuts, len(heading)]:
        name, rest = folded(heading[:cut]), heading[cut:]
        for table in ("headings", "loose_headings"):
            known = meanings(table)
            field = known.get(name) or known.get(name.translate(_LATIN_TWINS))
            if field and (unit := _unit(field, rest)) is not None:
                return Column(field, at, heading, unit, is_loose=table != "headings")
    return None


def _unit(field: str, rest: str) -> str | None:
    """None if the rest of the heading makes it another column, as in «Премия агента»."""
    unit = re.sub(r"^(?:в|in) ", "", rest.strip(" ,()[]*:.").lower())
    if not unit:
        return ""
    if field in SUMS:
        is_unit = UNIT.fullmatch(unit) or foreign_currency(unit)
        return unit if is_unit or (unit == "%" and field == "franchise") else None
    if field == "notice_period":
        return unit if folded(unit) in meanings("unit") else None
    return "" if _HINT.fullmatch(rest) else None
