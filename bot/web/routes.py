"""The chat routes. They turn requests into events, and hold no rule or sentence."""

import asyncio
from collections.abc import AsyncIterator
from functools import partial
from typing import Annotated

from fastapi import (
    APIRouter,
    Depends,
    Form,
    Header,
    HTTPException,
    Path,
    Query,
    Request,
    UploadFile,
)
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.responses import Response, StreamingResponse

from bot.delivery import wakeups
from bot.documents import NoSuchDocument
from bot.files.intake import take_in
from bot.files.serving import download_headers, file_response
from bot.files.zones import zone_at
from bot.papers import draw
from bot.rates import Rate
from bot.services import Services
from bot.storage import conversations, evidence, messages, tables
from bot.storage.conversations import UnknownConversation, WebToken
from bot.storage.summaries import summaries
from bot.turns import Incoming, storable
from bot.web.shapes import (
    PREFIX,
    Cases,
    ChatMessage,
    Messages,
    Opened,
    Opening,
    Said,
    TurnId,
    Words,
)
from dialogs import events
from dialogs.replies import DocumentKind, document

# A whole fleet can share one mobile address, so turns are counted by chat, not by address.
_NEW_CHATS = Rate("new_chats", 600, 60)
_TURNS = Rate("turns", 240, 60)
_QUIET_SECONDS = 5
_LAST_SEQ = 2**31 - 1

router = APIRouter(prefix=PREFIX, tags=["chat"])
_bearer = HTTPBearer(auto_error=False)


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


async def _token(
    given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)],
) -> WebToken:
    if given is None:
        raise UnknownConversation
    return WebToken(given.credentials)


App = Annotated[Services, Depends(_services)]
Token = Annotated[WebToken, Depends(_token)]


async def _conversation(services: App, token: Token) -> int:
    return await services.database.read(partial(conversations.find, token=token))


Own = Annotated[int, Depends(_conversation)]
After = Annotated[int, Query(ge=0, le=_LAST_SEQ, description="The last `seq` already seen.")]


async def _within(services: Services, rate: Rate, subject: str) -> None:
    if not await services.rates.allows(rate, subject):
        cause = f"rate: more than {rate.count} requests in {rate.seconds} seconds"
        raise HTTPException(429, cause, {"Retry-After": "10"})


async def _take(services: Services, token: WebToken, incoming: Incoming) -> Messages:
    turn = await services.turns.take(token, incoming)
    return Messages(messages=[ChatMessage.of(each) for each in turn if each.author != "client"])


@router.post("")
async def open_chat(services: App, request: Request, opening: Opening | None = None) -> Opened:
    """Start a conversation. Later calls send its token as `Authorization: Bearer`."""
    await _within(services, _NEW_CHATS, request.client.host if request.client else "")
    opening = opening or Opening()
    token, greeting = await services.turns.start_on_the_web(opening.link, opening.zone)
    return Opened(token=token.token, messages=[ChatMessage.of(each) for each in greeting])


@router.post("/messages")
async def send_message(services: App, token: Token, said: Said) -> Messages:
    """Send a text, a button's id or a location. The replies come after the commit."""
    await _within(services, _TURNS, token.digest)
    event: events.Event
    if point := said.location:
        zone = await asyncio.to_thread(zone_at, point.latitude, point.longitude)
        event = events.PlaceShared(point.latitude, point.longitude, zone)
    else:
        event = events.Pressed(said.button) if said.button else events.Typed(said.text or "")
    return await _take(services, token, Incoming(f"web:{said.id}", event, zone=said.zone))


@router.post("/files", dependencies=[Depends(_conversation)])
async def send_file(
    services: App,
    token: Token,
    turn_id: Annotated[TurnId, Form(alias="id")],
    file: UploadFile,
    caption: Annotated[Words | None, Form()] = None,
    more: Annotated[bool, Form(description="More files follow: reply once, to the last.")] = False,
) -> Messages:
    """Send a file. It is kept byte for byte."""
    await _within(services, _TURNS, token.digest)
    name = storable(file.filename or "")
    event = await asyncio.to_thread(take_in, services.files, file.file, name, caption, more)
    return await _take(services, token, Incoming(f"web:{turn_id}", event))


@router.get("/messages")
async def read_history(services: App, conversation: Own, after: After = 0) -> Messages:
    """The history, oldest first."""
    read = partial(messages.history, conversation=conversation, after=after)
    return Messages(messages=[ChatMessage.of(each) for each in await services.database.read(read)])


@router.get("/events", response_class=StreamingResponse)
async def stream_events(
    services: App,
    conversation: Own,
    after: After = 0,
    last_event_id: Annotated[int | None, Header(ge=0, le=_LAST_SEQ)] = None,
) -> StreamingResponse:
    """Server-sent events: each message as JSON, with its `seq` as the event's id."""

    async def stream(seen: int) -> AsyncIterator[str]:
        with services.wakeups.listen(wakeups.of_conversation(conversation)) as listener:
            while not services.wakeups.is_closing:
                read = partial(messages.history, conversation=conversation, after=seen)
                for each in await services.database.read(read):
                    seen = each.seq
                    yield f"id: {seen}\ndata: {ChatMessage.of(each).model_dump_json()}\n\n"
                yield ":\n\n"
                await listener.wait(_QUIET_SECONDS)

    headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
    first = after if last_event_id is None else last_event_id
    return StreamingResponse(stream(first), media_type="text/event-stream", headers=headers)


@router.get("/cases")
async def list_cases(services: App, conversation: Own) -> Cases:
    """This conversation's cases, oldest first."""
    own = tables.cases.c.conversation_id == conversation
    return Cases(cases=await services.database.read(lambda each: list(summaries(each, own))))


@router.get("/files/{sha256}", response_class=Response)
async def read_file(
    services: App, conversation: Own, sha256: Annotated[str, Path(pattern="^[0-9a-f]{64}$")]
) -> Response:
    """A file of this conversation."""
    find = partial(evidence.upload_in, conversation=conversation, sha256=sha256)
    if upload := await services.database.read(find):
        return await file_response(services.files, upload)
    raise HTTPException(404, "sha256: no such file in this conversation")


@router.get("/documents/{kind}/{number}", response_class=Response)
async def read_document(
    services: App, conversation: Own, kind: DocumentKind, number: str
) -> Response:
    """A PDF drawn from one of this conversation's cases."""
    try:
        pdf = await draw(services, conversation, kind, storable(number))
    except NoSuchDocument:
        raise HTTPException(404, "number: no such document in this conversation") from None
    headers = download_headers(document(kind, number).name)
    return Response(pdf, media_type="application/pdf", headers=headers)
