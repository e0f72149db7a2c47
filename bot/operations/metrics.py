"""Prometheus metrics, for the holder of the token."""

from contextlib import suppress
from dataclasses import fields
from functools import partial
from secrets import compare_digest

from fastapi import APIRouter, HTTPException, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Gauge, generate_latest

from bot.channels.channel import channels_of
from bot.conversations.counters import REGISTRY
from bot.operations.backlog import backlog
from bot.services import Services
from bot.storage.database import OUTAGES


def metrics_router(services: Services) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    if services.settings.metrics_token is None:
        return router
    wanted = services.settings.metrics_token.get_secret_value().encode()

    @router.get("/metrics")
    async def read_metrics(request: Request) -> Response:
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer" or not compare_digest(token.encode("latin-1"), wanted):
            cause = "Authorization: send `Bearer` and CARGOBOT_METRICS_TOKEN"
            raise HTTPException(401, cause, {"WWW-Authenticate": "Bearer"})
        current = CollectorRegistry()

        def gauge(name: str, meaning: str, value: float) -> None:
            Gauge(f"cargobot_{name}", meaning, registry=current).set(value)

        waiting = None
        with suppress(*OUTAGES):
            waiting = await services.database.read(partial(backlog, now=services.clock()))
            for each in fields(waiting):
                gauge(each.name, each.metadata["meaning"], getattr(waiting, each.name))
        gauge("database_up", "Whether the database answered.", waiting is not None)
        for channel in channels_of(services):
            for own in channel.gauges(request.app) if channel.is_on else ():
                gauge(*own)
        text = generate_latest(REGISTRY) + generate_latest(current)
        return Response(text, media_type=CONTENT_TYPE_LATEST)

    return router
