"""Keeping the settings' secrets out of what is printed."""

import re
from urllib.parse import unquote

from pydantic import SecretStr

from bot.settings import Settings
from bot.wiring import wired_channels

_PASSWORD = re.compile(r"://[^:/]*:(.+)@|password=([^&]+)")
# Hiding «cargobot» or «1» wherever it stood would give it away, and garble the text.
_SHORTEST = 9


def secrets_of(settings: Settings) -> list[str]:
    """Longest first."""
    found = {secret for channel in wired_channels(settings) for secret in channel.secrets()}
    for _, value in settings:
        if isinstance(value, SecretStr):
            whole = value.get_secret_value()
            passwords = [each for match in _PASSWORD.findall(whole) for each in match]
            found |= {whole, *passwords, *map(unquote, passwords)}
    is_secret = (each for each in found if len(each) >= _SHORTEST and not each.startswith("/"))
    return sorted(is_secret, key=len, reverse=True)


def hidden(text: str, secrets: list[str]) -> str:
    for each in secrets:
        text = text.replace(each, "[secret]")
    return text
