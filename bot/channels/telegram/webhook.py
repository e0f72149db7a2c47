"""Updates that Telegram posts to us. They may arrive at any process."""

import asyncio
import json
import re
from hmac import compare_digest

from aiogram.methods import SetWebhook
from fastapi import APIRouter, HTTPException, Request

from bot.channels.failures import BadSetting
from bot.channels.inbox import Inbox
from bot.channels.telegram.updates import KINDS
from bot.settings import Settings

_PATH = "/telegram/webhook"
_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
_SECRET = re.compile(r"[A-Za-z0-9_-]{1,256}")


def registration(settings: Settings) -> SetWebhook | None:
    """None when the bot polls."""
    if settings.telegram_webhook_secret is None:
        return None
    secret = settings.telegram_webhook_secret.get_secret_value()
    if not _SECRET.fullmatch(secret):
        raise BadSetting(
            "CARGOBOT_TELEGRAM_WEBHOOK_SECRET must be 1 to 256 Latin letters, digits, _ or -"
        )
    return SetWebhook(url=settings.address + _PATH, secret_token=secret, allowed_updates=KINDS)


def webhook_router(secret: str, inbox: Inbox) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    @router.post(_PATH)
    async def take_update(request: Request) -> dict[str, str]:
        if not compare_digest(request.headers.get(_SECRET_HEADER, "").encode(), secret.encode()):
            raise HTTPException(403, f"{_SECRET_HEADER}: wrong or missing")
        try:
            raw = json.loads(await request.body())
        except (ValueError, RecursionError):
            raw = None
        if not isinstance(raw, dict):
            raise HTTPException(400, "body: not a JSON object")
        if not await asyncio.shield(inbox.submit(raw, waits=False)):
            cause = "storage is unavailable: send the same request again"
            raise HTTPException(503, cause, {"Retry-After": "2"})
        return {}

    return router
