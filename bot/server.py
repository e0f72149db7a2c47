"""Serving the application on a socket."""

import asyncio
import ctypes
import gc
import logging
import os
import platform
import signal
import socket
from threading import Thread

import uvicorn

from bot.app import create_app
from bot.desk.mount import first_way_in
from bot.operations.logs import set_up_logging
from bot.services import Services, open_database, open_services
from bot.settings import Settings
from dialogs.russian import subjects
from dialogs.russian.reading import Reading
from locales import say

_GRACE_SECONDS = 20
_M_ARENA_MAX = -8
_YOUNG_OBJECTS = 10_000

log = logging.getLogger(__name__)


class Server(uvicorn.Server):
    def __init__(self, services: Services) -> None:
        proxies = services.settings.trusted_proxies
        config = uvicorn.Config(
            create_app(services),
            log_config=None,
            # Paths hold one-time links and case numbers.
            access_log=False,
            proxy_headers=bool(proxies),
            forwarded_allow_ips=proxies,
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        super().__init__(config)
        self._services = services

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        log.info("Stopping")
        self._services.is_stopping = True
        # A balancer needs time to see that we are not ready.
        await asyncio.sleep(self._services.settings.drain_seconds)
        self._services.wakeups.close()
        await super().shutdown(sockets)
        log.info("Stopped")


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "No such host"
        raise OSError(f"cannot listen on {host}:{port}: {cause}; see --host and --port") from None


def local_address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(settings: Settings, host: str, port: int) -> None:
    _share_one_heap()
    set_up_logging(settings)
    with listen(host, port) as listener:
        settings.public_url = settings.public_url or local_address(listener)
        open_database(settings, apart=True).close()
        services = open_services(settings)
        server = Server(services)
        lines = [f"Chat: {settings.address}/", f"Desk: {settings.address}/desk"]
        if link := first_way_in(services):
            lines.append(f"First sign-in, works once: {link}")
        # Uvicorn raises a signal again once it has stopped, which would make that a failure.
        for each in (signal.SIGINT, signal.SIGTERM):
            signal.signal(each, server.handle_exit)
        print(*lines, sep="\n", flush=True)
        Thread(target=_warm_up, args=[services], name="warm-up", daemon=True).start()
        server.run([listener])


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, which keeps the room of its last photo."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _warm_up(services: Services) -> None:
    """Load the dictionaries now, so that the first client does not wait for them."""
    sample = Reading(say("warm_up.sample"), services.clock())
    _ = sample.intent, sample.event, sample.cargo, sample.identifiers
    _ = sample.route(expected=False), sample.amount(expected=False)
    sample.moment(services.library.operator.insurer_zone, expected=False)
    subjects.warm(services.library)
    # What is loaded by now stays for good, so the collector need not walk it again.
    gc.collect()
    gc.freeze()
    # Turns in flight hold thousands of objects, which the default of 700 would walk many times.
    gc.set_threshold(_YOUNG_OBJECTS)
    log.info("The language layer is warm")
