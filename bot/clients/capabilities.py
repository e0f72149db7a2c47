"""What a channel can do, for the parts that never see how it does it."""

from abc import ABC, abstractmethod
from typing import ClassVar

from bot.settings import Settings


class Capabilities(ABC):
    name: ClassVar[str]
    """It is stored with every endpoint, so it never changes."""
    pushes: ClassVar[bool]
    """We send to its clients. Otherwise they fetch what is new."""
    link_origin: ClassVar[str | None] = None
    """Where its deep links lead. The web chat makes no other outside address a link."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.account: str | None = None
        """What we are called there, once it has told us."""

    @property
    @abstractmethod
    def title(self) -> str:
        """As clients and staff read it."""

    @property
    def is_on(self) -> bool:
        return True

    @property
    def carries_personal_data(self) -> bool:
        """If not, it gives prices and explanations, and hands anything personal over."""
        return True

    def deep_link(self, payload: str) -> str | None:
        """A link that opens a chat with us there, and passes the payload. None if there is none."""
        return None
