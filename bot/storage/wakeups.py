"""Hints that something has committed. A lost hint only delays: every listener also polls."""

import asyncio
import logging
import secrets
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from redis.asyncio import Redis

OUTBOX, DESK, JOBS = "outbox", "desk", "jobs"

_CHANNEL = "cargobot:wakeups"
_MOST_QUEUED = 10_000
_RETRY_SECONDS = 2

log = logging.getLogger(__name__)


def of_conversation(conversation: int) -> str:
    return f"conversation/{conversation}"


class Listener:
    def __init__(self) -> None:
        self.woken = asyncio.Event()

    async def wait(self, at_most: float) -> None:
        """A hint that came while the listener was busy ends the next wait at once."""
        with suppress(TimeoutError):
            async with asyncio.timeout(at_most):
                await self.woken.wait()
        self.woken.clear()


class Wakeups:
    def __init__(self, redis: "Redis | None") -> None:
        self.is_closing = False
        self._redis = redis
        self._sender = secrets.token_hex(4)
        self._listeners: defaultdict[str, set[Listener]] = defaultdict(set)
        self._outgoing: asyncio.Queue[str] = asyncio.Queue(_MOST_QUEUED)

    def wake(self, *topics: str) -> None:
        self._wake_here(*topics)
        if self._redis:
            with suppress(asyncio.QueueFull):
                self._outgoing.put_nowait(" ".join((self._sender, *topics)))

    @contextmanager
    def listen(self, topic: str) -> Iterator[Listener]:
        listener = Listener()
        self._listeners[topic].add(listener)
        try:
            yield listener
        finally:
            self._listeners[topic].discard(listener)
            if not self._listeners[topic]:
                del self._listeners[topic]

    def close(self) -> None:
        """Let open streams end, so that the server can stop."""
        self.is_closing = True
        self._wake_here(*self._listeners)

    async def relay(self) -> None:
        """Share hints with other processes through Redis, for as long as the process runs."""
        is_down = False
        while self._redis:
            from redis.exceptions import RedisError

            try:
                async with self._redis.pubsub() as subscription, asyncio.TaskGroup() as tasks:
                    await subscription.subscribe(_CHANNEL)
                    is_down = False
                    tasks.create_task(self._publish(self._redis))
                    while True:
                        _heed_cancellation()
                        if heard := await subscription.get_message(True, timeout=1):
                            self._hear(heard["data"])
            except* (RedisError, OSError) as errors:
                if not is_down:
                    log.warning("Redis is away, so replies may lag: %s", errors.exceptions[0])
                is_down = True
            _heed_cancellation()
            await asyncio.sleep(_RETRY_SECONDS)

    async def _publish(self, redis: "Redis") -> None:
        while True:
            await redis.publish(_CHANNEL, await self._outgoing.get())
            _heed_cancellation()

    def _hear(self, hint: bytes) -> None:
        sender, *topics = hint.decode(errors="replace").split(" ")
        if sender != self._sender:
            self._wake_here(*topics)

    def _wake_here(self, *topics: str) -> None:
        for topic in topics:
            for listener in self._listeners.get(topic, ()):
                listener.woken.set()


def _heed_cancellation() -> None:
    """redis-py sends through `wait_for`, which on Python 3.11 drops a cancellation that comes as
    the send ends. A task group never repeats one, so it would wait for its task for ever.
    """
    if (task := asyncio.current_task()) and task.cancelling():
        raise asyncio.CancelledError
