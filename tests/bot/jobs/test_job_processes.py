"""Real processes on one database, on the real clock."""

import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from bot.services import system_clock
from tests.support.jobs import is_running
from tests.support.servers import environment
from tests.support.waiting import eventually

ROOT = Path(__file__).parents[3]


@pytest.fixture
def clock():
    return system_clock


@pytest.fixture
def launch(bench, data_dir, backend):
    def launch(attempts):
        command = [sys.executable, "-m", "tests.support.jobs", bench.folder, str(attempts)]
        own = subprocess.Popen(command, cwd=ROOT, env=environment(data_dir, **backend))
        stack.enter_context(own)
        stack.callback(own.kill)
        return own

    with ExitStack() as stack:
        yield launch


def test_two_processes_share_the_work_and_one_takes_over_from_the_other(bench, launch):
    servers = {each.pid: each for each in (launch(3), launch(3))}
    bench.add("a", "spawn answer")
    bench.add("b", "hold")
    (doomed,), (spared,) = (eventually(lambda n=name: bench.starts(n), 120) for name in "ab")
    assert {doomed["server"], spared["server"]} == set(servers)

    servers[doomed["server"]].kill()
    eventually(lambda: not is_running(doomed["pid"]) and not is_running(doomed["program"]))
    assert not Path(doomed["scratch"]).exists()
    bench.let_go("b")
    eventually(lambda: not any(each.due_at for each in bench.rows()))
    ends = sorted((name, each["server"]) for name, each in bench.outcomes())
    assert ends == [("a", spared["server"]), ("b", spared["server"])]


def test_a_job_that_kills_each_server_that_takes_it_fails_for_good(bench, launch):
    bench.add("a", kills_server=True)
    servers = [launch(2) for _ in range(3)]
    assert eventually(bench.outcomes, 120) == [("a", "lost")]
    assert len(bench.starts()) == 2
    assert [each.poll() for each in servers].count(None) == 1
