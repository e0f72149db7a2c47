"""Waiting out an outage, and saying why without flooding the log."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from time import monotonic
from traceback import format_tb
from typing import TypeVar

from bot.channels.failures import TooFast, Unavailable
from bot.media.store import StoreFailed
from bot.storage.database import OUTAGES

T = TypeVar("T")

STORAGE_OUTAGES = (*OUTAGES, StoreFailed)

_FIRST_WAIT_SECONDS, _LONGEST_WAIT_SECONDS = 0.25, 30
_REMIND_SECONDS = 300

log = logging.getLogger(__name__)


def wait_after(error: Exception, failures: int) -> float:
    """What the messenger asked for, or else longer with each failure in a row."""
    if isinstance(error, TooFast):
        return error.seconds
    return float(min(_FIRST_WAIT_SECONDS * 2 ** min(failures - 1, 16), _LONGEST_WAIT_SECONDS))


def log_fault(what: str, error: Exception) -> None:
    """Where it happened but not its text, which may quote a client."""
    where = "".join(format_tb(error.__traceback__))
    log.error("%s: %s\n%s", what, type(error).__name__, where)


class Retry:
    """For one kind of work, such as polling."""

    def __init__(self, work: str, outages: tuple[type[Exception], ...] = (Unavailable,)) -> None:
        self._work = work
        self._outages: tuple[type[Exception], ...] = (*outages, *STORAGE_OUTAGES)
        self._said_at: float | None = None
        self._is_waiting = False

    async def until_done(self, attempt: Callable[[], Awaitable[T]]) -> T:
        failures = 0
        while True:
            try:
                result = await attempt()
            except self._outages as error:
                failures += 1
                self._complain(error)
                await asyncio.sleep(wait_after(error, failures))
            else:
                if failures and self._is_waiting:
                    self._is_waiting = False
                    log.info("%s has resumed", self._work)
                return result

    def _complain(self, error: Exception) -> None:
        if self._said_at is None or monotonic() - self._said_at >= _REMIND_SECONDS:
            self._said_at, self._is_waiting = monotonic(), True
            log.warning("%s waits: %s", self._work, error)
