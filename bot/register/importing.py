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
from bot.register.faults import BadRegister, Fault, first_notes, refusal
from bot.register.format_inference import FormatInference
from bot.register.layout import Entry, Layout
from bot.register.rows import RowReader, Values
from bot.register.sources import kept, sheets_of
from bot.register.terms import RulebookNames
from bot.rules.editions import with_archive
from bot.storage.database import Database
from bot.storage.editions import store_editions
from bot.storage.policies import Registered, continuing
from bot.storage.policy_conflicts import PolicyConflict
from bot.storage.policy_staging import ChangedMeanwhile, Snapshot, Staging
from core.library import Library
from core.records.policy import Policy, policy_key
from locales import say

__all__ = ["BadRegister", "Imported", "import_register"]

_BATCH = 1000


@dataclass(frozen=True)
class Imported:
    added: int
    updated: int
    unchanged: int
    notes: tuple[str, ...] = field(default=(), compare=False)
    """Sentences for staff about what was passed over, and about rows to look at."""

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
    store_editions(database, library, now)
    library = with_archive(database, library)
    rulebooks = RulebookNames(library.rulebooks.values())
    layout = Layout(rulebooks)
    with (
        kept(source) as path,
        closing(sheets_of(path)) as sheets,
        database.engine.connect() as connection,
    ):
        staging = Staging(connection)
        check = _Check(connection, staging, RowReader(library, rulebooks, FormatInference(path)))
        check.run(layout.entries(sheets), progress)
        counts = check.counts
        if counts["added"] or counts["updated"]:
            try:
                staging.save(now)
            except ChangedMeanwhile:
                raise refusal("register.changed") from None
            except PolicyConflict as refused:
                raise BadRegister(Fault(str(each)) for each in refused.conflicts) from None
    notes = layout.notes + first_notes(check.notes, "register.note.more_rows")
    return Imported(counts["added"], counts["updated"], counts["unchanged"], notes)


class _Check:
    """Reads rows in batches, counts them, and stages those that change the register."""

    def __init__(self, connection: Connection, staging: Staging, reader: RowReader) -> None:
        self.counts: Counter[str] = Counter()
        self.notes: list[Fault] = []
        self._connection = connection
        self._staging = staging
        self._reader = reader
        self._faults: list[Fault] = []
        self._seen: dict[str, tuple[bytes, int, str | None]] = {}
        self._batch: list[Entry] = []

    def run(self, entries: Iterator[Entry], progress: Callable[[int], None] | None) -> None:
        unreadable: tuple[Fault, ...] = ()
        try:
            for count, entry in enumerate(entries, 1):
                if count > limits.MOST_POLICIES:
                    raise refusal("register.file.rows", most=limits.MOST_POLICIES)
                self._batch.append(entry)
                if count % _BATCH == 0:
                    self._stage()
                    if progress:
                        progress(count)
                if len(self._faults) > limits.MOST_FAULTS:
                    break
        except BadRegister as bad:
            unreadable = bad.faults
        self._stage()
        if faults := [*self._faults, *unreadable]:
            raise BadRegister(_in_order(faults))

    def _stage(self) -> None:
        numbers = [self._reader.number(each) for each in self._batch]
        snapshot = Snapshot(self._connection, list(filter(None, numbers)))
        changed: list[tuple[Policy, str | None]] = []
        for entry, number in zip(self._batch, numbers, strict=True):
            try:
                stored = snapshot.find(number) if number else None
                if policy := self._changed(entry, stored, snapshot):
                    changed.append((policy, snapshot.details[stored.link] if stored else None))
            except BadRegister as bad:
                self._faults += bad.faults
            except PolicyConflict as refused:
                self._faults += [entry.fault(str(e), e.fields[0]) for e in refused.conflicts]
        self._staging.add([] if self._faults else changed)
        self._batch.clear()

    def _changed(
        self, entry: Entry, stored: Registered | None, snapshot: Snapshot
    ) -> Policy | None:
        """The row's policy, unless the register or an earlier row says the same."""
        was = stored.policy if stored else None
        values = self._reader.values(entry, was)
        if self._is_repeated(entry, values, stored):
            return None
        policy = self._reader.policy(entry, values, was)
        if stored:
            policy = continuing(stored.policy, policy)
            if policy.number != values["number"]:
                self._note(entry, say("register.note.zeros", number=policy.number), "number")
            if policy == was:
                self.counts["unchanged"] += 1
                return None
            if conflict := snapshot.conflict(stored, policy):
                raise PolicyConflict([conflict])
        self.counts["updated" if stored else "added"] += 1
        if note := self._reader.long_term(policy):
            self._note(entry, note, "ends_on")
        return policy

    def _is_repeated(self, entry: Entry, values: Values, stored: Registered | None) -> bool:
        # Twins have one key, and a link each.
        key, digest = stored.link if stored else policy_key(values["number"]), _digest(values)
        if key not in self._seen:
            self._seen[key] = digest, entry.row.line, entry.sheet
            return False
        first, line, sheet = self._seen[key]
        if first != digest:
            place = Fault("", line, sheet=sheet).place
            raise BadRegister([entry.fault(say("register.number.twice", place=place), "number")])
        return True

    def _note(self, entry: Entry, text: str, field: str) -> None:
        self.notes.append(entry.fault(text, field))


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
