"""What is wrong with a register, in words for office staff."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from locales import say

_LONGEST_SHOWN = 60
_MOST_NOTES = 20


@dataclass(frozen=True)
class Fault:
    """`str()` gives the whole sentence. A fault of the file as a whole has only a cause."""

    cause: str
    line: int | None = None
    """As a text editor counts in a CSV, and as a spreadsheet does in an XLSX."""
    column: str | None = None
    value: str | None = None
    sheet: str | None = None
    row: int | None = None
    """The row that a spreadsheet shows for a CSV, where it differs from `line`."""

    @property
    def place(self) -> str:
        parts = {
            "register.at.sheet": self.sheet and shown(self.sheet),
            "register.at.line_and_row" if self.row else "register.at.line": self.line,
            "register.at.column": self.column and shown(self.column),
            "register.at.value": self.value and shown(self.value),
        }
        return ", ".join(say(key, it=it, row=self.row) for key, it in parts.items() if it)

    def __str__(self) -> str:
        place = self.place
        return say("register.fault", place=place, cause=self.cause) if place else self.cause


class BadRegister(Exception):
    """Mend the file and import it again. Nothing was written."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BadCell(Exception):
    """A cause whose place the caller knows."""

    def __init__(self, key: str, **values: object) -> None:
        self.cause = say(key, **values)
        super().__init__(self.cause)


def refusal(key: str, line: int | None = None, **values: object) -> BadRegister:
    return BadRegister([Fault(say(key, **values), line)])


def first_notes(notes: Sequence[object], more: str) -> tuple[str, ...]:
    """`more` is the key of the sentence that counts the rest."""
    first, rest = tuple(map(str, notes[:_MOST_NOTES])), len(notes) - _MOST_NOTES
    return (*first, say(more, n=rest)) if rest > 0 else first


def shown(text: str) -> str:
    """Short, on one line, and safe to print on a terminal."""
    cut = "".join(each if each.isprintable() else " " for each in text[:_LONGEST_SHOWN]).strip()
    return f"{cut}…" if len(text) > _LONGEST_SHOWN else cut
