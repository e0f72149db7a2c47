"""What the bot says, in a form that every channel can show."""

from functools import lru_cache
from typing import Literal

from core.terms import Record
from locales import say

Expects = Literal[
    "consent",
    "choice",
    "cargo",
    "amount",
    "route",
    "event",
    "moment",
    "place",
    "policy",
    "phone",
    "name",
    "file",
    "text",
]
DocumentKind = Literal["quote", "notice", "carrier_claim", "scene_act", "driver_card"]


class Button(Record):
    id: str
    """At most 64 bytes, which every channel can carry."""
    label: str
    minor: bool = False
    """A way out of the question rather than an answer to it."""


class Attachment(Record):
    """A stored file by its hash, or a document that is drawn from a case when it is fetched."""

    name: str
    sha256: str | None = None
    media_type: str = "application/pdf"
    document: DocumentKind | Literal["my_data"] | None = None
    case: str | None = None


class Reply(Record):
    text: str
    buttons: tuple[Button, ...] = ()
    files: tuple[Attachment, ...] = ()
    expects: Expects | None = None
    secret: bool = False
    """It holds a link into the conversation, so only the client may see it."""


@lru_cache(1024, typed=True)
def button(
    action: str, *arguments: str | int | None, label: str | None = None, minor: bool = False
) -> Button:
    """A button that runs a named action whenever it is pressed."""
    name = ":".join(map(str, (action, *arguments)))
    return Button(id=name, label=label or say(f"button.{action}"), minor=minor)


def document(kind: DocumentKind, number: str) -> Attachment:
    return Attachment(name=say(f"document.{kind}", number=number), document=kind, case=number)


def bullets(lines: list[str]) -> str:
    return "\n".join(say("list.item", text=line) for line in lines)
