"""Liveness and readiness."""

import asyncio

from fastapi import APIRouter, HTTPException
from sqlalchemy import select

from bot.services import Services

_ANSWER_SECONDS = 3


def health_router(services: Services) -> APIRouter:
    router = APIRouter(tags=["health"])

    @router.get("/healthz")
    async def is_alive() -> dict[str, str]:
        """The process answers."""
        return {"status": "ok"}

    @router.get("/readyz", responses={503: {"description": "Send clients to another process."}})
    async def is_ready() -> dict[str, str]:
        """The database answers too, and the process is not stopping."""
        if services.is_stopping:
            raise HTTPException(503, "the process is stopping")
        try:
            async with asyncio.timeout(_ANSWER_SECONDS):
                await services.database.read(lambda connection: connection.scalar(select(1)))
        except TimeoutError:
            raise HTTPException(503, "the database does not answer") from None
        return {"status": "ok"}

    return router
