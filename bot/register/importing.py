"""Imports a register: every row is checked first, then all are written at once."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from datetime import datetime
from hashlib import blake2b
from typing import BinaryIO

from sqlalchemy import Connection

from bot.register import limits
from bot.register.faults import BadRegister, Fault, refusal
from bot.register.format_inference import Habits
from bot.register.layout import Entry, Layout
from bot.register.rows import RowReader, Values
from bot.register.sources import kept, sheets_of
from bot.register.terms import RulebookNames
from bot.storage.database import Database
from bot.storage.policies import ChangedMeanwhile, Staging, stored_details, zero_led_keys
from core.library import Library
from core.records.policy import Policy, number_key
from locales import say

__all__ = ["BadRegister", "Imported", "import_register"]

_BATCH = 1000


@dataclass(frozen=True)
class Imported:
    added: int
    updated: int
    unchanged: int
    notes: tuple[str, ...] = field(default=(), compare=False)
    """Sentences for staff about the columns, rows and sheets that were passed over."""

    def __str__(self) -> str:
        return say("register.done", added=self.added, updated=self.updated, same=self.unchanged)


def import_register(
    database: Database,
    library: Library,
    source: BinaryIO,
    now: datetime,
    progress: Callable[[int], None] | None = None,
) -> Imported:
    """All of a CSV or XLSX, or BadRegister and none of it. It blocks: run it in a thread.

    `progress` is given the number of rows checked, after each thousand.
    """
    rulebooks = RulebookNames(library)
    layout = Layout(rulebooks)
    with (
        kept(source) as path,
        closing(sheets_of(path)) as sheets,
        database.engine.connect() as connection,
    ):
        staging = Staging(connection)
        check = _Check(connection, staging, RowReader(library, rulebooks, Habits(path)))
        check.run(layout.entries(sheets), progress)
        counts = check.counts
        if counts["added"] or counts["updated"]:
            try:
                staging.save(now)
            except ChangedMeanwhile:
                raise refusal("register.changed") from None
    return Imported(counts["added"], counts["updated"], counts["unchanged"], layout.notes)


class _Check:
    """Reads rows in batches, counts them, and stages those that change the register."""

    def __init__(self, connection: Connection, staging: Staging, reader: RowReader) -> None:
        self.counts: Counter[str] = Counter()
        self._connection = connection
        self._staging = staging
        self._reader = reader
        self._faults: list[Fault] = []
        self._seen: dict[str, tuple[bytes, int, str | None]] = {}
        self._batch: dict[str, tuple[Entry, Values]] = {}
        self._zero_led = {e.lstrip("0"): e for e in zero_led_keys(connection) if e.isdigit()}

    def run(self, entries: Iterator[Entry], progress: Callable[[int], None] | None) -> None:
        try:
            for count, entry in enumerate(entries, 1):
                if count > limits.MOST_POLICIES:
                    raise refusal("register.file.rows", most=limits.MOST_POLICIES)
                self._read(entry)
                if count % _BATCH == 0:
                    self._stage()
                    if progress:
                        progress(count)
                if len(self._faults) > limits.MOST_FAULTS:
                    break
        except BadRegister as bad:
            self._faults += bad.faults
        self._stage()
        if self._faults:
            raise BadRegister(_in_order(self._faults))

    def _read(self, entry: Entry) -> None:
        try:
            values = self._reader.values(entry)
        except BadRegister as bad:
            self._faults += bad.faults
            return
        key, digest = number_key(values["number"]), _digest(values)
        if key not in self._seen:
            self._seen[key] = digest, entry.row.line, entry.sheet
            self._batch[key] = entry, values
            return
        first, line, sheet = self._seen[key]
        if first != digest:
            place = Fault("", line, sheet=sheet).place
            self._faults.append(entry.fault(say("register.number.twice", place=place), "number"))

    def _stage(self) -> None:
        twins = [self._zero_led[key] for key in self._batch if key in self._zero_led]
        details = stored_details(self._connection, [*self._batch, *twins])
        changed: list[tuple[Policy, str | None]] = []
        for key, (entry, values) in self._batch.items():
            was = details.get(key)
            stored = Policy.model_validate_json(was) if was else None
            try:
                if not stored and (twin := details.get(self._zero_led.get(key, ""))):
                    _check_zeros(entry, values, Policy.model_validate_json(twin))
                policy = self._reader.policy(entry, values, stored)
            except BadRegister as bad:
                self._faults += bad.faults
                continue
            if policy == stored:
                self.counts["unchanged"] += 1
            else:
                self.counts["updated" if stored else "added"] += 1
                changed.append((policy, was))
        self._staging.add([] if self._faults else changed)
        self._batch.clear()


def _check_zeros(entry: Entry, values: Values, twin: Policy) -> None:
    """Excel turns 000123 into 123, which must not become the same holder's second policy."""
    if twin.holder == values["holder"]:
        raise BadRegister([entry.fault(say("register.number.zeros", number=twin.number), "number")])


def _digest(values: Values) -> bytes:
    """The same for two rows that say the same, however they spell the number."""
    said = sorted(each for each in values.items() if each[1] is not None and each[0] != "number")
    return blake2b(repr(said).encode(), digest_size=16).digest()


def _in_order(faults: list[Fault]) -> list[Fault]:
    sheets = list(dict.fromkeys(each.sheet for each in faults))
    ordered = sorted(faults, key=lambda each: (sheets.index(each.sheet), each.line or 0))
    if len(ordered) <= limits.MOST_FAULTS:
        return ordered
    return [*ordered[: limits.MOST_FAULTS], Fault(say("register.more", most=limits.MOST_FAULTS))]
