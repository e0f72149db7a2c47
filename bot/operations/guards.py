"""What every request passes through: a cap on its size, and clear answers when we fail."""

import logging

from fastapi import FastAPI, HTTPException, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bot.media.intake import MAX_FILE_BYTES, MAX_FILE_MB
from bot.media.store import StoreFailed
from bot.storage.conversations import UnknownConversation
from bot.storage.database import OUTAGES

MAX_BODY_BYTES = 2**20

log = logging.getLogger(__name__)


class BodyLimit:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] == "GET":
            return await self._app(scope, receive, send)
        headers = dict(scope["headers"])
        limit, cause = MAX_BODY_BYTES, "body: larger than 1 MB"
        if headers.get(b"content-type", b"").startswith(b"multipart/"):
            limit, cause = MAX_FILE_BYTES + MAX_BODY_BYTES, f"file: larger than {MAX_FILE_MB} MB"
        if int(headers.get(b"content-length", 0)) > limit:
            return await JSONResponse({"detail": cause}, 413)(scope, receive, send)
        received = 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, cause)
            return message

        return await self._app(scope, counted, send)


def install_guards(app: FastAPI) -> None:
    app.add_middleware(BodyLimit)
    app.add_exception_handler(UnknownConversation, _unknown_token)
    for outage in (*OUTAGES, StoreFailed):
        app.add_exception_handler(outage, _try_again)


async def _unknown_token(request: Request, error: Exception) -> JSONResponse:
    cause = "Authorization: send `Bearer` and the token from POST /api/v1/chat"
    return JSONResponse({"detail": cause}, 401, {"WWW-Authenticate": "Bearer"})


async def _try_again(request: Request, error: Exception) -> JSONResponse:
    log.error("Storage is failing: %s", error)
    cause = "storage is unavailable: send the same request again"
    return JSONResponse({"detail": cause}, 503, {"Retry-After": "2"})
