"""The chat's page and all that it loads, rendered and compressed once."""

import gzip
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import cache, cached_property
from hashlib import sha256
from importlib.resources import files
from pathlib import PurePath
from typing import Any

from fastapi import APIRouter, HTTPException, Request
from jinja2 import Environment, PackageLoader, StrictUndefined, select_autoescape
from starlette.responses import Response

from bot.channels.web.origins import read_origins
from bot.channels.web.theme import shades
from bot.media.intake import MAX_FILE_MB
from bot.services import Services
from dialogs.events import MAX_TEXT
from dialogs.flows.menu import COMMANDS
from locales import say
from locales.catalogue import sentences

_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
    "connect-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'self'"
)
_WORDS = ("web.", "command.")
_FOREVER = "public, max-age=31536000, immutable"
_ENTRIES = {"/": "chat.html", "/embed.js": "embed.js", "/service-worker.js": "service-worker.js"}

_templates = Environment(
    loader=PackageLoader("bot.channels.web"),
    autoescape=select_autoescape(["html", "svg"]),
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals["say"] = say
_templates.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "sort_keys": True}


@dataclass
class _Asset:
    name: str
    text: str

    @cached_property
    def compressed(self) -> bytes:
        return gzip.compress(self.text.encode(), mtime=0)


class _Release:
    """Its name changes with anything that a browser may have cached."""

    def __init__(self, services: Services) -> None:
        facts = _facts(services)
        self._policy = " ".join([_POLICY, *facts["origins"]])
        texts = _static() | {name: _render(name, facts) for name in ("theme.css", "icon.svg")}
        facts["assets"] = sorted(texts)
        entries = [_render(name, facts | {"release": ""}) for name in _ENTRIES.values()]
        everything = repr((sorted(texts.items()), entries, self._policy))
        self.name = facts["release"] = sha256(everything.encode()).hexdigest()[:12]
        self.assets = {name: _Asset(name, text) for name, text in texts.items()}
        self.entries = {path: _Asset(name, _render(name, facts)) for path, name in _ENTRIES.items()}

    def respond(self, request: Request, asset: _Asset, caching: str) -> Response:
        headers = {
            "Cache-Control": caching,
            "Content-Security-Policy": self._policy,
            "ETag": f'W/"{self.name}"',
            "Referrer-Policy": "no-referrer",
            "Vary": "Accept-Encoding",
            "X-Content-Type-Options": "nosniff",
            "X-Release": self.name,
        }
        if self.name in request.headers.get("if-none-match", ""):
            return Response(status_code=304, headers=headers)
        media_type = _MEDIA_TYPES[PurePath(asset.name).suffix]
        if "gzip" not in request.headers.get("accept-encoding", ""):
            return Response(asset.text, 200, headers, media_type)
        return Response(asset.compressed, 200, headers | {"Content-Encoding": "gzip"}, media_type)


def page_router(services: Services) -> APIRouter:
    router, release = APIRouter(include_in_schema=False), _Release(services)

    def entry(asset: _Asset) -> Callable[[Request], Awaitable[Response]]:
        async def read_entry(request: Request) -> Response:
            return release.respond(request, asset, "no-cache")

        return read_entry

    for path, asset in release.entries.items():
        router.add_api_route(path, entry(asset), methods=["GET", "HEAD"])

    @router.get("/chat/{version}/{name}")
    async def read_asset(request: Request, version: str, name: str) -> Response:
        if name not in release.assets:
            raise HTTPException(404, "name: no such asset")
        # During an upgrade another release's page may ask; it must not keep the answer.
        caching = _FOREVER if version == release.name else "no-store"
        return release.respond(request, release.assets[name], caching)

    return router


def _facts(services: Services) -> dict[str, Any]:
    operator, settings = services.library.operator, services.settings
    channels = services.addresses.channels.values()
    return {
        "name": operator.name or say("web.name"),
        "contacts": operator.contacts,
        "commands": COMMANDS,
        "shades": shades(settings.colour),
        "origins": read_origins(settings.embed_origins),
        "config": {
            "address": settings.address,
            "linkOrigins": [each.link_origin for each in channels if each.link_origin],
            "maxFileMb": MAX_FILE_MB,
            "maxText": MAX_TEXT,
            "words": {
                key: forms[0] for key, forms in sentences().items() if key.startswith(_WORDS)
            },
        },
    }


@cache
def _static() -> dict[str, str]:
    found = (files("bot.channels.web") / "static").iterdir()
    return {
        each.name: each.read_text("utf-8")
        for each in found
        if PurePath(each.name).suffix in _MEDIA_TYPES
    }


def _render(name: str, facts: dict[str, Any]) -> str:
    return _templates.get_template(name).render(facts)
