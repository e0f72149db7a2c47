"""The connection to Telegram: by polling or by webhook."""

import asyncio
import logging
from functools import partial
from typing import Any

from aiogram.methods import GetMe, SetMyCommands, TelegramMethod
from aiogram.types import BotCommand, BotCommandScopeAllPrivateChats
from fastapi import APIRouter

from bot.channels.failures import CallFailed
from bot.channels.inbox import Inbox
from bot.channels.messenger import Messenger
from bot.channels.parking import Parking
from bot.channels.retry import Retry
from bot.channels.telegram.api import Api
from bot.channels.telegram.polling import Poller
from bot.channels.telegram.reader import TelegramReader
from bot.channels.telegram.sender import TelegramSender
from bot.channels.telegram.webhook import registration, webhook_router
from bot.channels.transport import Transport
from bot.services import Services
from dialogs.flows.menu import COMMANDS
from locales import say

log = logging.getLogger("bot.telegram")


class TelegramTransport(Transport):
    def __init__(self, services: Services, channel: Messenger) -> None:
        self._registration = registration(services.settings)
        self._api = Api(services.settings)
        self.reader = TelegramReader(services, channel, self._api)
        self.sender = TelegramSender(self._api)

    def webhook(self, inbox: Inbox) -> APIRouter | None:
        secret = self._registration.secret_token if self._registration else None
        return webhook_router(secret, inbox) if secret else None

    async def introduce(self) -> str | None:
        return (await self._api.call(GetMe())).username

    async def receive(self, inbox: Inbox, parking: Parking) -> None:
        log.info("Telegram's updates come by %s", "webhook" if self._registration else "polling")
        commands = [
            BotCommand(command=name, description=say(f"command.{name}")) for name in COMMANDS
        ]
        menu = SetMyCommands(commands=commands, scope=BotCommandScopeAllPrivateChats())
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._insist("Setting the command menu", menu))
            if self._registration:
                await self._insist("Setting the webhook at CARGOBOT_PUBLIC_URL", self._registration)
            else:
                await Poller(self._api, inbox, parking).poll()

    async def close(self) -> None:
        await self._api.close()

    async def _insist(self, work: str, method: TelegramMethod[Any]) -> None:
        await Retry(work, (CallFailed,)).until_done(partial(self._api.call, method))
