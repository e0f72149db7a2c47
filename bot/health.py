"""Liveness and readiness."""

from fastapi import APIRouter
from sqlalchemy import select

from bot.services import Services


def health_router(services: Services) -> APIRouter:
    router = APIRouter(tags=["health"])

    @router.get("/healthz")
    async def is_alive() -> dict[str, str]:
        """The process answers."""
        return {"status": "ok"}

    @router.get("/readyz")
    async def is_ready() -> dict[str, str]:
        """The database answers too."""
        await services.database.read(lambda connection: connection.scalar(select(1)))
        return {"status": "ok"}

    return router
