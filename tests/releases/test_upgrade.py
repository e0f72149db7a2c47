"""An install that a release left in the middle of its work goes on under this version.

`story.py` tells what is in it. Nothing here names a table or a part of the application.
"""

import json
import re
import shutil
from collections import defaultdict
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

import pytest

from bot.settings import Settings
from tests.releases import outside
from tests.releases.outside import cut_to, figures
from tests.support import samples
from tests.support.chat import WebChat, plain
from tests.support.desk import Browser, Desk, words
from tests.support.servers import running_site
from tests.support.telegram import Phone
from tests.support.telegram_api import BotApi, Sent
from tests.support.waiting import eventually

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/sqlite.zip"))
TODAY = "2026-03-11"


class Install:
    def __init__(self, folder, backend, api, receiver, clock):
        self.seen = json.loads((folder / "seen.json").read_text(encoding="utf-8"))
        self.numbers, self.links = self.seen["numbers"], self.seen["links"]
        self.data_dir, self.backend = folder / "data", backend
        self.api, self.receiver, self.clock = api, receiver, clock
        self._restore_telegram(self.seen["telegram"])

    def _restore_telegram(self, stored):
        for chat in stored["chats"].values():
            self.api.sent[chat["id"]] = [Sent(**e, file=None, fields={}) for e in chat["received"]]
        while next(self.api.message_ids) < stored["message_id"]:
            pass
        while self.api.push({}) < stored["update_id"]:
            pass
        self.api.updates.clear()

    @contextmanager
    def running(self):
        """It has sent what was waiting for Telegram by the time that the block begins."""
        own = {"data_dir": self.data_dir, "rate_limits": "off", "metrics_token": "sample"}
        outer = self.backend | self.api.settings | self.receiver.settings
        with running_site(Settings(_env_file=None, **own, **outer), self.clock) as site:
            self.http = site.http
            self.wait_for_the_outbox()
            yield
        assert self.api.refusals == []

    def wait_for_the_outbox(self):
        def is_empty():
            metrics = self.http.get("/metrics", headers={"Authorization": "Bearer sample"})
            return float(re.search(r"^cargobot_outbox_messages (.+)", metrics.text, re.M)[1]) == 0

        eventually(is_empty)

    def web(self, name):
        chat = WebChat(self.http)
        chat.headers = self.seen["web"][name]["headers"]
        return chat

    def old_button(self, name, label):
        buttons = [each for said in self.seen["web"][name]["history"] for each in said["buttons"]]
        return {"button": [each["id"] for each in buttons if each["label"] == label][-1]}

    def phone(self, name):
        return Phone(self.api, self.clock, self.seen["telegram"]["chats"][name]["id"])

    def since(self, name):
        """What Telegram has shown this chat since the release stopped."""
        return self.phone(name).received[len(self.seen["telegram"]["chats"][name]["received"]) :]

    def hears(self, name, phrase):
        """The first such message since the release stopped, once it has come."""

        def found():
            return [text for each in self.since(name) if phrase in (text := plain(each.text))]

        return eventually(found)[0]

    def says(self, name, text):
        self.api.push(self.phone(name).message(text=text))

    def taps(self, name, label):
        self.api.push(self.phone(name).tap(label))


@pytest.fixture(params=RELEASES, ids=lambda each: each.name)
def stopped(request, tmp_path, settings, clock):
    folder, backend = tmp_path / "install", {}
    if settings.database_url:
        shutil.unpack_archive(request.param / "postgresql.zip", folder)
        url = request.getfixturevalue("postgres").from_dump(folder / "database.sql")
        backend = {"database_url": url, "redis_url": settings.redis_url.get_secret_value()}
    else:
        shutil.unpack_archive(request.param / "sqlite.zip", folder)
    # Webhooks are due again by then, and no timer is yet.
    clock.advance(minutes=10)
    with BotApi() as api, outside.webhook_receiver(204) as receiver:
        yield Install(folder, backend, api, receiver, clock)


@pytest.fixture
def install(stopped):
    with stopped.running():
        yield stopped


def test_there_is_an_install_to_open():
    assert RELEASES


