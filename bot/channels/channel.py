"""What the application asks of every channel."""

from abc import abstractmethod
from collections.abc import Awaitable, Callable, Iterable
from typing import TYPE_CHECKING

from bot.clients.capabilities import Capabilities

if TYPE_CHECKING:
    from fastapi import FastAPI

    from bot.services import Services

Worker = Callable[[], Awaitable[None]]


class Channel(Capabilities):
    """Every command makes one, so its module leaves heavy imports to the methods that need them."""

    @abstractmethod
    def attach(self, app: "FastAPI", services: "Services") -> Worker | None:
        """Add its routes, and give what must run beside them. Called only if it is on."""

    @abstractmethod
    async def diagnose(self) -> tuple[bool, str]:
        """Whether all is well, and a line for `cargobot doctor`. It must change nothing."""

    def check_settings(self) -> None:
        """Raise BadUrl for a setting that would stop the server from starting."""

    def secrets(self) -> Iterable[str]:
        """What a log must not show, besides the whole values of secret settings."""
        return ()

    def gauges(self, app: "FastAPI") -> Iterable[tuple[str, str, float]]:
        """Each metric of its own in this process: name, meaning and value."""
        return ()


def channels_of(services: "Services") -> list[Channel]:
    return [each for each in services.addresses.channels.values() if isinstance(each, Channel)]
