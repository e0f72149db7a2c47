"""Long work that reports within its own answer, so that no other process need know of it.

The answer is lines of JSON: `{"progress": text}` any number of times, then `{"page": html}`.
"""

import asyncio
import json
import logging
from collections.abc import AsyncIterator, Awaitable, Callable

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

Work = Callable[[Callable[[str], None]], Awaitable[Response]]

_LINES = "application/x-ndjson"

# Work outlives a closed tab, and asyncio holds its tasks only weakly.
_running: set[asyncio.Task[None]] = set()

log = logging.getLogger(__name__)


def wants_progress(request: Request) -> bool:
    return request.headers.get("accept") == _LINES


def with_progress(work: Work) -> Response:
    """`work` is given a function that it may call from any thread."""
    loop = asyncio.get_running_loop()
    news: asyncio.Queue[dict[str, str] | None] = asyncio.Queue()

    def tell(text: str) -> None:
        loop.call_soon_threadsafe(news.put_nowait, {"progress": text})

    async def run() -> None:
        try:
            page = await work(tell)
            news.put_nowait({"page": bytes(page.body).decode()})
        except Exception:
            log.exception("Work at the desk failed after its answer had begun")
        finally:
            news.put_nowait(None)

    async def lines() -> AsyncIterator[str]:
        while each := await news.get():
            yield json.dumps(each) + "\n"

    task = asyncio.create_task(run())
    _running.add(task)
    task.add_done_callback(_running.discard)
    return StreamingResponse(lines(), headers={"X-Accel-Buffering": "no"}, media_type=_LINES)
