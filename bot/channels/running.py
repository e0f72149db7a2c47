"""Running a messenger: every process takes its webhooks, and one polls and sends."""

import asyncio
import logging
from functools import partial

from fastapi import FastAPI

from bot.channels.channel import Worker
from bot.channels.failures import BadSetting, CallFailed
from bot.channels.inbox import Inbox
from bot.channels.messenger import Messenger
from bot.channels.parking import Parking
from bot.channels.retry import Retry
from bot.channels.sending import drain_outbox
from bot.channels.transport import Transport
from bot.services import Services
from bot.storage.leases import run_alone

_REMIND_SECONDS = 3600

log = logging.getLogger(__name__)


def attach_messenger(app: FastAPI, services: Services, channel: Messenger) -> Worker:
    try:
        transport = channel.open(services)
    except BadSetting as fault:
        return partial(_stay_off, channel, fault)
    inbox = Inbox(services, channel, transport.reader)
    if router := transport.webhook(inbox):
        app.include_router(router)
    return partial(_run, services, channel, transport, inbox)


async def _stay_off(channel: Messenger, fault: BadSetting) -> None:
    while True:
        log.error("%s is off: %s", channel.title, fault)
        await asyncio.sleep(_REMIND_SECONDS)


async def _run(services: Services, channel: Messenger, transport: Transport, inbox: Inbox) -> None:
    async def lead() -> None:
        log.info("This process sends to %s as %s", channel.title, channel.account)
        parking = Parking(services.database, channel, inbox)
        await parking.resume()
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(drain_outbox(services, channel, transport.sender))
            tasks.create_task(parking.forget_finished())
            await transport.receive(inbox, parking)

    try:
        connecting = Retry(f"Connecting to {channel.title}", (CallFailed,))
        channel.account = await connecting.until_done(transport.introduce)
        await run_alone(services.database, channel.name, lead)
    except asyncio.CancelledError:
        await inbox.close()
        await transport.close()
        raise
