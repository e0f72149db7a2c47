"""`cargobot doctor`: what is wrong with an install, and what to do. It changes nothing."""

import os
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from ipaddress import ip_address
from pathlib import Path
from typing import Literal
from urllib.parse import urlsplit

from dotenv import dotenv_values
from redis.exceptions import RedisError
from sqlalchemy import Connection, func, select

from bot.channels.channel import Channel
from bot.media.store import StoreFailed, files_folder, open_store
from bot.operations.backlog import backlog
from bot.operations.faults import explain
from bot.rules.loading import OPERATOR_FILE, load_library
from bot.rules.pinning import unpinned_report
from bot.services import open_redis
from bot.settings import Settings
from bot.storage.database import Database, database_url
from bot.storage.schema import newest_revision, revision_of
from bot.storage.tables import files, staff
from bot.wiring import wired_channels
from bot.workers.webhook_signatures import signing_key
from core.library import Library

# Deadlines reach about this far ahead.
_HORIZON = timedelta(days=90)
_STUCK_SECONDS = 600

Verdict = Literal["ok", "note", "FAULT"]
_Outcome = tuple[Verdict, str]


@dataclass(frozen=True)
class Finding:
    subject: str
    verdict: Verdict
    text: str


async def examine(settings: Settings, now: datetime) -> AsyncIterator[Finding]:
    doctor = _Doctor(settings, now)
    checks: dict[str, Callable[[], Awaitable[_Outcome | None]]] = {
        "settings": doctor.settings,
        "rulebooks": doctor.rulebooks,
        "calendar": doctor.calendar,
        "database": doctor.database,
        "editions": doctor.editions,
        "redis": doctor.redis,
        "files": doctor.files,
        **{each.name: partial(doctor.channel, each) for each in doctor.channels},
        "outbox": doctor.outbox,
        "jobs": doctor.jobs,
        "staff": doctor.staff,
        "public URL": doctor.public_url,
    }
    try:
        for subject, check in checks.items():
            try:
                outcome = await check() or ("note", "not checked, for the reason above")
            except Exception as error:
                if (cause := explain(error)) is None:
                    raise
                outcome = "FAULT", f"{cause}\n{_REMEDIES.get(subject, '')}".strip()
            yield Finding(subject, *outcome)
    finally:
        doctor.close()


_REMEDIES = {
    "rulebooks": "Mend the files named; `cargobot serve` will not start until then.",
    "database": "Check CARGOBOT_DATABASE_URL, CARGOBOT_DATA_DIR and the database's server.",
    "files": "Check CARGOBOT_FILES_URL, and this user's rights there.",
}


