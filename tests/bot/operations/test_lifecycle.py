"""Starting and stopping real processes."""

import json
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import select, text

from bot.services import open_database
from bot.storage import tables
from tests.support.chat import PREFIX, WebChat
from tests.support.databases import free_port
from tests.support.servers import Process, cargobot, client_for
from tests.support.waiting import eventually


def test_a_stop_ends_streams_and_finishes_the_turn_in_flight(data_dir, settings, backend):
    watch = {"Authorization": "Bearer sample"}
    with (
        Process(data_dir, drain_seconds=2, metrics_token="sample", **backend) as server,
        closing(open_database(settings)) as database,
        client_for(server.address) as http,
        ThreadPoolExecutor() as threads,
    ):
        chat = WebChat(server.http)
        assert http.get("/readyz").status_code == 200
        eventually(lambda: "is warm" in server.output, 120)
        with http.stream("GET", f"{PREFIX}/events", headers=chat.headers) as events:
            assert "cargobot_open_streams 1" in http.get("/metrics", headers=watch).text

            def stop_while_locked(connection):
                connection.execute(select(tables.conversations).with_for_update())
                turn = threads.submit(chat.say, "/human")
                server.process.terminate()
                eventually(lambda: http.get("/readyz").status_code == 503)
                assert http.get("/healthz").status_code == 200
                assert b"data:" in events.read()
                assert not turn.done()
                return turn

            assert database.write_now(stop_while_locked).result().expects == "text"
        assert server.process.wait(60) == 0
        assert (
            database.read_now(lambda each: each.scalar(select(tables.cases.c.kind))) == "question"
        )
    logged = [json.loads(each) for each in server.output.splitlines()[3:]]
    assert {each["level"] for each in logged} == {"info"}
    assert logged[-1]["message"] == "Stopped"


def refusal(data_dir, *arguments, **settings):
    done = cargobot(data_dir, *arguments, stdin="sample password\n", **settings)
    assert (done.returncode, done.stdout) == (1, ""), done.stderr
    (line,) = done.stderr.splitlines()
    assert "hush" not in line
    return line


def test_a_busy_port_is_one_line(data_dir):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "already in use" in refusal(data_dir, "serve", "--port", taken.getsockname()[1])


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("database_url", "postgresql://sample:hush@127.0.0.1:{port}/a", "cannot use the database"),
        ("database_url", "postgresql://sample:a@hush@127.0.0.1:hush/a", "CARGOBOT_DATABASE_URL"),
        ("redis_url", "redis://:hush@127.0.0.1:{port}?hush=1", "CARGOBOT_REDIS_URL"),
        ("public_url", "hush.example", "CARGOBOT_PUBLIC_URL"),
    ],
)
def test_a_bad_setting_is_one_line_without_the_secret(data_dir, name, value, cause):
    setting = {name: value.format(port=free_port())}
    assert cause in refusal(data_dir, "serve", "--port", 0, **setting)


def test_a_newer_database_is_refused_by_every_command(data_dir, settings, backend):
    with closing(open_database(settings)) as database:
        newer = text("UPDATE alembic_version SET version_num = '9999'")
        database.write_now(lambda each: each.execute(newer))
    commands = ["serve --port 0", "cases export", "policies export", "staff add a --role admin"]
    for command in commands + ([] if backend else ["backup new.zip"]):
        assert "upgrade cargobot" in refusal(data_dir, *command.split(), **backend)
    examined = cargobot(data_dir, "doctor", **backend)
    assert examined.returncode == 1
    assert "upgrade cargobot" in examined.stdout


def test_the_command_line_starts_without_the_heavy_parts():
    code = "import sys, bot.cli; print(*{'alembic', 'fastapi', 'sqlalchemy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""
