"""What a document is made of. Every string is plain text; `typesetting` makes the PDF."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Heading:
    text: str
    minor: bool = False


@dataclass(frozen=True)
class Text:
    text: str
    small: bool = False


@dataclass(frozen=True)
class Callout:
    """The thing not to be missed, on a tinted ground."""

    title: str
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    numbered: bool = False
    small: bool = False


@dataclass(frozen=True)
class Field:
    label: str
    value: str | None = None
    lines: int = 1
    """How many lines are left to write on when there is no value."""


@dataclass(frozen=True)
class Fields:
    rows: Sequence[Field]


@dataclass(frozen=True)
class Grid:
    """A table whose head repeats on each page. Empty rows are tall enough to write in."""

    head: Sequence[str]
    shares: Sequence[int]
    """The columns' relative widths."""
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Signatures:
    """For each party, a row of lines with these captions under them."""

    parties: Sequence[str]
    captions: Sequence[str]


@dataclass(frozen=True)
class Codes:
    """QR codes side by side, each from its caption and its link."""

    links: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class NewPage:
    pass


Block = Heading | Text | Callout | Bullets | Fields | Grid | Signatures | Codes | NewPage


@dataclass(frozen=True)
class Sheet:
    title: str
    subtitle: str
    blocks: Iterable[Block]
    issuer: str | None = None
    """At the top left of each page."""
    mark: str | None = None
    """At the top right of each page: a draft, a preliminary figure."""
