"""Private links between devices and channels, and the hand-over out of Telegram."""

import re

import pytest

from tests.support import samples
from tests.support.chat import PREFIX, WebChat
from tests.support.desk import report_loss, staff_at
from tests.support.telegram import TelegramChat, telegram_site


def code_in(answer):
    return re.search(r"#open=(\S+)", answer.text).group(1)


def is_signed_in(chat):
    return chat.http.get(f"{PREFIX}/messages", headers=chat.headers).status_code == 200


@pytest.fixture
def both(settings, clock):
    with telegram_site(settings, clock) as site:
        yield site


@pytest.fixture
def barred(settings, clock):
    with telegram_site(settings, clock, telegram_handover=True) as site:
        yield site


def test_a_link_reopens_the_draft_on_another_device_until_it_is_revoked(site, chat):
    chat.say("застраховать цемент")
    code = code_in(chat.say("/link"))

    other = WebChat(site.http, link=code)
    assert other.last.expects == "amount"
    assert "застраховать цемент" in [each["text"] for each in other.history()]

    chat.say("/unlink")
    assert (is_signed_in(chat), is_signed_in(other)) == (True, False)
    late = WebChat(site.http, link=code)
    assert "не откроется" in late.last
    assert len(late.history()) == 1


def test_a_link_expires(site, chat, clock):
    code = code_in(chat.say("/link"))
    clock.advance(days=30)

    assert "не откроется" in WebChat(site.http, link=code).last


def test_staff_do_not_see_the_link(site, chat):
    report_loss(chat)
    code = code_in(chat.say("/link"))

    page = staff_at(site).get(f"/desk/cases/{chat.cases()[0]['number']}").text

    assert "/link" in page
    assert code not in page


def test_a_case_moves_from_the_web_to_telegram_and_staff_reach_both(both):
    web = WebChat(both.http)
    report_loss(web)
    assert "https://t.me/" in web.say("/link")
    phone = TelegramChat(both, code_in(web.last))
    number = phone.cases()[0]["number"]

    web.say("/status")
    assert not phone.news().text
    staff_at(both).reply(number, "Выезжаем на осмотр")

    assert "Выезжаем на осмотр" in phone.news()
    assert "Выезжаем на осмотр" in web.news()


def test_a_link_never_cuts_a_telegram_chat_off_from_its_own_claim(both):
    phone, web = TelegramChat(both), WebChat(both.http)
    report_loss(phone)

    assert "не откроется" in phone.say(f"/start {code_in(web.say('/link'))}")
    assert [each["kind"] for each in phone.cases()] == ["claim"]


def test_barred_telegram_still_gives_prices_and_explanations(barred):
    phone = TelegramChat(barred)

    assert "62 437,50 ₽" in phone.say("застраховать цемент вагоном из Вольска в Уфу на 2,4 млн")
    assert "п. 5.1" in phone.say("что такое франшиза?")
    web = WebChat(barred.http, link=code_in(phone.press("Оформить")))

    assert web.last.expects == "consent"
    for label in ("Даю согласие", "Организация", "Пропустить", "Пропустить", "Пишите в этот чат"):
        web.press(label)
    assert "62 437,50 ₽" in web.last


def test_a_notice_is_handed_over_once_with_its_draft_files_and_time(barred, clock):
    phone = TelegramChat(barred)
    first = phone.say("час назад фура перевернулась, тел 89000000001")
    assert "ещё не зарегистрирован" in first
    assert "900" not in re.sub(r"http\S+", "", first.text)
    assert "#open=" in phone.send("a.jpg", samples.jpeg())
    clock.advance(minutes=10)

    web = WebChat(barred.http, link=code_in(first))

    assert "в 15:00 по Москве" in web.say("да")
    assert [len(each["files"]) for each in web.cases()] == [1]
    assert "не откроется" in WebChat(barred.http, link=code_in(first)).last
    staff_at(barred).reply(web.cases()[0]["number"], "Выезжаем на осмотр")
    assert "Выезжаем" in web.news()
    assert not any("Выезжаем" in str(each) for each in phone.received)


@pytest.mark.parametrize(("asked", "heard"), [("/human", "обращение №"), ("/status", "пока нет")])
def test_what_was_asked_in_barred_telegram_is_done_on_the_web(barred, asked, heard):
    phone = TelegramChat(barred)
    answer = phone.say(asked)
    assert phone.cases() == []

    assert heard in WebChat(barred.http, link=code_in(answer)).last


def test_a_case_from_before_the_bar_gets_only_a_hint_in_telegram(settings, clock):
    with telegram_site(settings, clock) as site:
        before = TelegramChat(site)
        report_loss(before)
    with telegram_site(settings, clock, telegram_handover=True) as site:
        phone = TelegramChat(site, chat=before.id, opens=False)
        staff_at(site).reply(phone.cases()[0]["number"], "Выезжаем на осмотр")

        news = phone.news()

    assert "есть новое сообщение" in news
    assert "Выезжаем" not in news
