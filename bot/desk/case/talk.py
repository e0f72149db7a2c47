"""Replies to the client, and notes that the client never sees."""

import asyncio
import secrets

from bot.desk.auth.access import Visit
from bot.desk.case import handoff
from bot.desk.case.acting import Act
from bot.desk.refusal import Refusal
from bot.media.intake import take_in
from bot.storage import cases, evidence, tables
from bot.storage.database import upsert
from bot.storage.tables import notes
from bot.storage.text import storable
from core.records.evidence import Upload
from dialogs.events import MAX_TEXT, FileRefused
from dialogs.replies import Attachment, button

_MOST_FILES = 10


async def stored_files(visit: Visit) -> list[Upload]:
    """Files are stored before the transaction begins."""
    sent, stored = visit.uploads("files"), []
    if len(sent) > _MOST_FILES:
        raise Refusal("desk.error.many_files", most=_MOST_FILES)
    for each in sent:
        name = storable(each.filename or "")
        taken = await asyncio.to_thread(take_in, visit.services.files, each.file, name)
        if isinstance(taken, FileRefused):
            raise Refusal(f"desk.error.file_{taken.cause}", name=taken.name, limit=taken.limit_mb)
        stored.append(taken.upload)
    return stored


def reply(act: Act, uploads: list[Upload]) -> None:
    """A last word on an ended case leaves the bot in charge, so it offers a way back to staff."""
    text, conversation = _text(act, may_be_empty=bool(uploads)), act.conversation
    if act.case.is_open:
        handoff.take(act)
    for each in uploads:
        number, now = act.case.number, conversation.now
        evidence.add_file(
            act.connection, conversation.id, each, case=number, author="staff", now=now
        )
    act.tell(
        text,
        files=[Attachment(name=e.name, sha256=e.sha256, media_type=e.media_type) for e in uploads],
        buttons=[] if act.case.is_open else [button("human", minor=True)],
    )
    # What a client writes marks all their open cases, so one answer settles the replier's own.
    columns = tables.cases.c
    own = (columns.conversation_id == conversation.id) & (columns.assignee == act.member.id)
    cases.mark_answered(act.connection, own, conversation.now)
    act.log("replied")


def add_note(act: Act) -> None:
    row = {
        "case_number": act.case.number,
        "staff_id": act.member.id,
        "text": _text(act),
        "nonce": act.key or secrets.token_hex(),
        "created_at": act.conversation.now,
    }
    new = upsert(act.connection, notes).values(row).on_conflict_do_nothing()
    if act.connection.scalar(new.returning(notes.c.id)):
        act.log("noted")


def _text(act: Act, *, may_be_empty: bool = False) -> str:
    text = act.visit.field("text")
    if not text and not may_be_empty:
        raise Refusal("desk.error.no_text")
    if len(text) > MAX_TEXT:
        raise Refusal("desk.error.long_text", most=MAX_TEXT)
    return text
