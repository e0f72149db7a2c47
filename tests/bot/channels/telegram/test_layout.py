from aiogram.types import InlineKeyboardMarkup, ReplyKeyboardMarkup, ReplyKeyboardRemove
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.channels.telegram.layout import lay_out, split
from bot.storage.messages import Body
from dialogs.replies import Button
from locales import say
from tests.support.telegram_rules import units

YES = (Button(id="yes", label="Да"),)


def shape(body):
    return [(each.text, type(each.markup)) for each in lay_out(body, removes_keyboard=True)]


@settings(derandomize=True, deadline=None)
@given(st.text("яa🚚. \n", max_size=200), st.integers(2, 30))
def test_pieces_fit_and_lose_only_the_space_between_them(text, limit):
    pieces = split(text, limit)
    assert all(0 < units(each) <= limit and each == each.strip() for each in pieces)
    assert "".join("".join(pieces).split()) == "".join(text.split())


def test_a_text_is_cut_at_the_largest_break_that_fits():
    assert split("aa\n\nbb\ncc dd", 10) == ["aa", "bb\ncc dd"]
    assert split("aa\nbb. cc dd", 10) == ["aa", "bb. cc dd"]
    assert split("aa. bb cc dd", 10) == ["aa.", "bb cc dd"]
    assert split("🚚" * 2048) == ["🚚" * 2048]
    assert split("a" + "🚚" * 2048) == ["a" + "🚚" * 2047, "🚚"]


def test_short_labels_share_a_row_and_minor_buttons_come_last():
    minor = [Button(id=each, label=each, minor=True) for each in ("Назад", "Позвать специалиста")]
    main = [Button(id="a", label=each) for each in ("Да", "Нет", "Прочие строительные грузы")]
    (part,) = lay_out(Body(text="?", buttons=(*minor, *main)))
    assert [[each.text for each in row] for row in part.markup.inline_keyboard] == [
        ["Да", "Нет"],
        ["Прочие строительные грузы"],
        ["Назад", "Позвать специалиста"],
    ]


def test_the_keyboard_is_taken_away_by_the_first_message_that_is_free_to():
    remove, inline = ReplyKeyboardRemove, InlineKeyboardMarkup
    assert shape(Body(text="a\n\nb")) == [("a\n\nb", remove)]
    assert shape(Body(text="a\n\nb\n\nc", buttons=YES)) == [("a", remove), ("b\n\nc", inline)]
    assert shape(Body(text="a", buttons=YES)) == [(say("telegram.going_on"), remove), ("a", inline)]
    assert shape(Body(text="a", buttons=YES, expects="place")) == [("a", ReplyKeyboardMarkup)]


def test_buttons_never_go_without_a_text():
    assert [each.text for each in lay_out(Body(text=" ", buttons=YES))] == [say("channel.choose")]
    assert lay_out(Body(text="")) == []
