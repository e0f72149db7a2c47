"""A conversation's messages as server-sent events."""

from collections import Counter
from collections.abc import AsyncIterator
from contextlib import suppress
from functools import partial
from time import monotonic
from typing import Annotated

from fastapi import APIRouter, Depends, Header, HTTPException, Request
from sqlalchemy import Connection
from starlette.responses import StreamingResponse

from bot.channels.web.access import App, Own, Token, refusals
from bot.channels.web.shapes import LAST_SEQ, PAGE, PREFIX, After, ChatMessage
from bot.services import Services
from bot.storage import conversations, messages, wakeups
from bot.storage.conversations import UnknownConversation, WebToken
from bot.storage.database import OUTAGES
from bot.storage.messages import Message

MOST_OF_A_CHAT = 8
MOST_OF_A_PROCESS = 2000
_QUIET_SECONDS = 5
# A phone that lost its signal never hangs up, and would keep its place.
_LIFE_SECONDS = 300

router = APIRouter(prefix=PREFIX, tags=["chat"])


async def _hold_a_place(request: Request, conversation: Own) -> AsyncIterator[None]:
    streams: Counter[int] = request.app.state.open_streams
    if streams[conversation] >= MOST_OF_A_CHAT or streams.total() >= MOST_OF_A_PROCESS:
        cause = f"events: too many open streams; poll GET {PREFIX}/messages instead"
        raise HTTPException(429, cause, {"Retry-After": "10"})
    streams[conversation] += 1
    try:
        yield
    finally:
        streams[conversation] -= 1
        if not streams[conversation]:
            del streams[conversation]


@router.get(
    "/events",
    response_class=StreamingResponse,
    responses={200: {"content": {"text/event-stream": {}}}} | refusals(401, 422, 429),
    dependencies=[Depends(_hold_a_place)],
)
async def stream_events(
    services: App,
    token: Token,
    conversation: Own,
    after: After = 0,
    last_event_id: Annotated[int | None, Header(ge=0, le=LAST_SEQ)] = None,
) -> StreamingResponse:
    """Each message as JSON, with its `seq` as the event's id. Reconnect when the stream ends."""
    seen = after if last_event_id is None else last_event_id
    return StreamingResponse(
        _events(services, token, conversation, seen),
        media_type="text/event-stream",
        headers={"Cache-Control": "no-store", "X-Accel-Buffering": "no"},
    )


async def _events(
    services: Services, token: WebToken, conversation: int, seen: int
) -> AsyncIterator[str]:
    ends_at = monotonic() + _LIFE_SECONDS
    # The status has gone out, so the client learns the cause when it reconnects.
    with (
        suppress(UnknownConversation, *OUTAGES),
        services.wakeups.listen(wakeups.of_conversation(conversation)) as listener,
    ):
        while not services.wakeups.is_closing and monotonic() < ends_at:
            news = await services.database.read(partial(_news, token, conversation, seen))
            yield "".join(map(_event, news)) or ":\n\n"
            seen = news[-1].seq if news else seen
            if len(news) < PAGE:
                await listener.wait(_QUIET_SECONDS)


def _news(token: WebToken, conversation: int, seen: int, connection: Connection) -> list[Message]:
    """The token is checked last, so nothing written after its revocation gets out."""
    news = messages.history(connection, conversation, seen, PAGE)
    if conversations.find(connection, token) != conversation:
        raise UnknownConversation
    return news


def _event(message: Message) -> str:
    return f"id: {message.seq}\ndata: {ChatMessage.of(message).model_dump_json()}\n\n"
