import asyncio
import shutil

import pytest
from pydantic import SecretStr

from bot.operations.doctor import examine
from bot.storage.endpoints import Endpoint
from bot.storage.outbox import enqueue
from core.calendar import LAST_DECREED_YEAR
from tests.support.databases import free_port
from tests.support.desk import add_staff
from tests.support.servers import cargobot
from tests.support.telegram import pointed_at
from tests.support.telegram_api import BotApi
from tests.support.traces import rows_by_table


@pytest.fixture
def look(settings, clock):
    async def findings(settings):
        return {e.subject: f"{e.verdict} {e.text}" async for e in examine(settings, clock())}

    return lambda base=settings, **changes: asyncio.run(findings(base.model_copy(update=changes)))


def test_a_sound_install_is_all_ok_and_is_left_as_it_was(site, chat, look, settings, data_dir):
    (data_dir / "operator.yaml").write_text("name: Образец")
    add_staff(site, "admin")
    chat.send("a.txt", b"sample")
    before = rows_by_table(site)
    with BotApi() as api:
        public = {"public_url": "https://cargo.example", "trusted_proxies": "127.0.0.1"}
        found = look(pointed_at(api, settings, rate_limits="on"), **public)
    assert {each.split()[0] for each in found.values()} == {"ok"}, found
    assert "polling" in found["telegram"]
    assert rows_by_table(site) == before


def test_the_command_creates_nothing_and_fails_only_on_a_fault(data_dir):
    fresh = cargobot(data_dir, "doctor", databse_url="sample")
    assert fresh.returncode == 0, fresh.stdout + fresh.stderr
    assert "CARGOBOT_DATABSE_URL: no such setting" in fresh.stdout
    assert list(data_dir.iterdir()) == []

    away = f"127.0.0.1:{free_port()}"
    (data_dir / "operator.yaml").write_text("nmae: sample")
    broken = cargobot(
        data_dir,
        "doctor",
        database_url=f"postgresql://sample:hush-hush-1@{away}/sample",
        redis_url=f"redis://:hush-hush-2@{away}",
        files_url=f"s3://sample:hush-hush-3@{away}/sample?tls=off",
        public_url="http://cargo.example",
    )
    assert (broken.returncode, broken.stderr) == (1, "")
    faults = [line.split()[1] for line in broken.stdout.splitlines() if line.startswith("FAULT")]
    assert faults == ["rulebooks", "database", "redis", "files", "public"]
    assert "hush" not in broken.stdout


def test_waiting_clients_are_faults(site, chat, look, clock):
    assert look()["staff"].startswith("note")
    chat.say("/human")
    site.write(lambda each: enqueue(each, Endpoint("telegram", "1"), "sample", clock()))
    assert look()["outbox"].startswith("ok")
    clock.advance(minutes=11)
    found = look()
    assert found["outbox"].startswith("FAULT messages waiting: 1, the oldest for 11 min")
    assert found["staff"].startswith("FAULT")


def test_a_store_without_the_files_is_a_fault(chat, look, tmp_path):
    chat.send("a.txt", b"sample")
    assert "lacks the latest file" in look(files_url=SecretStr(str(tmp_path / "other")))["files"]
    shutil.copy(__file__, tmp_path / "other")
    assert "is not a folder" in look(files_url=SecretStr(str(tmp_path / "other")))["files"]


def test_settings_that_other_parts_read_are_checked(look):
    assert look(embed_origins="example")["settings"].startswith("FAULT CARGOBOT_EMBED_ORIGINS")
    assert "WEBHOOK_SECRET" in look(webhook_url="http://127.0.0.1/sample")["settings"]


def test_the_calendar_warns_before_it_runs_out(look, clock):
    clock.set(f"{LAST_DECREED_YEAR}-12-01T12:00:00+03:00")
    assert look()["calendar"].startswith("note")
    clock.advance(days=31)
    assert look()["calendar"].startswith("FAULT")
