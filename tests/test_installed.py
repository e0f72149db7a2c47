"""The wheel holds everything: installed elsewhere, it serves with no checkout in sight."""

import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.support.chat import WebChat
from tests.support.servers import Process

ROOT = Path(__file__).parent.parent


@pytest.fixture
def installed(tmp_path):
    """A new environment that borrows the dependencies of this one, but not its link to the tree."""
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    home = tmp_path / "venv"
    venv.create(home)
    pip = [sys.executable, "-m", "pip", "--python", home / "bin/python"]
    subprocess.run([*pip, "install", "--quiet", "--no-deps", "--no-index", wheel], check=True)
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return home


def test_the_wheel_serves_the_chat_the_desk_and_a_pdf(installed, data_dir):
    where = [installed / "bin/python", "-c", "import bot; print(bot.__file__)"]
    found = subprocess.run(where, cwd=data_dir, check=True, capture_output=True, text=True)
    assert found.stdout.startswith(str(installed))

    with Process(data_dir, program=installed / "bin/cargobot") as server:
        chat = WebChat(server.http)
        assert "Авангард" in chat.say("застраховать цемент вагоном из Вольска в Уфу на 2,4 млн")
        assert chat.get(chat.press("Скачать PDF").files[0]["url"]).content.startswith(b"%PDF")
        for page in ("/", "/desk"):
            assert "<html" in server.http.get(page, follow_redirects=True).raise_for_status().text
        assert "First sign-in" in server.output


def test_every_dependency_is_pinned_by_name_and_version_alone():
    pins = [line for line in (ROOT / "constraints.txt").read_text().splitlines() if line[0] != "#"]

    assert [each for each in pins if "==" not in each or "/" in each or "@" in each] == []
    assert {"aiogram", "babel", "fastapi", "pydantic", "redis", "sqlalchemy"} <= {
        each.split("==")[0].lower() for each in pins
    }
