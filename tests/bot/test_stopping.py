"""Workers end when they are told to, whatever they are doing."""

import asyncio
import sqlite3

import psycopg
import pytest
from redis.asyncio import Redis

from bot import app
from bot.services import open_database
from bot.storage.wakeups import Wakeups
from tests.support.servers import running_site


@pytest.mark.parametrize("is_connected", [False, True])
def test_the_relay_stops_at_every_step_of_sending_a_hint(redis_server, is_connected):
    async def stops_after(steps):
        async with Redis.from_url(redis_server.url, socket_timeout=30) as redis:
            wakeups = Wakeups(redis)
            relay = asyncio.create_task(wakeups.relay())
            if is_connected:
                async with redis.pubsub() as witness:
                    await witness.subscribe("cargobot:wakeups")
                    wakeups.wake("first")
                    while not await witness.get_message(True, timeout=1):
                        wakeups.wake("first")
                await asyncio.sleep(0.02)
            wakeups.wake("second")
            for _ in range(steps):
                await asyncio.sleep(0)
            relay.cancel()
            stopped, _ = await asyncio.wait([relay], timeout=10)
            return bool(stopped)

    for steps in range(40):
        assert asyncio.run(stops_after(steps)), f"cancelled after {steps} steps of the loop"


def test_a_worker_that_fails_in_its_clean_up_still_stops(settings, clock, monkeypatch):
    starts = []

    async def worker(services):
        starts.append(asyncio.current_task())
        try:
            await asyncio.Event().wait()
        finally:
            raise OSError("sample")

    monkeypatch.setattr(app, "run_timers", worker)
    monkeypatch.setattr(app, "_CANCEL_AGAIN_SECONDS", 0.05)
    with running_site(settings, clock) as site:
        assert site.http.get("/healthz").status_code == 200
    assert starts[0].cancelled()


def test_work_that_outlasts_the_database_leaves_no_connection_open(settings):
    """A cancelled worker's thread runs on, and may even begin after the close."""
    database = open_database(settings)

    def outlast(connection):
        database.close()
        return connection.connection.driver_connection

    during = database.read_now(outlast)
    after = database.read_now(lambda each: each.connection.driver_connection)
    for driver in (during, after):
        with pytest.raises((sqlite3.ProgrammingError, psycopg.OperationalError), match="closed"):
            driver.execute("SELECT 1")
