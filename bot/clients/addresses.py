"""Where links lead. Codes go in the fragment, which reaches no server's log."""

from dataclasses import dataclass

from bot.settings import Settings


@dataclass
class Addresses:
    settings: Settings
    telegram_username: str | None = None
    """The bot's name, once Telegram has told it."""

    def for_driver(self, code: str) -> str:
        return f"{self.settings.address}/#policy={code}"

    def on_the_web(self, code: str) -> str:
        return f"{self.settings.address}/#open={code}"

    def in_telegram(self, payload: str) -> str | None:
        name = self.telegram_username
        return f"https://t.me/{name}?start={payload}" if name else None
