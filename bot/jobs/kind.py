"""What a kind of job declares."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from typing import Generic, TypeVar

from sqlalchemy import Connection

from bot.jobs.worker import Failure, Task
from bot.storage.jobs import Job
from dialogs.events import Event

R = TypeVar("R")

_LONGEST_DELAY_SECONDS = 3600


@dataclass(frozen=True, kw_only=True)
class Kind(Generic[R]):
    name: str
    worker: Callable[[], Callable[[Task], R]]
    """Called once in each worker process. It and the results must pickle."""
    apply: Callable[[Connection, Job, R | Failure], None] | None = None
    """Stores the result or the final failure. It holds the conversation's lock, so be brief."""
    event: Callable[[Job, R | Failure], Event] | None = None
    """What the dialogue is then told, in the same transaction."""
    at_once: int = 1
    """In each server process."""
    seconds: float = 60
    """For one attempt: fetching the file, building the worker if need be, and the work."""
    attempts: int = 3
    retry_seconds: float = 10
    idle_seconds: float | None = 60
    """How long a worker is kept without work. None keeps it, and its model, for good."""

    def __post_init__(self) -> None:
        if min(self.at_once, self.attempts, self.seconds) <= 0:
            raise ValueError(f"{self.name}: at_once, attempts and seconds must be above zero")

    def delay_after(self, attempt: int) -> timedelta:
        seconds = self.retry_seconds * 4 ** (attempt - 1)
        return timedelta(seconds=min(seconds, _LONGEST_DELAY_SECONDS))
