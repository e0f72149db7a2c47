"""The benchmark's clients still fit the dialogues, and notice a wrong reply."""

import asyncio
import sqlite3
from contextlib import closing

import pytest

from benchmarks.speed import history, sources, web_clients
from benchmarks.speed.rounds import Round
from benchmarks.speed.servers import Server
from benchmarks.speed.shipments import Step, WrongAnswer
from tests.support.servers import running_site


def server_of(site):
    return Server(pid=0, port=site.http.base_url.port)


def quote_once(site, seed):
    work = Round(ends_at=0)
    asyncio.run(web_clients.ask_for_quotes(server_of(site), work, seed))
    return work


def test_varied_dialogues_each_reach_a_quote_in_six_requests(site):
    assert [len(quote_once(site, seed).waits) for seed in range(20)] == [6] * 20


@pytest.mark.parametrize("step", [Step("/quote", "route"), Step("/quote", "cargo", ("Расчёт №",))])
def test_a_wrong_reply_stops_the_run(site, step):
    async def say():
        async with web_clients.line_to(server_of(site)) as line:
            await line.open_chat()
            await line.say(1, step)

    with pytest.raises(WrongAnswer):
        asyncio.run(say())


def test_a_grown_database_holds_whole_conversations(settings, clock, backend):
    if backend:
        pytest.skip("growth is measured on SQLite")
    with running_site(settings, clock) as site:
        quote_once(site, 0)
    history.grow(path := settings.data_dir / "cargobot.sqlite3", 11)
    with closing(sqlite3.connect(path)) as database:
        tables = ("conversations", "endpoints", "cases", "messages")
        counts = [database.execute(f"SELECT count(*) FROM {each}").fetchone()[0] for each in tables]
        assert counts == [11, 11, 11, 11 * 11]
        assert database.execute("PRAGMA foreign_key_check").fetchall() == []


def test_a_folder_without_history_is_named_as_the_cause(tmp_path):
    with pytest.raises(sources.NoHistory, match=r"018632a.*git fetch --unshallow"):
        sources.unpack(sources.RELEASE_COMMIT, tmp_path / "source", repository=tmp_path)


def test_a_server_that_falls_back_on_the_installed_code_is_caught(tmp_path):
    with (
        pytest.raises(sources.WrongCode, match="has loaded"),
        sources.served(tmp_path / "empty", tmp_path / "server"),
    ):
        pass
