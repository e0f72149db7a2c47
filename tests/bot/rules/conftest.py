import asyncio
import json
import shutil
from pathlib import Path

import httpx
import pytest
from fastapi import FastAPI

from bot.rules.errors import install_error_handlers
from bot.rules.loading import OPERATOR_FILE, OWN_RULEBOOKS, load_library
from bot.rules.routes import rules_router


class RulesApi:
    def __init__(self, library):
        self.library = library
        self.app = FastAPI()
        self.app.include_router(rules_router(library))
        install_error_handlers(self.app)

    def listed(self):
        return self._send("GET", "/api/v1/rulebooks").json()["rulebooks"]

    def post(self, path, body):
        """A body given as text is sent as it is."""
        content = body if isinstance(body, str) else json.dumps(body)
        return self._send("POST", f"/api/v1/rulebooks/{path}", content)

    def answer(self, path, **body):
        response = self.post(path, body)
        assert response.status_code == 200, response.text
        return response.json()

    def _send(self, method, url, content=None):
        async def send():
            transport = httpx.ASGITransport(self.app)
            async with httpx.AsyncClient(transport=transport, base_url="http://test") as client:
                headers = {"content-type": "application/json"}
                return await client.request(method, url, content=content, headers=headers)

        return asyncio.run(send())


@pytest.fixture(scope="session")
def api(library):
    return RulesApi(library)


@pytest.fixture
def sample(data_dir):
    """The invented rulebook, installed as the operator's own."""
    folder = data_dir / OWN_RULEBOOKS / "sample"
    return shutil.copytree(Path(__file__).with_name("sample"), folder)


@pytest.fixture
def start(data_dir):
    """Starts the routes from the data folder, with this text as the operator's file."""

    def started(operator=""):
        (data_dir / OPERATOR_FILE).write_text(operator, encoding="utf-8")
        return RulesApi(load_library(data_dir))

    return started
