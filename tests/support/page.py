"""The chat page in Chromium, used as a client uses it: by roles and labels."""

from playwright.sync_api import expect

from bot.storage.conversations import WebToken
from bot.storage.messages import Body
from locales import say
from tests.support.chat import PREFIX, plain
from tests.support.waiting import eventually

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
DESKTOP = {"viewport": {"width": 1440, "height": 900}}
PATIENCE_MS = 30_000

expect.set_options(timeout=PATIENCE_MS)


def new_device(browser, screen=PHONE, **options):
    """A browser profile of its own."""
    options = {"locale": "ru-RU", "timezone_id": "Europe/Moscow"} | screen | options
    return browser.new_context(**options)


class ChatPage:
    """`view` is a page, or the frame that the chat is embedded in."""

    def __init__(self, site, view):
        self.site, self.view = site, view
        self.transcript = view.get_by_role("log")
        self.field = view.get_by_role("textbox")
        self.queued = view.locator(".message.queued")
        self.own = view.locator(".message.client:not(.queued, .failed)")
        self.choices = view.locator(".choices .choice")

    @classmethod
    def open(cls, site, device, path="/"):
        page = device.new_page()
        page.goto(site.address + path)
        return cls(site, page).ready()

    def ready(self):
        expect(self.view.get_by_role("status")).to_have_text(say("web.state.online"))
        return self

    def button(self, label):
        return self.view.get_by_role("button", name=label, exact=True)

    def type(self, text):
        """Send it without waiting for the server."""
        self.field.fill(text)
        self.field.press("Enter")

    def say(self, text):
        self._delivered(lambda: self.type(text))

    def press(self, label):
        self._delivered(self.transcript.get_by_role("button", name=label, exact=True).click)

    def go_on(self):
        """Press the first button, which is the ordinary way forward."""
        self._delivered(self.choices.first.click)

    def begin_notice(self):
        """As far as the question of what happened."""
        self.say("/loss")
        self.go_on()
        expect(self.field).to_have_attribute("placeholder", say("web.hint.event"))

    def pick(self, files):
        """Choose files, given by name, without waiting for the server."""
        chosen = [
            {"name": name, "mimeType": _media_type(name), "buffer": content}
            for name, content in files.items()
        ]
        self.view.locator("#files").set_input_files(chosen)

    def attach(self, files):
        self._delivered(lambda: self.pick(files), len(files))

    def private_link(self):
        """Its path and fragment."""
        self.say("/link")
        link = self.transcript.get_by_role("link", name="#open=").last
        return link.get_attribute("href").removeprefix(self.site.address)

    def shows(self, words):
        expect(self.view.get_by_role("main")).to_contain_text(words, use_inner_text=True)

    def kept_offline(self):
        eventually(lambda: self.view.evaluate("() => Boolean(navigator.serviceWorker.controller)"))

    @property
    def text(self):
        return plain(self.transcript.inner_text())

    @property
    def token(self):
        return self.view.evaluate(
            """() => {
              const read = (key) => JSON.parse(localStorage.getItem(`cargobot.${key}`));
              return read("chats").find(({ id }) => id === read("current")).token;
            }"""
        )

    def stored(self, route):
        """What the server holds: `messages` or `cases`."""
        headers = {"Authorization": f"Bearer {self.token}"}
        response = self.site.http.get(f"{PREFIX}/{route}", headers=headers)
        return response.raise_for_status().json()[route]

    def stored_texts(self):
        return [each["text"] for each in self.stored("messages") if each["author"] == "client"]

    def stored_claims(self):
        return [each for each in self.stored("cases") if each["kind"] == "claim"]

    def _delivered(self, act, count=1):
        before = self.own.count()
        act()
        expect(self.own).to_have_count(before + count)


def write_as_staff(site, chat, text, **body):
    """`chat` is a token, or a conversation's id."""
    address, reply = WebToken(chat) if isinstance(chat, str) else chat, Body(text=text, **body)
    site.run(site.services.turns.run(address, lambda each: each.append("staff", reply)))


def _media_type(name):
    return "image/jpeg" if name.endswith(".jpg") else "application/octet-stream"
