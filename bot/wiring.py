"""The channels that the application has. A new one adds its line here."""

from pkgutil import resolve_name
from typing import Any

from bot.settings import Settings

# By name, since the channels stand above the parts that ask what they can do.
CHANNELS = [
    "bot.channels.web.channel:WebChannel",
    "bot.channels.telegram.channel:TelegramChannel",
]


def wired_channels(settings: Settings) -> list[Any]:
    """Each a `Channel`, whether or not the settings turn it on. Making one calls nothing."""
    return [resolve_name(each)(settings) for each in CHANNELS]
