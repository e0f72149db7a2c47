"""What we send: in order, within Telegram's limits, and with its outcome on record."""

import re
from io import BytesIO

import pytest
from sqlalchemy.exc import OperationalError

from bot.channels import delivery, sending
from bot.channels.pacing import Pace, Schedule
from bot.channels.telegram import pacing
from bot.media.intake import take_in
from bot.storage import outbox, wakeups
from bot.storage.messages import Body
from dialogs.replies import Attachment, Button
from locales import say
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.telegram import TelegramChat, site_on
from tests.support.waiting import eventually

PARAGRAPHS = [f"{number} " + "🚚" * 1500 for number in range(3)]


def staff_write(chat, *bodies):
    def write(conversation):
        for body in bodies:
            conversation.append("staff", Body(text=body) if isinstance(body, str) else body)

    chat.site.run(chat.site.services.turns.run(chat.endpoint, write))


def deliveries(chat):
    return [each.delivery for each in chat.stored() if each.author == "staff"]


def texts(answer):
    return [each["text"] for each in answer.messages]


def test_markup_in_a_staff_reply_is_shown_as_text(chat):
    staff_write(chat, Body(name="Анна <b>", text="*1 < 2* & https://example.org/_a_"))
    assert chat.news().text == "Анна <b>:\n*1 < 2* & https://example.org/_a_"
    assert chat.received[-1].fields["link_preview_options"] == '{"is_disabled": true}'
    assert deliveries(chat) == ["sent"]


def test_a_staff_reply_leaves_the_questions_keys_alone(site, chat):
    chat.reach_claim()
    chat.say("не знаю")
    staff_write(chat, "Где вы?")
    assert chat.news().text == "Где вы?"
    assert site.telegram.keyboards[chat.id]


def test_a_text_can_stand_alone(site):
    staff = TelegramChat(site, opens=False)
    site.write(lambda each: outbox.enqueue(each, staff.endpoint, "Sample", site.services.clock()))
    assert staff.news().text == "Sample"
    assert staff.conversation is None


def test_a_long_reply_is_split_at_paragraphs_with_its_buttons_last(chat):
    buttons = (Button(id="human", label="Sample"),)
    staff_write(chat, Body(text="\n\n".join(PARAGRAPHS), buttons=buttons))
    assert texts(chat.news()) == PARAGRAPHS
    assert [len(each["buttons"]) for each in chat.last.messages] == [0, 0, 1]


def test_a_restart_goes_on_from_the_part_that_was_not_sent(api, settings, clock, monkeypatch):
    monkeypatch.setattr(sending, "_GRACE_SECONDS", 0.01)
    with site_on(api, settings, clock) as site:
        chat = TelegramChat(site)
        api.fail("sendMessage", 429, after=1, retry_after=600)
        staff_write(chat, "\n\n".join(PARAGRAPHS))
        eventually(lambda: api.count("sendMessage") == 3)
    with site_on(api, settings, clock) as chat.site:
        assert texts(chat.news()) == PARAGRAPHS


def test_a_429_is_waited_out_and_the_order_kept(site, chat):
    site.telegram.fail("sendMessage", 429, after=1, retry_after=1)
    staff_write(chat, *"12345")
    assert texts(chat.news()) == list("12345")
    first, second = chat.received[1:3]
    assert second.at - first.at >= 0.99


def test_a_chat_that_waits_does_not_hold_up_another(site, chat, monkeypatch):
    monkeypatch.setattr(sending, "_GRACE_SECONDS", 0.01)
    site.telegram.fail("sendMessage", 429, retry_after=600)
    staff_write(chat, "1")
    eventually(lambda: site.telegram.count("sendMessage") == 2)
    assert TelegramChat(site).last.messages
    assert deliveries(chat) == ["pending"]


def test_sending_is_paced(api, settings, clock, monkeypatch):
    monkeypatch.setattr(pacing, "_PRIVATE", Pace(0.2, 1))
    with site_on(api, settings, clock, rate_limits="on") as site:
        chat = TelegramChat(site)
        staff_write(chat, *"12345")
        assert texts(chat.news()) == list("12345")
    assert chat.received[-1].at - chat.received[1].at >= 0.6


def test_a_schedule_allows_a_burst_and_then_spaces_evenly():
    schedule = Schedule(Pace(seconds_apart=1, burst=3))
    assert [schedule.reserve(100) for _ in range(5)] == [0, 0, 0, 1, 2]
    assert [schedule.reserve(200) for _ in range(4)] == [0, 0, 0, 1]


def test_a_blocked_bot_does_not_retry_and_the_desk_is_told(site, chat):
    site.telegram.blocked.add(chat.id)
    site.telegram.is_down = True
    staff_write(chat, "\n\n".join(PARAGRAPHS))
    with site.services.wakeups.listen(wakeups.DESK) as desk:
        site.telegram.is_down = False
        eventually(desk.woken.is_set)
    assert chat.news().messages == []
    assert site.telegram.count("sendMessage") == 2
    site.telegram.blocked.clear()
    staff_write(chat, "2")
    assert chat.news().text == "2"
    assert deliveries(chat) == ["failed", "sent"]


