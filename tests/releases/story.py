"""An install in the middle of its work, for `record.py` to store. All of it is sample data."""

import re
import shutil
from pathlib import Path

from tests.releases import outside
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.desk import PASSWORD, Desk, order_quote, report_loss
from tests.support.servers import cargobot
from tests.support.telegram import TelegramChat, site_on
from tests.support.waiting import eventually

OPERATOR = "name: Образец\ntariffs: {dominanta: {rates: [{rate: '0.3'}]}}\n"
OWN_RULEBOOK = Path(__file__).parent.parent / "bot" / "rules" / "sample"
STAGES = ("worksheet", "review", "part_paid", "paid", "declined")
REGISTER = "\n".join(
    [
        "Номер полиса;Правила;Страхователь;Страховая сумма;Начало;Окончание;Премия;Франшиза",
        *(
            f"ТЕСТ-00{n};avangard;ООО «Образец {n}»;2000000;01.03.2026;31.03.2026;40000;1%"
            for n in range(1, 8)
        ),
        "ТЕСТ-100;sample;ООО «Образец зерна»;900000;01.03.2026;31.03.2026;9000;",
    ]
)
TODAY = "2026-03-11"


def set_up(data_dir, **backend):
    (data_dir / "operator.yaml").write_text(OPERATOR, encoding="utf-8")
    shutil.copytree(OWN_RULEBOOK, data_dir / "rulebooks" / "sample")
    for role in ("adjuster", "underwriter", "admin"):
        add = ("staff", "add", role, "--role", role)
        cargobot(data_dir, *add, stdin=PASSWORD, **backend).check_returncode()
    imported = cargobot(data_dir, "policies", "import", "-", stdin=REGISTER, **backend)
    assert imported.returncode == 0, imported.stderr


def play(api, receiver, settings, clock):
    """What was seen from outside by the time that the install stopped."""
    with site_on(api, settings, clock, telegram_handover=True) as site:
        barred = TelegramChat(site)
        handover = _code(barred.say("час назад фура перевернулась, тел 89000000020"), "#open=")
    with site_on(api, settings, clock) as site:
        eventually(lambda: api.count("getMe") > 1 and site.services.telegram_username)
        story = _Story(site)
        story.links["handover"], story.phones["handover"] = handover, barred
        story.link_the_adjuster()
        story.settle_claims()
        story.sell_policies()
        story.ask_for_changes()
        story.leave_drafts()
        story.lose_telegram()
        eventually(lambda: len(receiver.got) >= len(story.numbers))
        return story.seen() | {"refused_webhooks": receiver.got}


def _code(answer, before):
    return re.search(rf"{before}([\w-]+)", answer.text).group(1)


