"""Telegram as one part of the application."""

from fastapi import FastAPI

from bot.services import Services


class TelegramChannel:
    def __init__(self, services: Services) -> None:
        self._services = services

    def mount(self, app: FastAPI) -> None:
        pass

    async def run(self) -> None:
        pass
