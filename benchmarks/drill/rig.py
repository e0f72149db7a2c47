"""The server, the storage under it, and the ways in which each is made to fail."""

import multiprocessing
import os
import socket
import socketserver
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from select import select
from threading import Thread
from unittest.mock import patch

from bot.settings import Settings
from tests.support.databases import Postgres, RedisServer, S3Server
from tests.support.telegram_api import BotApi

SHAPES = ("sqlite", "postgresql")

Outage = Callable[[], AbstractContextManager[None]]

_FORKING = multiprocessing.get_context("forkserver")
_FORKING.set_forkserver_preload(["benchmarks.drill.serving"])


class Rig:
    """Everything listens on loopback, and ends with `stack`."""

    def __init__(self, stack: ExitStack, folder: Path, shape: str, plant: str | None) -> None:
        self.telegram = stack.enter_context(BotApi())
        self.log = folder / "server.log"
        self._port = stack.enter_context(_reserved(0)).getsockname()[1]
        self.address = f"http://127.0.0.1:{self._port}"
        urls, self.outages = _embedded(folder) if shape == "sqlite" else _servers(stack)
        with patch.dict(os.environ, clear=True):
            own = {"data_dir": folder / "data", "rate_limits": "off", **self.telegram.settings}
            self.settings = Settings(_env_file=None, **own, **urls)
        self._plant = plant
        self._process: multiprocessing.process.BaseProcess | None = None
        stack.callback(self.kill)

    def start(self) -> None:
        arguments = (self.settings, self._port, self.log, self._plant)
        self._process = _FORKING.Process(target=_serve, args=arguments)
        self._process.start()

    @property
    def is_running(self) -> bool:
        return self._process is not None and self._process.is_alive()

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._process.close()
            self._process = None


def _serve(*arguments: object) -> None:
    from benchmarks.drill.serving import serve

    serve(*arguments)


def _reserved(port: int) -> socket.socket:
    """Bound but not listening, so that no other program is given the port while ours is down."""
    holder = socket.socket()
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", port))
    return holder


def _embedded(folder: Path) -> tuple[dict[str, str], dict[str, Outage]]:
    link, kept, blocked = folder / "files", folder / "kept", folder / "not-a-folder"
    kept.mkdir()
    blocked.touch()
    link.symlink_to(kept)

    def point_at(target: Path) -> None:
        (folder / "next").symlink_to(target)
        (folder / "next").replace(link)

    @contextmanager
    def without_folder() -> Iterator[None]:
        point_at(blocked)
        try:
            yield
        finally:
            point_at(kept)

    return {"files_url": str(link)}, {"file store failed": without_folder}


def _servers(stack: ExitStack) -> tuple[dict[str, str], dict[str, Outage]]:
    stack.callback((postgres := Postgres()).close)
    stack.callback((redis := RedisServer()).stop)
    stack.callback((s3 := S3Server()).stop)
    relay = stack.enter_context(_Relay(s3.port))
    Thread(target=relay.serve_forever).start()
    stack.callback(relay.shutdown)
    urls = {
        "database_url": postgres.new_database(),
        "redis_url": redis.url,
        "files_url": s3.new_bucket().replace(f":{s3.port}/", f":{relay.server_address[1]}/"),
    }
    return urls, {
        "PostgreSQL restarted": partial(_stopped, postgres, "fast"),
        "PostgreSQL crashed": partial(_stopped, postgres, "immediate"),
        "Redis dropped": partial(_stopped, redis),
        "file store failed": relay.cut,
    }


@contextmanager
def _stopped(server: Postgres | RedisServer, *how: str) -> Iterator[None]:
    server.stop(*how)
    with _reserved(server.port):
        try:
            yield
        finally:
            server.start()


class _Relay(socketserver.ThreadingTCPServer):
    """Moto keeps objects in memory, so the way to it is cut instead of stopping it."""

    daemon_threads = True
    request_queue_size = 64

    def __init__(self, port: int) -> None:
        super().__init__(("127.0.0.1", 0), socketserver.BaseRequestHandler)
        self._port, self._is_cut = port, False

    @contextmanager
    def cut(self) -> Iterator[None]:
        self._is_cut = True
        try:
            yield
        finally:
            self._is_cut = False

    def finish_request(self, near: socket.socket, _: object) -> None:
        with suppress(OSError), socket.create_connection(("127.0.0.1", self._port)) as far:
            while ready := select([near, far], [], [], 60)[0]:
                chunk = ready[0].recv(2**18)
                if self._is_cut or not chunk:
                    return
                (far if ready[0] is near else near).sendall(chunk)
