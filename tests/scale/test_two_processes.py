"""Two real `cargobot serve` processes on one PostgreSQL, Redis and S3."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from copy import copy
from time import monotonic
from types import SimpleNamespace

import pytest
from sqlalchemy import select, text

from bot.channels.web import streams
from bot.desk.auth import accounts
from bot.services import system_clock
from bot.storage import conversations, tables, timers
from bot.storage.conversations import WebToken
from bot.storage.database import Database
from bot.storage.policies import find_policy, save_policies
from core.records.policy import Policy
from locales import say
from tests.support import samples
from tests.support.chat import PREFIX, WebChat, plain
from tests.support.databases import RedisServer
from tests.support.desk import PASSWORD, Desk
from tests.support.servers import Process
from tests.support.telegram import Phone
from tests.support.telegram_api import BotApi
from tests.support.waiting import eventually

LEADS = "This process sends to Telegram"
WAITING_FOR_LOCKS = text("SELECT count(*) FROM pg_locks WHERE NOT granted")


@pytest.fixture(scope="module")
def started(postgres, s3_server, tmp_path_factory):
    """Both meet the database empty: they are held at the migration until both have come to it."""
    with ExitStack() as stack:
        api, redis = stack.enter_context(BotApi()), RedisServer()
        stack.callback(redis.stop)
        url = postgres.new_database()
        database = stack.enter_context(closing(Database(url)))
        urls = {"database_url": url, "redis_url": redis.url, "files_url": s3_server.new_bucket()}
        both = [Process(tmp_path_factory.mktemp(name), **urls, **api.settings) for name in "ab"]
        with ThreadPoolExecutor() as pool, database.engine.connect() as holder:
            holder.execute(text("CREATE TABLE alembic_version (never_committed int)"))
            starts = [pool.submit(stack.enter_context, each) for each in both]
            eventually(lambda: holder.scalar(WAITING_FOR_LOCKS) == 2, 120)
        for each in starts:
            each.result()
        yield SimpleNamespace(both=both, database=database, redis=redis, api=api)


@pytest.fixture
def pair(started):
    for each in started.both:
        if each.process.poll() is not None:
            each.start()
    return started


def through(process, chat):
    """The same client, whom the balancer has sent to that process."""
    moved = copy(chat)
    moved.http = process.http
    return moved


def at_once(work, count):
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(work, range(count)))


def conversation_of(pair, chat):
    token = WebToken(chat.headers["Authorization"].split()[1])
    return pair.database.read_now(lambda each: conversations.find(each, token))


def times_told(chat, words):
    return [plain(each["text"]) for each in chat.history()].count(plain(words))


def no_timer_is_due(pair):
    return not pair.database.read_now(lambda each: timers.due_timers(each, system_clock(), 1))


def test_both_start_at_once_on_an_empty_database(pair):
    assert [each.http.get("/readyz").status_code for each in pair.both] == [200, 200]


def test_turns_of_one_conversation_never_interleave(pair):
    chat = WebChat(pair.both[0].http)

    answers = at_once(lambda n: through(pair.both[n % 2], chat).say("/help", f"turn {n}"), 16)

    history = chat.history()
    assert [each["seq"] for each in history] == list(range(1, len(history) + 1))
    for n, answer in enumerate(answers):
        (at,) = [each["seq"] for each in history if each["id"] == f"turn {n}"]
        assert history[at : at + len(answer.messages)] == answer.messages != []


def test_one_id_sent_to_both_acts_once(pair):
    chat = WebChat(pair.both[0].http)
    chat.say("час назад фура перевернулась")
    chat.say("да")

    def finish(n):
        client = through(pair.both[n % 2], chat)
        return client.say("89000000001", "phone").text, client.send("a.jpg", photo, "file").text

    photo = samples.jpeg()
    assert len(set(at_once(finish, 8))) == 1

    (claim,) = chat.cases()
    (file,) = claim["files"]
    assert times_told(chat, "89000000001") == 1
    for process in pair.both:
        assert through(process, chat).get(f"{PREFIX}/files/{file['sha256']}").content == photo


def test_drivers_the_shipper_and_the_desk_at_once(pair):
    """Each notice takes the counter's lock, and sets a timer on the shipper's conversation."""
    shipper = WebChat(pair.both[0].http)
    owner = conversation_of(pair, shipper)
    policy = Policy(number="ТЕСТ-001", rulebook="avangard", holder="Образец", sum_insured=10**6)

    def prepare(connection):
        save_policies(connection, [policy], system_clock())
        connection.execute(tables.policies.update(), {"conversation_id": owner})
        password = accounts.hash_password(PASSWORD)
        accounts.add_member(connection, "sample", "Образец", "adjuster", password, system_clock())
        return find_policy(connection, policy.number).link

    link = pair.database.write_now(prepare)
    desk = Desk(pair.both[0].http, "sample")

    def report(n):
        driver = WebChat(pair.both[n % 2].http, link=link)
        for turn, words in enumerate(("да", "час назад фура перевернулась", f"890000001{n:02}")):
            through(pair.both[(n + turn) % 2], driver).say(words)
            through(pair.both[n % 2], shipper).say("/status")
        (claim,) = driver.cases()
        through(pair.both[n % 2], desk).reply(claim["number"], "Приняли в работу")
        assert (claim["kind"], times_told(driver, "Приняли в работу")) == ("claim", 1)
        return claim["number"]

    numbers = at_once(report, 12)

    serials = sorted(int(each.rpartition("-")[2]) for each in numbers)
    assert serials == list(range(serials[0], serials[0] + 12))
    eventually(lambda: no_timer_is_due(pair))
    for number in numbers:
        assert times_told(shipper, say("link.claim_filed", policy="ТЕСТ-001", claim=number)) == 1
    assert shipper.cases() == []


def test_a_timer_that_both_have_seen_fires_once(pair):
    chat = WebChat(pair.both[0].http)
    own, rows = conversation_of(pair, chat), tables.conversations

    with pair.database.engine.connect() as holder:
        holder.execute(select(rows).where(rows.c.id == own).with_for_update(key_share=True))
        name = "claim_filed:У-0:ТЕСТ-0"
        pair.database.write_now(lambda each: timers.set_timer(each, own, name, system_clock()))
        eventually(lambda: holder.scalar(WAITING_FOR_LOCKS) == 2)
    # This turn waits behind both.
    chat.say("/help")

    eventually(lambda: no_timer_is_due(pair))
    assert times_told(chat, say("link.claim_filed", policy="ТЕСТ-0", claim="У-0")) == 1


@contextmanager
def stream_of(chat):
    with chat.http.stream("GET", f"{PREFIX}/events", headers=chat.headers) as response:
        yield (json.loads(line[6:]) for line in response.iter_lines() if line.startswith("data: "))


def waits_for_a_reply(pair):
    """How long after its last look at the database a stream on one showed the other's turn."""
    writer, reader = pair.both
    chat = WebChat(writer.http)
    with stream_of(through(reader, chat)) as stream:
        next(stream)
        looked_at = monotonic()
        reply = chat.say("/help").messages[-1]
        assert reply in stream
    return monotonic() - looked_at


def is_woken(pair):
    """Left alone, a stream would not look again so soon."""
    return waits_for_a_reply(pair) < streams._QUIET_SECONDS * 0.8


def test_a_reply_reaches_the_others_stream_with_redis_and_without(pair):
    eventually(lambda: is_woken(pair), 60)

    pair.redis.stop()
    try:
        waits_for_a_reply(pair)
    finally:
        pair.redis.start()

    eventually(lambda: is_woken(pair), 60)


def test_one_polls_telegram_and_the_other_takes_over_when_it_is_killed(pair):
    phone = Phone(pair.api, system_clock)

    def answer(words):
        count = len(phone.received)
        pair.api.push(phone.message(text=words))
        eventually(lambda: len(phone.received) > count, 120)
        eventually(lambda: not pair.database.read_now(lambda c: c.scalar(select(tables.outbox))))

    eventually(lambda: pair.api.count("getMe") >= 2, 120)
    answer("/quote")
    (leader,) = [each for each in pair.both if LEADS in each.output]
    leader.kill()
    answer("цемент")

    assert all(LEADS in each.output for each in pair.both)
    assert len(phone.received) == 2
    assert pair.api.refusals == []
