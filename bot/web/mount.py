"""Adds the chat's page and routes to the application."""

from fastapi import FastAPI

from bot.services import Services
from bot.web.routes import router


def mount_chat(app: FastAPI, services: Services) -> None:
    app.include_router(router)
