"""Store what this version keeps, for every later one to open: `python -m tests.releases.record`.

Run it once for a release, and never again for that version. All of the data is sample data.
"""

import json
import tempfile
from importlib.metadata import version
from pathlib import Path

from bot.settings import Settings
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.clock import Clock
from tests.support.desk import add_policy, order_quote, report_loss, staff_at
from tests.support.servers import cargobot, running_site

OPERATOR = "name: Образец\ntariffs: {dominanta: {rates: [{rate: '0.3'}]}}\n"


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


def main():
    target = Path(__file__).with_name(version("cargobot"))
    target.mkdir()
    with tempfile.TemporaryDirectory() as folder:
        data_dir = Path(folder)
        (data_dir / "operator.yaml").write_text(OPERATOR, encoding="utf-8")
        with running_site(Settings(_env_file=None, data_dir=data_dir), Clock()) as site:
            seen = {
                name: {"headers": chat.headers, "history": chat.history(), "cases": chat.cases()}
                for name, chat in play(site).items()
            }
        cargobot(data_dir, "backup", target / "backup.zip").check_returncode()
    text = json.dumps(seen, ensure_ascii=False, indent=1)
    (target / "chats.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
