"""A runner with real worker processes, on a clock that stands still."""

import asyncio
import logging
import os
import signal
from contextlib import ExitStack
from datetime import timedelta
from functools import partial
from pathlib import Path
from threading import Event, Thread

import pytest
from sqlalchemy import event
from sqlalchemy.exc import OperationalError

from bot.jobs import runner
from bot.jobs.runner import Runner
from bot.jobs.worker import Failure
from bot.operations.backlog import backlog
from bot.operations.doctor import examine
from bot.privacy import erasure
from bot.storage import cases, conversations, jobs, messages
from core.records.requests import Question
from dialogs.events import StaffJoined
from tests.support.jobs import is_running, note_outcome, sample_kind
from tests.support.waiting import eventually


@pytest.fixture
def start(services, tmp_path, monkeypatch):
    """Starts a runner, and gives the call that stops it."""

    def start(poll=0.02, lease=30, **changes):
        monkeypatch.setattr(runner, "_POLL_SECONDS", poll)
        own = Runner(services, [sample_kind(tmp_path, **changes)], timedelta(seconds=lease))
        loop = asyncio.new_event_loop()
        task = loop.create_task(own.run())
        thread = Thread(target=loop.run_until_complete, args=[asyncio.wait([task])], daemon=True)
        thread.start()

        def stop():
            if not loop.is_closed():
                loop.call_soon_threadsafe(task.cancel)
                thread.join(30)
                assert task.cancelled()
                loop.close()

        return stack.callback(stop)

    with ExitStack() as stack:
        yield start


def is_gone(start):
    return not is_running(start["pid"]) and not Path(start["scratch"]).exists()


def waits_again(bench, attempts):
    """The row of the only job, once that many attempts have been given up."""
    return eventually(
        lambda: next((r for r in bench.rows() if (r.attempts, r.lease) == (attempts, None)), None)
    )


def test_one_worker_lives_on_between_jobs_and_a_commit_wakes_it(bench, start):
    start(poll=3600)
    bench.add("a")
    eventually(bench.outcomes)
    bench.add("b")
    eventually(lambda: len(bench.outcomes()) == 2)
    seen = [(each["text"], each["nth"]) for _, each in bench.outcomes()]
    assert seen == [("a", 1), ("b", 2)]
    assert not any(Path(each["scratch"]).exists() for each in bench.starts())


def test_an_idle_worker_is_let_go(bench, start):
    start(idle_seconds=0.01)
    bench.add("a")
    eventually(bench.outcomes)
    eventually(lambda: is_gone(bench.starts()[0]))


def test_a_worker_that_died_while_idle_costs_the_next_job_no_attempt(bench, start):
    start(attempts=1, idle_seconds=None)
    bench.add("a")
    eventually(bench.outcomes)
    os.kill(pid := bench.starts()[0]["pid"], signal.SIGKILL)
    eventually(lambda: not Path(f"/proc/{pid}").exists())
    bench.add("b")
    assert eventually(lambda: bench.outcomes()[1:])[0][1]["text"] == "b"


def test_retries_wait_longer_each_time(bench, start, clock, caplog):
    start()
    bench.add("a", "raise crash answer")
    for attempts, fault, seconds in ((1, "ValueError", 10), (2, "crash", 40)):
        row = waits_again(bench, attempts)
        assert (row.fault, row.due_at - clock()) == (fault, timedelta(seconds=seconds))
        assert len(bench.starts()) == attempts
        clock.advance(seconds=seconds)
    assert [each["text"] for _, each in eventually(bench.outcomes)] == ["a"]
    assert "ValueError job_worker.py:" in caplog.text
    assert "client's words" not in caplog.text


@pytest.mark.parametrize(
    ("step", "fault", "tries"),
    [("raise", "ValueError", 3), ("crash", "crash", 3), ("refuse", "Unreadable", 1)],
)
def test_a_final_failure_is_applied_once(bench, start, step, fault, tries):
    start(retry_seconds=0)
    bench.add("a", step)
    assert eventually(bench.outcomes) == [("a", fault)]
    (row,) = bench.rows()
    assert (row.due_at, row.fault, row.payload) == (None, fault, "{}")
    assert len(bench.starts()) == tries


def test_work_past_its_time_is_killed(bench, start):
    start(seconds=1, attempts=1)
    bench.add("a", "hold")
    assert eventually(bench.outcomes) == [("a", "timeout")]
    eventually(lambda: all(map(is_gone, bench.starts())))


def test_no_more_run_at_once_than_the_kind_allows(bench, start):
    for name in "abc":
        bench.add(name, "hold")
    start(at_once=2)
    eventually(lambda: len(bench.starts()) == 2)
    assert [each.attempts for each in bench.rows()] == [1, 1, 0]
    bench.let_go("b")
    assert eventually(lambda: bench.starts("c"))[0]["pid"] == bench.starts("b")[0]["pid"]


def test_a_long_job_renews_its_lease(bench, start, clock):
    start(lease=0.3)
    bench.add("a", "hold")
    eventually(bench.starts)
    clock.advance(seconds=0.2)
    eventually(lambda: bench.rows()[0].due_at == clock() + timedelta(seconds=0.3))


def test_an_outcome_that_cannot_be_applied_is_undone_and_does_not_loop(bench, start):
    tried = []

    def apply(connection, job, outcome):
        note_outcome(connection, job, outcome)
        tried.append(isinstance(outcome, Failure))
        raise KeyError("sample")

    start(apply=apply, attempts=2, retry_seconds=0)
    bench.add("a")
    eventually(lambda: bench.rows()[0].failed_at)
    assert tried == [False, False, True, True, True]
    assert (bench.outcomes(), bench.rows()[0].fault) == ([], "KeyError")


