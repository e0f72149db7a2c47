"""The workers that finish erasures."""

import asyncio
import logging
import sqlite3
from contextlib import closing

from sqlalchemy import select

from bot.media import blobs
from bot.privacy.retention import Retention
from bot.services import Services
from bot.storage.database import OUTAGES, Database
from bot.storage.leases import run_alone
from bot.storage.tables import erasures

_SWEEP_SECONDS = 5
# After a start clients come first; a process that restarts daily still gets its run.
_FIRST_RUN_SECONDS = 60
_DAY_SECONDS = 24 * 3600
_READERS_WAIT_SECONDS = 0.2
_TRIES_PAST_READERS = 12

log = logging.getLogger(__name__)


async def run_sweeper(services: Services) -> None:
    while True:
        await asyncio.sleep(_SWEEP_SECONDS)
        await asyncio.to_thread(sweep, services)


async def run_retention(services: Services) -> None:
    async def daily() -> None:
        while True:
            await apply_retention(services)
            await asyncio.sleep(_DAY_SECONDS)

    await asyncio.sleep(_FIRST_RUN_SECONDS)
    await run_alone(services.database, "retention", daily)


async def apply_retention(services: Services) -> None:
    retention = Retention(services.settings, services.library, services.clock())
    for step in await services.database.read(retention.plan):
        try:
            await services.database.write(step)
        except OUTAGES:
            raise
        except Exception:
            log.exception("A conversation could not be erased; the others go on")
    await asyncio.to_thread(sweep, services)
    for _ in range(_TRIES_PAST_READERS):
        if await asyncio.to_thread(_empty_the_log, services.database):
            return
        await asyncio.sleep(_SWEEP_SECONDS)


def sweep(services: Services) -> None:
    """Remove what erased rows leave on disk: their files' bytes, and their copies in the log."""
    database, is_waiting = services.database, ~erasures.c.is_flushed
    waiting = database.read_now(lambda each: each.execute(select(erasures).where(is_waiting)).all())
    if waiting and _empty_the_log(database):
        rows = [erasures.update().filter_by(**each._asdict()) for each in waiting]
        database.write_now(lambda each: [each.execute(row, {"is_flushed": True}) for row in rows])
    blobs.sweep(database, services.files, services.clock())


def _empty_the_log(database: Database) -> bool:
    """False if a reader, such as a backup, still uses it. Writers wait meanwhile, so be brief."""
    if not database.is_sqlite:
        return True
    path = str(database.engine.url.database)
    with closing(sqlite3.connect(path, timeout=_READERS_WAIT_SECONDS)) as connection:
        is_busy, _, _ = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
    return not is_busy
