"""An XLSX, as rows."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries
from openpyxl.utils.escape import unescape

from bot.register import limits
from bot.register.amounts import foreign_currency
from bot.register.cells import Day, Number, Row, Sheet, Uncomputed
from bot.register.faults import BadRegister, refusal

_EXACT_DIGITS = 15
_UNCOMPUTED = re.compile(rb"f>(?:<(?:\w+:)?v ?/>|<v></v>|</(?:\w+:)?c>)")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_OVERLAP = 64
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_DECORATION = re.compile(r"\[\$-[^]]*\]|\[[^$][^]]*\]|[_*].")
_DIGIT_MASK = re.compile(r'(?:0|"[^"]*"|\\.|[-/ ])+')

# Its warnings are about styles and extensions, which we do not read.
warnings.filterwarnings("ignore", module="openpyxl")


def xlsx_sheets(path: Path) -> Iterator[Sheet]:
    with _as_damage(), ExitStack() as stack:
        _check_parts(path)
        book = _open(path, stack, results=True)
        formulas = None
        for sheet in book.worksheets:
            name = sheet.title if len(book.worksheets) > 1 else None
            if sheet.sheet_state != "visible":
                yield Sheet(sheet.title, iter(()), is_hidden=True)
                continue
            merged, has_uncomputed = _survey(sheet)
            if has_uncomputed and formulas is None:
                formulas = _open(path, stack, results=False)
            twin = formulas[sheet.title] if formulas and has_uncomputed else None
            yield Sheet(name, _filled_down(_rows(sheet, twin), merged))


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except BadRegister:
        raise
    except Exception as error:  # zipfile, zlib, the XML parser and openpyxl raise every kind.
        raise refusal("register.file.damaged") from error


def _open(path: Path, stack: ExitStack, *, results: bool) -> Any:
    source = stack.enter_context(path.open("rb"))
    book = load_workbook(source, read_only=True, data_only=results, keep_links=False)
    return stack.enter_context(closing(book))


def _check_parts(path: Path) -> None:
    """zipfile reads no more of a deflated member than the size that it declares."""
    with zipfile.ZipFile(path) as archive:
        parts = archive.infolist()
    if not any(each.filename.endswith("workbook.xml") for each in parts):
        raise refusal("register.file.archive")
    if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in parts):
        raise refusal("register.file.damaged")
    if (
        len(parts) > limits.MOST_PARTS
        or sum(each.file_size for each in parts) > limits.MOST_EXPANDED
        or any(each.file_size > _largest(each.filename.lower()) for each in parts)
    ):
        raise refusal("register.file.expands")


def _largest(part: str) -> int:
    if part.endswith("sharedstrings.xml"):
        return limits.LARGEST_STRINGS
    is_held = re.search(r"(?:styles|workbook|types\]|theme[0-9]*)\.xml$|\.rels$|^docprops/", part)
    return limits.LARGEST_PART if is_held else limits.MOST_EXPANDED


def _survey(sheet: Any) -> tuple[set[bytes], bool]:
    """Merged ranges, and whether a formula lacks its result: streaming openpyxl tells neither."""
    merged: set[bytes] = set()
    has_uncomputed, window = False, b""
    with sheet._get_source() as source:
        while chunk := source.read(limits.MEGABYTE):
            window = window[-_OVERLAP:] + chunk
            merged.update(_MERGED.findall(window))
            has_uncomputed = has_uncomputed or _UNCOMPUTED.search(window) is not None
            if len(merged) > limits.MOST_LINES:
                raise refusal("register.file.expands")
    return merged, has_uncomputed


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    with _as_damage():
        # Some programs declare a size of one cell, whatever the sheet holds.
        for each in filter(None, (sheet, formulas)):
            each.reset_dimensions()
        twins = formulas.iter_rows() if formulas else repeat(())
        for line, (cells, written) in enumerate(zip(sheet.iter_rows(), twins, strict=False), 1):
            texts = [_text(each) for each in cells[: limits.MOST_COLUMNS]]
            for at, cell in enumerate(written[: limits.MOST_COLUMNS]):
                if cell.data_type == "f" and not texts[at] and cells[at].data_type != "str":
                    texts[at] = Uncomputed(cell.value if isinstance(cell.value, str) else "=")
            yield Row(line, texts)


def _filled_down(rows: Iterator[Row], merged: set[bytes]) -> Iterator[Row]:
    """A cell merged over several rows belongs to each of them."""
    spans: dict[int, list[tuple[int, int]]] = {}
    with _as_damage():
        for each in merged:
            left, top, _, bottom = range_boundaries(each.decode())
            if left and top and bottom and bottom > top:
                spans.setdefault(top, []).append((left - 1, bottom))
    carried: list[tuple[int, int, str]] = []
    for row in rows:
        cells = list(row.cells)
        for at, _, text in carried:
            cells += [""] * (at + 1 - len(cells))
            cells[at] = text
        carried = [each for each in carried if each[1] > row.line]
        carried += [(at, end, cells[at]) for at, end in spans.get(row.line, ()) if at < len(cells)]
        yield Row(row.line, cells)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return unescape(value or "")
    if isinstance(value, date):
        return Day((value.date() if isinstance(value, datetime) else value).isoformat())
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    return _number(Decimal(f"{value:.{_EXACT_DIGITS}g}"), cell.number_format)


def _number(value: Decimal, style: str) -> str:
    if value.adjusted() >= _EXACT_DIGITS:
        return f"{value:E}"
    unit, mask = _meaning(style)
    if unit == "%":
        return Number(f"{value.scaleb(2):f}%")
    if unit:
        return f"{value:f} {unit}"
    if mask and value >= 0 and value == int(value):
        return _masked(int(value), mask)
    return Number(f"{value:f}")


@lru_cache(maxsize=256)
def _meaning(style: str) -> tuple[str | None, str | None]:
    """What a number format adds to the value: a unit, or a mask such as `000000`."""
    style = _DECORATION.sub("", style.partition(";")[0])
    if "%" in _LITERAL.sub("", style):
        return "%", None
    if currency := foreign_currency(re.sub(r'\[\$|["\\]', "", style)):
        return currency, None
    is_mask = _DIGIT_MASK.fullmatch(style) and "00" in style
    return None, style if is_mask else None


def _masked(value: int, mask: str) -> str:
    pieces = re.findall(r'"[^"]*"|\\.|.', mask)
    places = pieces.count("0")
    digits = f"{value:0{places}}"
    surplus = len(digits) - places + 1
    filling = iter([digits[:surplus], *digits[surplus:]])
    return "".join(next(filling) if e == "0" else _LITERAL.sub(r"\1\2", e) for e in pieces)
