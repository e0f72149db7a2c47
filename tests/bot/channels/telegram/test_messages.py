"""What a client types and taps."""

import pytest

from dialogs.flows.menu import COMMANDS
from locales import say
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.telegram import Phone, TelegramChat, buttons_of, site_on
from tests.support.telegram_api import BOT
from tests.support.waiting import eventually

QUOTE = ["/quote", "цемент", "2,4 млн", "вагоном из Вольска в Уфу"]


def said_by_client(chat):
    return [each.body.text for each in chat.stored() if each.author == "client"]


def ask_for_phone(chat):
    chat.say("/loss")
    chat.press(next(iter(chat.last.buttons)))
    chat.say("фура перевернулась")
    assert chat.say("сегодня в 14:00").expects == "phone"


def test_a_quote_reads_as_it_does_on_the_web(site, chat):
    web = WebChat(site.http)
    for words in QUOTE:
        here, there = chat.say(words), web.say(words)
        assert here.text.replace("00001", "00002") == there.text
        assert (list(here.buttons), here.expects) == (list(there.buttons), there.expects)
    assert [each["kind"] for each in chat.cases()] == ["quote"]
    assert site.telegram.refusals == []


def test_the_bot_learns_its_name_and_sets_its_menu(site):
    commands = eventually(lambda: site.telegram.commands)
    assert [each["command"] for each in commands] == list(COMMANDS)
    assert site.services.addresses.deep_links("a") == {
        "Telegram": f"https://t.me/{BOT['username']}?start=a"
    }


def test_a_deep_link_opens_the_chat_with_its_payload(site):
    assert said_by_client(TelegramChat(site)) == [say("sent.opened")]
    assert said_by_client(TelegramChat(site, link="sample-code")) == [say("sent.link")]


def test_answers_sent_at_once_are_taken_in_order(chat):
    chat.post(*(chat.message(text=each) for each in QUOTE))
    assert said_by_client(chat)[1:] == QUOTE
    assert "2 400 000" in chat.last
    assert len(chat.cases()) == 1


def test_the_same_message_acts_once_also_across_a_restart(api, settings, clock):
    with site_on(api, settings, clock) as site:
        chat = TelegramChat(site)
        update = chat.message(text="/human")
        assert chat.post(update, update).messages
    with site_on(api, settings, clock) as site:
        chat = TelegramChat(site, chat=chat.id, opens=False)
        assert chat.post(update).messages == []
        assert said_by_client(chat).count("/human") == 1


def test_a_notice_that_waited_through_downtime_counts_from_when_it_was_sent(api, settings, clock):
    phone = Phone(api, clock)
    waiting = api.push(phone.message(text="только что перевернулась фура"))
    clock.advance(days=3)
    with site_on(api, settings, clock) as site:
        eventually(lambda: api.is_confirmed(waiting))
        chat = TelegramChat(site, chat=phone.id, opens=False)
        chat.press(next(iter(buttons_of(eventually(lambda: phone.received)[-1])))["text"])
        assert "11 марта 2026" in "".join(each.text for each in chat.received).replace("\xa0", " ")


def test_a_double_tap_acts_once_and_both_taps_are_answered(site, chat):
    label = say("button.quote")
    first, second = chat.tap(label), chat.tap(label)
    assert len(chat.post(first, second, first).messages) == 1
    assert said_by_client(chat).count(label) == 1
    queries = {each["callback_query"]["id"] for each in (first, second)}
    eventually(lambda: set(site.telegram.answered) == queries)


def test_a_tap_is_answered_before_its_turn(site, chat):
    photo = chat.photo(b"sample")
    site.telegram.stalled.add(photo["message"]["photo"][-1]["file_id"])
    tap = site.telegram.push(photo, chat.tap(say("button.quote")))
    eventually(lambda: site.telegram.answered)
    assert not site.telegram.is_confirmed(tap)


def test_buttons_are_retired_once_used_or_superseded(site, chat):
    chat.press(say("button.quote"))
    chat.say("цемент")
    menu, cargo, amount = chat.received
    eventually(lambda: menu.is_retired and cargo.is_retired)
    assert not amount.is_retired
    assert site.telegram.refusals == []


def test_buttons_that_came_before_a_turns_question_survive_its_answer(chat):
    chat.reach_claim()
    chat.send("act.pdf", samples.pdf())
    labels, question = chat.received[-2:]
    chat.say("не знаю")
    eventually(lambda: question.is_retired)
    assert buttons_of(labels)
    assert not labels.is_retired


