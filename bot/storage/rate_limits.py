"""Rate limits: counted in Redis where there is one, and in the process when it is away."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from time import monotonic, time
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from redis.asyncio import Redis

_REDIS_RETRY_SECONDS = 5


@dataclass(frozen=True)
class Rate:
    name: str
    count: int
    seconds: int


class RateLimits:
    def __init__(self, redis: "Redis | None", *, enabled: bool) -> None:
        self._redis = redis
        self._enabled = enabled
        self._redis_again_at = 0.0
        self._windows: dict[Rate, tuple[int, Counter[str]]] = {}

    async def allows(self, rate: Rate, subject: str) -> bool:
        """Count one use by the subject, and say whether it is within the rate."""
        if not self._enabled:
            return True
        window = int(time() // rate.seconds)
        if self._redis and monotonic() >= self._redis_again_at:
            from redis.exceptions import RedisError

            key = f"cargobot:rate:{rate.name}:{window}:{subject}"
            with suppress(RedisError, OSError):
                counting = self._redis.pipeline()
                counting.incr(key)
                counting.expire(key, rate.seconds)
                used, _ = await counting.execute()
                return bool(used <= rate.count)
            self._redis_again_at = monotonic() + _REDIS_RETRY_SECONDS
        if rate not in self._windows or self._windows[rate][0] != window:
            self._windows[rate] = (window, Counter())
        uses = self._windows[rate][1]
        uses[subject] += 1
        return uses[subject] <= rate.count
