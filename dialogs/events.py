"""What can happen in a conversation, whichever channel it came through."""

from dataclasses import dataclass
from typing import Literal

from core.records.evidence import Upload

MAX_TEXT = 4096


@dataclass(frozen=True)
class Opened:
    """The chat was opened, perhaps by a policy's link."""

    link: str | None = None


@dataclass(frozen=True)
class Rejoined:
    """The conversation was opened by its private link."""


@dataclass(frozen=True)
class Typed:
    text: str


@dataclass(frozen=True)
class Edited:
    """An earlier message now reads so."""

    text: str


@dataclass(frozen=True)
class Pressed:
    button: str


@dataclass(frozen=True)
class FileSent:
    upload: Upload
    caption: str | None = None
    more: bool = False
    """Others of the same batch may follow, so the reply waits for them."""
    promised: bool = False
    """They are sure to follow, however slow the link."""


@dataclass(frozen=True)
class FileRefused:
    name: str
    cause: Literal["empty", "too_large", "too_large_here", "not_fetched"]
    limit_mb: int
    caption: str | None = None


@dataclass(frozen=True)
class PlaceShared:
    latitude: float
    longitude: float
    zone: str | None


@dataclass(frozen=True)
class Unreadable:
    """A sticker, a poll or the like."""


@dataclass(frozen=True)
class TimerFired:
    name: str
    """A kind of timer, then a colon and its subject if it has one."""


@dataclass(frozen=True)
class StaffJoined:
    name: str


@dataclass(frozen=True)
class StaffLeft:
    pass


@dataclass(frozen=True)
class ClaimChanged:
    """Staff changed what a claim's reminders go by."""

    number: str


Event = (
    Opened
    | Rejoined
    | Typed
    | Edited
    | Pressed
    | FileSent
    | FileRefused
    | PlaceShared
    | Unreadable
    | TimerFired
    | StaffJoined
    | StaffLeft
    | ClaimChanged
)
