"""Server-sent events that say only "look again"; the page then fetches itself."""

import asyncio
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter
from starlette.responses import Response, StreamingResponse

from bot.desk.auth.access import Visit, allowed, member_of
from bot.storage import wakeups

# Waiting times and nearness move with the clock, and a hint can be lost.
_QUIET_SECONDS = 10
# However many turns commit meanwhile, they make one event.
_PAUSE_SECONDS = 1

router = APIRouter()


@router.get("/desk/events")
async def stream_changes(visit: Annotated[Visit, allowed("cases")]) -> Response:
    hints = visit.services.wakeups

    async def stream() -> AsyncIterator[str]:
        with hints.listen(wakeups.DESK) as listener:
            while not hints.is_closing:
                is_signed_in = await member_of(visit.request) is not None
                yield "data: changed\n\n"
                if not is_signed_in:
                    return
                await asyncio.sleep(_PAUSE_SECONDS)
                await listener.wait(_QUIET_SECONDS)

    headers = {"X-Accel-Buffering": "no"}
    return StreamingResponse(stream(), media_type="text/event-stream", headers=headers)