class _Doctor:
    """A check gives None if it depends on one that did not pass."""

    def __init__(self, settings: Settings, now: datetime) -> None:
        self._settings, self._now = settings, now
        self.channels: list[Channel] = wired_channels(settings)
        self._library: Library | None = None
        self._opened: Database | None = None
        self._current: Database | None = None

    def close(self) -> None:
        if self._opened:
            self._opened.close()

    async def settings(self) -> _Outcome:
        for channel in self.channels:
            channel.check_settings()
        if self._settings.webhook_url and not signing_key(self._settings):
            return "FAULT", "no webhook can be signed: set a readable CARGOBOT_WEBHOOK_SECRET"
        given = {each.upper() for each in (*os.environ, *dotenv_values(".env"))}
        known = {f"CARGOBOT_{each.upper()}" for each in Settings.model_fields}
        if unknown := sorted(each for each in given - known if each.startswith("CARGOBOT_")):
            return "note", f"{', '.join(unknown)}: no such setting; see docs/operations.md"
        if self._settings.rate_limits == "off":
            return "note", "rate limits are off: unset CARGOBOT_RATE_LIMITS outside benchmarks"
        if self._settings.retention_days < 2 * 366:
            return "note", "CARGOBOT_RETENTION_DAYS is within the two-year limitation: raise it"
        return "ok", "valid"

    async def rulebooks(self) -> _Outcome:
        self._library = library = load_library(self._settings.data_dir)
        names = ", ".join(library.rulebooks)
        if not library.operator.name:
            path = self._settings.data_dir / OPERATOR_FILE
            return "note", f"{names}; the consent names no operator: set `name` in {path}"
        return "ok", f"{names}; {OPERATOR_FILE} is valid"

    async def calendar(self) -> _Outcome | None:
        if self._library is None:
            return None
        today, calendar = self._now.date(), self._library.calendar
        for day in (today, today + _HORIZON):
            if calendar.is_provisional(day):
                return "FAULT" if day == today else "note", (
                    f"the days off of {day.year} are unknown, so its deadlines are provisional: "
                    f"upgrade cargobot, or enter that year's decree in {OPERATOR_FILE}"
                )
        return "ok", f"working days are known for the next {_HORIZON.days} days"

    async def database(self) -> _Outcome:
        url = database_url(self._settings.database)
        if url.get_backend_name() == "sqlite" and (
            outcome := _sqlite_file(Path(str(url.database)))
        ):
            return outcome
        self._opened = database = Database(self._settings.database)
        kind, revision = database.engine.dialect.name, await database.read(revision_of)
        if revision != newest_revision():
            return "note", f"{kind}, schema {revision or 'none'}: `cargobot serve` will migrate it"
        self._current = database
        return "ok", f"{kind}, schema {revision}"

    async def editions(self) -> _Outcome | None:
        if self._current is None or (library := self._library) is None:
            return None
        lines = await self._current.read(lambda each: unpinned_report(each, library))
        return ("note", "\n".join(lines)) if lines else ("ok", "no record lacks its rulebook")

    async def redis(self) -> _Outcome:
        if (redis := open_redis(self._settings)) is None:
            return "ok", "not used; set CARGOBOT_REDIS_URL if you run several processes"
        try:
            await redis.ping()
        except (RedisError, OSError) as error:
            cause = type(error).__name__
            return "FAULT", f"no answer ({cause}), so replies may lag: check CARGOBOT_REDIS_URL"
        finally:
            await redis.aclose()
        return "ok", "answers"

    async def files(self) -> _Outcome:
        latest = select(files.c.sha256).order_by(files.c.id.desc()).limit(1)
        sha256 = self._current and await self._current.read(lambda each: each.scalar(latest))
        with closing(open_store(self._settings)) as store:
            place = store.check()
            try:
                if sha256:
                    with store.local_copy(sha256):
                        pass
            except StoreFailed as error:
                return "FAULT", f"{place} lacks the latest file ({error}): check CARGOBOT_FILES_URL"
        if self._opened and not self._opened.is_sqlite and files_folder(self._settings):
            return "note", f"{place}: several machines need it shared, or S3"
        return "ok", place

    async def channel(self, channel: Channel) -> _Outcome:
        is_well, finding = await channel.diagnose()
        return "ok" if is_well else "FAULT", finding

    async def outbox(self) -> _Outcome | None:
        if self._current is None:
            return None
        found = await self._current.read(lambda each: backlog(each, self._now))
        if (age := found.outbox_age_seconds) > _STUCK_SECONDS:
            return "FAULT", (
                f"messages waiting: {found.outbox_messages}, the oldest for {age // 60:.0f} min: "
                "see that `cargobot serve` is running and can reach the messengers"
            )
        if (lag := found.timer_lag_seconds) > _STUCK_SECONDS:
            return "FAULT", f"a reminder is {lag // 60:.0f} min late: start `cargobot serve`"
        return "ok", f"messages waiting: {found.outbox_messages}"

    async def jobs(self) -> _Outcome | None:
        if self._current is None:
            return None
        found = await self._current.read(lambda each: backlog(each, self._now))
        text = f"waiting: {found.waiting_jobs}; failed in 24 hours: {found.failed_jobs}"
        if (lag := found.job_lag_seconds) > _STUCK_SECONDS:
            return "FAULT", f"{text}; one is {lag // 60:.0f} min late: is `cargobot serve` running?"
        return ("note", f"{text}: the log has the causes") if found.failed_jobs else ("ok", text)

    async def staff(self) -> _Outcome | None:
        def census(connection: Connection) -> tuple[dict[str, int], int]:
            active = select(staff.c.role, func.count()).filter_by(disabled_at=None)
            roles = dict(connection.execute(active.group_by(staff.c.role)).all())
            return roles, backlog(connection, self._now).open_cases

        if self._current is None:
            return None
        roles, waiting = await self._current.read(census)
        if not roles:
            remedy = "run `cargobot staff add LOGIN --role admin`"
            return (
                "FAULT" if waiting else "note",
                f"nobody to answer; open cases: {waiting}; {remedy}",
            )
        return "ok", ", ".join(f"{role}: {count}" for role, count in sorted(roles.items()))

    async def public_url(self) -> _Outcome:
        address = self._settings.address
        if _is_this_machine(urlsplit(address).hostname or ""):
            return "note", f"links lead to {address}, this machine only: set CARGOBOT_PUBLIC_URL"
        if address.startswith("http://"):
            return "FAULT", f"{address} is not encrypted: put a proxy with HTTPS in front"
        if not self._settings.trusted_proxies:
            return (
                "note",
                f"{address}; all clients share the proxy's limits: set CARGOBOT_TRUSTED_PROXIES",
            )
        return "ok", address


def _sqlite_file(path: Path) -> _Outcome | None:
    """What there is to say without opening it, which would create it."""
    nearest = next(each for each in path.absolute().parents if each.exists())
    for each in (path, nearest):
        if each.exists() and not os.access(each, os.W_OK):
            return "FAULT", f"this user may not write to {each}: mend its owner or mode"
    if not nearest.is_dir():
        return "FAULT", f"{nearest} is not a folder: check CARGOBOT_DATA_DIR"
    return None if path.exists() else ("note", f"none yet: `cargobot serve` will create {path}")


def _is_this_machine(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