def test_a_result_that_meets_an_outage_is_made_again(bench, start, clock, caplog):
    def apply(connection, job, outcome):
        note_outcome(connection, job, outcome)
        if job.attempt == 1:
            raise OperationalError("sample", None, OSError())

    start(apply=apply)
    bench.add("a")
    eventually(lambda: "database is away" in caplog.text)
    clock.advance(seconds=30)
    assert [each["nth"] for _, each in eventually(bench.outcomes)] == [2]


def test_a_late_result_does_not_count(bench, start, clock):
    start(lease=3600)
    bench.add("a", "hold")
    eventually(bench.starts)
    later = clock() + timedelta(hours=1)
    other = bench.write(lambda each: jobs.claim(each, "sample", later, timedelta(hours=1)))
    bench.let_go("a")
    bench.add("b")
    assert [name for name, _ in eventually(bench.outcomes)] == ["b"]
    assert bench.rows()[0].lease == other.lease


def test_the_dialogue_hears_of_a_result_and_of_a_failure(bench, start):
    def tell(job, outcome):
        return StaffJoined(outcome.fault if isinstance(outcome, Failure) else outcome["text"])

    start(event=tell)
    client = bench.new_client()
    bench.add("Образцов", client=client)
    bench.add("b", "refuse", client=client)
    eventually(lambda: len(bench.outcomes()) == 2)
    first, second = bench.read(lambda each: list(messages.history(each, client)))
    assert "Образцов" in first.body.text
    assert "Unreadable" in second.body.text


@pytest.mark.parametrize("ends_itself", [False, True])
def test_erasure_in_mid_job_leaves_nothing(bench, start, clock, library, ends_itself, caplog):
    start(lease=3600 if ends_itself else 0.3)
    client = bench.new_client()
    bench.add("a", "hold", client=client)
    (began,) = eventually(bench.starts)
    assert (Path(began["scratch"]) / "made").exists()
    bench.write(lambda c: erasure.erase_on_request(conversations.lock(c, client, clock()), library))
    assert bench.rows() == []
    if ends_itself:
        bench.let_go("a")
    bench.add("b")
    assert [name for name, _ in eventually(bench.outcomes)] == ["b"]
    eventually(lambda: not Path(began["scratch"]).exists())
    assert is_running(began["pid"]) == ends_itself
    assert [each for each in caplog.records if each.levelno >= logging.WARNING] == []


def test_a_job_about_a_case_goes_with_the_case(bench, clock, library):
    client, zone = bench.new_client(), library.operator.insurer_zone

    def add(connection):
        case = cases.open_case(connection, client, Question(), "new", clock(), zone)
        jobs.enqueue(connection, client, "sample", "a", at=clock(), case=case.number)
        return case.number

    number = bench.write(add)
    assert len(bench.rows()) == 1
    bench.write(
        lambda c: erasure.erase_cases(
            conversations.lock(c, client, clock()), bench.services.library, [number]
        )
    )
    assert bench.rows() == []


def test_stopping_kills_the_work_and_gives_the_job_back(bench, start, clock):
    stop = start(attempts=1)
    bench.add("a", "spawn answer")
    (began,) = eventually(bench.starts)
    stop()
    (row,) = bench.rows()
    assert (row.attempts, row.lease, row.due_at) == (0, None, clock())
    eventually(lambda: is_gone(began) and not is_running(began["program"]))


def test_stopping_does_not_wait_for_a_silent_file_store(bench, start, monkeypatch):
    is_asked, may_answer = Event(), Event()

    def silent(sha256):
        is_asked.set()
        may_answer.wait()
        raise OSError

    monkeypatch.setattr(bench.services.files, "local_copy", silent)
    stop = start()
    bench.add("a")
    assert is_asked.wait(30)
    stop()
    may_answer.set()
    assert bench.rows()[0].attempts == 0


def test_an_idle_runner_reads_once_and_turns_without_files_do_not_wake_it(bench, start):
    client, statements = bench.new_client(), []

    @event.listens_for(bench.services.database.engine, "before_cursor_execute")
    def note(connection, cursor, statement, *_):
        if "jobs" in statement:
            statements.append(statement.split()[0])

    stop = start(poll=3600)
    eventually(lambda: statements)
    turns = bench.services.turns
    for _ in range(5):
        asyncio.run(turns.run(client, partial(turns.dispatch, event=StaffJoined("Образцов"))))
    stop()
    assert statements == ["SELECT"]


def test_waiting_and_failed_jobs_show_in_the_backlog_and_the_doctor(bench, start, settings, clock):
    async def findings():
        return {e.subject: f"{e.verdict} {e.text}" async for e in examine(settings, clock())}

    def figures():
        found = bench.read(partial(backlog, now=clock()))
        return found.waiting_jobs, found.job_lag_seconds, found.failed_jobs

    bench.add("a", "refuse")
    clock.advance(minutes=11)
    assert figures() == (1, 660, 0)
    assert asyncio.run(findings())["jobs"].startswith("FAULT waiting: 1;")
    start()
    eventually(bench.outcomes)
    assert figures() == (0, 0, 1)
    assert asyncio.run(findings())["jobs"].startswith("note waiting: 0; failed in 24 hours: 1")
    clock.advance(hours=24)
    assert figures() == (0, 0, 0)
