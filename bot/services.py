"""The parts that the whole application shares, wired in one place."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import TYPE_CHECKING

from bot.cases.running import CaseCommands
from bot.clients.addresses import Addresses
from bot.conversations.turns import Clock, Turns
from bot.media.blobs import AnnouncingStore
from bot.media.store import FileStore, open_store
from bot.rules.editions import open_editions
from bot.rules.loading import load_library
from bot.settings import BadUrl, Settings
from bot.storage.database import Database
from bot.storage.rate_limits import RateLimits
from bot.storage.schema import migrate
from bot.storage.wakeups import Wakeups
from bot.storage.webhook_queue import queue_events_on
from core.library import Library

if TYPE_CHECKING:
    from redis.asyncio import Redis

_REDIS_TIMEOUT_SECONDS = 2


def system_clock() -> datetime:
    return datetime.now(UTC)


@dataclass
class Services:
    settings: Settings
    library: Library
    database: Database
    files: FileStore
    redis: "Redis | None"
    wakeups: Wakeups
    rates: RateLimits
    turns: Turns
    clock: Clock
    addresses: Addresses
    is_stopping: bool = False

    def driver_link(self, code: str) -> str:
        return self.addresses.for_driver(code)

    # These three are for programs written against 0.1.0.

    @property
    def commands(self) -> CaseCommands:
        return CaseCommands(self.database, self.library, self.turns, self.addresses)

    @property
    def telegram_username(self) -> str | None:
        return self.addresses.telegram_username

    @telegram_username.setter
    def telegram_username(self, name: str | None) -> None:
        self.addresses.telegram_username = name

    def telegram_link(self, payload: str) -> str | None:
        return self.addresses.in_telegram(payload)

    async def close(self) -> None:
        if self.redis:
            await self.redis.aclose()
        self.files.close()
        self.database.close()


def open_database(settings: Settings, *, apart: bool = False) -> Database:
    """Migrated to this version's schema."""
    settings.data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
    database = Database(settings.database)
    try:
        migrate(database, apart=apart)
    except BaseException:
        database.close()
        raise
    return database


def open_redis(settings: Settings) -> "Redis | None":
    """It connects when it is first used."""
    if settings.redis_url is None:
        return None
    # It takes 7 MB, so only those who use it pay for it.
    from redis.asyncio import Redis

    try:
        redis: Redis = Redis.from_url(
            settings.redis_url.get_secret_value(),
            socket_timeout=_REDIS_TIMEOUT_SECONDS,
            socket_connect_timeout=_REDIS_TIMEOUT_SECONDS,
        )
        # An unknown option in the URL shows only here.
        redis.connection_pool.make_connection()  # type: ignore[no-untyped-call]
    except (ValueError, TypeError):
        form = "redis://[:PASSWORD@]HOST[:PORT][/DB], or rediss:// or unix://, percent-encoded"
        raise BadUrl(f"CARGOBOT_REDIS_URL must read {form}") from None
    return redis


def open_services(settings: Settings, clock: Clock = system_clock) -> Services:
    library = load_library(settings.data_dir)
    store, redis = open_store(settings), open_redis(settings)
    database = open_database(settings)
    library = open_editions(database, library, clock())
    if settings.webhook_url:
        queue_events_on(database.engine, clock, every_command=settings.webhook_every_command)
    wakeups, addresses = Wakeups(redis), Addresses(settings)
    return Services(
        settings=settings,
        library=library,
        database=database,
        files=AnnouncingStore(store, database, clock),
        redis=redis,
        wakeups=wakeups,
        rates=RateLimits(redis, enabled=settings.rate_limits == "on"),
        turns=Turns(database, library, wakeups, clock, addresses),
        clock=clock,
        addresses=addresses,
    )
