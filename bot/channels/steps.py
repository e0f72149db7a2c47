"""What an update means for a conversation, in any messenger. A reader picks from these."""

from collections.abc import Awaitable, Callable
from datetime import datetime, timedelta
from functools import partial
from hashlib import sha256

from sqlalchemy import Connection

from bot.channels import staff_links
from bot.channels.transport import Step
from bot.conversations.turns import Incoming
from bot.services import Services
from bot.storage import chat_states, endpoints, messages, outbox, timers, wakeups
from bot.storage.endpoints import Endpoint
from dialogs import events
from dialogs.flows.evidence import BATCH_PAUSE, BATCH_TIMER, SLOW_UPLOAD
from locales import say


class Steps:
    """For one chat. A key names what the client did, not the update, so a resend does nothing."""

    def __init__(self, services: Services, chat: Endpoint) -> None:
        self._services = services
        self._chat = chat

    def turn(self, incoming: Incoming) -> list[Step]:
        match incoming.event:
            case events.Opened(str(code)) if staff_links.is_code(code):
                # A member of staff links their alerts. The code is no client's turn.
                return [partial(staff_links.link_chat, self._services, self._chat, code)]
        return [partial(self._services.turns.take, self._chat, incoming)]

    async def file(
        self,
        key: str,
        fetch: Callable[[], Awaitable[events.FileSent | events.FileRefused]],
        sent_at: datetime | None,
        *,
        in_album: bool = False,
    ) -> list[Step]:
        """A file that is on record is not fetched again."""

        def is_taken(connection: Connection) -> bool:
            client = endpoints.client_at(connection, self._chat)
            return client is not None and bool(messages.of_turn(connection, client, key))

        if await self._services.database.read(is_taken):
            return []
        if in_album:
            # By webhook the earlier files have committed, and their reply must wait for this one.
            await self._answer_album_in(SLOW_UPLOAD)
        event = await fetch()
        steps = self.turn(Incoming(key, event, sent_at))
        if in_album and isinstance(event, events.FileRefused):
            steps.append(partial(self._answer_album_in, BATCH_PAUSE))
        return steps

    async def edit(self, prefix: str, version: object, text: str, sent_at: datetime) -> list[Step]:
        """`prefix` begins the key of each turn about the message. Unchanged words are no edit."""

        def on_record(connection: Connection) -> str | None:
            client = endpoints.client_at(connection, self._chat)
            return None if client is None else messages.last_wording(connection, client, prefix)

        if await self._services.database.read(on_record) in (text, say("sent.edit", text=text)):
            return []
        key = f"{prefix}edit:{version}:{sha256(text.encode()).hexdigest()[:16]}"
        return self.turn(Incoming(key, events.Edited(text), sent_at))

    def point_away(self, message: int, link: str) -> list[Step]:
        """A group gets no conversation, so nothing personal can be shown or stored there.

        `message` is a number that grows with each message of the group.
        """

        def enqueue(connection: Connection) -> None:
            if chat_states.claim_pointer(connection, self._chat, message):
                text = say("channel.group", link=link)
                outbox.enqueue(connection, self._chat, text, self._services.clock())

        async def point() -> None:
            await self._services.database.write(enqueue)
            self._services.wakeups.wake(wakeups.OUTBOX)

        return [point]

    async def _answer_album_in(self, pause: timedelta) -> None:
        at = self._services.clock() + pause

        def move(connection: Connection) -> None:
            if (client := endpoints.client_at(connection, self._chat)) is not None:
                timers.move_timer(connection, client, BATCH_TIMER, at)

        await self._services.database.write(move)
