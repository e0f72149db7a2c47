"""An update as aiogram's types, read so that one odd field costs as little as it can."""

from dataclasses import dataclass
from typing import Any

from aiogram.types import Message
from pydantic import ValidationError

from bot.channels.transport import Raw
from bot.storage.text import storable

KINDS = ["message", "edited_message", "callback_query"]

_ENVELOPE = ("message_id", "date")
_CONTENT = (
    *("text", "caption", "edit_date", "media_group_id", "contact", "location"),
    *("photo", "document", "video", "video_note", "voice", "audio"),
)
# Telegram reports these as messages, but the client has said nothing.
_NOTICES = (
    *("pinned_message", "message_auto_delete_timer_changed", "chat_background_set"),
    *("write_access_allowed", "connected_website", "proximity_alert_triggered"),
)


@dataclass(frozen=True)
class Posted:
    chat: int
    message: Message
    is_edit: bool
    concerns: frozenset[int]
    """The users whom it answers or adds to a group."""


@dataclass(frozen=True)
class Tapped:
    chat: int
    message_id: int
    query: str
    button: str


Update = Posted | Tapped


def read_update(raw: Raw) -> Update | None:
    """None if it asks nothing of us. Raises ValueError if even its chat cannot be told."""
    try:
        if "callback_query" in raw:
            return _tapped(_cleaned(raw["callback_query"]))
        for kind in ("message", "edited_message"):
            if kind in raw and not any(each in raw[kind] for each in _NOTICES):
                return _posted(_cleaned(raw[kind]), is_edit=kind != "message")
    except (LookupError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise ValueError("not an update") from error
    return None


def _tapped(query: Raw) -> Tapped:
    message = query["message"]
    chat, button = int(message["chat"]["id"]), str(query.get("data", ""))
    return Tapped(chat, int(message["message_id"]), str(query["id"]), button)


def _posted(raw: Raw, *, is_edit: bool) -> Posted:
    chat = {"id": raw["chat"]["id"], "type": raw["chat"]["type"]}
    envelope = {"chat": chat} | {name: raw[name] for name in _ENVELOPE}
    content = {name: raw[name] for name in _CONTENT if name in raw}
    try:
        message = Message.model_validate(envelope | content)
    except ValidationError:
        # With no content it is answered like a sticker, so the client knows to try another way.
        message = Message.model_validate(envelope)
    return Posted(message.chat.id, message, is_edit, _concerned(raw))


def _concerned(raw: Raw) -> frozenset[int]:
    users = list(raw.get("new_chat_members") or ())
    match raw:
        case {"reply_to_message": {"from": author}}:
            users.append(author)
    return frozenset(each["id"] for each in users if isinstance(each, dict) and "id" in each)


def _cleaned(value: Any) -> Any:
    match value:
        case str():
            return storable(value)
        case list():
            return [_cleaned(each) for each in value]
        case dict():
            return {key: _cleaned(each) for key, each in value.items()}
    return value
