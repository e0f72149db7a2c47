"""A channel that the application has never heard of gets all of it from the shared parts."""

import asyncio
import re
import sys
from collections import defaultdict
from functools import partial
from itertools import count

import pytest
from fastapi import APIRouter

from bot import wiring
from bot.channels import retry
from bot.channels.failures import Blocked, TooFast, Unavailable
from bot.channels.messenger import Messenger
from bot.channels.pacing import Pace
from bot.channels.steps import Steps
from bot.channels.transport import Arrival, Reader, Sender, Transport
from bot.conversations.turns import Incoming
from bot.operations.doctor import examine
from bot.operations.redaction import secrets_of
from bot.storage import endpoints, messages, outbox, tables
from bot.storage.endpoints import Endpoint
from bot.storage.summaries import summaries
from bot.workers.erasure import apply_retention
from dialogs import events
from tests.support.chat import Answer, WebChat
from tests.support.claims import report_loss
from tests.support.desk import staff_at
from tests.support.servers import running_site
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.traces import traces
from tests.support.waiting import eventually

PHONE = "+79000000001"
QUOTE = "застраховать цемент вагоном из Вольска в Уфу на 2,4 млн"


class Pager(Messenger):
    name, title = "pager", "Пейджер"
    text_limit, overall_pace = 400, Pace(0, 1)

    def pace_of(self, chat):
        return Pace(0, 1)

    def deep_link(self, payload):
        return f"https://pager.example/{self.account}/{payload}" if self.account else None

    def secrets(self):
        return ["sample-pager-key"]

    async def diagnose(self):
        return False, "flat battery"

    def open(self, services):
        self.network = PagerNetwork(services)
        return self.network


class PagerNetwork(Transport, Reader, Sender):
    """Every message fails once before it goes."""

    def __init__(self, services):
        self.reader = self.sender = self
        self.services, self.sent, self.blocked = services, defaultdict(list), set()
        self.attempts = count()

    async def introduce(self):
        return "cargo"

    async def receive(self, inbox, parking):
        self.parking = parking

    def webhook(self, inbox):
        async def take(raw: dict):
            return await inbox.submit(raw, waits=False)

        router = APIRouter()
        router.post("/pager")(take)
        return router

    def read(self, raw):
        kinds = {"open": events.Opened, "press": events.Pressed, "type": events.Typed}
        steps = Steps(self.services, Endpoint("pager", raw["chat"]))

        async def prepare():
            return steps.turn(Incoming(f"pager:{raw['id']}", kinds[raw["kind"]](raw["value"])))

        return Arrival(raw["chat"], prepare)

    async def send_text(self, chat, part):
        self._send(chat, part.text, [each.model_dump() for each in part.markup or ()], [])

    async def send_file(self, chat, name, content):
        self._send(chat, "", [], [{"name": name, "content": content}])

    def _send(self, chat, text, buttons, files):
        if chat in self.blocked:
            raise Blocked("switched off")
        if (attempt := next(self.attempts)) % 2 == 0:
            raise TooFast(0) if attempt % 4 else Unavailable("no signal")
        self.sent[chat].append({"text": text, "buttons": buttons, "files": files, "expects": None})


class Holder:
    """Someone with a pager."""

    ids = count()

    def __init__(self, site, chat, link=None):
        self.site, self.endpoint, self.seen = site, Endpoint("pager", chat), 0
        self.network = site.services.addresses.channels["pager"].network
        self.received = self.network.sent[chat]
        self.post("open", link)

    def say(self, text):
        return self.post("type", text)

    def press(self, label):
        return self.post("press", self.last.buttons[label])

    def post(self, kind, value, number=None):
        raw = {"chat": self.endpoint.outside_id, "id": number or next(self.ids)}
        assert self.site.http.post("/pager", json=raw | {"kind": kind, "value": value}).json()
        return self.news()

    def news(self):
        def is_sent():
            return not self.site.read(lambda each: outbox.first_letter(each, self.endpoint))

        eventually(is_sent, every=0.003)
        fresh, self.seen = self.received[self.seen :], len(self.received)
        if fresh and (stored := self.stored()):
            fresh[-1]["expects"] = stored[-1].body.expects
        self.last = Answer(fresh)
        return self.last

    def stored(self):
        return self.site.read(partial(messages.history, conversation=self.client))

    def cases(self):
        own = tables.cases.c.conversation_id == self.client
        return self.site.read(lambda each: [case.model_dump() for case in summaries(each, own)])

    @property
    def client(self):
        return self.site.read(partial(endpoints.client_at, endpoint=self.endpoint))


