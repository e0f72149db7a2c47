import re
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

from core.records.case import ENDED, OPEN
from tests.support.desk import Browser, Desk, words
from tests.support.servers import CARGOBOT, client_for, environment
from tests.support.telegram_api import TOKEN, BotApi


def check_pages(address, password):
    with client_for(address) as http:
        admin = Desk(http, "admin", password)
        case = admin.case(admin.queue()[0])
        pages = [Browser(http).get("/desk/login"), case, admin.get("/desk/cases/0")]
        pages += map(admin.get, ("/desk", "/desk/admin", "/desk/profile"))
        assert all("дела вымышлены" in words(each) for each in pages)
        assert "Демонстрация" in http.get("/").text
        assert "За этот период" not in words(admin.get("/desk/admin"))
        assert "без ответа нет" not in words(admin.get("/desk/admin/questions"))
        assert "выключены" in words(admin.get("/desk/admin/webhooks"))
        assert "не настроен" in words(admin.get("/desk/profile"))
        photo = re.search(r'href="([^"]+/files/\d+)"', case.text)[1]
        assert admin.get(photo).content.startswith(b"\xff\xd8")


def test_the_demo_has_every_stage_and_touches_nothing_real(data_dir):
    with BotApi() as api:
        real = {
            "database_url": f"sqlite:///{data_dir}/real.sqlite3",
            "redis_url": "not a URL",
            "telegram_token": TOKEN,
            "telegram_api": api.address,
            "webhook_url": api.address,
        }
        (data_dir / ".env").write_text(f"CARGOBOT_FILES_URL={data_dir}/files\n")
        command, env = [CARGOBOT, "demo", "--port", "0"], environment(data_dir, **real)
        with subprocess.Popen(
            command, env=env, cwd=data_dir, stdout=subprocess.PIPE, text=True
        ) as demo:
            try:
                printed = "".join(demo.stdout.readline() for _ in range(5))
                folder = Path(re.search(r"into (.+), which", printed)[1])
                check_pages(*re.search(r"Chat: (\S+)/.*Password: (\S+)", printed, re.S).groups())
                with closing(sqlite3.connect(folder / "cargobot.sqlite3")) as database:
                    found = database.execute("SELECT kind, status, details FROM cases").fetchall()
            finally:
                demo.terminate()
    assert {status for _, status, _ in found} == {"quoted", *OPEN, *ENDED}
    assert {kind for kind, _, _ in found} == {"claim", "quote", "withdrawal", "change", "question"}
    assert not [details for _, _, details in found if '"reason":"failure"' in details]
    assert (demo.returncode, folder.exists()) == (0, False)
    assert [each.name for each in data_dir.iterdir()] == [".env"]
