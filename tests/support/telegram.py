"""The application with its Telegram channel on the stand-in, and a client who chats there."""

import itertools
import uuid
from contextlib import contextmanager
from unittest.mock import patch

from pydantic import SecretStr
from sqlalchemy import select

from bot.channels.web.shapes import ChatMessage
from bot.storage import endpoints, messages, tables
from bot.storage.endpoints import Endpoint, rows_of
from bot.storage.summaries import summaries
from locales import say
from tests.support.chat import Answer, plain
from tests.support.claims import report_loss
from tests.support.servers import running_site
from tests.support.telegram_api import BOT, TOKEN, BotApi
from tests.support.waiting import eventually

_chat_ids = itertools.count(7_000_000_001)


def pointed_at(api, settings, **changes):
    """Pacing is off unless `rate_limits` is among the changes."""
    own = {"telegram_token": SecretStr(TOKEN), "telegram_api": api.address, "rate_limits": "off"}
    return settings.model_copy(update=own | changes)


@contextmanager
def site_on(api, settings, clock, **changes):
    # Albums are pushed whole here, so there is no rest to wait for.
    no_waiting = patch("bot.channels.inbox._REST_OF_ALBUM_SECONDS", 0)
    with no_waiting, running_site(pointed_at(api, settings, **changes), clock) as site:
        site.telegram = api
        yield site


@contextmanager
def telegram_site(settings, clock, **changes):
    """A running site whose `telegram` is the stand-in."""
    with BotApi() as api, site_on(api, settings, clock, **changes) as site:
        _until(lambda: site.services.addresses.channels["telegram"].account)
        yield site


def _until(probe):
    """It looks often, since every turn of every transcript waits here."""
    eventually(probe, 60, every=0.003)


class Phone:
    """Makes the updates that one user's Telegram would. It needs no site."""

    def __init__(self, api, clock, chat=None):
        self.api, self.clock, self.id = api, clock, chat or next(_chat_ids)
        self.endpoint = Endpoint("telegram", str(self.id))
        self._user = {"id": abs(self.id), "is_bot": False, "first_name": "Sample <b>"}
        self._chat = {"id": self.id, "type": "private" if self.id > 0 else "supergroup"}

    @property
    def received(self):
        return self.api.sent[self.id]

    def message(self, **content):
        envelope = {"message_id": next(self.api.message_ids), "date": self._now()}
        return {"message": envelope | {"chat": self._chat, "from": self._user} | content}

    def edit(self, update, **content):
        return {"edited_message": update["message"] | {"edit_date": self._now()} | content}

    def tap(self, label):
        """On the newest inline button with that label, even if it has been retired."""
        sent, button = self.find_button(label)
        message = {"message_id": sent.id, "date": 1, "chat": self._chat, "from": BOT}
        query = {"id": uuid.uuid4().hex, "from": self._user, "chat_instance": "1"}
        return {"callback_query": query | {"message": message, "data": button["callback_data"]}}

    def find_button(self, label):
        found = [(s, b) for s in self.received for b in buttons_of(s) if plain(b["text"]) == label]
        assert found, f"no button {label!r} after:\n{self.received[-1:]}"
        return found[-1]

    def file(self, content, **fields):
        file = uuid.uuid4().hex
        self.api.files[file] = content
        return {"file_id": file, "file_unique_id": file, "file_size": len(content)} | fields

    def photo(self, content, **fields):
        sizes = [
            self.file(b"thumb", width=90, height=68),
            self.file(content, width=800, height=600),
        ]
        return self.message(photo=sizes, **fields)

    def _now(self):
        return int(self.clock().timestamp())


def buttons_of(sent):
    rows = sent.markup.get("inline_keyboard") or sent.markup.get("keyboard") or []
    return [each for row in rows for each in row]


class TelegramChat(Phone):
    """The surface of `WebChat`. Answers are what the user saw; a file also has its `content`."""

    def __init__(self, site, link=None, *, chat=None, opens=True):
        super().__init__(site.telegram, site.services.clock, chat)
        self.site = site
        self._seen, self._turns = len(self.received), {}
        if opens:
            self.say(f"/start {link}" if link else "/start")

    def say(self, text, turn_id=None):
        return self.post(self.message(text=text), turn_id=turn_id)

    def press(self, label, turn_id=None):
        """A second press of one button of one message is a double tap, and gets no answer."""
        if "callback_data" in self.find_button(label)[1]:
            return self.post(self.tap(label), turn_id=turn_id)
        return self.say(self.find_button(label)[1]["text"], turn_id)

    def send(self, name, content, turn_id=None, caption=None, more=False):
        """As a document. With `more` it is part of an album, which a timer answers."""
        fields = {"caption": caption} if caption else {}
        if more:
            fields["media_group_id"] = "1"
        update = self.message(document=self.file(content, file_name=name), **fields)
        return self.post(update, turn_id=turn_id)

    def share_location(self, latitude, longitude):
        return self.post(self.message(location={"latitude": latitude, "longitude": longitude}))

    def post(self, *updates, turn_id=None):
        """The same `turn_id` again resends the first updates under new ids."""
        if turn_id:
            updates = self._turns.setdefault(turn_id, updates)
        last = self.api.push(*updates)
        _until(lambda: self.api.is_confirmed(last))
        return self.news()

    def news(self):
        """What has come since the last answer, once the outbox has nothing more for this chat."""
        waiting = select(tables.outbox.c.id).where(rows_of(tables.outbox, self.endpoint)).limit(1)
        _until(lambda: self.site.read(lambda each: each.scalar(waiting)) is None)
        fresh, self._seen = self.received[self._seen :], len(self.received)
        shown = _as_messages(fresh)
        if shown:
            stored = [each for each in self.history() if each["author"] != "client"]
            shown[-1]["expects"] = stored[-1]["expects"] if stored else None
        self.last = Answer(shown)
        return self.last

    def reach_claim(self):
        """Report a loss as far as its number."""
        report_loss(self, "фура перевернулась", "+79161234567")
        return self.last

    @property
    def conversation(self):
        return self.site.read(lambda each: endpoints.client_at(each, self.endpoint))

    def stored(self, after=0):
        conversation = self.conversation
        return self.site.read(lambda each: messages.history(each, conversation, after))

    def history(self, after=0):
        return [ChatMessage.of(each).model_dump(mode="json") for each in self.stored(after)]

    def cases(self):
        own = tables.cases.c.conversation_id == self.conversation
        found = self.site.read(lambda each: list(summaries(each, own)))
        return [each.model_dump(mode="json") for each in found]


def _as_messages(received):
    """Less what only Telegram has: the sharing keys, and the line that puts a keyboard away."""
    shown = []
    for sent in received:
        if sent.text == say("telegram.going_on"):
            continue
        if not (sent.file and shown):
            buttons = [
                {"label": each["text"], "id": each.get("callback_data", each["text"])}
                for each in buttons_of(sent)
                if not (each.get("request_contact") or each.get("request_location"))
            ]
            shown.append({"text": sent.text, "buttons": buttons, "files": [], "expects": None})
        if sent.file:
            shown[-1]["files"].append({"name": sent.file[0], "content": sent.file[1]})
    return shown
