"""The HTTP baseline: one FastAPI handler, on uvicorn as `cargobot serve` sets it up."""

import socket
import sys

import uvicorn
from fastapi import FastAPI
from pydantic import BaseModel

from benchmarks.speed.bare_store import Store


class Said(BaseModel):
    chat: int
    text: str


class Answer(BaseModel):
    text: str


def main(database: str) -> None:
    app, store = FastAPI(), Store(database)

    @app.post("/messages")
    async def answer(said: Said) -> Answer:
        reply = f"Записано: {said.text}"
        await store.save(said.chat, said.text, reply)
        return Answer(text=reply)

    config = uvicorn.Config(app, log_config=None, access_log=False, proxy_headers=False)
    with socket.create_server(("127.0.0.1", 0), backlog=2048) as listener:
        print(listener.getsockname()[1], flush=True)
        uvicorn.Server(config).run([listener])


if __name__ == "__main__":
    main(*sys.argv[1:])
