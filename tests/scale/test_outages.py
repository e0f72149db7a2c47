"""Whatever goes wrong in the database ends in a 503 and a resend, never an apology or a loss."""

import asyncio
import os
import re
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial

import httpx
import psycopg
import pytest
from sqlalchemy import func, select

from bot.clients import links
from bot.services import open_database
from bot.storage import conversations, database, tables, timers
from bot.storage.database import OUTAGES
from bot.storage.endpoints import Endpoint
from bot.workers.timers import fire_due_timers
from locales import say
from tests.support.desk import staff_at
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.waiting import eventually

PHONE = "89000000001"


@pytest.fixture
def backend(postgres):
    return {"database_url": postgres.new_database()}


@pytest.fixture
def sql(backend):
    with psycopg.connect(backend["database_url"], autocommit=True) as connection:
        yield connection


def one_answer_short(chat):
    for text in ("час назад фура перевернулась", "да"):
        chat.say(text)
    assert chat.last.expects == "phone"


def status_of_last_answer(chat):
    try:
        chat.say(PHONE, turn_id="last")
    except httpx.HTTPStatusError as refusal:
        return refusal.response.status_code
    return 200


def assert_a_resend_registers_it_once(chat):
    assert "№ У-2026-00001" in chat.say(PHONE, turn_id="last")
    assert [each["kind"] for each in chat.cases()] == ["claim"]
    assert [each["text"] for each in chat.history()].count(PHONE) == 1


def set_read_only(sql, value):
    sql.execute(f"ALTER DATABASE {sql.info.dbname} SET default_transaction_read_only = {value}")
    sql.execute(
        "SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity"
        " WHERE datname = current_database() AND pid <> pg_backend_pid()"
    )


def test_the_victim_of_a_deadlock(chat, sql):
    one_answer_short(chat)
    sql.execute("SET deadlock_timeout = '1min'")
    waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = 'counters'::regclass"

    with ThreadPoolExecutor() as pool, sql.transaction():
        sql.execute("LOCK counters")
        status = pool.submit(status_of_last_answer, chat)
        eventually(lambda: sql.execute(waiting).fetchone()[0])
        sql.execute("SELECT * FROM conversations FOR UPDATE")

    assert status.result() == 503
    assert_a_resend_registers_it_once(chat)


def test_a_lock_that_is_never_let_go(chat, sql, monkeypatch):
    one_answer_short(chat)

    with monkeypatch.context() as sooner, sql.transaction():
        sooner.setattr(database, "_BOUND_THE_LOCKS", database._BOUND_THE_LOCKS.replace("10s", "50"))
        sql.execute("LOCK counters")
        assert status_of_last_answer(chat) == 503

    assert_a_resend_registers_it_once(chat)


def test_a_process_that_freezes_in_a_turn_loses_its_locks(site, chat, monkeypatch):
    one_answer_short(chat)
    frozen, thawed = threading.Event(), threading.Event()

    def freeze(connection):
        connection.exec_driver_sql("LOCK counters")
        frozen.set()
        thawed.wait(60)

    with ThreadPoolExecutor() as pool:
        with monkeypatch.context() as sooner:
            bounds = database._BOUND_THE_LOCKS.replace("60s", "1s")
            sooner.setattr(database, "_BOUND_THE_LOCKS", bounds)
            stuck = pool.submit(site.write, freeze)
            assert frozen.wait(30)
        try:
            assert_a_resend_registers_it_once(chat)
        finally:
            thawed.set()

    assert isinstance(stuck.exception(), OUTAGES)


@contextmanager
def hanging(sql):
    """Stops the server's processes for this test's database, and the one that starts new ones."""
    folder = sql.execute("SHOW data_directory").fetchone()[0]
    first = sql.execute("SELECT pg_read_file(%s)", [f"{folder}/postmaster.pid"]).fetchone()[0]
    own = sql.execute("SELECT pid FROM pg_stat_activity WHERE datname = current_database()")
    with ExitStack() as stack:
        for pid in (int(first.split()[0]), *(row[0] for row in own)):
            os.kill(pid, signal.SIGSTOP)
            stack.callback(os.kill, pid, signal.SIGCONT)
        yield


def test_a_database_that_hangs(chat, sql, monkeypatch):
    one_answer_short(chat)

    with monkeypatch.context() as sooner, hanging(sql):
        sooner.setattr(database, "_ANSWER_SECONDS", 0.2)
        assert status_of_last_answer(chat) == 503
        assert chat.http.get("/readyz").status_code == 503
        assert chat.http.get("/healthz").status_code == 200

    assert_a_resend_registers_it_once(chat)


def test_a_pool_with_no_connection_left(site, chat, monkeypatch):
    one_answer_short(chat)
    engine = site.services.database.engine

    with ExitStack() as taken:
        for _ in range(engine.pool.size() + engine.pool._max_overflow):
            taken.enter_context(engine.connect())
        taken.enter_context(monkeypatch.context()).setattr(engine.pool, "_timeout", 0.1)
        assert status_of_last_answer(chat) == 503

    assert_a_resend_registers_it_once(chat)


def test_a_database_that_has_turned_read_only(chat, sql):
    one_answer_short(chat)

    set_read_only(sql, "on")
    assert status_of_last_answer(chat) == 503
    set_read_only(sql, "off")

    assert_a_resend_registers_it_once(chat)