def test_the_command_line_exports_the_same_cases_and_policies(stopped):
    then = {name: stopped.seen[name] for name in ("cases", "policies")}

    assert cut_to(outside.exports(stopped.data_dir, **stopped.backend), then) == then
    assert (len(then["cases"]), len(then["policies"])) == (14, 10)


def test_clients_see_the_same_history_cases_and_files(install):
    kinds = set()
    for name, then in install.seen["web"].items():
        chat = install.web(name)
        assert cut_to(outside.web_chat(chat), then) == then
        for file in (file for message in then["history"] for file in message["files"]):
            content = chat.get(file["url"]).content
            is_drawn = "/documents/" in file["url"] and content.startswith(b"%PDF")
            assert is_drawn or file["url"].endswith(sha256(content).hexdigest())
            kinds.add(file["media_type"])
    assert kinds == {"application/pdf", "image/jpeg"}


def test_staff_see_the_same_stages_deadlines_sums_and_talk(install):
    admin, queue = Desk(install.http, "admin"), install.seen["queue"]

    assert cut_to(outside.queue(admin), queue) == queue
    for number, then in install.seen["pages"].items():
        now = outside.case_page(admin, number)
        assert now["said"] == then["said"], number
        assert set(then["figures"]) <= set(now["figures"]), number

    still_signed_in = Browser(install.http)
    still_signed_in.cookies = install.seen["cookies"]
    assert install.numbers["review"] in words(still_signed_in.get("/desk"))


def test_clients_are_told_the_same_deadlines(install):
    for name, day in (("review", "25 марта 2026"), ("own_rulebook", "13 апреля 2026")):
        then = install.seen["web"][name]["history"][-1]["text"]
        assert figures(install.web(name).say("/status").text) == figures(then) == [day]

    install.taps("part_paid", "Мои обращения")
    assert "25 марта 2026" in install.hears("part_paid", install.numbers["part_paid"])


def test_the_outbox_is_delivered_once_and_in_order(stopped):
    with stopped.running():
        pass
    with stopped.running():
        stopped.says("confirmed", "/status")
        stopped.hears("confirmed", stopped.numbers["confirmed"])

    # The text of the first letter had gone already.
    assert [each.file or each.text.splitlines()[-1] for each in stopped.since("waiting")] == [
        ("акт.xml", samples.xml()),
        "Образец письма 2",
        ("опись.zip", samples.zipped()),
        "Образец письма 3",
    ]
    (answer,), (alert,) = stopped.since("unanswered"), stopped.since("adjuster")
    assert "Каким транспортом?" in answer.text
    assert "По железной дороге" in str(answer.markup)
    assert f"Новое дело № {stopped.numbers['question']}" in alert.text
    told = {name for name in stopped.seen["telegram"]["chats"] if stopped.since(name)}
    assert told == {"waiting", "unanswered", "adjuster", "confirmed"}


def test_webhooks_are_sent_once_and_in_order(install):
    def by_case():
        found = defaultdict(list)
        for each in list(install.receiver.got):
            found[each["body"]["data"]["number"]].append(each)
        return found

    def last(number, field):
        return [each["body"]["data"][field] for each in by_case()[number][-1:]]

    part_paid, cases = install.numbers["part_paid"], install.seen["cases"]
    eventually(lambda: all(last(each["number"], "status") == [each["status"]] for each in cases))
    eventually(lambda: last(part_paid, "paid") == ["100000.00"])

    got = by_case()
    assert len({each["id"] for own in got.values() for each in own}) == sum(map(len, got.values()))
    for refused in install.seen["refused_webhooks"]:
        assert got[refused["body"]["data"]["number"]][0] == refused
    for own in got.values():
        data = [each["body"]["data"] for each in own]
        assert [e["previous_status"] for e in data] == [None, *(e["status"] for e in data[:-1])]
    assert last(install.numbers["paid"], "paid") == ["300000.00"]


