"""What the web chat can do. Its clients fetch their messages, so it has no outbox."""

import asyncio
from collections import Counter
from typing import TYPE_CHECKING

from bot.channels.channel import Channel
from bot.channels.web.origins import read_origins
from locales import say

if TYPE_CHECKING:
    from fastapi import FastAPI

    from bot.services import Services

# Each holds a decoded photo in memory.
_PREVIEWS_AT_ONCE = 2


class WebChannel(Channel):
    name = "web"
    pushes = False

    @property
    def title(self) -> str:
        return say("channel.web")

    def attach(self, app: "FastAPI", services: "Services") -> None:
        from bot.channels.web import own_data, routes, streams, transfers
        from bot.channels.web.page import page_router

        app.state.open_streams = Counter()
        app.state.preview_places = asyncio.Semaphore(_PREVIEWS_AT_ONCE)
        routes.add_turn_routes(app)
        # A client's own data come before the documents, whose route has the same shape.
        for each in (routes, own_data, transfers, streams):
            app.include_router(each.router)
        app.include_router(page_router(services))

    def check_settings(self) -> None:
        read_origins(self.settings.embed_origins)

    async def diagnose(self) -> tuple[bool, str]:
        origins = ", ".join(read_origins(self.settings.embed_origins))
        return True, f"may be embedded in {origins}" if origins else "embedded in no other site"

    def gauges(self, app: "FastAPI") -> list[tuple[str, str, float]]:
        meaning = "Clients' event streams on this process."
        return [("open_streams", meaning, app.state.open_streams.total())]
