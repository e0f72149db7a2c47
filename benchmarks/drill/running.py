"""One drill on one shape of storage."""

import random
import re
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from functools import partial
from itertools import cycle
from pathlib import Path
from threading import Event
from time import monotonic, sleep

from sqlalchemy import select

from benchmarks.drill.audit import Audit
from benchmarks.drill.clients import GaveUp, Report, Traffic, in_telegram, on_the_web
from benchmarks.drill.rig import Rig
from bot.media.store import open_store
from bot.storage import tables
from bot.storage.database import Database
from tests.support.servers import client_for

_WEB_CLIENTS, _TELEGRAM_CLIENTS = 4, 2
_MOST_REPORTS_EACH = 2000
_WAIT_SECONDS = 120
_MOMENTS = ("turn", "upload", "Telegram send", "turn", "upload", "start-up")
_OUTAGE_SHARE, _SHORT_RUN = 0.4, 10


@dataclass
class Outcome:
    code: str = ""
    """Where the killed processes imported cargobot from."""
    counts: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)


def drill(folder: Path, shape: str, kills: int, seed: int, plant: str | None = None) -> Outcome:
    """The seed fixes the notices, the faults and the delays, but not how threads interleave."""
    with ExitStack() as stack:
        return _Drill(Rig(stack, folder, shape, plant), seed).run(kills)


class _Drill:
    def __init__(self, rig: Rig, seed: int) -> None:
        self._rig, self._seed, self._chance = rig, seed, random.Random(seed)
        self._traffic, self._enough, self._outcome = Traffic(), Event(), Outcome()
        self._reports: list[Report] = []
        self._serving_lives: set[int] = set()
        self._start_up_seconds = 0.5

    def run(self, kills: int) -> Outcome:
        rig, traffic = self._rig, self._traffic
        with client_for(rig.address) as http, ThreadPoolExecutor(16) as pool:
            ways = [partial(on_the_web, http, traffic)] * _WEB_CLIENTS
            ways += [partial(in_telegram, rig.telegram, traffic)] * _TELEGRAM_CLIENTS
            clients = [pool.submit(self._drive, *each) for each in enumerate(ways)]
            try:
                self._wreck(kills)
                self._start()
                self._enough.set()
                self._until(lambda: all(each.done() for each in clients), "the last notices")
                with closing(Database(rig.settings.database)) as database:
                    waiting = select(tables.outbox.c.id).limit(1)
                    is_sent = partial(database.read_now, lambda each: not each.scalar(waiting))
                    self._until(is_sent, "the outbox to empty")
            except GaveUp as error:
                self._outcome.faults.append(str(error))
            finally:
                self._enough.set()
                traffic.given_up.set()
        for each in clients:
            each.result()
        rig.kill()
        self._audit()
        return self._outcome

    def _drive(self, client: int, send: Callable[[Report], None]) -> None:
        for number in range(_MOST_REPORTS_EACH):
            self._reports.append(report := Report.made_up(f"{self._seed}-{client}-{number}"))
            try:
                send(report)
            except GaveUp as error:
                self._outcome.faults.append(f"{report.name}: {error}")
            if self._enough.is_set():
                return

    def _wreck(self, kills: int) -> None:
        moments = cycle(self._chance.sample(_MOMENTS, len(_MOMENTS)))
        outages = cycle(self._rig.outages)
        # A short run still meets every kind of outage.
        share = _OUTAGE_SHARE if kills > _SHORT_RUN else 1
        for kill in range(kills):
            # The first is aimed at the migration of the empty database.
            moment = next(moments) if kill else "start-up"
            started_at = self._start()
            if moment == "start-up":
                sleep(self._chance.random() * self._start_up_seconds)
            else:
                self._until_answering()
                self._start_up_seconds = monotonic() - started_at
                self._serving_lives.add(self._traffic.life)
                if self._chance.random() < share and self._dies_in(next(outages)):
                    continue
                self._until_next(moment)
            self._kill(moment)

    def _start(self) -> float:
        self._traffic.life += 1
        self._rig.start()
        return monotonic()

    def _dies_in(self, outage: str) -> bool:
        """Otherwise the same process has to recover."""
        self._outcome.counts[f"outages: {outage}"] += 1
        is_fatal = self._chance.random() < 0.3
        self._until_next("upload")
        with self._rig.outages[outage]():
            sleep(self._chance.uniform(0.3, 1.5))
            if is_fatal:
                self._kill("outage")
        if not is_fatal:
            self._until_answering()
        return is_fatal

    def _kill(self, moment: str) -> None:
        if not self._rig.is_running:
            raise GaveUp("the server ended by itself")
        self._rig.kill()
        self._outcome.counts["kills"] += 1
        self._outcome.counts[f"kills aimed at: {moment}"] += 1

    def _until_answering(self) -> None:
        """Two more, since one answer may have been on its way."""
        answered, seen = self._traffic.answered, len(self._traffic.answered)
        life = self._traffic.life
        self._until(lambda: answered[seen:].count(life) >= 2, "an answer")

    def _until_next(self, moment: str) -> None:
        sleep(self._chance.uniform(0, 0.3))
        if moment == "Telegram send":
            calls, seen = self._rig.telegram.calls, len(self._rig.telegram.calls)
            self._until(lambda: any(name == "sendMessage" for name, _ in calls[seen:]), "a send")
        else:
            begun, seen = self._traffic.begun, len(self._traffic.begun)
            self._until(lambda: moment in begun[seen:], f"the next {moment}")
        sleep(self._chance.uniform(0, 0.03))

    def _until(self, probe: Callable[[], bool], what: str) -> None:
        deadline = monotonic() + _WAIT_SECONDS
        while not probe():
            if not self._rig.is_running:
                raise GaveUp("the server ended by itself")
            if monotonic() > deadline:
                raise GaveUp(f"waited {_WAIT_SECONDS} seconds for {what}")
            sleep(0.005)

    def _audit(self) -> None:
        rig, outcome = self._rig, self._outcome
        with (
            closing(Database(rig.settings.database)) as database,
            closing(open_store(rig.settings)) as store,
            database.engine.connect() as connection,
        ):
            audit = Audit(connection, store, rig.telegram)
            outcome.faults += audit.faults(self._reports)
        cut = {each for each in self._traffic.cut_off if each[0] in self._serving_lives}
        resends = Counter(self._traffic.resends)
        outcome.counts.update(audit.counts)
        outcome.counts.update(
            {
                "kills that cut off a web request": len({life for life, _ in cut}),
                "kills that cut off an upload": sum(kind == "upload" for _, kind in cut),
                "requests answered 503": resends["refused"],
                "resends of what was already stored": resends["already stored"],
                "Telegram messages repeated": 0,
            }
        )
        outcome.code = ", ".join(set(re.findall("^Code: (.+)", rig.log.read_text(), re.MULTILINE)))
