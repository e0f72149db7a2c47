"""The backup that each release made opens whole. The folders here never change."""

import json
from hashlib import sha256
from pathlib import Path

import pytest

from bot.settings import Settings
from tests.releases.outside import cut_to, web_chat
from tests.support.chat import WebChat
from tests.support.desk import Desk, words
from tests.support.servers import cargobot, running_site

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.zip"))


def rejoin(site, stored):
    chat = WebChat(site.http)
    chat.headers = stored["headers"]
    return chat


def test_there_is_a_release_to_open():
    assert RELEASES


@pytest.mark.parametrize("release", RELEASES, ids=lambda each: each.name)
def test_a_release_opens_whole_and_its_drafts_go_on(release, data_dir, clock):
    stored = json.loads((release / "chats.json").read_text(encoding="utf-8"))
    cargobot(data_dir, "restore", release / "backup.zip").check_returncode()
    settings = Settings(_env_file=None, data_dir=data_dir, database_url=None, files_url=None)

    with running_site(settings, clock) as site:
        desk, files = Desk(site.http, "adjuster"), 0
        for each in stored.values():
            chat = rejoin(site, each)
            assert cut_to(web_chat(chat), each) == each
            for file in (file for message in each["history"] for file in message["files"]):
                assert file["url"].endswith(sha256(chat.get(file["url"]).content).hexdigest())
                files += 1
            for case in each["cases"]:
                assert case["number"] in words(desk.case(case["number"]))
        assert files == 3

        driver = rejoin(site, stored["notice_draft"])
        assert "№ У-2026-00002" in driver.say("89000000003")
        assert [file["name"] for file in driver.cases()[0]["files"]] == ["тент.jpg"]

        shipper = rejoin(site, stored["quote_draft"])
        rail = next(
            b for b in stored["quote_draft"]["history"][-1]["buttons"] if "желез" in b["label"]
        )
        price = shipper.post({"button": rail["id"]})
        assert "Авангард — 62 437,50 ₽" in price
        assert "Доминанта — 7 200 ₽" in price

    assert "ТЕСТ-001" in cargobot(data_dir, "policies", "export").stdout
