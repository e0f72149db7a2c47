"""Staff for tests: accounts, and a signed-in client of the desk's forms."""

import html
import re
import uuid
from functools import cache

from bot.desk.auth import accounts
from bot.desk.case.finding import find_row
from bot.desk.pages import case_address
from bot.storage.cases import case_of
from bot.storage.policies import save_policies
from core.records.policy import Policy
from tests.support.chat import plain

PASSWORD = "sample password"
PAINTING = ("застраховать картину самолётом из Москвы в Казань на 5 млн", "Есть")
OVERRIDE = "Образец основания"

_password_hash = cache(accounts.hash_password)


def add_staff(site, role="adjuster", login=None, name=None):
    login, password_hash, now = login or role, _password_hash(PASSWORD), site.services.clock()
    name = name or f"Образец {login}"
    return site.write(lambda c: accounts.add_member(c, login, name, role, password_hash, now))


def staff_at(site, role="adjuster", login=None, name=None):
    """A new account, signed in: `staff_at(site).reply(number, "text")`."""
    member = add_staff(site, role, login, name)
    desk = Desk(site.http, member.login)
    desk.member = member
    return desk


def add_policy(site, number="ТЕСТ-001", **fields):
    sample = {"rulebook": "avangard", "holder": "ООО «Образец»", "sum_insured": 2_000_000}
    policy = Policy(number=number, **(sample | fields))
    site.write(lambda each: save_policies(each, [policy], site.services.clock()))


def report_loss(chat, story="Фура перевернулась, груз повреждён", phone="+7 900 000-00-01"):
    """The new claim's number."""
    if chat.say("/loss").expects == "consent":
        chat.press("Даю согласие")
    for answer in (story, "сегодня в 10 утра", phone):
        chat.say(answer)
    return [each for each in chat.cases() if each["kind"] == "claim"][-1]["number"]


def order_quote(chat, *answers):
    """The ordered quote's number."""
    for answer in answers or ["застраховать мебель фурой из Тулы в Омск на 1 млн"]:
        chat.say(answer)
    for label in ("Оформить", "Даю согласие", "Организация"):
        if label in chat.last.buttons:
            chat.press(label)
    chat.say("ООО «Образец»")
    chat.press("Пропустить")
    chat.say("+7 900 000-00-02")
    return chat.cases()[-1]["number"]


def stored_row(site, number):
    return site.read(lambda each: find_row(each, number))


def stored_case(site, number):
    return case_of(stored_row(site, number))


def hidden(response, name):
    return re.search(rf'name="{name}" value="([^"]*)"', response.text).group(1)


def words(response):
    """A page as it reads."""
    return " ".join(plain(html.unescape(re.sub(r"<[^>]*>", " ", response.text))).split())


def error_of(response):
    return plain(html.unescape(re.search(r'<p id="error"[^>]*>([^<]*)', response.text).group(1)))


class Browser:
    """Keeps cookies of its own, so that several people can share one HTTP client."""

    def __init__(self, http):
        self.http, self.cookies = http, {}

    def request(self, method, address, **options):
        cookie = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        response = self.http.request(method, address, headers={"Cookie": cookie}, **options)
        self.cookies |= dict(response.cookies)
        self.http.cookies.clear()
        return response

    def get(self, address, **query):
        return self.request("GET", address, params=query or None)

    def submit(self, address, **fields):
        """Open a page that strangers may see, and send its form."""
        fields = {"csrf": hidden(self.get(address), "csrf"), **fields}
        return self.request("POST", address, data=fields)


class Desk(Browser):
    def __init__(self, http, login, password=PASSWORD):
        super().__init__(http)
        self.login, self._password = login, password
        self.sign_in()

    def sign_in(self):
        """Needed again after the clock has moved past the session's end."""
        response = self.submit("/desk/login", login=self.login, password=self._password)
        assert response.status_code == 303, error_of(response)
        self.csrf = hidden(self.get("/desk"), "csrf")

    def post(self, address, files=None, **fields):
        fields = {"csrf": self.csrf, "nonce": uuid.uuid4().hex, **fields}
        return self.request("POST", address, data=fields, files=files)

    def attempt(self, number, action, /, **fields):
        return self.post(f"{case_address(number)}/{action}", **fields)

    def act(self, number, action, /, **fields):
        response = self.attempt(number, action, **fields)
        assert response.status_code == 303, error_of(response)
        assert response.headers["location"] == case_address(number), "signed out"

    def refused(self, number, action, /, **fields):
        """What the page says of a form that it does not accept."""
        response = self.attempt(number, action, **fields)
        assert response.status_code in (403, 409, 422), response.status_code
        return error_of(response)

    def complete(self, number, day="2026-03-11"):
        """Start the review, whatever documents are missing."""
        self.act(number, "complete", complete_on=day, override=OVERRIDE)

    def reply(self, number, text, files=()):
        """`files` are pairs of a name and bytes."""
        self.act(number, "reply", text=text, files=[("files", each) for each in files] or None)

    def case(self, number):
        return self.get(case_address(number)).raise_for_status()

    def queue(self, **query):
        """The numbers on one page, in order."""
        page = self.get("/desk", **query).raise_for_status()
        return re.findall(r'class="which"><b>([^<]+)', page.text)
