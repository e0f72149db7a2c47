"""A client who speaks straight to the turns, through no channel."""

import io
import uuid

from bot.channels.web.shapes import ChatMessage
from bot.conversations.turns import Incoming
from bot.media.intake import take_in
from bot.media.zones import zone_at
from bot.storage import conversations, messages, tables
from bot.storage.summaries import summaries
from dialogs import events
from tests.support.chat import WebChat


class DirectChat(WebChat):
    def __init__(self, site):
        self.site, self._buttons, self._seen = site, {}, 0
        self._address, _ = site.run(site.services.turns.start_on_the_web(None, None))
        self._conversation = site.read(lambda each: conversations.find(each, self._address))
        self.news()

    def _take(self, event):
        self.site.run(
            self.site.services.turns.take(self._address, Incoming(uuid.uuid4().hex, event))
        )
        return self.news()

    def say(self, text):
        return self._take(events.Typed(text))

    def press(self, label):
        return self._take(events.Pressed(self._button(label)))

    def send(self, name, content):
        return self._take(take_in(self.site.services.files, io.BytesIO(content), name))

    def share_location(self, latitude, longitude):
        return self._take(events.PlaceShared(latitude, longitude, zone_at(latitude, longitude)))

    def history(self, after=0):
        found = self.site.read(lambda each: messages.history(each, self._conversation, after))
        return [ChatMessage.of(each).model_dump(mode="json") for each in found]

    def cases(self):
        own = tables.cases.c.conversation_id == self._conversation
        found = self.site.read(lambda each: list(summaries(each, own)))
        return [each.model_dump(mode="json") for each in found]
