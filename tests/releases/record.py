"""Store what this version keeps, for every later one to open: `python -m tests.releases.record`.

Run it once for a release. It adds what the version's folder lacks, and replaces nothing.
All of the data is sample data.
"""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

from bot.settings import Settings
from tests.releases import outside, story
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.clock import Clock
from tests.support.databases import Postgres
from tests.support.desk import add_policy, order_quote, report_loss, staff_at
from tests.support.servers import cargobot, running_site
from tests.support.telegram_api import BotApi


def play(site):
    names = ("claim", "notice_draft", "quote_draft", "order", "requests")
    chats = {name: WebChat(site.http) for name in names}
    add_policy(site, "ТЕСТ-001")

    number = report_loss(chats["claim"])
    chats["claim"].say("ТЕСТ-001")
    chats["claim"].send("кузов.jpg", samples.jpeg(1, (160, 120)))
    chats["claim"].send("этрн.xml", samples.xml())
    staff_at(site).reply(number, "Образец ответа специалиста")

    for text in ("фура перевернулась", "да", "час назад"):
        chats["notice_draft"].say(text)
    chats["notice_draft"].send("тент.jpg", samples.jpeg(2, (160, 120)))

    chats["quote_draft"].say("застраховать цемент из Вольска в Уфу на 2,4 млн")
    order_quote(chats["order"])

    requests = chats["requests"]
    for text in ("меняем маршрут, поедем через Пермь вместо Казани", "да", "ТЕСТ-001", "нет"):
        requests.say(text)
    requests.say("хочу отказаться от полиса")
    for label in ("Авангард", "Сами решили отказаться", "Организация", "Да, отказываюсь"):
        requests.press(label)
    for text in ("ТЕСТ-001", "нет", "/human"):
        requests.say(text)
    return chats


def record_backup(target):
    with tempfile.TemporaryDirectory() as folder:
        data_dir = Path(folder)
        (data_dir / "operator.yaml").write_text(story.OPERATOR, encoding="utf-8")
        with running_site(Settings(_env_file=None, data_dir=data_dir), Clock()) as site:
            seen = {name: outside.web_chat(chat) for name, chat in play(site).items()}
        cargobot(data_dir, "backup", target / "backup.zip").check_returncode()
    _write(target / "chats.json", seen)


def record_install(name, **backend):
    """The data folder as it lies, a dump of PostgreSQL if that is used, and what was seen."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        data_dir = folder / "data"
        data_dir.mkdir()
        story.set_up(data_dir, **backend)
        with BotApi() as api, outside.webhook_receiver(503) as receiver:
            settings = Settings(_env_file=None, data_dir=data_dir, **receiver.settings, **backend)
            seen = story.play(api, receiver, settings, Clock())
        _write(folder / "seen.json", seen | outside.exports(data_dir, **backend))
        if backend:
            dump = ["pg_dump", "--no-owner", "--file", folder / "database.sql"]
            subprocess.run([*dump, backend["database_url"]], check=True)
        shutil.make_archive(name, "zip", folder)


def _write(path, seen):
    path.write_text(json.dumps(seen, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def main():
    for name in [each for each in os.environ if each.startswith("CARGOBOT_")]:
        del os.environ[name]
    target = Path(__file__).with_name(version("cargobot"))
    target.mkdir(exist_ok=True)
    if not (target / "backup.zip").exists():
        record_backup(target)
    if not (target / "sqlite.zip").exists():
        record_install(target / "sqlite")
    if not (target / "postgresql.zip").exists():
        with closing(Postgres()) as server:
            record_install(target / "postgresql", database_url=server.new_database())


if __name__ == "__main__":
    main()
