import asyncio
from contextlib import closing

import pytest

from bot.storage import leases
from bot.storage.database import Database


@pytest.fixture(autouse=True)
def _quick_checks(monkeypatch):
    monkeypatch.setattr(leases, "_CHECK_SECONDS", 0.01)


def test_jobs_of_one_name_take_turns_and_other_names_do_not_wait(settings):
    async def contend(database):
        running, together = [], []

        async def job(name):
            running.append(name)
            await asyncio.sleep(0.1)
            together.append(running.count(name))
            running.remove(name)
            return name

        async def with_another_inside():
            return await leases.run_alone(database, "b", lambda: job("b"))

        jobs = [lambda: job("a"), lambda: job("a"), with_another_inside]
        async with asyncio.timeout(30):
            names = await asyncio.gather(*(leases.run_alone(database, "a", each) for each in jobs))
        return names, together

    with closing(Database(settings.database)) as database:
        assert asyncio.run(contend(database)) == (["a", "a", "b"], [1, 1, 1])


def test_a_job_is_stopped_while_postgresql_is_away_and_started_again(postgres):
    async def survive(database):
        happened = asyncio.Queue()

        async def job():
            happened.put_nowait("started")
            try:
                await asyncio.Event().wait()
            finally:
                happened.put_nowait("stopped")

        holder = asyncio.create_task(leases.run_alone(database, "a", job))
        async with asyncio.timeout(60):
            seen = [await happened.get()]
            await asyncio.to_thread(postgres.stop)
            try:
                seen.append(await happened.get())
            finally:
                await asyncio.to_thread(postgres.start)
            seen.append(await happened.get())
        holder.cancel()
        await asyncio.wait([holder])
        return seen

    with closing(Database(postgres.new_database())) as database:
        assert asyncio.run(survive(database)) == ["started", "stopped", "started"]
