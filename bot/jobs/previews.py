"""A photo's preview is made once: by its job, or for whoever asks before the job has run."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from sqlalchemy import Connection

from bot.jobs.kind import Kind
from bot.jobs.preview_worker import SIDE, PreviewWorker
from bot.jobs.worker import Failure
from bot.services import Services
from bot.storage import conversations, previews
from bot.storage.conversations import UnknownConversation
from bot.storage.database import OUTAGES
from bot.storage.jobs import Job


def _keep(connection: Connection, job: Job, jpeg: bytes | Failure | None) -> None:
    if isinstance(jpeg, bytes) and job.sha256:
        previews.keep(connection, job.conversation, job.sha256, jpeg)


PREVIEWS: Kind[bytes | None] = Kind(name=previews.KIND, worker=PreviewWorker, apply=_keep)


async def stored_or_made(
    services: Services,
    conversation: int,
    sha256: str,
    make: Callable[[Path, int], bytes | None],
    places: asyncio.Semaphore,
) -> bytes | None:
    """A decoded photo is large, and a gallery asks for many, so `make` waits for a place."""
    find = partial(previews.find, conversation=conversation, sha256=sha256)

    def shrink() -> bytes | None:
        with services.files.local_copy(sha256) as path:
            return make(path, SIDE)

    def keep(jpeg: bytes, connection: Connection) -> None:
        conversations.lock(connection, conversation, services.clock())
        previews.keep(connection, conversation, sha256, jpeg)

    if stored := await services.database.read(find):
        return stored
    async with places:
        # Another request may have made it during the wait.
        if stored := await services.database.read(find):
            return stored
        if made := await asyncio.to_thread(shrink):
            with suppress(UnknownConversation, *OUTAGES):
                await services.database.write(partial(keep, made))
        return made