class _Story:
    def __init__(self, site):
        self.site, self.api = site, site.telegram
        self.adjuster, self.underwriter = (Desk(site.http, e) for e in ("adjuster", "underwriter"))
        self.web, self.phones, self.numbers, self.links = {}, {}, {}, {}

    def on_the_web(self, name):
        self.web[name] = WebChat(self.site.http)
        return self.web[name]

    def in_telegram(self, name):
        self.phones[name] = TelegramChat(self.site)
        return self.phones[name]

    def claim(self, name, chat, policy):
        story, phone = f"Фура перевернулась, полис {policy}", f"+790000001{len(self.numbers):02}"
        self.numbers[name] = report_loss(chat, story, phone)
        chat.press("Остальное потом")
        return self.numbers[name]

    def link_the_adjuster(self):
        offer = self.adjuster.post("/desk/profile/telegram")
        self.phones["adjuster"] = TelegramChat(self.site, _code(offer, r"\?start="))

    def settle_claims(self):
        for n, stage in enumerate(STAGES, 1):
            chat = (self.in_telegram if stage == "part_paid" else self.on_the_web)(stage)
            number = self.claim(stage, chat, f"ТЕСТ-00{n}")
            chat.send("кузов.jpg", samples.jpeg(n, (160, 120)))
            for action, fields in _work_up_to(stage):
                self.adjuster.act(number, action, **fields)
            chat.say("/status")

        chat = self.on_the_web("own_rulebook")
        self.adjuster.act(
            self.claim("own_rulebook", chat, "ТЕСТ-100"), "complete", complete_on=TODAY
        )
        chat.say("/status")
        self.claim("new", self.on_the_web("new"), "ТЕСТ-006")
        self.web["new"].say("/status")

    def order(self, chat):
        number = order_quote(chat)
        self.underwriter.act(number, "confirm", premium="43999.20", how_to_pay="По образцу")
        chat.news()
        return number

    def buy(self, chat, policy):
        number = self.order(chat)
        term = {"starts_on": "2026-03-12", "ends_on": "2026-04-11", "paid_on": TODAY}
        self.underwriter.act(number, "issue", policy_number=policy, holder="ООО «Образец»", **term)
        return number

    def sell_policies(self):
        self.numbers["confirmed"] = self.order(self.in_telegram("confirmed"))
        self.numbers["issued"] = self.buy(self.on_the_web("issued"), "ТЕСТ-777")
        self.links["driver"] = _code(self.web["issued"].news(), "#policy=")

    def ask_for_changes(self):
        chat = self.on_the_web("change")
        for text in ("меняем маршрут, поедем через Пермь вместо Казани", "да", "ТЕСТ-007", "нет"):
            chat.say(text)
        self.numbers["change"] = chat.cases()[-1]["number"]

        chat = self.on_the_web("withdrawal")
        self.numbers["withdrawn"] = self.buy(chat, "ТЕСТ-778")
        for text in ("хочу отказаться от полиса", "ТЕСТ-778", "Перевозка отпала", "да"):
            chat.say(text)
        chat.press("Пишите в этот чат")
        self.numbers["withdrawal"] = chat.cases()[-1]["number"]

    def leave_drafts(self):
        for chats, join in ((self.web, self.on_the_web), (self.phones, self.in_telegram)):
            join("quote_draft").say("застраховать цемент из Вольска в Уфу на 2,4 млн")
            driver = join("notice_draft")
            for text in ("фура перевернулась", "да", "час назад"):
                driver.say(text)
            driver.send("тент.jpg", samples.jpeg(10 + len(chats), (160, 120)))
        chat = self.on_the_web("linked")
        chat.say("застраховать цемент")
        self.links["private"] = _code(chat.say("/link"), "#open=")

    def lose_telegram(self):
        """One letter is half sent, others wait behind it, and so do an answer and an alert."""
        api, waiting = self.api, self.in_telegram("waiting")
        number = self.claim("waiting", waiting, "ТЕСТ-006")
        eventually(lambda: any(number in e.text for e in self.phones["adjuster"].received))
        asker = self.in_telegram("unanswered")

        api.fail("sendDocument", 502, times=1000)
        self.adjuster.reply(number, "Образец письма 1", [("акт.xml", samples.xml())])
        eventually(lambda: api.count("sendDocument") > sum(bool(e.file) for e in _all_sent(api)))
        api.fail("sendMessage", 502, times=1000)
        self.adjuster.reply(number, "Образец письма 2", [("опись.zip", samples.zipped())])
        self.adjuster.reply(number, "Образец письма 3")

        calls = len(api.calls)
        update = api.push(asker.message(text="застраховать цемент из Вольска в Уфу на 2,4 млн"))
        self.on_the_web("question").say("/human")
        self.numbers["question"] = self.web["question"].cases()[-1]["number"]
        eventually(lambda: api.is_confirmed(update))
        eventually(lambda: any(self.numbers["question"] in str(e) for e in api.calls[calls:]))

    def seen(self):
        admin = Desk(self.site.http, "admin")
        return {
            "numbers": self.numbers,
            "links": self.links,
            "web": {name: outside.web_chat(chat) for name, chat in self.web.items()},
            "telegram": outside.telegram_chats(self.api, self.phones),
            "pages": {number: outside.case_page(admin, number) for number in self.numbers.values()},
            "queue": outside.queue(admin),
            "cookies": self.adjuster.cookies,
        }


def _all_sent(api):
    return [each for chat in list(api.sent.values()) for each in chat]


def _work_up_to(stage):
    if stage == "declined":
        return [("refuse", {"clause": "10.6(а)", "reason": "Образец причины отказа"})]
    sheet = {"sum_insured": "2000000", "loss": "320000", "franchise_percent": "1"}
    work = [
        ("worksheet", sheet),
        ("complete", {"complete_on": TODAY}),
        ("accept", {"amount": "300000"}),
        ("pay", {"amount": "100000", "paid_on": TODAY, "reference": "Образец 1"}),
        ("pay", {"amount": "200000", "paid_on": TODAY, "reference": "Образец 2"}),
    ]
    return work[: {"worksheet": 1, "review": 2, "part_paid": 4, "paid": 5}[stage]]
