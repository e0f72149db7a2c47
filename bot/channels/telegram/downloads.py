"""Fetching a client's file from Telegram into the store."""

import asyncio
import logging
import mimetypes
from contextlib import aclosing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO

from aiogram.methods import GetFile
from aiogram.types import Audio, Document, Message, PhotoSize, Video, VideoNote, Voice

from bot.channels.failures import CallFailed, Refused, Unavailable
from bot.channels.retry import wait_after
from bot.channels.telegram.api import Api
from bot.media.intake import MAX_FILE_BYTES, MAX_FILE_MB, take_in
from bot.media.names import clean_name
from bot.media.store import FileStore, StoreFailed
from dialogs.events import FileRefused, FileSent
from locales import say

_TELEGRAM_LIMIT_MB = 20
_ATTEMPTS = 5
_SILENCE_SECONDS, _WHOLE_FILE_SECONDS = 20, 300
# Well below aiogram's 100 connections, so that polling and sending always have some.
_MOST_AT_ONCE = 32

log = logging.getLogger("bot.telegram")


@dataclass(frozen=True)
class Offered:
    """A file that a message holds."""

    file: PhotoSize | Document | Video | VideoNote | Voice | Audio
    name: str
    caption: str | None
    in_album: bool


def file_in(message: Message) -> Offered | None:
    photo = max(message.photo or (), key=lambda each: each.width * each.height, default=None)
    kinds = (
        (message.document, "file", ""),
        (photo, "photo", ".jpg"),
        (message.video or message.video_note, "video", ".mp4"),
        (message.voice, "voice", ".ogg"),
        (message.audio, "audio", ".mp3"),
    )
    for file, kind, usual in kinds:
        if file:
            media_type = getattr(file, "mime_type", None) or ""
            ending = None if media_type == "audio/ogg" else mimetypes.guess_extension(media_type)
            made_up = say(f"telegram.name.{kind}", number=message.message_id) + (ending or usual)
            name = clean_name(getattr(file, "file_name", None) or made_up)
            return Offered(file, name, message.caption, message.media_group_id is not None)
    return None


class Downloads:
    def __init__(self, api: Api, store: FileStore) -> None:
        self._api = api
        self._store = store
        self._slots = asyncio.Semaphore(_MOST_AT_ONCE)

    async def fetch(self, offered: Offered) -> FileSent | FileRefused:
        """Raises StoreFailed when the fault is on our side."""
        refusal = partial(FileRefused, offered.name, caption=offered.caption)
        if (offered.file.file_size or 0) > MAX_FILE_BYTES:
            return refusal("too_large", MAX_FILE_MB)
        for attempt in range(1, _ATTEMPTS + 1):
            try:
                async with self._slots:
                    return await self._fetch_once(offered)
            except CallFailed as error:
                # Only the server knows its limit: one that the operator runs allows more.
                if isinstance(error, Refused) and "too big" in str(error):
                    return refusal("too_large_here", _TELEGRAM_LIMIT_MB)
                if attempt == _ATTEMPTS:
                    log.warning("A file could not be fetched from Telegram: %s", error)
                else:
                    await asyncio.sleep(wait_after(error, attempt))
        return refusal("not_fetched", _TELEGRAM_LIMIT_MB)

    async def _fetch_once(self, offered: Offered) -> FileSent | FileRefused:
        found = await self._api.call(GetFile(file_id=offered.file.file_id), _WHOLE_FILE_SECONDS)
        if not found.file_path:
            raise Unavailable("Telegram gave no path for it")
        if found.file_path.startswith("/"):
            return await asyncio.to_thread(self._keep_local, Path(found.file_path), offered)
        try:
            with TemporaryFile(prefix="cargobot-") as copy:
                await self._download(found.file_path, copy)
                if copy.tell() < min(found.file_size or 0, MAX_FILE_BYTES):
                    raise Unavailable("the download was cut short")
                copy.seek(0)
                return await asyncio.to_thread(self._keep, copy, offered)
        except OSError as error:
            raise StoreFailed(str(error)) from error

    async def _download(self, path: str, copy: BinaryIO) -> None:
        try:
            async with aclosing(self._api.content(path, _WHOLE_FILE_SECONDS)) as chunks:
                while copy.tell() <= MAX_FILE_BYTES:
                    async with asyncio.timeout(_SILENCE_SECONDS):
                        chunk = await anext(chunks, None)
                    if chunk is None:
                        break
                    copy.write(chunk)
        except TimeoutError:
            raise Unavailable("the download stalled") from None

    def _keep_local(self, path: Path, offered: Offered) -> FileSent | FileRefused:
        if not self._api.is_own_file(path):
            raise Refused("the Bot API server named a path outside this bot's folder")
        try:
            source = path.open("rb")
        except OSError as error:
            cause = f"the Bot API server's folder must be mounted here too ({error.strerror})"
            raise Unavailable(cause) from None
        with source:
            return self._keep(source, offered)

    def _keep(self, source: BinaryIO, offered: Offered) -> FileSent | FileRefused:
        return take_in(self._store, source, offered.name, offered.caption, offered.in_album)
