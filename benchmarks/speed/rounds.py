"""Clients at work for a fixed time, and the medians of rounds that take turns."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from statistics import median, quantiles
from time import perf_counter

import uvloop

from benchmarks.speed.servers import Server

CLIENTS = 32

_PATIENCE_SECONDS = 120
_seeds = count()


@dataclass
class Round:
    ends_at: float
    waits: list[float] = field(default_factory=list)
    """Seconds from each request to its reply."""
    beside: Counter[str] = field(default_factory=Counter)
    """What else was done meanwhile."""
    seconds: float = 0
    cpu_seconds: float = 0

    @property
    def is_over(self) -> bool:
        return perf_counter() > self.ends_at

    @contextmanager
    def timing(self) -> Iterator[None]:
        began = perf_counter()
        yield
        self.waits.append(perf_counter() - began)


Client = Callable[[Server, Round, int], Awaitable[None]]
"""Works until the round is over, then ends its dialogue. The number is its own seed."""


@dataclass
class Side:
    name: str
    servers: Sequence[Server]
    client: Client
    beside: Sequence[Client] = ()
    """Other work, which is not counted."""
    rounds: list[Round] = field(default_factory=list)

    def run(self, seconds: float) -> Round:
        return uvloop.run(self._run(seconds))

    async def _run(self, seconds: float) -> Round:
        began, cpu_before = perf_counter(), sum(each.cpu_seconds for each in self.servers)
        found = Round(began + seconds)
        async with asyncio.timeout(seconds + _PATIENCE_SECONDS), asyncio.TaskGroup() as tasks:
            for each in self.beside:
                tasks.create_task(each(self.servers[0], found, next(_seeds)))
            counted = [
                tasks.create_task(self.client(server, found, next(_seeds)))
                for server in list(self.servers) * (CLIENTS // len(self.servers))
            ]
            await asyncio.wait(counted)
            found.seconds = perf_counter() - began
            found.cpu_seconds = sum(each.cpu_seconds for each in self.servers) - cpu_before
        return found

    @property
    def rates(self) -> list[float]:
        return [len(each.waits) / each.seconds for each in self.rounds]

    @property
    def rate(self) -> float:
        return median(self.rates)

    @property
    def cpu_ms(self) -> float:
        return median(1000 * each.cpu_seconds / len(each.waits) for each in self.rounds)

    def wait_ms(self, percentile: int) -> float:
        waits = [wait for each in self.rounds for wait in each.waits]
        return 1000 * quantiles(waits, n=100)[percentile - 1]


def alternate(*sides: Side, rounds: int, seconds: float) -> None:
    """After a round to warm up. The order turns about, so that drift favours neither."""
    for side in sides:
        side.run(seconds)
    for number in range(rounds):
        for side in sides[:: -1 if number % 2 else 1]:
            side.rounds.append(side.run(seconds))
    for side in sides:
        print(
            f"  {side.name:28}{side.rate:6.0f}/s ({min(side.rates):.0f}-{max(side.rates):.0f})"
            f"  p50 {side.wait_ms(50):.1f} ms  p99 {side.wait_ms(99):.1f} ms"
            f"  server CPU {side.cpu_ms:.2f} ms each"
        )
