"""What the chat routes take and give."""

from datetime import datetime, timedelta
from typing import Annotated, Self
from urllib.parse import quote
from zoneinfo import ZoneInfo

from fastapi import Query
from pydantic import AwareDatetime, BaseModel, BeforeValidator, Field, model_validator

from bot.storage.messages import Author, Message
from bot.storage.summaries import CaseSummary
from bot.storage.text import storable
from dialogs.events import MAX_TEXT
from dialogs.replies import Attachment, Button, Expects

PREFIX = "/api/v1/chat"
KEY_PREFIX = "web:"
PAGE = 1000
LAST_SEQ = 2**31 - 1

# No message waits longer than this; a greater age means a wrong clock.
_LONGEST_WAIT = timedelta(days=30)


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
After = Annotated[int, Query(ge=0, le=LAST_SEQ, description="The last `seq` already seen.")]


class Opening(BaseModel):
    link: Words | None = Field(None, description="The code from a policy's or a private link.")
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
    typed_at: AwareDatetime | None = Field(
        None, description="What «час назад» is counted from. A notice counts from its arrival."
    )
    device_time: AwareDatetime | None = Field(
        None, description="The sender's clock now, so that `typed_at` holds even if it is wrong."
    )

    def written_at(self, now: datetime) -> datetime | None:
        """`typed_at` by our own clock, if it is believable."""
        if self.typed_at is None:
            return None
        waited = (self.device_time or now) - self.typed_at
        return now - waited if timedelta(0) < waited <= _LONGEST_WAIT else None

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        if sum(each is not None for each in (self.text, self.button, self.location)) != 1:
            raise ValueError("give exactly one of text, button and location")
        return self


class FileFields(BaseModel):
    id: TurnId
    caption: Words | None = None
    more: bool = Field(False, description="More files follow: reply once, to the last.")


class FileLink(BaseModel):
    name: str
    url: str = Field(description="Fetch it with the same Authorization header.")
    media_type: str
    preview_url: str | None = Field(description="A small JPEG, for a photo.")

    @classmethod
    def to(cls, file: Attachment) -> Self:
        path = f"files/{file.sha256}"
        if file.document:
            path = f"documents/{file.document}/{quote(file.case or '')}"
        url = f"{PREFIX}/{path}"
        preview_url = f"{url}/preview" if file.media_type.startswith("image/") else None
        return cls(name=file.name, url=url, media_type=file.media_type, preview_url=preview_url)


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
        is_own = message.author == "client" and key.startswith(KEY_PREFIX)
        return cls(
            seq=message.seq,
            author=message.author,
            text=body.text,
            buttons=body.buttons,
            files=[FileLink.to(each) for each in body.files],
            expects=body.expects,
            at=message.created_at,
            name=body.name,
            id=key.removeprefix(KEY_PREFIX) if is_own else None,
        )


class Answer(BaseModel):
    messages: list[ChatMessage] = Field(description="The replies.")
    sent: ChatMessage = Field(description="The client's own message, as it was stored.")

    @classmethod
    def of(cls, turn: list[Message]) -> Self:
        sent, *replies = map(ChatMessage.of, turn)
        return cls(messages=replies, sent=sent)


class History(BaseModel):
    messages: list[ChatMessage]
    more: bool = Field(description=f"Over {PAGE} messages matched: ask again after the last.")


class Opened(BaseModel):
    token: str
    messages: list[ChatMessage]


class Cases(BaseModel):
    cases: list[CaseSummary]
