"""More than one process, and a process that dies."""

import json
from hashlib import sha256

from bot.services import system_clock
from tests.support import samples
from tests.support.servers import Process, cargobot
from tests.support.telegram import Phone, TelegramChat, buttons_of, site_on
from tests.support.waiting import eventually


def test_only_one_of_two_polls_and_sends_and_the_other_takes_over(api, settings, clock):
    first = site_on(api, settings, clock)
    chat = TelegramChat(first.__enter__())
    with site_on(api, settings, clock) as chat.site:
        try:
            eventually(lambda: chat.site.services.addresses.deep_links("a"))
            assert len(chat.say("/quote").messages) == 1
            assert api.count("deleteWebhook") == 1
        finally:
            first.__exit__(None, None, None)
        assert chat.say("цемент").expects == "amount"
    assert len(chat.received) == 3
    assert api.refusals == []


def test_a_notice_goes_on_after_kill_9(api, data_dir, backend):
    phone, photo = Phone(api, system_clock), samples.jpeg()

    def answer(update, words):
        seen = len(phone.received)
        api.push(update)
        eventually(lambda: any(words in each.text for each in phone.received[seen:]), 120)

    with Process(data_dir, rate_limits="off", **api.settings, **backend) as server:
        answer(phone.message(text="/loss"), "согласие")
        answer(phone.tap(buttons_of(phone.received[-1])[0]["text"]), "Что случилось")
        # At the kill one reply is committed but unsent, and one update is mid-download.
        api.fail("sendMessage", 429, retry_after=600)
        calls, update = api.count("sendMessage"), phone.photo(photo)
        api.stalled.add(update["message"]["photo"][-1]["file_id"])
        api.push(phone.message(text="фура перевернулась"), update)
        eventually(lambda: api.count("sendMessage") > calls and api.count("file"), 120)
        server.kill()
        api.stalled.clear()
        api.push(phone.message(text="только что"))
        server.start()
        answer(phone.message(text="+79161234567"), "№ У-")

    assert sum("опрокидывание" in each.text for each in phone.received) == 1
    (claim,) = map(json.loads, cargobot(data_dir, "cases", "export", **backend).stdout.splitlines())
    assert [each["sha256"] for each in claim["files"]] == [sha256(photo).hexdigest()]
