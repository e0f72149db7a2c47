"""Rows of text, whichever kind of file they came from."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from bot.register.faults import BadCell
from bot.register.limits import LONGEST_CELL
from bot.register.words import folded, word_list

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "'", "＝", "＋", "－", "＠")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_SHEET_ERROR = re.compile(
    r"#{3,}|#(?:N/A|Н/Д|(?:REF|VALUE|DIV/0|NUM|NULL|ССЫЛКА|ЗНАЧ|ДЕЛ/0|ЧИСЛО|ПУСТО)!|(?:NAME|ИМЯ)\?)"
)
# Control codes, letters lost on saving, or UTF-8 that was once read as windows-1251 or Latin-1.
_GARBLED = re.compile(r"[\x00-\x1f\x7f\ufffd]|\?{4}|(?:[РС][°-»Ђ-Џђ-џҐґ‘-›™]){2}|(?:[ÐÑ][^ -~]){2}")
_SCIENTIFIC = re.compile(r"[0-9](?:[.,]([0-9]+))?[eEЕ]\+([0-9]{1,3})")
_LONGEST_NOTHING = 12


class Number(str):
    """A number that an XLSX holds as one, so that its point is surely a decimal point."""


class Day(str):
    """A date that an XLSX holds as one, in ISO form."""


class Uncomputed(str):
    """A formula that was saved without its result."""


class Row(NamedTuple):
    line: int
    cells: Sequence[str]
    row: int | None = None
    """The row that a spreadsheet shows, where it differs from the line."""


class Sheet(NamedTuple):
    name: str | None
    rows: Iterator[Row]
    is_hidden: bool = False


def guarded(text: str) -> str:
    """A spreadsheet takes the result as text, and `content` gives the original back."""
    return f"'{text}" if text.lstrip(" ").startswith(_FORMULA_STARTS) else text


def content(cell: str) -> str:
    """What the cell says, tidied. A dash or a «нет» says nothing."""
    if isinstance(cell, Uncomputed):
        raise BadCell("register.cell.uncomputed")
    if not cell or isinstance(cell, Number | Day):
        return cell
    if len(cell) > LONGEST_CELL:
        raise BadCell("register.cell.long", most=LONGEST_CELL)
    text = unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", cell).split()))
    if text.startswith("'") and (text[1:].lstrip().startswith(_FORMULA_STARTS)):
        return text[1:].lstrip()
    if _SHEET_ERROR.fullmatch(text):
        raise BadCell("register.cell.error")
    if _GARBLED.search(text):
        raise BadCell("register.cell.garbled")
    if formula := _TEXT_FORMULA.fullmatch(text):
        text = formula[1].strip()
    if len(text) <= _LONGEST_NOTHING and _says_nothing(text):
        return ""
    return text[1:] if text.startswith("'") and text[1:].isdigit() else text


def without_exponent(text: str) -> str:
    """`7,701234567E+09` in full. Excel's `7,7E+09` has lost digits, and is refused."""
    match = _SCIENTIFIC.fullmatch(text)
    if match is None:
        return text
    if len(match[1] or "") < int(match[2]):
        raise BadCell("register.cell.scientific")
    return f"{Decimal(text.replace(',', '.').replace('Е', 'E')):f}"


def _says_nothing(text: str) -> bool:
    return not text.strip("-–—") or folded(text) in word_list("nothing")
