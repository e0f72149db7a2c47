"""Draining a messenger's outbox: every chat at once, each in its own order."""

import asyncio
from functools import partial

from bot.channels.delivery import Delivery
from bot.channels.messenger import Messenger
from bot.channels.retry import Retry, log_fault
from bot.channels.transport import Sender
from bot.services import Services
from bot.storage import outbox, wakeups
from bot.storage.endpoints import Endpoint

_MOST_CHATS = 500
_POLL_SECONDS = 1
_AFTER_FAULT_SECONDS = 30
# A part that is cut off between sending and recording would be sent again.
_GRACE_SECONDS = 3


async def drain_outbox(services: Services, channel: Messenger, sender: Sender) -> None:
    delivery, retry = Delivery(services, channel, sender), Retry("Reading the outbox")
    chats = partial(outbox.waiting, channel=channel.name, limit=_MOST_CHATS)
    waiting = partial(services.database.read, chats)
    busy: dict[Endpoint, asyncio.Task[None]] = {}
    stopping = asyncio.Event()

    with services.wakeups.listen(wakeups.OUTBOX) as listener:

        async def serve(chat: Endpoint) -> None:
            try:
                await delivery.drain(chat, stopping)
            except Exception as error:
                log_fault("A chat's outbox failed", error)
                await asyncio.sleep(_AFTER_FAULT_SECONDS)
            finally:
                del busy[chat]
                # A letter may have come just after the delivery found none.
                listener.woken.set()

        try:
            while True:
                for chat in await retry.until_done(waiting):
                    if chat not in busy:
                        busy[chat] = asyncio.create_task(serve(chat))
                await listener.wait(_POLL_SECONDS)
        finally:
            stopping.set()
            if tasks := list(busy.values()):
                await asyncio.wait(tasks, timeout=_GRACE_SECONDS)
                for task in tasks:
                    task.cancel()
                await asyncio.wait(tasks)
