"""A CSV, as rows."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from bot.register.cells import Row, Sheet
from bot.register.encodings import encoding_of
from bot.register.faults import refusal
from bot.register.headings import REQUIRED, count_headings, missing_headings
from bot.register.limits import LINES_ABOVE_HEADER, LONGEST_LINE

_DELIMITERS = ";,\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)


def csv_sheets(path: Path) -> Iterator[Sheet]:
    # A byte that cannot be decoded becomes U+FFFD, and is then a fault of its own cell.
    with path.open(encoding=encoding_of(path), errors="replace", newline="") as source:
        lines = _lines(source)
        head = list(islice(lines, LINES_ABOVE_HEADER))
        if not any(each.strip() for each in head):
            raise refusal("register.file.empty")
        if _MARKUP.match(head[0]):
            raise refusal("register.file.markup")
        declared = _DECLARED.fullmatch(head[0].rstrip("\r\n"))
        if declared and declared[1] != '"':
            rows = _rows(chain(head[1:], lines), declared[1], skipped=1)
        else:
            delimiter = max(_DELIMITERS, key=_headings_under(head))
            rows = _rows(chain(head, lines), delimiter, skipped=0)
        yield Sheet(None, _aligned(rows))


def _lines(source: TextIO) -> Iterator[str]:
    for number, line in enumerate(iter(lambda: source.readline(LONGEST_LINE), ""), 1):
        if len(line) == LONGEST_LINE:
            raise refusal("register.line.long", number, most=LONGEST_LINE)
        # DOS ends a file with Ctrl+Z, and joined files keep their byte-order marks.
        yield line.strip("\x1a\ufeff\0")


def _headings_under(head: list[str]) -> Callable[[str], int]:
    def most(delimiter: str) -> int:
        counts = [0]
        with suppress(csv.Error):
            for cells in csv.reader(head, delimiter=delimiter, skipinitialspace=True):
                counts.append(count_headings(cells))
        return max(counts)

    return most


def _rows(lines: Iterator[str], delimiter: str, skipped: int) -> Iterator[Row]:
    taken: list[str] = []

    def remembered() -> Iterator[str]:
        for each in lines:
            taken.append(each)
            yield each

    reader = csv.reader(remembered(), delimiter=delimiter, skipinitialspace=True)
    line, width = skipped + 1, 0
    try:
        for row, cells in enumerate(reader, 1):
            if '"' in taken[0]:
                _check_quotes(taken, delimiter)
            if any(cells[1:]):
                if len(cells) < width and not taken[-1].endswith(("\n", "\r")):
                    raise refusal("register.line.cut", line)
                width = len(cells)
            yield Row(line, cells, row if row != line else None)
            line += len(taken)
            taken.clear()
    except csv.Error:
        raise refusal("register.line.quotes", line) from None


def _aligned(rows: Iterator[Row]) -> Iterator[Row]:
    """A stray delimiter shifts a row, and all that sticks out may be its empty last cell."""
    header: Row | None = None
    previous: Row | None = None
    for row in rows:
        if header is None:
            header = None if missing_headings(row.cells) else row
        elif sum(map(bool, row.cells)) >= len(REQUIRED):
            if previous and len(previous.cells) != len(row.cells):
                wider = max(previous, row, key=lambda each: len(each.cells))
                if not missing_headings(row.cells):
                    header = row
                elif len(wider.cells) > len(header.cells) and not wider.cells[-1]:
                    raise refusal("register.line.wide", wider.line)
            previous = None if row is header else row
        yield row


def _check_quotes(record: list[str], delimiter: str) -> None:
    """An unpaired quote swallows cells or rows. Spaces after a closing one do no harm."""
    padding = f'" +(?={re.escape(delimiter)}|\r?$)'
    tight = (re.sub(padding, '"', each) for each in record)
    next(csv.reader(tight, delimiter=delimiter, skipinitialspace=True, strict=True))
