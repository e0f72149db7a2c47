"""Telegram as one part of the application."""

import asyncio
import logging
from functools import partial

from aiogram.methods import GetMe, SetMyCommands
from aiogram.types import BotCommand, BotCommandScopeAllPrivateChats
from fastapi import FastAPI

from bot.channels.telegram.api import Api, BadSetting, CallFailed
from bot.channels.telegram.chat_queues import Lanes
from bot.channels.telegram.polling import Poller
from bot.channels.telegram.retry import Patience
from bot.channels.telegram.sending import drain_outbox
from bot.channels.telegram.webhook import registration, webhook_router
from bot.services import Services
from bot.storage.leases import run_alone
from dialogs.flows.menu import COMMANDS
from locales import say

_REMIND_SECONDS = 3600

log = logging.getLogger("bot.telegram")


class TelegramChannel:
    def __init__(self, services: Services) -> None:
        self._services = services
        self._fault: BadSetting | None = None
        try:
            self._webhook = registration(services.settings)
            self._api = Api(services.settings)
            self._lanes = Lanes(services, self._api)
        except BadSetting as error:
            self._fault = error

    def mount(self, app: FastAPI) -> None:
        if not self._fault and self._webhook and self._webhook.secret_token:
            app.include_router(webhook_router(self._webhook.secret_token, self._lanes))

    async def run(self) -> None:
        while self._fault:
            log.error("Telegram is off: %s", self._fault)
            await asyncio.sleep(_REMIND_SECONDS)
        try:
            connecting = Patience("Connecting to Telegram", (CallFailed,))
            me = await connecting.until_done(partial(self._api.call, GetMe()))
            self._services.telegram_username = me.username
            await run_alone(self._services.database, "telegram", self._lead)
        except asyncio.CancelledError:
            await self._lanes.close()
            await self._api.close()
            raise

    async def _lead(self) -> None:
        """What only one process does."""
        way = "takes updates by webhook" if self._webhook else "polls"
        log.info(
            "This process sends to Telegram as @%s, and %s", self._services.telegram_username, way
        )
        poller = Poller(self._services.database, self._api, self._lanes)
        await poller.resume_parked()
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(drain_outbox(self._services, self._api))
            tasks.create_task(poller.forget_finished())
            tasks.create_task(self._set_menu())
            if self._webhook:
                registering = Patience("Setting the webhook at CARGOBOT_PUBLIC_URL", (CallFailed,))
                await registering.until_done(partial(self._api.call, self._webhook))
            else:
                await poller.poll()

    async def _set_menu(self) -> None:
        commands = [
            BotCommand(command=name, description=say(f"command.{name}")) for name in COMMANDS
        ]
        menu = SetMyCommands(commands=commands, scope=BotCommandScopeAllPrivateChats())
        patience = Patience("Setting the command menu", (CallFailed,))
        await patience.until_done(partial(self._api.call, menu))
