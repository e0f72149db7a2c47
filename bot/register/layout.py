"""Finds the rows of policies among titles, headers, captions and totals."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from bot.register import limits
from bot.register.amounts import foreign_currency
from bot.register.cells import Row, Sheet
from bot.register.faults import BadRegister, Fault, first_notes, refusal, shown
from bot.register.headings import (
    REQUIRED,
    SUMS,
    Header,
    count_headings,
    missing_headings,
    read_header,
)
from bot.register.terms import RulebookNames
from locales import say

_TOTAL = re.compile(r"\s*(?:итого?|всего|общий итог|(?:grand |sub)?total)\b", re.IGNORECASE)
_CAPTION = re.compile(r"\s*#|(?=.*[^\W\d_]{4}).*\S[ :]", re.DOTALL)
_DELIMITER = re.compile("[;,\t|]")
_SCALED = re.compile(r"\b(?:тыс|млн)[а-я]*\.? ?(?:руб|₽)", re.IGNORECASE)


@dataclass(frozen=True)
class Entry:
    """A row that should be a policy."""

    sheet: str | None
    header: Header
    row: Row

    def fault(self, cause: str, field: str | None = None) -> Fault:
        column = self.header.columns.get(field or "")
        value = self.header.cell(self.row.cells, field or "") or None
        heading = column.heading if column else None
        return Fault(cause, self.row.line, heading, value, self.sheet, self.row.row)


class Layout:
    """Whatever it passes over is told in `notes`."""

    def __init__(self, rulebooks: RulebookNames) -> None:
        self._rulebooks = rulebooks
        self._notes: dict[str, None] = {}

    @property
    def notes(self) -> tuple[str, ...]:
        return first_notes(list(self._notes), "register.note.more")

    def entries(self, sheets: Iterable[Sheet]) -> Iterator[Entry]:
        has_header = False
        for sheet in sheets:
            if sheet.is_hidden:
                self._note("register.note.hidden", sheet.name)
            elif header := self._find_header(sheet):
                has_header = True
                yield from self._below(sheet, header)
        if not has_header:
            required = [say(f"register.column.{each}") for each in REQUIRED]
            raise refusal("register.header.none", names=required, most=limits.LINES_ABOVE_HEADER)

    def _find_header(self, sheet: Sheet) -> Header | None:
        above: list[Row] = []
        for row in islice(sheet.rows, limits.LINES_ABOVE_HEADER):
            if not missing_headings(row.cells):
                header = _header(sheet, row)
                for each in above:
                    self._check_title(Entry(sheet.name, header, each))
                return header
            if any(map(str.strip, row.cells)):
                above.append(row)
        if not above:
            return None
        nearest = max(above, key=lambda row: count_headings(row.cells))
        missing = missing_headings(nearest.cells)
        if len(missing) <= (2 if sheet.name is None else 1):
            cause = say("register.header.missing", names=missing)
            raise BadRegister([Fault(cause, nearest.line, sheet=sheet.name, row=nearest.row)])
        self._note("register.note.sheet", sheet.name)
        return None

    def _check_title(self, entry: Entry) -> None:
        header, cells = entry.header, entry.row.cells
        is_filled = all(header.cell(cells, each).strip() for each in REQUIRED)
        if is_filled and self._rulebooks.matching(header.cell(cells, "rulebook")):
            raise BadRegister([entry.fault(say("register.line.above"))])
        title = " ".join(cells)
        says_unit = header.columns["sum_insured"].unit or "currency" in header.columns
        if not says_unit and (_SCALED.search(title) or foreign_currency(title)):
            raise BadRegister([replace(entry.fault(say("register.line.unit")), value=title)])

    def _below(self, sheet: Sheet, header: Header) -> Iterator[Entry]:
        unread = self._unread(sheet, header)
        for row in sheet.rows:
            if row.line > limits.MOST_LINES:
                raise refusal("register.file.lines", most=limits.MOST_LINES)
            filled = [at for at, cell in enumerate(row.cells) if cell.strip()]
            if not filled:
                continue
            if _is_header(header, row):
                header = _header(sheet, row)
                unread = self._unread(sheet, header)
            elif _is_aside(header, row, filled):
                self._note("register.note.line", sheet.name, row, row.cells[filled[0]])
            else:
                for at in unread.intersection(filled):
                    unread.remove(at)
                    self._note("register.note.unnamed", sheet.name, position=at + 1)
                yield Entry(sheet.name, header, row)

    def _unread(self, sheet: Sheet, header: Header) -> set[int]:
        """Notes the columns that are not known, and returns those without a heading."""
        read = {each.at for each in header.columns.values()}
        names = [shown(e) for at, e in enumerate(header.headings) if e and at not in read]
        if names:
            self._note("register.note.columns", sheet.name, names="», «".join(names))
        return {at for at, heading in enumerate(header.headings) if not heading}

    def _note(
        self, key: str, sheet: str | None, row: Row | None = None, value: str = "", **values: object
    ) -> None:
        line, shown_row = (row.line, row.row) if row else (None, None)
        self._notes[str(Fault(say(key, **values), line, None, value, sheet, shown_row))] = None


def _header(sheet: Sheet, row: Row) -> Header:
    try:
        return read_header(row.cells)
    except BadRegister as bad:
        placed = (replace(e, line=row.line, row=row.row, sheet=sheet.name) for e in bad.faults)
        raise BadRegister(placed) from None


def _is_header(header: Header, row: Row) -> bool:
    """Reports repeat the header on each page, and joined files may reorder it."""
    has_sum = re.search("[0-9]", header.cell(row.cells, "sum_insured"))
    return not has_sum and not missing_headings(row.cells)


def _is_aside(header: Header, row: Row, filled: list[int]) -> bool:
    """A total, a caption, or the row that numbers the columns."""
    texts = [row.cells[at].strip() for at in filled]
    rulebook = header.cell(row.cells, "rulebook").strip(" -–—xXхХ")
    if rulebook and not _TOTAL.match(rulebook) and len(texts) > 1:
        return texts[0] == "1" and texts == [str(n + 1) for n in range(len(texts))]
    if any(map(_TOTAL.match, texts)) and not re.search("[0-9]", _number_of(header, row)):
        return True
    if set(filled) <= {header.columns[each].at for each in SUMS if each in header.columns}:
        return True
    is_unsplit = len(_DELIMITER.findall(texts[0])) >= len(REQUIRED) - 1
    is_holder = filled[0] == header.columns["holder"].at and filled[0] > 0
    return len(texts) == 1 and not (is_unsplit or is_holder) and bool(_CAPTION.match(texts[0]))


def _number_of(header: Header, row: Row) -> str:
    """What might be a policy's number: neither the word «Итого» nor a count beside it."""
    cell = header.cell(row.cells, "number").strip()
    return "" if _TOTAL.match(cell) or (cell.isdigit() and header.columns["number"].at) else cell
