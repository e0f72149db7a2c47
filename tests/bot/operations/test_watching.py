"""Logs, metrics and the client's address."""

import json
import logging

import pytest
from prometheus_client.parser import text_string_to_metric_families
from pydantic import SecretStr, TypeAdapter, ValidationError
from sqlalchemy import literal, select
from sqlalchemy.exc import DBAPIError

from bot.conversations.records import StoredRecords
from bot.operations.logs import SafeFormatter
from bot.operations.redaction import secrets_of
from bot.settings import Settings
from bot.storage import tables
from bot.storage.endpoints import Endpoint
from bot.storage.outbox import enqueue
from tests.support.chat import PREFIX, WebChat
from tests.support.claims import PHONE, report_loss
from tests.support.servers import running_site

TOKEN = "sample-metrics-token"
WORDS = ("Образцов", PHONE[2:])


def scrape(site):
    text = site.http.get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"}).text
    return {s.name: s.value for each in text_string_to_metric_families(text) for s in each.samples}


@pytest.fixture
def watched(settings, clock):
    own = settings.model_copy(update={"metrics_token": SecretStr(TOKEN)})
    with running_site(own, clock) as site:
        yield site


def test_there_are_no_metrics_until_a_token_is_set(site):
    assert site.http.get("/metrics").status_code == 404


def test_metrics_need_the_token_and_tell_what_waits(watched, clock):
    for given in ("", "Bearer other", f"Basic {TOKEN}", b"Bearer \xff"):
        assert watched.http.get("/metrics", headers={"Authorization": given}).status_code == 401
    before = scrape(watched)
    WebChat(watched.http).say("/human")
    watched.write(lambda each: enqueue(each, Endpoint("telegram", "1"), "sample", clock()))
    assert scrape(watched)["cargobot_overdue_cases"] == 0
    clock.advance(hours=25)
    after = scrape(watched)
    assert after["cargobot_turn_seconds_count"] == before["cargobot_turn_seconds_count"] + 1
    assert after["cargobot_outbox_age_seconds"] == 25 * 3600
    assert after["cargobot_overdue_cases"] == after["cargobot_database_up"] == 1


def in_pydantic(records, upload, number):
    TypeAdapter(int).validate_python(upload.name)


def in_the_driver(records, upload, number):
    row = {"series": upload.name, "last": 1}
    records._connection.execute(tables.counters.insert(), [row, row])


def in_a_cause(records, upload, number):
    raise ExceptionGroup(upload.name, [KeyError(upload.name)]) from OSError(
        2, "Absent", upload.name
    )


@pytest.mark.parametrize(
    ("fault", "name"),
    [(in_pydantic, "ValidationError"), (in_the_driver, "IntegrityError"), (in_a_cause, "KeyError")],
)
def test_a_failed_dialogue_leaves_no_words_in_the_log(watched, caplog, monkeypatch, fault, name):
    def once(*arguments):
        monkeypatch.setattr(StoredRecords, "add_file", add_file)
        fault(*arguments)

    caplog.set_level(logging.INFO, "bot")
    chat, add_file = WebChat(watched.http), StoredRecords.add_file
    report_loss(chat)
    monkeypatch.setattr(StoredRecords, "add_file", once)
    chat.send(f"Образцов {PHONE}.txt", b"sample")

    as_json, as_text = (
        [SafeFormatter([], as_json=each).format(record) for record in caplog.records]
        for each in (True, False)
    )
    output = f"{list(map(json.loads, as_json))} {as_text} {scrape(watched)}"
    assert name in output
    assert fault.__name__ in output
    for private in (*WORDS, chat.headers["Authorization"].split()[1], TOKEN):
        assert private not in output


def line(logger, message, *arguments, secrets=()):
    record = logging.LogRecord(logger, logging.ERROR, "", 0, message, arguments, None)
    return SafeFormatter(list(secrets), as_json=False).format(record)


def test_an_error_given_as_an_argument_is_only_named(site):
    unreadable = select(literal("Образцов").op("->>")("a").op("nonsense")(1))
    with pytest.raises(DBAPIError) as failure:
        site.read(lambda each: each.execute(unreadable))
    assert "nonsense" not in line("bot.operations.guards", "Storage is failing: %s", failure.value)
    assert line("bot.media", "No zone: %s", ValueError("55.75")).endswith("No zone: ValueError")


def test_libraries_may_not_quote():
    assert "Образцов" not in line("asyncio", "Exception in callback f('Образцов')\nhandle: ...")
    assert "Образцов" not in line("python_multipart", "Unexpected %s", "Образцов")


def test_secrets_of_the_settings_are_hidden():
    url = "postgresql://sample:hush%2Fhush-1@127.0.0.1/sample"
    secrets = secrets_of(Settings(_env_file=None, database_url=url, telegram_token="1:hush-hush"))
    told = line("bot.x", "%s", f"{url} hush/hush-1 /bot1:hush-hush/getMe", secrets=secrets)
    assert "hush" not in told


@pytest.mark.parametrize(
    ("trusted", "seen"),
    [("", "127.0.0.1"), ("192.0.2.0/24", "127.0.0.1"), ("127.0.0.1,192.0.2.0/24", "198.51.100.7")],
)
def test_only_a_trusted_proxy_names_the_client(settings, clock, monkeypatch, trusted, seen):
    async def allows(rate, subject):
        subjects.append(subject)
        return True

    subjects, own = [], settings.model_copy(update={"trusted_proxies": trusted})
    with running_site(own, clock) as site:
        monkeypatch.setattr(site.services.rates, "allows", allows)
        site.http.post(PREFIX, headers={"X-Forwarded-For": "203.0.113.9, 198.51.100.7, 192.0.2.1"})
    assert subjects == [seen]


def test_proxies_are_addresses_or_networks():
    with pytest.raises(ValidationError, match="trusted_proxies"):
        Settings(_env_file=None, trusted_proxies="*")
