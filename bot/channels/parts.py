"""A reply as the messages that a messenger takes: its text in pieces, then its files."""

from dataclasses import dataclass
from typing import Any

from bot.storage.messages import Body
from dialogs.replies import Attachment
from locales import say

_BREAKS = ("\n\n", "\n", ". ", " ")


@dataclass(frozen=True)
class Text:
    text: str
    markup: Any = None
    """The reply's buttons, or whatever the channel's own layout made of them."""


Part = Text | Attachment


def lay_out(body: Body, limit: int) -> list[Part]:
    return [*ending_in(pieces_of(body, limit), body.buttons or None), *body.files]


def pieces_of(body: Body, limit: int, *, has_markup: bool = False) -> list[str]:
    """Buttons need a text to stand under."""
    text = say("channel.signed", name=body.name, text=body.text) if body.name else body.text
    return split(text, limit) or ([say("channel.choose")] if body.buttons or has_markup else [])


def ending_in(pieces: list[str], markup: object) -> list[Text]:
    return [*map(Text, pieces[:-1]), *(Text(last, markup) for last in pieces[-1:])]


def split(text: str, limit: int) -> list[str]:
    """At paragraphs where it can. The limit is in UTF-16 units."""
    pieces = []
    while text := text.strip():
        fitting = text[:limit].encode("utf-16-le")[: 2 * limit].decode("utf-16-le", "ignore")
        end = len(fitting)
        if end < len(text):
            breaks = (fitting.rfind(each) for each in _BREAKS)
            end = next((at + 1 for at in breaks if at > 0), end)
        pieces.append(text[:end].rstrip())
        text = text[end:]
    return pieces
