"""Handing a file to a browser so that it never runs as a page."""

import asyncio
from collections.abc import Iterator
from contextlib import ExitStack
from urllib.parse import quote

from starlette.responses import Response, StreamingResponse

from bot.files.store import FileStore
from core.records.evidence import Upload

_SHOWN_INLINE = frozenset({"image/jpeg", "image/png", "image/webp", "image/gif"})
_CHUNK = 2**18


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

    def chunks() -> Iterator[bytes]:
        with stack, path.open("rb") as source:
            while chunk := source.read(_CHUNK):
                yield chunk

    headers = download_headers(upload.name, inline=upload.media_type in _SHOWN_INLINE)
    headers["Content-Length"] = str(upload.size)
    return StreamingResponse(chunks(), media_type=upload.media_type, headers=headers)
