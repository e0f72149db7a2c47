"""Photos' previews, each made once."""

from datetime import datetime, timedelta

from sqlalchemy import Connection, select

from bot.storage import jobs
from bot.storage.database import upsert
from bot.storage.tables import files, previews
from core.records.evidence import Upload

KIND = "preview"

# A web page asks for its preview at once, and the job would decode that photo a second time.
_HEAD_START = timedelta(seconds=5)


def order(
    connection: Connection, conversation: int, file: int, upload: Upload, now: datetime
) -> None:
    if upload.kind == "photo" and upload.flaw != "broken":
        at, payload = now + _HEAD_START, {"media_type": upload.media_type}
        jobs.enqueue(connection, conversation, KIND, str(file), at=at, file=file, payload=payload)


def find(connection: Connection, conversation: int, sha256: str) -> bytes | None:
    own = select(files.c.id).filter_by(conversation_id=conversation, sha256=sha256)
    query = select(previews.c.jpeg).where(previews.c.file_id.in_(own)).limit(1)
    jpeg: bytes | None = connection.scalar(query)
    return jpeg


def keep(connection: Connection, conversation: int, sha256: str, jpeg: bytes) -> None:
    """For each copy that the client still has. The caller holds the conversation's lock."""
    own = select(files.c.id).filter_by(conversation_id=conversation, sha256=sha256)
    for file in connection.scalars(own).all():
        insert = upsert(connection, previews).values(file_id=file, jpeg=jpeg)
        connection.execute(insert.on_conflict_do_nothing())
        jobs.cancel(connection, conversation, KIND, str(file))
