"""What a messenger adds to the shared inbox and outbox: a reader, a sender and a connection."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Coroutine, Sequence
from contextlib import AbstractAsyncContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bot.channels.parts import Part, Text, lay_out
from bot.storage.messages import Body
from bot.storage.outbox import Letter

if TYPE_CHECKING:
    from fastapi import APIRouter

    from bot.channels.inbox import Inbox
    from bot.channels.parking import Parking

Raw = dict[str, Any]
Step = Callable[[], Awaitable[object]]
Courtesy = Callable[[], Coroutine[Any, Any, None]]


@dataclass(frozen=True)
class Arrival:
    """One update, as the inbox sees it."""

    chat: str
    prepare: Callable[[], Awaitable[list[Step]]]
    """Does the slow part, such as a download. The steps commit, and are safe to repeat."""
    album: str | None = None
    in_group: bool = False
    at_once: Courtesy | None = None
    """Done ahead of the chat's queue, as stopping a button's spinner is."""
    afterwards: Courtesy | None = None


class Reader(ABC):
    @abstractmethod
    def read(self, raw: Raw) -> Arrival | None:
        """None if it asks nothing of us. Raises ValueError if even its chat cannot be told."""

    def typing(self, chat: str) -> AbstractAsyncContextManager[None]:
        """Held while the chat's update is handled."""
        return nullcontext()


class Sender(ABC):
    """Its calls raise the failures of `bot.channels.failures`, and never retry."""

    @abstractmethod
    async def send_text(self, chat: str, part: Text) -> str | None:
        """The message's id, if it has buttons that the next question should retire."""

    @abstractmethod
    async def send_file(self, chat: str, name: str, content: bytes | Path) -> None: ...

    def lay_out(self, body: Body, limit: int, *, removes_keyboard: bool) -> Sequence[Part]:
        """The same arguments must give the same parts, since a restart goes on from any of them."""
        return lay_out(body, limit)

    def wants_keyboard(self, body: Body) -> bool:
        """Whether it leaves our keys in place of the phone's keyboard."""
        return False

    async def retire(self, letter: Letter, question: str) -> None:  # noqa: B027
        """Take the buttons off a question that this letter answers. It raises nothing."""

    def uploading(self, chat: str) -> AbstractAsyncContextManager[None]:
        """Held while a file is drawn or fetched, and sent."""
        return nullcontext()


class Transport(ABC):
    reader: Reader
    sender: Sender

    @abstractmethod
    async def introduce(self) -> str | None:
        """Ask the messenger what we are called there. It is retried until it answers."""

    @abstractmethod
    async def receive(self, inbox: "Inbox", parking: "Parking") -> None:
        """Poll, or register the webhook. Only one process does this at a time."""

    def webhook(self, inbox: "Inbox") -> "APIRouter | None":
        """Routes that every process serves."""
        return None

    async def close(self) -> None:  # noqa: B027
        """The application is stopping."""