def test_drafts_go_on_by_their_old_buttons(install):
    price = install.web("quote_draft").post(install.old_button("quote_draft", "По железной дороге"))
    assert "Авангард — 62 437,50 ₽" in price
    assert "Доминанта — 7 200 ₽" in price
    install.taps("quote_draft", "По железной дороге")
    install.hears("quote_draft", "Авангард — 62 437,50 ₽")

    driver = install.web("notice_draft")
    assert "№ У-2026-00009" in driver.say("89000000003")
    assert [file["name"] for file in driver.cases()[0]["files"]] == ["тент.jpg"]
    install.says("notice_draft", "Пишите в этот чат")
    install.hears("notice_draft", "№ У-2026-00010")
    assert "тент.jpg" in words(Desk(install.http, "adjuster").case("У-2026-00010"))


def test_old_buttons_of_a_case_work_and_those_of_an_answered_question_change_nothing(install):
    number, chat = install.numbers["new"], install.web("new")
    assert "Расчёт убытка" in chat.post(install.old_button("new", f"Документы по {number}"))
    chat.post(install.old_button("new", "Даю согласие"))
    assert [each["number"] for each in chat.cases()] == [number]

    install.taps("part_paid", f"Документы по {install.numbers['part_paid']}")
    install.hears("part_paid", "Расчёт убытка")


def test_links_open(install):
    other_device = WebChat(install.http, link=install.links["private"])
    assert other_device.last.expects == "amount"
    assert "застраховать цемент" in [each["text"] for each in other_device.history()]

    handed_over = WebChat(install.http, link=install.links["handover"])
    assert "в 15:00 по Москве" in handed_over.say("да")
    assert [each["kind"] for each in handed_over.cases()] == ["claim"]
    assert "не откроется" in WebChat(install.http, link=install.links["handover"]).last

    assert "ТЕСТ-777" in WebChat(install.http, link=install.links["driver"]).last


def test_timers_fire_and_the_linked_adjuster_hears_of_new_cases(install):
    def reminded(name):
        then = install.seen["web"][name]["history"]
        return " ".join(each["text"] for each in install.web(name).history(then[-1]["seq"]))

    asker = WebChat(install.http)
    asker.say("/human")
    install.hears("adjuster", asker.cases()[0]["number"])
    assert (reminded("notice_draft"), reminded("new")) == ("", "")

    # A notice that was left unfinished is registered as it stands.
    install.clock.advance(minutes=5)
    assert "№ У-2026-" in eventually(lambda: reminded("notice_draft"))
    install.hears("notice_draft", "№ У-2026-")
    install.clock.set("2026-03-13T10:00:00+03:00")
    assert "Расчёт убытка" in eventually(lambda: reminded("new"))


def test_the_confirmed_order_is_issued(install):
    term = {"starts_on": "2026-03-12", "ends_on": "2026-04-11", "paid_on": TODAY}
    policy = {"policy_number": "ТЕСТ-779", "holder": "ООО «Образец»", **term}

    Desk(install.http, "underwriter").act(install.numbers["confirmed"], "issue", **policy)

    assert "ТЕСТ-779" in install.hears("confirmed", "Груз застрахован")
    row = outside.queue(Desk(install.http, "admin"))[install.numbers["confirmed"]]
    assert (row["Полис"], row["Премия, ₽"]) == ("ТЕСТ-779", "43999.2")


def test_claims_and_the_withdrawal_are_paid_to_their_end(install):
    desk, numbers = Desk(install.http, "adjuster"), install.numbers

    assert "200 000 ₽" in desk.refused(numbers["part_paid"], "pay", amount="200001", paid_on=TODAY)
    desk.act(numbers["part_paid"], "pay", amount="200000", paid_on=TODAY)
    install.hears("part_paid", "200 000 ₽")

    # With no reason given, the sum must follow from the worksheet that the release made.
    desk.act(numbers["review"], "accept", amount="300000")
    desk.act(numbers["review"], "pay", amount="300000", paid_on=TODAY)
    desk.act(numbers["withdrawal"], "refund", amount="43999.20", paid_on=TODAY)

    queue = outside.queue(Desk(install.http, "admin"))
    rows = [queue[numbers[name]] for name in ("part_paid", "review", "withdrawal")]
    assert [each["Выплачено, ₽"] for each in rows] == ["300000", "300000", "43999.2"]
    assert {each["Номер"] for each in rows} <= set(desk.queue(view="ended", status="paid"))
