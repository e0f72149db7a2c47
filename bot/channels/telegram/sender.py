"""Sending one text or one file to Telegram."""

from contextlib import AbstractAsyncContextManager
from pathlib import Path

from aiogram.methods import EditMessageReplyMarkup, SendDocument, SendMessage
from aiogram.types import BufferedInputFile, FSInputFile, InlineKeyboardMarkup, LinkPreviewOptions

from bot.channels.parts import Part, Text
from bot.channels.telegram import layout
from bot.channels.telegram.api import Api
from bot.channels.telegram.chats import key_prefix
from bot.channels.transport import Sender
from bot.storage.messages import Body
from bot.storage.outbox import Letter

# A preview would open a one-time link before the client does.
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_UPLOAD_SECONDS = 300


class TelegramSender(Sender):
    def __init__(self, api: Api) -> None:
        self._api = api

    def lay_out(self, body: Body, limit: int, *, removes_keyboard: bool) -> list[Part]:
        return layout.lay_out(body, limit=limit, removes_keyboard=removes_keyboard)

    def wants_keyboard(self, body: Body) -> bool:
        return layout.wants_keyboard(body)

    async def send_text(self, chat: str, part: Text) -> str | None:
        message = SendMessage(
            chat_id=int(chat),
            text=part.text,
            reply_markup=part.markup,
            link_preview_options=_NO_PREVIEW,
        )
        sent = await self._api.call(message)
        is_question = isinstance(part.markup, InlineKeyboardMarkup)
        return str(sent.message_id) if sent and is_question else None

    async def send_file(self, chat: str, name: str, content: bytes | Path) -> None:
        """Always as a document, since Telegram would shrink a photo."""
        file = (
            FSInputFile(content, name)
            if isinstance(content, Path)
            else BufferedInputFile(content, name)
        )
        await self._api.call(SendDocument(chat_id=int(chat), document=file), _UPLOAD_SECONDS)

    async def retire(self, letter: Letter, question: str) -> None:
        """A question that was answered by a tap has lost its buttons already."""
        key, message = letter.message and letter.message.turn_key, int(question)
        if not (key and key.startswith(key_prefix(self._api.bot_id, message))):
            chat = int(letter.chat.outside_id)
            await self._api.try_once(EditMessageReplyMarkup(chat_id=chat, message_id=message))

    def uploading(self, chat: str) -> AbstractAsyncContextManager[None]:
        return self._api.showing(int(chat), "upload_document")
