"""Which file belongs to whom, and what it is said to be."""

from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, select

from bot.storage import blobs, previews
from bot.storage.messages import Author
from bot.storage.tables import files
from core.records.evidence import Evidence, Upload


def add_file(
    connection: Connection,
    conversation: int,
    upload: Upload,
    *,
    case: str | None,
    author: Author,
    now: datetime,
) -> int:
    blobs.settle(connection, upload.sha256)
    row = {
        "conversation_id": conversation,
        "case_number": case,
        "author": author,
        "sha256": upload.sha256,
        "upload": upload.model_dump_json(exclude_none=True),
        "received_at": now,
    }
    file = int(connection.execute(files.insert().returning(files.c.id), row).scalar_one())
    previews.order(connection, conversation, file, upload, now)
    return file


def clients_files(connection: Connection, which: ColumnElement[bool]) -> list[Evidence]:
    query = select(files).where(which, files.c.author == "client").order_by(files.c.id)
    return [evidence_of(row) for row in connection.execute(query)]


def upload_in(connection: Connection, conversation: int, sha256: str) -> Upload | None:
    which = (files.c.conversation_id == conversation) & (files.c.sha256 == sha256)
    stored = connection.scalar(select(files.c.upload).where(which).limit(1))
    return Upload.model_validate_json(stored) if stored else None


def evidence_of(row: Row[Any]) -> Evidence:
    upload = Upload.model_validate_json(row.upload)
    return Evidence(row.id, upload, row.received_at, row.label, row.review)
