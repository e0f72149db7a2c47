"""The sites that may show the chat in a frame."""

import re

from bot.settings import BadUrl

_ORIGIN = re.compile(r"(https?)://((?:[\w-]{1,63}\.)*[\w-]{1,63})(?::([0-9]{1,5}))?/?")
_USUAL_PORTS = {"http": 80, "https": 443}
_LAST_PORT = 65535


def read_origins(setting: str) -> list[str]:
    """A comma-separated list, each origin spelled as a browser spells it."""
    return [_origin(each.strip()) for each in setting.split(",") if each.strip()]


def _origin(text: str) -> str:
    found = _ORIGIN.fullmatch(text.lower())
    if found is None or int(found[3] or 0) > _LAST_PORT:
        raise BadUrl(
            f"CARGOBOT_EMBED_ORIGINS: {text!r} is not an origin such as https://example.com"
        )
    scheme, host = found[1], found[2].encode("idna").decode()
    port = int(found[3] or _USUAL_PORTS[scheme])
    return f"{scheme}://{host}" if port == _USUAL_PORTS[scheme] else f"{scheme}://{host}:{port}"
