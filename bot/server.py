"""Serving the application on a socket."""

import socket

import uvicorn

from bot.app import create_app
from bot.desk.mount import first_way_in
from bot.services import Services, open_services
from bot.settings import Settings

_GRACE_SECONDS = 20


class Server(uvicorn.Server):
    def __init__(self, services: Services) -> None:
        config = uvicorn.Config(
            create_app(services),
            log_config=None,
            # Paths hold one-time links and case numbers.
            access_log=False,
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        super().__init__(config)
        self._services = services

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._services.wakeups.close()
        await super().shutdown(sockets)


def listen(host: str, port: int) -> socket.socket:
    return socket.create_server(
        (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=2048
    )


def local_address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(settings: Settings, host: str, port: int) -> None:
    with listen(host, port) as listener:
        settings.public_url = settings.public_url or local_address(listener)
        services = open_services(settings)
        server = Server(services)
        lines = [f"Chat: {settings.address}/", f"Desk: {settings.address}/desk"]
        if link := first_way_in(services):
            lines.append(f"First sign-in, works once: {link}")
        print(*lines, sep="\n", flush=True)
        server.run([listener])