@pytest.fixture(autouse=True)
def _wired(monkeypatch):
    monkeypatch.setitem(sys.modules, "pager", sys.modules[__name__])
    monkeypatch.setattr(wiring, "CHANNELS", [*wiring.CHANNELS, "pager:Pager"])
    monkeypatch.setattr(retry, "_FIRST_WAIT_SECONDS", 0.001)


def test_it_carries_a_quote_in_pieces_that_fit_and_its_document(site):
    shipper = Holder(site, "shipper")
    price = shipper.post("type", QUOTE, number="once")
    assert "62 437,50 ₽" in price
    assert len(price.messages) > 1
    assert max(len(each["text"]) for each in shipper.received) <= Pager.text_limit
    pdf = next(label for label in price.buttons if "PDF" in label)
    assert shipper.press(pdf).files[0]["content"].startswith(b"%PDF")
    assert shipper.post("type", QUOTE, number="once").messages == []
    assert {each.delivery for each in shipper.stored() if each.author == "bot"} == {"sent"}


def test_it_carries_a_notice_an_alert_a_reply_and_an_erasure(site, clock):
    desk, driver = staff_at(site), Holder(site, "driver-7")
    offer = desk.post("/desk/profile/pager").text
    adjuster = Holder(site, "adjuster", re.search(r"pager\.example/cargo/([\w-]+)", offer)[1])
    assert "будут приходить" in adjuster.last
    assert "Уведомления в Пейджер" in desk.get("/desk/profile").text

    report_loss(driver, "фура перевернулась", PHONE)
    number = driver.cases()[0]["number"]
    assert number in driver.last
    eventually(lambda: number in adjuster.received[-1]["text"])

    desk.reply(number, "Выезжаем на осмотр")
    assert "Выезжаем на осмотр" in driver.news()
    driver.network.blocked.add("driver-7")
    desk.reply(number, "Где вы?")
    assert driver.news().messages == []
    assert [e.delivery for e in driver.stored() if e.author == "staff"] == ["sent", "failed"]
    driver.network.blocked.clear()

    site.write(lambda each: each.execute(tables.cases.update(), {"status": "closed"}))
    assert "pager_chat: driver-7" in driver.say("/mydata").files[0]["content"].decode()
    driver.say("/forget")
    assert "данные удалены" in driver.press("Да, удалить")
    clock.advance(days=1)
    site.run(apply_retention(site.services))
    assert traces(site, "driver-7", PHONE[2:], "перевернулась") == []


def test_one_client_has_three_channels_and_a_hand_over_ends_only_its_own(settings, clock):
    def titles():
        return site.read(lambda each: site.services.addresses.titles_of(each, client))

    with telegram_site(settings, clock) as site:
        phone = TelegramChat(site)
        client = phone.conversation
        eventually(lambda: len(site.services.addresses.deep_links("a")) == 2)
        clock.advance(minutes=1)
        code = re.search(r"В Пейджер: \S+/(\S+)", phone.say("/link").text)[1]
        pager = Holder(site, str(phone.id), code)
        assert titles() == ["Telegram", "Пейджер"]
        assert "не откроется" in Holder(site, "second pager", code).last
        assert pager.say("/help").messages
        assert phone.news().messages == []

        site.services.settings.telegram_handover = True
        assert list(site.services.addresses.deep_links("a", personal=True)) == ["Пейджер"]
        clock.advance(minutes=1)
        WebChat(site.http, link=re.search(r"#open=(\S+)", phone.say("/human").text)[1])
        assert titles() == ["Пейджер", "Чат на сайте"]
        pager.say("/unlink")
        assert titles() == ["Пейджер"]


def test_what_it_parks_is_handled_after_a_restart(settings, clock):
    async def park():
        raw = {"chat": "slow", "id": "parked", "kind": "type", "value": QUOTE}
        unfinished = asyncio.get_running_loop().create_future()
        assert await network.parking.park({1: (raw, unfinished)})

    with running_site(settings, clock) as site:
        network = site.services.addresses.channels["pager"].network
        eventually(lambda: hasattr(network, "parking"))
        site.run(park())
    with running_site(settings, clock) as site:
        sent = site.services.addresses.channels["pager"].network.sent["slow"]
        eventually(lambda: "62 437,50 ₽" in Answer(sent))
        eventually(lambda: not site.read(lambda each: each.scalar(tables.parked_updates.select())))


def test_the_doctor_asks_it_and_the_log_hides_its_secret(settings, clock):
    async def findings():
        return {
            each.subject: (each.verdict, each.text) async for each in examine(settings, clock())
        }

    assert asyncio.run(findings())["pager"] == ("FAULT", "flat battery")
    assert "sample-pager-key" in secrets_of(settings)
