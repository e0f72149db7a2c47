"""Transactions that share a commit still succeed or fail alone."""

import asyncio
import sqlite3
import threading
from contextlib import closing

import pytest
from sqlalchemy import event, select
from sqlalchemy.exc import OperationalError

from bot.services import open_database
from bot.storage.tables import counters


@pytest.fixture
def database(settings):
    with closing(open_database(settings.model_copy(update={"database_url": None}))) as opened:
        yield opened


def adding(series, then=lambda: None):
    def work(connection):
        connection.execute(counters.insert(), {"series": series, "last": 1})
        then()
        return series

    return work


def fail():
    raise ZeroDivisionError


@pytest.fixture(params=[False, True], ids=["on the writer", "on the loop"])
def brief(request):
    return request.param


def together(database, *works, brief):
    """All of them wait behind one that is held, and so share the next commit."""

    async def run():
        begun, held = threading.Event(), threading.Event()
        first = asyncio.ensure_future(database.write(lambda _: (begun.set(), held.wait())))
        await asyncio.to_thread(begun.wait)
        rest = [asyncio.ensure_future(database.write(each, brief=brief)) for each in works]
        await asyncio.sleep(0)
        held.set()
        return (await asyncio.gather(first, *rest, return_exceptions=True))[1:]

    return asyncio.run(run())


def stored(database):
    return sorted(database.read_now(lambda each: each.scalars(select(counters.c.series)).all()))


def test_commits_are_flushed_to_the_disk(database):
    def pragma(name):
        return database.write_now(lambda each: each.exec_driver_sql(f"PRAGMA {name}").scalar())

    assert (pragma("journal_mode"), pragma("synchronous")) == ("wal", 2)


def test_a_failed_job_is_undone_alone(database, brief):
    commits = []
    event.listen(database.engine, "commit", commits.append)

    first, failed, last = together(
        database, adding("a"), adding("b", fail), adding("c"), brief=brief
    )

    assert (first, type(failed), last) == ("a", ZeroDivisionError, "c")
    assert stored(database) == ["a", "c"]
    assert len(commits) == 2


def test_when_the_shared_commit_fails_nobody_is_told_of_success(database, brief):
    def refuse(connection):
        raise OperationalError("COMMIT", None, OSError("disk full"))

    def spoil():
        event.listen(database.engine, "commit", refuse, once=True)

    results = together(database, adding("a"), adding("b", spoil), brief=brief)

    assert [type(each) for each in results] == [OperationalError, OperationalError]
    assert stored(database) == []


def test_when_a_savepoint_is_lost_nobody_is_told_of_success(database, brief):
    def undo_everything(connection):
        connection.exec_driver_sql("ROLLBACK")

    results = together(database, adding("a"), undo_everything, adding("c"), brief=brief)

    assert [type(each) for each in results] == [sqlite3.OperationalError] * 3
    assert stored(database) == []


def test_brief_and_other_jobs_keep_their_order(database):
    done = []

    async def run():
        writes = [
            database.write(lambda _, n=n: done.append(n), brief=n % 3 > 0) for n in range(200)
        ]
        await asyncio.gather(*writes)

    asyncio.run(run())

    assert done == list(range(200))


def test_a_loop_that_waits_for_the_writer_does_not_stop_it(database):
    async def run():
        done = threading.Event()
        write = asyncio.ensure_future(database.write(adding("a", done.set), brief=True))
        await asyncio.sleep(0)
        return done.wait(60), await write

    assert asyncio.run(run()) == (True, "a")
    assert stored(database) == ["a"]
