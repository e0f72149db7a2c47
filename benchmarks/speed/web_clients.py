"""Clients of the web chat. They speak just enough HTTP, to leave the cores to the server."""

import asyncio
import json
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any
from urllib.parse import quote

from benchmarks.speed.rounds import Round
from benchmarks.speed.servers import Server
from benchmarks.speed.shipments import QUOTE_NUMBER, Step, WrongAnswer, dialogues
from tests.support import samples

_CHAT = "/api/v1/chat"
_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)
_BOUNDARY = "sample-boundary-7f3a9c51"


@dataclass
class Line:
    """One connection, kept alive."""

    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    token: str = ""

    async def ask(self, target: str, body: bytes = b"", kind: str = "application/json") -> bytes:
        head = (
            f"{target} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer {self.token}\r\n"
            f"Content-Type: {kind}\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        self.writer.write(head.encode() + body)
        answer = await self.reader.readuntil(b"\r\n\r\n")
        content = await self.reader.readexactly(int(_LENGTH.search(answer)[1]))
        if not answer.startswith(b"HTTP/1.1 200"):
            raise WrongAnswer(f"{target}: {answer[:12]!r} {content!r}")
        return content

    async def post(self, path: str, **fields: object) -> Any:
        return json.loads(await self.ask(f"POST {path}", json.dumps(fields).encode()))

    async def open_chat(self) -> None:
        self.token = (await self.post(_CHAT))["token"]

    async def say(self, key: int, step: Step) -> dict[str, Any]:
        reply = (await self.post(f"{_CHAT}/messages", id=key, text=step.text))["messages"][-1]
        if reply["expects"] != step.expects:
            raise WrongAnswer(f"{step.text!r} got {reply['text']!r}")
        step.check(reply["text"])
        return reply

    async def upload(self, name: str, content: bytes) -> dict[str, Any]:
        part = f"--{_BOUNDARY}\r\nContent-Disposition: form-data; name="
        head = f'{part}"id"\r\n\r\n{name}\r\n{part}"file"; filename="{name}"\r\n\r\n'
        body = b"".join((head.encode(), content, f"\r\n--{_BOUNDARY}--\r\n".encode()))
        kind = f"multipart/form-data; boundary={_BOUNDARY}"
        sent = json.loads(await self.ask(f"POST {_CHAT}/files", body, kind))["sent"]
        if not sent["files"]:
            raise WrongAnswer(f"{name} was refused: {sent['text']!r}")
        return sent["files"][0]


@asynccontextmanager
async def line_to(server: Server) -> AsyncIterator[Line]:
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
    with closing(writer):
        yield Line(reader, writer)


async def ask_for_quotes(server: Server, work: Round, seed: int) -> None:
    async with line_to(server) as line:
        for steps in dialogues(seed):
            with work.timing():
                await line.open_chat()
            for key, step in enumerate(steps):
                with work.timing():
                    await line.say(key, step)
            if work.is_over:
                return


async def call_the_bare_handler(server: Server, work: Round, seed: int) -> None:
    async with line_to(server) as line:
        for number, steps in enumerate(dialogues(seed)):
            for step in steps:
                with work.timing():
                    reply = await line.post("/messages", chat=seed + 32 * number, text=step.text)
                if step.text not in reply["text"]:
                    raise WrongAnswer(f"{step.text!r} got {reply!r}")
            if work.is_over:
                return


@cache
def phone_photo() -> bytes:
    """Twelve megapixels."""
    return samples.encoded(samples.picture(size=(4000, 3000)), quality=95, exif=samples.exif())


async def send_photos(server: Server, work: Round, seed: int) -> None:
    """Each is a new file, and its preview is fetched as the page does."""
    async with line_to(server) as line:
        for number in count():
            await line.open_chat()
            file = await line.upload("photo.jpg", phone_photo() + f"{seed}/{number}".encode())
            await line.ask(f"GET {file['preview_url']}")
            work.beside["photos"] += 1
            if work.is_over:
                return


async def fetch_pdfs(server: Server, work: Round, seed: int) -> None:
    async with line_to(server) as line:
        for steps in dialogues(seed):
            await line.open_chat()
            replies = [await line.say(key, step) for key, step in enumerate(steps)]
            number = QUOTE_NUMBER.search(replies[-1]["text"])[0]
            pdf = await line.ask(f"GET {_CHAT}/documents/quote/{quote(number)}")
            if not pdf.startswith(b"%PDF"):
                raise WrongAnswer(f"{number} has no PDF")
            work.beside["PDFs"] += 1
            if work.is_over:
                return
