"""The application on a loopback port: in a thread with a test's clock, or as a real process."""

import asyncio
import os
import re
import ssl
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import httpx

from bot.server import Server, listen, local_address
from bot.services import open_services
from bot.workers.timers import fire_due_timers
from tests.support.waiting import eventually

CARGOBOT = Path(sys.executable).with_name("cargobot")


def client_for(address):
    # Trusting no certificate saves reading them all, and loopback needs none.
    no_roots = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    return httpx.Client(base_url=address, timeout=60, trust_env=False, verify=no_roots)


class Site:
    def __init__(self, services, loop, http):
        self.services = services
        self.address = services.settings.address
        self.http = http
        self._loop = loop

    def run(self, coroutine):
        """Await something on the application's own event loop."""
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(60)

    def read(self, work):
        return self.services.database.read_now(work)

    def write(self, work):
        return self.services.database.write_now(work)

    def fire_timers(self):
        while self.run(fire_due_timers(self.services)):
            pass


@contextmanager
def bare_site(settings, clock):
    """The services alone: no routes, so no `http`, and no workers."""
    with asyncio.Runner() as runner:
        site = Site(open_services(settings, clock), None, None)
        site.run = runner.run
        try:
            yield site
        finally:
            site.run(site.services.close())


@contextmanager
def running_site(settings, clock, port=0):
    with listen("127.0.0.1", port) as listener:
        address = local_address(listener)
        services = open_services(settings.model_copy(update={"public_url": address}), clock)
        server, loops = Server(services), []

        async def serve():
            loops.append(asyncio.get_running_loop())
            await server.serve([listener])

        thread = threading.Thread(target=asyncio.run, args=[serve()], daemon=True)
        thread.start()
        try:
            eventually(lambda: server.started or not thread.is_alive(), every=0.002)
            with client_for(address) as http:
                yield Site(services, loops[0], http)
        finally:
            server.should_exit = True
            thread.join(90)
            assert not thread.is_alive(), "the server did not stop"


def environment(data_dir, **settings):
    """Only the settings given, whatever the developer's own are."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("CARGOBOT_")}
    own = {f"CARGOBOT_{k.upper()}": str(v) for k, v in {"data_dir": data_dir, **settings}.items()}
    return inherited | own


def cargobot(data_dir, *arguments, stdin="", **settings):
    data_dir.mkdir(exist_ok=True)
    return subprocess.run(
        [CARGOBOT, *map(str, arguments)],
        input=stdin,
        env=environment(data_dir, **settings),
        cwd=data_dir,
        capture_output=True,
        text=True,
        timeout=120,
    )


class Process:
    """`cargobot serve`, which keeps its port when it is killed and started again."""

    def __init__(self, data_dir, program=CARGOBOT, **settings):
        data_dir.mkdir(exist_ok=True)
        self._data_dir, self._program, self._settings = data_dir, program, settings
        self._log = data_dir.with_name(f"{data_dir.name}-{id(self)}.log")
        self.port = 0

    def __enter__(self):
        self.start()
        self.http = client_for(self.address)
        return self

    def __exit__(self, *_):
        self.http.close()
        self.kill()

    @property
    def output(self):
        return self._log.read_text()

    def start(self):
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [self._program, "serve", "--port", str(self.port)],
                env=environment(self._data_dir, **self._settings),
                cwd=self._data_dir,
                stdout=log,
                stderr=log,
            )
        try:
            printed = eventually(self._printed_address, 120)
        except BaseException:
            self.kill()
            raise
        self.address, self.port = printed.group(1), int(printed.group(2))

    def kill(self):
        self.process.kill()
        self.process.wait()

    def _printed_address(self):
        assert self.process.poll() is None, self.output
        return re.search(r"Chat: (http://127\.0\.0\.1:(\d+))/", self.output)
