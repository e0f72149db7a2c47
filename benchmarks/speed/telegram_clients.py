"""Clients in Telegram, who wait for each reply before they write again."""

import asyncio
from collections.abc import Callable
from typing import Any

from benchmarks.speed.rounds import Round
from benchmarks.speed.servers import Server
from benchmarks.speed.shipments import WrongAnswer, dialogues
from bot.services import system_clock
from tests.support.telegram import Phone
from tests.support.telegram_api import BotApi


class Telegram(BotApi):
    """The tests' stand-in, which also hands each message to the client who waits for it."""

    def __init__(self, *, reads_phrases: bool) -> None:
        super().__init__()
        self._reads_phrases = reads_phrases
        self._waiting: dict[int, Callable[[str], object]] = {}

    def _post(self, fields: dict[str, Any], text: str, file: object) -> dict[str, Any]:
        posted = super()._post(fields, text, file)
        if tell := self._waiting.pop(posted["chat"]["id"], None):
            tell(text)
        return posted

    async def ask_for_quotes(self, server: Server, work: Round, seed: int) -> None:
        for steps in dialogues(seed):
            phone = Phone(self, system_clock)
            for step in steps:
                with work.timing():
                    reply = await self._say(phone, step.text)
                if self._reads_phrases:
                    step.check(reply)
                elif step is not steps[0] and step.text not in reply:
                    raise WrongAnswer(f"{step.text!r} got {reply!r}")
            if work.is_over:
                return

    async def _say(self, phone: Phone, text: str) -> str:
        loop = asyncio.get_running_loop()
        reply: asyncio.Future[str] = loop.create_future()
        self._waiting[phone.id] = lambda sent: loop.call_soon_threadsafe(reply.set_result, sent)
        self.push(phone.message(text=text))
        return await reply
