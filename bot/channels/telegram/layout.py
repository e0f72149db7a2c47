"""How a reply is laid out as Telegram messages."""

from collections.abc import Iterable

from aiogram.types import (
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    KeyboardButton,
    ReplyKeyboardMarkup,
    ReplyKeyboardRemove,
)

from bot.channels import parts
from bot.channels.parts import Part, Text, ending_in
from bot.channels.telegram.chats import LONGEST_TEXT
from bot.storage.messages import Body
from dialogs.replies import Button
from locales import say

Markup = InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove

# Telegram gives the buttons of a row equal widths, and cuts a label that does not fit.
_LETTERS_IN_A_ROW, _MINOR_LETTERS_IN_A_ROW = 30, 39
_MOST_IN_A_ROW = 3


def wants_keyboard(body: Body) -> bool:
    """Only a reply keyboard can ask for the phone's number or position."""
    return body.expects in ("phone", "place")


def lay_out(body: Body, *, removes_keyboard: bool = False, limit: int = LONGEST_TEXT) -> list[Part]:
    markup = _markup(body)
    pieces = parts.pieces_of(body, limit, has_markup=markup is not None)
    if removes_keyboard and not wants_keyboard(body):
        return [*_removing_keyboard(pieces, markup), *body.files]
    return [*ending_in(pieces, markup), *body.files]


def split(text: str, limit: int = LONGEST_TEXT) -> list[str]:
    return parts.split(text, limit)


def _removing_keyboard(pieces: list[str], markup: Markup | None) -> list[Text]:
    """A message has one markup, so the first paragraph goes ahead to take the keyboard away."""
    if markup and len(pieces) == 1:
        pieces = [each.strip() for each in pieces[0].split("\n\n", 1)]
    if len(pieces) < (2 if markup else 1):
        pieces = [say("telegram.going_on"), *pieces]
    return [Text(pieces[0], ReplyKeyboardRemove()), *ending_in(pieces[1:], markup)]


def _markup(body: Body) -> Markup | None:
    rows = [
        *_rows((each for each in body.buttons if not each.minor), _LETTERS_IN_A_ROW),
        *_rows((each for each in body.buttons if each.minor), _MINOR_LETTERS_IN_A_ROW),
    ]
    if wants_keyboard(body):
        share = (
            KeyboardButton(text=say("telegram.share_phone"), request_contact=True)
            if body.expects == "phone"
            else KeyboardButton(text=say("telegram.share_place"), request_location=True)
        )
        # Such a key types its label, and the dialogue takes a typed label for a press.
        keys = [[KeyboardButton(text=each.label) for each in row] for row in rows]
        return ReplyKeyboardMarkup(
            keyboard=[[share], *keys], resize_keyboard=True, one_time_keyboard=True
        )
    inline = [[InlineKeyboardButton(text=b.label, callback_data=b.id) for b in row] for row in rows]
    return InlineKeyboardMarkup(inline_keyboard=inline) if inline else None


def _rows(buttons: Iterable[Button], letters: int) -> list[list[Button]]:
    rows: list[list[Button]] = []
    for button in buttons:
        row = [*rows[-1], button] if rows else []
        if 0 < len(row) <= _MOST_IN_A_ROW and all(len(b.label) * len(row) <= letters for b in row):
            rows[-1] = row
        else:
            rows.append([button])
    return rows
