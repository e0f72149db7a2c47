"""How a file writes dates and thousands, going by its cells that can be read in only one way."""

import re
from collections.abc import Iterator
from contextlib import closing
from functools import cached_property
from pathlib import Path

from bot.register.sources import sheets_of

_SLASHED = re.compile(r"\s*([0-9]{1,2})/([0-9]{1,2})/[0-9]{2}")
_GROUPED = re.compile(r"\s*[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3}(?![0-9])|(?!\1)[.,][0-9])")
_MONTHS = 12


class FormatInference:
    """Each costs another pass over the file, so ask only about a cell in doubt.

    None means that the file gives no sign, or signs that disagree.
    """

    def __init__(self, path: Path) -> None:
        self._path = path

    @cached_property
    def is_month_first(self) -> bool | None:
        pairs = ((int(each[1]), int(each[2])) for each in self._matches(_SLASHED))
        seen = {second > _MONTHS for first, second in pairs if max(first, second) > _MONTHS}
        return seen.pop() if len(seen) == 1 else None

    @cached_property
    def thousands_mark(self) -> str | None:
        seen = {each[1] for each in self._matches(_GROUPED)}
        return seen.pop() if len(seen) == 1 else None

    def _matches(self, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        with closing(sheets_of(self._path)) as sheets:
            for sheet in sheets:
                for row in sheet.rows:
                    yield from filter(None, map(pattern.match, row.cells))
