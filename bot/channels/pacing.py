"""Sending no faster than a messenger allows."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic

_MOST_REMEMBERED = 1000


@dataclass(frozen=True)
class Pace:
    seconds_apart: float
    burst: int


class Schedule:
    """Hands out moments to send at: a short burst at once, then evenly."""

    def __init__(self, pace: Pace) -> None:
        self._pace = pace
        self.rested_at = 0.0

    def reserve(self, now: float) -> float:
        """How long to wait."""
        self.rested_at = max(self.rested_at, now) + self._pace.seconds_apart
        return max(0, self.rested_at - self._pace.burst * self._pace.seconds_apart - now)


class Pacer:
    def __init__(self, overall: Pace, pace_of: Callable[[str], Pace], *, enabled: bool) -> None:
        self._enabled = enabled
        self._overall = Schedule(overall)
        self._pace_of = pace_of
        self._chats: dict[str, Schedule] = {}

    async def wait_for_turn(self, chat: str) -> None:
        if not self._enabled:
            return
        now = monotonic()
        if len(self._chats) > _MOST_REMEMBERED:
            self._chats = {key: each for key, each in self._chats.items() if each.rested_at > now}
        own = self._chats.setdefault(chat, Schedule(self._pace_of(chat)))
        await asyncio.sleep(own.reserve(now))
        await asyncio.sleep(self._overall.reserve(monotonic()))
