"""A file's sheets. Its kind is told by its content, never by its name."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

from bot.register import limits
from bot.register.cells import Sheet
from bot.register.delimited import csv_sheets
from bot.register.faults import refusal

_REFUSED = {
    b"\xd0\xcf\x11\xe0": "register.file.xls",
    b"%PDF-": "register.file.pdf",
    b"\x1f\x8b": "register.file.archive",
    b"Rar!": "register.file.archive",
    b"7z\xbc\xaf": "register.file.archive",
}


@contextmanager
def kept(source: BinaryIO) -> Iterator[Path]:
    """A private copy that can be read more than once, even if the source is a pipe."""
    with TemporaryDirectory(prefix="cargobot-") as folder:
        path = Path(folder, "register")
        with path.open("wb") as copy:
            while chunk := source.read(limits.MEGABYTE):
                copy.write(chunk)
                if copy.tell() > limits.LARGEST_FILE:
                    raise refusal(
                        "register.file.large", most=limits.LARGEST_FILE // limits.MEGABYTE
                    )
        yield path


def sheets_of(path: Path) -> Generator[Sheet, None, None]:
    with path.open("rb") as source:
        head = source.read(8)
    for start, key in _REFUSED.items():
        if head.startswith(start):
            raise refusal(key)
    if head.startswith(b"PK\x03\x04"):
        # openpyxl is slow to import, and a CSV does not need it.
        from bot.register.workbook import xlsx_sheets

        yield from xlsx_sheets(path)
    else:
        yield from csv_sheets(path)
