"""A dialogue against telegram-test-api, an emulator that others wrote."""

import subprocess
from pathlib import Path

import pytest
from pydantic import SecretStr

from locales import say
from tests.support import needs
from tests.support.chat import plain
from tests.support.databases import free_port
from tests.support.servers import client_for, running_site
from tests.support.telegram_api import TOKEN
from tests.support.waiting import eventually

NPM = Path(__file__).parents[3] / "npm"
USER = {"id": 1, "is_bot": False, "first_name": "Sample"}
CHAT = {"id": 1, "type": "private"}


@pytest.fixture
def emulator():
    node, port = needs.program("node"), free_port()
    if not (NPM / "node_modules/telegram-test-api").is_dir():
        install = [needs.program("npm"), "install", "--no-package-lock", "--ignore-scripts"]
        subprocess.run(install, cwd=NPM, check=True, capture_output=True, timeout=300)
    command = [node, NPM / "telegram-emulator.js", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "ready\n"
            with client_for(f"http://127.0.0.1:{port}") as http:
                yield http
        finally:
            process.kill()


def test_a_quote_by_text_and_buttons(emulator, settings, clock):
    def send(route, **content):
        envelope = {"botToken": TOKEN, "from": USER, "date": int(clock().timestamp())}
        emulator.post(route, json=envelope | content).raise_for_status()
        unread = {"token": TOKEN, "chatId": CHAT["id"]}
        return eventually(lambda: emulator.post("/getUpdates", json=unread).json()["result"])[-1]

    def write(text):
        return send("/sendMessage", chat=CHAT, text=text)

    def press(reply, label):
        rows = reply["message"]["reply_markup"]["inline_keyboard"]
        (data,) = (each["callback_data"] for row in rows for each in row if each["text"] == label)
        message = {"message_id": reply["messageId"], "date": 1, "chat": CHAT}
        return send("/sendCallback", message=message, data=data)

    own = {"telegram_token": SecretStr(TOKEN), "telegram_api": str(emulator.base_url)}
    with running_site(settings.model_copy(update=own | {"rate_limits": "off"}), clock):
        press(write("/start"), say("button.quote"))
        write("цемент из Вольска в Уфу")
        card = plain(press(write("2,4 млн"), "По железной дороге")["message"]["text"])
    assert "№ Р-2026-00001" in card
    assert "2 400 000 ₽" in card
    assert "Вольск → Уфа" in card