def test_a_read_only_database_confirms_nothing_to_telegram(settings, clock, sql, caplog):
    with telegram_site(settings, clock) as site:
        chat = TelegramChat(site)
        one_answer_short(chat)

        set_read_only(sql, "on")
        update = site.telegram.push(chat.message(text=PHONE))
        eventually(lambda: "read-only" in caplog.text or site.telegram.is_confirmed(update))
        assert not site.telegram.is_confirmed(update)
        set_read_only(sql, "off")

        eventually(lambda: site.telegram.is_confirmed(update))
        assert [each["kind"] for each in chat.cases()] == ["claim"]


def test_an_update_that_a_damaged_database_loses_is_not_confirmed_in_silence(
    settings, clock, sql, caplog
):
    with telegram_site(settings, clock) as site:
        chat = TelegramChat(site)

        sql.execute("ALTER TABLE outbox RENAME created_at TO mislaid")
        update = site.telegram.push(chat.message(text="фура перевернулась"))
        eventually(lambda: "takes no text" in caplog.text or site.telegram.is_confirmed(update))
        assert not site.telegram.is_confirmed(update)
        sql.execute("ALTER TABLE outbox RENAME mislaid TO created_at")

        eventually(lambda: site.telegram.is_confirmed(update))
        assert chat.news().text == say("channel.not_taken")


def test_two_chats_that_open_each_others_links_at_once(settings, clock, monkeypatch, caplog):
    both_hold_their_own, opening = threading.Barrier(2), links.move_chat

    def in_step(own, code):
        with suppress(threading.BrokenBarrierError):
            both_hold_their_own.wait(30)
        both_hold_their_own.abort()
        return opening(own, code)

    with telegram_site(settings, clock) as site:
        chats = [TelegramChat(site), TelegramChat(site)]
        starts = [re.search(r"start=(\S+)", each.say("/link").text)[1] for each in chats[::-1]]
        monkeypatch.setattr(links, "move_chat", in_step)

        crossed = [c.message(text=f"/start {code}") for c, code in zip(chats, starts, strict=True)]
        chats[0].post(*crossed)
        chats[1].news()

        assert "deadlock" in caplog.text
        for chat in chats:
            assert say("link.dead") in chat.last
            assert chat.cases() == []


def test_a_turn_that_waited_does_not_enter_a_chat_that_was_cut_off_meanwhile(chat, sql):
    waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted"

    with ThreadPoolExecutor() as pool, sql.transaction():
        sql.execute("SELECT * FROM conversations FOR UPDATE")
        status = pool.submit(status_of_last_answer, chat)
        eventually(lambda: sql.execute(waiting).fetchone()[0])
        sql.execute("DELETE FROM endpoints")

    assert status.result() == 401


def test_a_first_message_taken_by_two_processes_makes_one_client(site, sql):
    waiting, chat = "SELECT count(*) FROM pg_locks WHERE NOT granted", Endpoint("sample", "1")
    lock = partial(conversations.lock, address=chat, now=site.services.clock())

    with ThreadPoolExecutor() as pool, site.services.database.engine.begin() as connection:
        first = lock(connection)
        second = pool.submit(site.write, lock)
        eventually(lambda: sql.execute(waiting).fetchone()[0])

    assert second.result().id == first.id
    assert sql.execute("SELECT count(*) FROM conversations").fetchone()[0] == 1


def test_the_desk_meets_a_lock_and_its_form_can_be_sent_again(site, chat, sql, monkeypatch):
    one_answer_short(chat)
    chat.say(PHONE)
    reply = partial(staff_at(site).attempt, "У-2026-00001", "reply", text="Приняли", nonce="1")

    with monkeypatch.context() as sooner, sql.transaction():
        sooner.setattr(database, "_BOUND_THE_LOCKS", database._BOUND_THE_LOCKS.replace("10s", "50"))
        sql.execute("SELECT * FROM conversations FOR UPDATE")
        assert reply().status_code == 503

    assert [reply().status_code, reply().status_code] == [303, 303]
    assert [each["text"] for each in chat.history()].count("Приняли") == 1


def test_a_timer_that_failed_here_and_fired_elsewhere_stays_fired(site, chat, monkeypatch):
    one_answer_short(chat)

    async def fail_while_another_fires(conversation, work):
        site.write(lambda each: each.execute(tables.timers.delete()))
        raise ZeroDivisionError

    monkeypatch.setattr(site.services.turns, "run", fail_while_another_fires)
    site.write(lambda each: timers.set_timer(each, 1, "files", site.services.clock()))
    site.run(fire_due_timers(site.services))

    assert site.read(lambda each: each.scalar(select(func.count()).select_from(tables.timers))) == 0


def test_a_full_disk_is_an_outage_for_all_who_share_a_commit(settings):
    def small(connection):
        connection.execute(tables.counters.insert(), {"series": "small", "last": 1})

    def too_large(connection):
        # SQLite fails as on a full disk, and undoes the whole transaction with its savepoints.
        connection.exec_driver_sql("PRAGMA max_page_count = 1")
        connection.execute(tables.counters.insert(), {"series": "x" * 2**20, "last": 1})

    async def together(opened):
        begun, held = threading.Event(), threading.Event()
        first = asyncio.ensure_future(opened.write(lambda _: (begun.set(), held.wait())))
        await asyncio.to_thread(begun.wait)
        rest = [asyncio.ensure_future(opened.write(each)) for each in (small, too_large)]
        await asyncio.sleep(0)
        held.set()
        return (await asyncio.gather(first, *rest, return_exceptions=True))[1:]

    with closing(open_database(settings.model_copy(update={"database_url": None}))) as opened:
        results = asyncio.run(together(opened))
        stored = opened.read_now(lambda each: each.execute(select(tables.counters)).all())

    assert [isinstance(each, OUTAGES) for each in results] == [True, True]
    assert stored == []
