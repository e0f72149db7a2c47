"""The ways to reach us: the channels, and the links that lead into them."""

from sqlalchemy import Connection

from bot.clients.capabilities import Capabilities
from bot.settings import Settings
from bot.storage import endpoints
from bot.wiring import wired_channels


class Addresses:
    """Codes go in the fragment of our own links, which reaches no server's log."""

    def __init__(self, settings: Settings, telegram_username: str | None = None) -> None:
        self._settings = settings
        self.channels: dict[str, Capabilities] = {e.name: e for e in wired_channels(settings)}
        if telegram_username:
            self.telegram_username = telegram_username

    @property
    def settings(self) -> Settings:
        return self._settings

    def for_driver(self, code: str) -> str:
        return f"{self.settings.address}/#policy={code}"

    def on_the_web(self, code: str) -> str:
        return f"{self.settings.address}/#open={code}"

    def deep_links(self, payload: str, *, personal: bool = False) -> dict[str, str]:
        """By channel's title. A `personal` one leads into no channel that may not carry it."""
        return {
            each.title: link
            for each in self.channels.values()
            if (each.carries_personal_data or not personal) and (link := each.deep_link(payload))
        }

    def title_of(self, channel: str) -> str:
        """One that is no longer wired in goes by its name."""
        return self.channels[channel].title if channel in self.channels else channel

    def titles_of(self, connection: Connection, client: int) -> list[str]:
        """The channels that a client has, each once, oldest first."""
        own = endpoints.of_client(connection, client)
        return list(dict.fromkeys(self.title_of(each.channel) for each in own))

    def is_barred(self, channel: str) -> bool:
        """Whether nothing personal may go through it."""
        return channel in self.channels and not self.channels[channel].carries_personal_data

    # What follows is for programs written against 0.1.0.

    @property
    def telegram_username(self) -> str | None:
        return self.channels["telegram"].account

    @telegram_username.setter
    def telegram_username(self, name: str | None) -> None:
        self.channels["telegram"].account = name

    def in_telegram(self, payload: str) -> str | None:
        return self.channels["telegram"].deep_link(payload)
