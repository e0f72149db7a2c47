"""0.1.0's calls that take or give a bare chat id, which was always Telegram's."""

from datetime import datetime

from sqlalchemy import Connection

from bot.channels import staff_links
from bot.channels.telegram.chats import NAME, TelegramChat
from bot.services import Services
from bot.storage import outbox


def enqueue_text(connection: Connection, chat: int, text: str, now: datetime) -> None:
    outbox.enqueue(connection, TelegramChat(chat), text, now)


def waiting_chats(connection: Connection, limit: int) -> list[int]:
    return [int(each.outside_id) for each in outbox.waiting(connection, NAME, limit)]


async def link_chat(services: Services, chat: int, code: str) -> None:
    await staff_links.link_chat(services, TelegramChat(chat), code)
