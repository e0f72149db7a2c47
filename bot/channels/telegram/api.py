"""Calls to the Bot API. Each failure is named for its remedy, and its text holds no secret."""

import asyncio
from collections.abc import AsyncGenerator, AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from http import HTTPStatus
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote, unquote, urlsplit

from aiogram import Bot, exceptions
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import PRODUCTION, TelegramAPIServer
from aiogram.methods import Response, SendChatAction, TelegramMethod
from aiogram.types import Message
from aiogram.utils.token import TokenValidationError

from bot.channels.failures import BadSetting, Blocked, CallFailed, Refused, TooFast, Unavailable
from bot.settings import Settings

T = TypeVar("T")

_CALL_SECONDS = 30
# Telegram shows a sign for five seconds.
_SIGN_AFTER_SECONDS, _SIGN_EVERY_SECONDS = 0.5, 4


class _Session(AiohttpSession):
    def check_response(
        self, bot: Bot, method: TelegramMethod[T], status_code: int, content: str
    ) -> Response[T]:
        if status_code == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            # A proxy in front of the server says this in HTML.
            raise exceptions.TelegramEntityTooLarge(method, "the request is too large")
        try:
            return super().check_response(bot, method, status_code, content)
        except exceptions.ClientDecodeError as error:
            was_done = isinstance(error.data, dict) and error.data.get("ok") is True
            if was_done and method.__returning__ is Message:
                # It was sent, and trying again would send it for ever.
                return Response(ok=True)
            raise

    async def close(self) -> None:
        if self._session and self.api.base.startswith("http:"):
            # aiogram's own close also waits for TLS to wind down.
            await self._session.close()
        await super().close()


class Api:
    def __init__(self, settings: Settings) -> None:
        token = settings.telegram_token.get_secret_value() if settings.telegram_token else ""
        proxy = settings.telegram_proxy and settings.telegram_proxy.get_secret_value()
        address = settings.telegram_api
        server = TelegramAPIServer.from_base(address) if address else PRODUCTION
        try:
            password = urlsplit(proxy or "").password or ""
            self._bot = Bot(token, _Session(proxy or None, api=server))
        except TokenValidationError:
            raise BadSetting(
                "CARGOBOT_TELEGRAM_TOKEN is malformed: BotFather gives digits, a colon and letters"
            ) from None
        except ValueError:
            raise BadSetting(
                "CARGOBOT_TELEGRAM_PROXY must read http://, socks4:// or socks5://, "
                "then [user:password@]host:port"
            ) from None
        secrets = (token.partition(":")[2], password, unquote(password))
        self._secrets = [form for each in secrets if each for form in (each, quote(each))]
        self._route = " through the proxy" if proxy else ""
        self.bot_id = self._bot.id

    async def call(self, method: TelegramMethod[T], seconds: int = _CALL_SECONDS) -> T:
        with self._failures_named():
            return await self._bot(method, request_timeout=seconds)

    async def try_once(self, method: TelegramMethod[Any]) -> None:
        """For a courtesy that is not worth a retry."""
        with suppress(CallFailed):
            await self.call(method)

    async def content(self, path: str, seconds: int) -> AsyncGenerator[bytes]:
        session = self._bot.session
        with self._failures_named():
            url = session.api.file_url(self._bot.token, path)
            async for chunk in session.stream_content(url, timeout=seconds):
                yield chunk

    def is_own_file(self, path: Path) -> bool:
        """A server in local mode keeps a bot's files in a folder named by its token."""
        return self._bot.token in path.resolve().parts

    @asynccontextmanager
    async def showing(self, chat: int, action: str) -> AsyncIterator[None]:
        """Show a sign such as `typing` while the block runs, unless it is quick."""

        async def show() -> None:
            await asyncio.sleep(_SIGN_AFTER_SECONDS)
            while True:
                await self.try_once(SendChatAction(chat_id=chat, action=action))
                await asyncio.sleep(_SIGN_EVERY_SECONDS)

        sign = asyncio.create_task(show())
        try:
            yield
        finally:
            sign.cancel()

    async def close(self) -> None:
        await self._bot.session.close()

    @contextmanager
    def _failures_named(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            # The original names the URL, and so the token.
            raise self._named(error) from None

    def _named(self, error: Exception) -> CallFailed:
        match error:
            case exceptions.TelegramRetryAfter():
                return TooFast(error.retry_after)
            case exceptions.TelegramForbiddenError():
                return Blocked(self._cleaned(error.message))
            case (
                exceptions.TelegramBadRequest()
                | exceptions.TelegramEntityTooLarge()
                | exceptions.TelegramMigrateToChat()
            ):
                return Refused(self._cleaned(error.message))
            case exceptions.TelegramUnauthorizedError() | exceptions.TelegramNotFound():
                cause = "Telegram does not accept CARGOBOT_TELEGRAM_TOKEN"
            case exceptions.TelegramConflictError():
                cause = f"another program is using this bot's token ({error.message})"
            case exceptions.ClientDecodeError():
                cause = "the answer is not the Bot API's: check CARGOBOT_TELEGRAM_API and the proxy"
            case exceptions.TelegramAPIError():
                cause = f"Telegram is unreachable{self._route} ({error.message})"
            case _:
                cause = f"Telegram is unreachable{self._route} ({type(error).__name__}: {error})"
        return Unavailable(self._cleaned(cause))

    def _cleaned(self, text: str | None) -> str:
        text = text or ""
        for secret in self._secrets:
            text = text.replace(secret, "***")
        return text
