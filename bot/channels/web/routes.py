"""Opening a chat, speaking in it and reading it. The routes hold no rule or sentence."""

import asyncio
from functools import partial

from fastapi import APIRouter, FastAPI, Request, Response

from bot.channels.web.access import (
    NEW_CHATS,
    TURNS,
    App,
    Own,
    Token,
    keep_within,
    refusals,
    services_of,
)
from bot.channels.web.shapes import (
    KEY_PREFIX,
    PAGE,
    PREFIX,
    After,
    Answer,
    Cases,
    ChatMessage,
    History,
    Opened,
    Opening,
    Said,
)
from bot.conversations.turns import Incoming
from bot.media.zones import zone_at
from bot.storage import messages, tables
from bot.storage.summaries import summaries
from dialogs import events

router = APIRouter(prefix=PREFIX, tags=["chat"])


def add_turn_routes(app: FastAPI) -> None:
    """On the application itself, since a route in an included router is matched twice."""
    for path, endpoint, statuses in (
        ("/messages", send_message, (400, 401, 413, 422, 429)),
        ("", open_chat, (400, 413, 422, 429)),
    ):
        app.post(PREFIX + path, tags=["chat"], responses=refusals(*statuses))(endpoint)


async def open_chat(request: Request, opening: Opening | None = None) -> Opened:
    """Start a conversation, or join one by a private link. Later calls send the token."""
    services = services_of(request)
    await keep_within(services, NEW_CHATS, request.client.host if request.client else "")
    opening = opening or Opening()
    token, greeting = await services.turns.start_on_the_web(opening.link, opening.zone)
    return Opened(token=token.token, messages=[ChatMessage.of(each) for each in greeting])


async def send_message(request: Request, token: Token, said: Said) -> Answer:
    """Send a text, a button's id or a location. The replies come after the commit."""
    services = services_of(request)
    await keep_within(services, TURNS, token.digest)
    event: events.Event
    if point := said.location:
        zone = await asyncio.to_thread(zone_at, point.latitude, point.longitude)
        event = events.PlaceShared(point.latitude, point.longitude, zone)
    else:
        event = events.Pressed(said.button) if said.button else events.Typed(said.text or "")
    written_at = said.written_at(services.clock())
    incoming = Incoming(KEY_PREFIX + said.id, event, written_at=written_at, zone=said.zone)
    return Answer.of(await services.turns.take(token, incoming))


@router.get("/messages", responses=refusals(401, 422))
async def read_history(
    services: App, conversation: Own, response: Response, after: After = 0
) -> History:
    """The history, oldest first."""
    read = partial(messages.history, conversation=conversation, after=after, limit=PAGE + 1)
    found = await services.database.read(read)
    response.headers["Cache-Control"] = "no-store"
    return History(messages=[ChatMessage.of(each) for each in found[:PAGE]], more=len(found) > PAGE)


@router.get("/cases", responses=refusals(401))
async def list_cases(services: App, conversation: Own, response: Response) -> Cases:
    """This conversation's cases, oldest first."""
    own = tables.cases.c.conversation_id == conversation
    response.headers["Cache-Control"] = "no-store"
    return Cases(cases=await services.database.read(lambda each: list(summaries(each, own))))
