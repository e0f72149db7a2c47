"""Serving the demo, cut off from the operator's settings and data."""

import asyncio
import secrets
import signal
import tempfile
from pathlib import Path

import yaml
from pydantic_settings import BaseSettings, PydanticBaseSettingsSource

from bot.demo.banner import Banner
from bot.demo.playing import MovedClock, play
from bot.demo.script import read_script
from bot.operations.logs import set_up_logging
from bot.rules.loading import OPERATOR_FILE
from bot.server import Server, listen, local_address
from bot.services import open_services
from bot.settings import Settings


class _OwnSettings(Settings):
    """Only what is passed in, so that a setting added later cannot leak in either."""

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        return (init_settings,)


def serve_demo(host: str, port: int) -> None:
    script, clock, password = read_script(), MovedClock(), secrets.token_urlsafe(12)
    with listen(host, port) as listener, tempfile.TemporaryDirectory(prefix="cargobot-demo-") as at:
        print(f"Playing invented cases into {at}, which is removed on exit...", flush=True)
        Path(at, OPERATOR_FILE).write_text(yaml.safe_dump({"name": script.operator}))
        settings = _OwnSettings(data_dir=Path(at), public_url=local_address(listener))
        set_up_logging(settings)
        services = open_services(settings, clock)
        asyncio.run(play(services, clock, script, password))
        server = Server(services)
        server.config.app = Banner(server.config.app)  # type: ignore[arg-type]
        # Left to uvicorn, a signal would end the process before the folder is removed.
        for each in (signal.SIGINT, signal.SIGTERM):
            signal.signal(each, server.handle_exit)
        print(
            f"Chat: {settings.address}/",
            f"Desk: {settings.address}/desk",
            f"Logins: {', '.join(script.staff)}",
            f"Password: {password}",
            sep="\n",
            flush=True,
        )
        server.run([listener])
