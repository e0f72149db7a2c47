"""Handing a file to a browser so that it never runs as a page."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from urllib.parse import quote

from starlette.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from bot.media.store import FileStore
from core.records.evidence import Upload

_SHOWN_INLINE = frozenset({"image/jpeg", "image/png", "image/webp", "image/gif"})
_CHUNK = 2**18


class Download(StreamingResponse):
    """Calls `close` however it ends. Starlette leaves a dropped download to the collector."""

    def __init__(
        self,
        chunks: Iterator[bytes],
        close: Callable[[], None],
        headers: Mapping[str, str],
        media_type: str,
    ) -> None:
        super().__init__(chunks, headers=headers, media_type=media_type)
        self._close = close

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            await asyncio.to_thread(self._close)


def download_headers(name: str, *, inline: bool = False) -> dict[str, str]:
    disposition = "inline" if inline else "attachment"
    return {
        "Content-Disposition": f"{disposition}; filename*=UTF-8''{quote(name, safe='')}",
        "Content-Security-Policy": "sandbox; default-src 'none'",
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "private, no-store",
    }


async def file_response(store: FileStore, upload: Upload) -> Response:
    stack = ExitStack()
    path = await asyncio.to_thread(stack.enter_context, store.local_copy(upload.sha256))
    source = stack.enter_context(path.open("rb"))
    headers = download_headers(upload.name, inline=upload.media_type in _SHOWN_INLINE)
    headers["Content-Length"] = str(upload.size)
    chunks = iter(lambda: source.read(_CHUNK), b"")
    return Download(chunks, stack.close, headers, upload.media_type)
