"""What Telegram can do. aiogram takes seconds and much memory, so only its users import it."""

from typing import TYPE_CHECKING

from bot.channels.messenger import Messenger
from bot.channels.pacing import Pace
from bot.channels.telegram import chats, pacing
from locales import say

if TYPE_CHECKING:
    from bot.channels.transport import Transport
    from bot.services import Services

OFF = "off: CARGOBOT_TELEGRAM_TOKEN is not set"


class TelegramChannel(Messenger):
    name = chats.NAME
    link_origin = "https://t.me"
    text_limit = chats.LONGEST_TEXT
    overall_pace = pacing.OVERALL

    @property
    def title(self) -> str:
        return say("telegram.title")

    @property
    def is_on(self) -> bool:
        return self.settings.telegram_token is not None

    @property
    def carries_personal_data(self) -> bool:
        return not self.settings.telegram_handover

    def deep_link(self, payload: str) -> str | None:
        return f"{self.link_origin}/{self.account}?start={payload}" if self.account else None

    def pace_of(self, chat: str) -> Pace:
        return pacing.pace_of(int(chat))

    def secrets(self) -> list[str]:
        """A URL may spell the token's colon in another way."""
        token = self.settings.telegram_token
        return [token.get_secret_value().partition(":")[2]] if token else []

    def open(self, services: "Services") -> "Transport":
        from bot.channels.telegram.transport import TelegramTransport

        return TelegramTransport(services, self)

    async def diagnose(self) -> tuple[bool, str]:
        if not self.is_on:
            return True, OFF
        from bot.channels.telegram.doctor import diagnose

        return await diagnose(self.settings)
