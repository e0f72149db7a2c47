import pytest

from bot.channels import retry
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.telegram_api import BotApi


@pytest.fixture(autouse=True)
def _short_waits(monkeypatch):
    monkeypatch.setattr(retry, "_FIRST_WAIT_SECONDS", 0.01)
    monkeypatch.setattr(retry, "_LONGEST_WAIT_SECONDS", 0.05)


@pytest.fixture
def site(settings, clock):
    with telegram_site(settings, clock) as running:
        yield running


@pytest.fixture
def chat(site):
    return TelegramChat(site)


@pytest.fixture
def api():
    """A stand-in with no site yet."""
    with BotApi() as running:
        yield running
