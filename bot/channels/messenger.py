"""A channel that we push to. It states its limits, and gives a transport."""

from abc import abstractmethod
from typing import TYPE_CHECKING, ClassVar

from bot.channels.channel import Channel, Worker
from bot.channels.pacing import Pace

if TYPE_CHECKING:
    from fastapi import FastAPI

    from bot.channels.transport import Transport
    from bot.services import Services


class Messenger(Channel):
    pushes = True
    text_limit: ClassVar[int]
    """Of one message, in UTF-16 units."""
    overall_pace: ClassVar[Pace]

    @abstractmethod
    def pace_of(self, chat: str) -> Pace: ...

    @abstractmethod
    def open(self, services: "Services") -> "Transport":
        """It calls nothing yet. Raises BadSetting, which keeps only this channel off."""

    def attach(self, app: "FastAPI", services: "Services") -> Worker:
        from bot.channels.running import attach_messenger

        return attach_messenger(app, services, self)
