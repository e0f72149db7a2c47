"""Draining the outbox: every chat at once, each in its own order."""

import asyncio
from functools import partial

from bot.channels.telegram.api import Api
from bot.channels.telegram.courier import Courier
from bot.channels.telegram.retry import Patience, log_fault
from bot.services import Services
from bot.storage import outbox, wakeups

_MOST_CHATS = 500
_POLL_SECONDS = 1
_AFTER_FAULT_SECONDS = 30
# A part that is cut off between sending and recording would be sent again.
_GRACE_SECONDS = 3


async def drain_outbox(services: Services, api: Api) -> None:
    courier, patience = Courier(services, api), Patience("Reading the outbox")
    waiting = partial(services.database.read, partial(outbox.waiting_chats, limit=_MOST_CHATS))
    busy: dict[int, asyncio.Task[None]] = {}
    stopping = asyncio.Event()

    with services.wakeups.listen(wakeups.OUTBOX) as listener:

        async def serve(chat: int) -> None:
            try:
                await courier.drain(chat, stopping)
            except Exception as error:
                log_fault("A chat's outbox failed", error)
                await asyncio.sleep(_AFTER_FAULT_SECONDS)
            finally:
                del busy[chat]
                # A letter may have come just after the courier found none.
                listener.woken.set()

        try:
            while True:
                for chat in await patience.until_done(waiting):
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