def test_a_message_that_telegram_refuses_does_not_block_the_chat(chat):
    staff_write(chat, Body(text="1", buttons=(Button(id="я" * 33, label="Sample"),)), "2")
    assert chat.news().text == "2"
    assert deliveries(chat) == ["failed", "sent"]


def test_the_outbox_waits_through_an_outage(site, chat, caplog):
    site.telegram.is_down = True
    staff_write(chat, "1", "2")
    eventually(lambda: "Sending to Telegram waits" in caplog.text)
    assert deliveries(chat) == ["pending", "pending"]
    site.telegram.is_down = False
    assert texts(chat.news()) == ["1", "2"]


def test_what_waited_is_not_sent_to_a_chat_that_was_cut_off(site, chat, caplog):
    web = WebChat(site.http, link=re.search(r"open=(\S+)", chat.say("/link").text)[1])
    site.telegram.is_down = True
    staff_write(chat, "Личное")
    eventually(lambda: "Sending to Telegram waits" in caplog.text)
    web.say("/unlink")
    site.telegram.is_down = False
    eventually(lambda: not site.read(lambda each: outbox.waiting(each, "telegram", 1)))
    assert "Личное" not in [each.fields.get("text") for each in chat.received]
    assert "Личное" in [each["text"] for each in web.history()]


def test_a_staff_reply_that_waited_is_not_sent_once_telegram_is_barred(site, chat, monkeypatch):
    site.telegram.is_down = True
    staff_write(chat, "Личное")
    monkeypatch.setitem(vars(site.services.settings), "telegram_handover", True)
    eventually(lambda: deliveries(chat) == ["failed"])
    site.telegram.is_down = False


def test_a_bots_reply_that_waited_gives_way_to_a_pointer_once_telegram_is_barred(
    api, settings, clock
):
    with site_on(api, settings, clock) as site:
        chat = TelegramChat(site)
        chat.say("час назад фура перевернулась")
        chat.say("да")
        api.fail("sendMessage", 500, times=10**6)
        last = api.push(chat.message(text="+7 900 000-00-01"))
        eventually(lambda: api.is_confirmed(last))
    api.recover()
    with site_on(api, settings, clock, telegram_handover=True) as site:
        chat.site = site
        assert texts(chat.news()) == [say("link.news_on_the_web")]
        assert chat.stored()[-1].delivery == "failed"
        assert "п. 5.1" in chat.say("что такое франшиза?")


def test_a_database_outage_after_a_send_does_not_repeat_it(chat, monkeypatch):
    remove, outages = outbox.remove, [OperationalError("", None, Exception("away"))] * 3

    def flaky(connection, letter):
        if outages:
            raise outages.pop()
        remove(connection, letter)

    monkeypatch.setattr(outbox, "remove", flaky)
    staff_write(chat, "1")
    assert texts(chat.news()) == ["1"]
    assert outages == []


def test_a_send_with_an_odd_receipt_is_not_repeated(site, chat, monkeypatch):
    post = site.telegram._post
    monkeypatch.setattr(site.telegram, "_post", lambda *given: post(*given) | {"chat": None})
    assert len(chat.say("/quote").messages) == 1


def test_a_stored_file_arrives_byte_for_byte_under_its_name(site, chat):
    name, content = 'Акт "№ 1".jpg', samples.jpeg()
    upload = take_in(site.services.files, BytesIO(content), name).upload
    staff_write(chat, Body(text="", files=(Attachment(name=name, sha256=upload.sha256),)))
    assert chat.news().files == [{"name": name, "content": content}]


def test_a_document_is_drawn_when_it_is_sent(chat):
    chat.say("/quote цемент вагоном из Вольска в Уфу на 2,4 млн")
    (file,) = chat.press(next(label for label in chat.last.buttons if "PDF" in label)).files
    assert file["content"].startswith(b"%PDF")
    assert chat.cases()[0]["number"] in file["name"]


@pytest.mark.parametrize("fault", ["lost", "too large", "no such case"])
def test_a_file_that_cannot_be_sent_is_owned_up_to(site, chat, monkeypatch, fault):
    monkeypatch.setattr(delivery, "_MOST_STORE_ATTEMPTS", 2)
    file = Attachment(name="a.pdf", sha256="0" * 64)
    if fault == "too large":
        upload = take_in(site.services.files, BytesIO(b"sample"), "a.pdf").upload
        file = Attachment(name="a.pdf", sha256=upload.sha256)
        site.telegram.fail("sendDocument", 413)
    elif fault == "no such case":
        file = Attachment(name="a.pdf", document="quote", case="1")
    staff_write(chat, Body(text="1", files=(file,)), "2")
    assert texts(chat.news()) == [
        "1",
        say("channel.file_not_sent", name="a.pdf", channel="Telegram"),
        "2",
    ]
    assert deliveries(chat) == ["failed", "sent"]
