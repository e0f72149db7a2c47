from concurrent.futures import ThreadPoolExecutor

import pytest
from pydantic import SecretStr
from sqlalchemy.exc import OperationalError

from tests.support import samples
from tests.support.telegram import Phone, TelegramChat, site_on, telegram_site
from tests.support.waiting import eventually

SECRET = "sample-secret"


@pytest.fixture
def site(settings, clock):
    with telegram_site(settings, clock, telegram_webhook_secret=SecretStr(SECRET)) as running:
        yield running


@pytest.fixture
def chat(site):
    return TelegramChat(site, opens=False)


def deliver(site, update, secret=SECRET):
    headers = {"X-Telegram-Bot-Api-Secret-Token": secret.encode()} if secret else {}
    return site.http.post("/telegram/webhook", json=update, headers=headers).status_code


def test_the_webhook_is_set_and_nothing_polls(site):
    webhook = eventually(lambda: site.telegram.webhook)
    assert webhook["url"] == f"{site.address}/telegram/webhook"
    assert webhook["secret_token"] == SECRET
    assert site.telegram.count("getUpdates") == 0


def test_a_200_means_committed_and_a_resend_does_nothing(site, chat):
    update = chat.message(text="/human")
    assert deliver(site, update) == 200
    assert len(chat.cases()) == 1
    assert deliver(site, update) == 200
    assert len(chat.news().messages) == 1


def test_an_album_gets_one_reply_though_a_photo_is_slow(site, chat, clock):
    api = site.telegram
    first, second = (chat.photo(samples.jpeg(seed), media_group_id="7") for seed in (1, 2))
    assert deliver(site, first) == 200
    api.stalled.add(second["message"]["photo"][-1]["file_id"])
    with ThreadPoolExecutor() as pool:
        delivered = pool.submit(deliver, site, second)
        eventually(lambda: api.count("file") == 2)
        clock.advance(seconds=10)
        site.fire_timers()
        early = chat.news().messages
        api.stalled.clear()
        assert delivered.result() == 200
    assert early == []
    clock.advance(seconds=2)
    site.fire_timers()
    assert "Получено 2 файла" in chat.news()


def test_an_album_that_ends_in_a_refused_file_is_still_answered(site, chat, clock):
    deliver(site, chat.photo(samples.jpeg(), media_group_id="7"))
    deliver(site, chat.message(document=chat.file(b"", file_name="a.pdf"), media_group_id="7"))
    clock.advance(seconds=2)
    site.fire_timers()
    assert "Получен 1 файл" in chat.news()


def test_a_wrong_secret_is_refused(site, chat):
    for secret in (None, "wrong", SECRET + "x", "секрет"):
        assert deliver(site, chat.message(text="/human"), secret) == 403
    assert chat.conversation is None


def test_what_cannot_be_read_is_not_asked_for_again(site):
    assert deliver(site, {"update_id": 1, "message": {"chat": None}}) == 200
    assert deliver(site, {"update_id": 2, "poll": {}}) == 200
    assert deliver(site, []) == 400


def test_an_outage_asks_telegram_to_send_it_again(site, chat, monkeypatch):
    async def away(*_):
        raise OperationalError("", None, Exception("away"))

    update = chat.message(text="/human")
    with monkeypatch.context() as broken:
        broken.setattr(site.services.turns, "take", away)
        assert deliver(site, update) == 503
    assert deliver(site, update) == 200
    assert len(chat.cases()) == 1


def test_polling_removes_the_webhook_and_keeps_what_waited(api, settings, clock):
    api.webhook, phone = {"url": "https://example.org/"}, Phone(api, clock)
    api.push(phone.message(text="/quote"))
    with site_on(api, settings, clock) as site:
        eventually(lambda: phone.received)
        assert deliver(site, phone.message(text="/human")) == 404
