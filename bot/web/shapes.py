"""What the chat routes take and give."""

from datetime import datetime
from typing import Annotated, Self
from urllib.parse import quote
from zoneinfo import ZoneInfo

from pydantic import BaseModel, BeforeValidator, Field, model_validator

from bot.storage.messages import Author, Message
from bot.storage.summaries import CaseSummary
from bot.turns import storable
from dialogs.events import MAX_TEXT
from dialogs.replies import Attachment, Button, Expects

PREFIX = "/api/v1/chat"


def _as_text(value: object) -> object:
    return storable(value) if isinstance(value, str) else value


def _as_id(value: object) -> object:
    return str(value) if type(value) is int else _as_text(value)


def _as_zone(value: object) -> ZoneInfo | None:
    """A zone is only a hint, so one that we do not know is no reason to refuse a message."""
    try:
        return ZoneInfo(value) if isinstance(value, str) else None
    except (ValueError, LookupError, OSError):
        return None


TurnId = Annotated[str, BeforeValidator(_as_id), Field(min_length=1, max_length=128)]
Words = Annotated[str, BeforeValidator(_as_text), Field(min_length=1, max_length=MAX_TEXT)]
Zone = Annotated[ZoneInfo | None, BeforeValidator(_as_zone)]


class Opening(BaseModel):
    link: Words | None = Field(None, description="The code from a policy's link for the driver.")
    zone: Zone = Field(None, description="The device's time zone, such as Asia/Yekaterinburg.")


class Point(BaseModel):
    latitude: float = Field(ge=-90, le=90)
    longitude: float = Field(ge=-180, le=180)


class Said(BaseModel):
    id: TurnId = Field(description="Any text. The same id again repeats the answer.")
    text: Words | None = None
    button: Words | None = None
    location: Point | None = None
    zone: Zone = None

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        if sum(each is not None for each in (self.text, self.button, self.location)) != 1:
            raise ValueError("give exactly one of text, button and location")
        return self


class FileLink(BaseModel):
    name: str
    url: str = Field(description="Fetch it with the same Authorization header.")
    media_type: str

    @classmethod
    def to(cls, file: Attachment) -> Self:
        path = f"files/{file.sha256}"
        if file.document:
            path = f"documents/{file.document}/{quote(file.case or '')}"
        return cls(name=file.name, url=f"{PREFIX}/{path}", media_type=file.media_type)


class ChatMessage(BaseModel):
    seq: int
    author: Author
    text: str
    buttons: tuple[Button, ...]
    files: list[FileLink]
    expects: Expects | None
    at: datetime
    name: str | None = Field(description="Who wrote it, for a message from staff.")
    id: str | None = Field(description="The id that a client's message was sent with.")

    @classmethod
    def of(cls, message: Message) -> Self:
        body, key = message.body, message.turn_key or ""
        is_own = message.author == "client" and key.startswith("web:")
        return cls(
            seq=message.seq,
            author=message.author,
            text=body.text,
            buttons=body.buttons,
            files=[FileLink.to(each) for each in body.files],
            expects=body.expects,
            at=message.created_at,
            name=body.name,
            id=key.removeprefix("web:") if is_own else None,
        )


class Messages(BaseModel):
    messages: list[ChatMessage]


class Opened(Messages):
    token: str


class Cases(BaseModel):
    cases: list[CaseSummary]