def test_a_button_from_last_week_is_called_old_and_the_question_repeated(chat, clock):
    old = next(iter(chat.say("/quote").buttons))
    chat.say("цемент")
    clock.advance(days=7)
    answer = chat.press(old)
    assert say("repair.old_button") in answer
    assert answer.expects == "amount"


def test_an_edit_is_offered_as_a_correction_and_the_original_stays(chat):
    chat.say("/quote")
    chat.say("цемент")
    chat.post(original := chat.message(text="2 млн"))
    edit = chat.edit(original, text="3 млн")
    assert len(chat.post(edit, edit).messages) == 1
    assert "3 000 000" in chat.press(next(iter(chat.last.buttons)))
    assert said_by_client(chat)[3:5] == ["2 млн", say("sent.edit", text="3 млн")]


def test_an_edit_that_changes_no_word_is_ignored(chat):
    text, place = chat.message(text="/quote"), {"latitude": 54.7, "longitude": 56.0}
    chat.post(text)
    moved = chat.edit(chat.message(location=place))
    assert chat.post(chat.edit(text), moved).messages == []


@pytest.mark.parametrize(
    "content",
    [
        {"sticker": {"file_id": "a"}},
        {"dice": {"emoji": "🎲", "value": 6}},
        {"kind_of_next_year": {}},
        {"photo": "not a list"},
    ],
)
def test_unexpected_content_gets_a_reply_and_the_question_again(chat, content):
    chat.say("/quote")
    answer = chat.post(chat.message(**content))
    assert say("menu.unreadable") in answer
    assert answer.expects == "cargo"


def test_bad_updates_do_not_block_the_rest(chat):
    answer = chat.post(
        {"message": None},
        {"message": {"text": "no chat"}},
        {"callback_query": {"id": "1"}},
        chat.message(pinned_message={}),
        chat.message(text="/quote", reply_to_message=7, entities=[{"type": None}]),
        chat.message(text="цемент \x00\ud800"),
    )
    assert len(answer.messages) == 2
    assert answer.expects == "amount"


def test_an_update_that_breaks_our_code_is_owned_up_to(chat, monkeypatch, caplog):
    def broken(latitude, longitude):
        raise RuntimeError(f"near {latitude}")

    monkeypatch.setattr("bot.channels.telegram.reader.zone_at", broken)
    assert chat.share_location(54.7351, 56).text == say("channel.not_taken")
    assert chat.say("/quote").expects == "cargo"
    assert "RuntimeError" in caplog.text
    assert "54.7351" not in caplog.text


def test_a_contact_is_shared_by_a_key_that_then_goes_away(site, chat):
    ask_for_phone(chat)
    assert site.telegram.keyboards[chat.id][0][0]["request_contact"]
    contact = {"phone_number": "998901234567", "first_name": "Sample", "user_id": chat.id}
    assert "+998 90 123 45 67" in chat.post(chat.message(contact=contact))
    assert site.telegram.keyboards[chat.id] is None
    assert "inline_keyboard" in chat.received[-1].markup


def test_the_other_keys_beside_it_work_as_buttons(site, chat):
    ask_for_phone(chat)
    chat.press(say("button.no_phone"))
    assert [each["kind"] for each in chat.cases()] == ["claim"]
    assert site.telegram.keyboards[chat.id] is None


def test_a_venue_gives_the_place_and_its_time_zone(site, chat):
    chat.reach_claim()
    assert chat.say("не знаю").expects == "place"
    assert site.telegram.keyboards[chat.id][0][0]["request_location"]
    ufa = {"latitude": 54.7351, "longitude": 55.9587}
    answer = chat.post(chat.message(location=ufa, venue={"location": ufa, "title": "Sample"}))
    assert answer.expects != "place"
    assert "Екатеринбург" in answer


def test_a_group_is_pointed_to_the_private_chat_and_nothing_is_kept(site):
    group = TelegramChat(site, chat=-1001234567890, opens=False)
    chatter = [group.message(text=each) for each in ("фура перевернулась", "/status@other_bot")]
    assert group.post(*chatter).messages == []
    for content in (
        {"new_chat_members": [BOT]},
        {"text": "/status"},
        {"text": f"@{BOT['username']} мой телефон +79161234567"},
        {"text": "где?", "reply_to_message": {"from": BOT}},
    ):
        update = group.message(**content)
        link = f"https://t.me/{BOT['username']}"
        assert group.post(update, update).text == say("channel.group", link=link)
    assert group.conversation is None
