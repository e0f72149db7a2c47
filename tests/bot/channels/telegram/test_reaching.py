"""Telegram out of reach, wrong settings, a proxy, and what the log and the doctor say."""

import asyncio
import base64
import select
import socket
import socketserver
import threading

import pytest
from pydantic import SecretStr
from sqlalchemy.exc import OperationalError

from bot.channels.telegram.doctor import diagnose
from tests.support.chat import WebChat
from tests.support.telegram import Phone, TelegramChat, pointed_at, site_on
from tests.support.telegram_api import BOT, TOKEN
from tests.support.waiting import eventually

PASSWORD = "sample-proxy-password"
WEBHOOK = {"telegram_webhook_secret": SecretStr("sample")}


class _Tunnel(socketserver.StreamRequestHandler):
    """An HTTP proxy that asks for a password, and leads only to the stand-in."""

    def handle(self):
        head = b"".join(iter(lambda: self.rfile.readline().strip(), b""))
        if base64.b64encode(f"user:{PASSWORD}".encode()) not in head:
            self.wfile.write(b"HTTP/1.1 407 Proxy Authentication Required\r\n\r\n")
            return
        self.server.targets.add(head.split()[1].decode())
        with socket.create_connection(("127.0.0.1", self.server.leads_to)) as far:
            self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
            other = {self.connection: far, far: self.connection}
            while data := (ready := select.select(other, [], [])[0][0]).recv(2**16):
                other[ready].sendall(data)


@pytest.fixture
def proxy(api):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), _Tunnel) as server:
        server.leads_to, server.targets = int(api.address.rpartition(":")[2]), set()
        server.address = f"127.0.0.1:{server.server_address[1]}"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


@pytest.fixture
def closed_port():
    """Ours, and refusing every connection."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def doctor(api, settings, **changes):
    return asyncio.run(diagnose(pointed_at(api, settings, **changes)))


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("token", "424242:wrong-sample-token", "does not accept CARGOBOT_TELEGRAM_TOKEN"),
        ("token", "wrong-sample-token", "CARGOBOT_TELEGRAM_TOKEN is malformed"),
        ("api", "http://{closed}", "Telegram is unreachable"),
        ("proxy", "socks5://user:wrong-sample@{closed}", "unreachable through the proxy"),
        ("proxy", "http://user:wrong-sample@{proxy}", "407"),
        ("proxy", "user:wrong-sample@{proxy}", "CARGOBOT_TELEGRAM_PROXY must read"),
        ("webhook_secret", "wrong-sample!", "CARGOBOT_TELEGRAM_WEBHOOK_SECRET must be"),
    ],
)
def test_the_web_runs_on_and_log_and_doctor_say_why_without_a_secret(
    api, settings, clock, caplog, closed_port, proxy, name, value, cause
):
    value = value.format(closed=closed_port, proxy=proxy.address)
    change = {f"telegram_{name}": value if name == "api" else SecretStr(value)}
    with site_on(api, settings, clock, **change) as site:
        eventually(lambda: cause in caplog.text)
        assert WebChat(site.http).say("/quote").expects == "cargo"
    is_well, finding = doctor(api, settings, **change)
    assert not is_well
    assert cause in finding
    assert caplog.text.count(cause) == 1
    for secret in ("wrong-sample", TOKEN.partition(":")[2]):
        assert secret not in caplog.text + finding


def test_the_bot_comes_up_when_telegram_does(api, settings, clock, caplog):
    api.is_down, phone = True, Phone(api, clock)
    api.push(phone.message(text="/quote"))
    with site_on(api, settings, clock):
        eventually(lambda: "Connecting to Telegram waits" in caplog.text)
        api.is_down = False
        eventually(lambda: phone.received)


def test_polling_goes_on_after_a_conflict_and_says_so(site, chat, caplog):
    site.telegram.fail("getUpdates", 409, times=3)
    chat.say("/quote")
    assert chat.say("цемент").expects == "amount"
    assert caplog.text.count("another program is using this bot's token") == 1


def test_nothing_is_confirmed_while_the_database_is_away(site, chat, monkeypatch):
    async def away(work, **_):
        raise OperationalError("", None, Exception("away"))

    api = site.telegram
    with monkeypatch.context() as broken:
        broken.setattr(site.services.database, "write", away)
        polls, update = api.count("getUpdates"), api.push(chat.message(text="/human"))
        eventually(lambda: api.count("getUpdates") > polls + 1)
        assert not api.is_confirmed(update)
    eventually(lambda: api.is_confirmed(update))
    assert len(chat.cases()) == 1


def test_calls_and_downloads_go_through_the_proxy(api, settings, clock, proxy, closed_port):
    # Only the proxy knows that this address leads to the stand-in.
    changes = {
        "telegram_api": f"http://{closed_port}",
        "telegram_proxy": SecretStr(f"http://user:{PASSWORD}@{proxy.address}"),
    }
    with site_on(api, settings, clock, **changes) as site:
        assert "1 файл" in TelegramChat(site).send("a.txt", b"sample")
    assert proxy.targets == {closed_port}


def test_the_doctor_only_reads(api, settings, clock):
    api.push(Phone(api, clock).message(text="/quote"))
    assert doctor(api, settings) == (True, f"@{BOT['username']}: polling; updates waiting: 1")
    assert [method for method, _ in api.calls] == ["getMe", "getWebhookInfo"]
    assert doctor(api, settings, telegram_token=None)[0]


def test_the_doctor_checks_the_webhook(api, settings, clock):
    assert "needs an https://" in doctor(api, settings, **WEBHOOK)[1]
    public = WEBHOOK | {"public_url": "https://example.org"}
    api.webhook = {"url": "https://example.org/telegram/webhook"}
    assert doctor(api, settings, **public)[0]
    api.webhook["last_error_message"] = "SSL error"
    api.push(Phone(api, clock).message(text="/quote"))
    assert "SSL error" in doctor(api, settings, **public)[1]
    api.webhook = {"url": "https://example.com/hook"}
    assert not doctor(api, settings, **public)[0]
