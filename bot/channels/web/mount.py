"""Adds the chat's page and routes to the application."""

import asyncio
from collections import Counter

from fastapi import FastAPI

from bot.channels.web import routes, streams, transfers
from bot.channels.web.page import page_router
from bot.services import Services

# Each holds a decoded photo in memory.
_PREVIEWS_AT_ONCE = 2


def mount_chat(app: FastAPI, services: Services) -> None:
    app.state.open_streams = Counter()
    app.state.preview_places = asyncio.Semaphore(_PREVIEWS_AT_ONCE)
    # First and unnested, since routes are tried in order and a nested one is matched twice.
    app.router.routes[:0] = routes.express.routes
    for router in (routes.router, transfers.router, streams.router, page_router(services)):
        app.include_router(router)
