"""A file that a client sent."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from core.terms import Record

FileKind = Literal["photo", "video", "voice", "document", "other"]
Review = Literal["accepted", "rejected"]


class Upload(Record):
    name: str
    sha256: str
    size: int
    media_type: str
    """Sniffed from the bytes, never taken from the sender."""
    kind: FileKind
    flaw: Literal["dark", "blurred", "broken"] | None = None
    taken_at: datetime | None = None
    """From EXIF. It has an offset only if the camera wrote one."""
    taken_place: tuple[float, float] | None = None
    """Latitude and longitude from EXIF."""


@dataclass(frozen=True)
class Evidence:
    id: int
    upload: Upload
    received_at: datetime
    label: str | None
    """The id of the checklist document that it is said to be."""
    review: Review | None

    @property
    def counts(self) -> bool:
        return self.review != "rejected" and self.upload.flaw != "broken"
