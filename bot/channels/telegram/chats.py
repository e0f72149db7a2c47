"""How Telegram's chats and messages are named on our side."""

from bot.storage.endpoints import Endpoint

NAME = "telegram"
LONGEST_TEXT = 4096


class TelegramChat(Endpoint):
    def __init__(self, chat: int) -> None:
        super().__init__(NAME, str(chat))

    @property
    def chat(self) -> int:
        return int(self.outside_id)


def key_prefix(bot: int, message: int) -> str:
    """How the keys of turns about one message begin. Another bot would number its own afresh."""
    return f"{NAME}:{bot}:{message}:"
