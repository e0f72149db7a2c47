"""Tying a member of staff to a Telegram chat, by a code that works once."""

import secrets
from datetime import datetime, timedelta

from sqlalchemy import Connection, select

from bot.desk.auth import accounts
from bot.desk.auth.roles import Member
from bot.desk.auth.sessions import digest
from bot.services import Services
from bot.storage import audit, wakeups
from bot.storage.database import upsert
from bot.storage.outbox import enqueue_text
from bot.storage.tables import staff, staff_chats
from locales import say

STAFF_PREFIX = "staff-"
CODE_LASTS = timedelta(minutes=15)


def make_code(connection: Connection, member: Member, now: datetime) -> str:
    """It ends any earlier code. A chat that is linked stays so until the code is used."""
    code = STAFF_PREFIX + secrets.token_urlsafe(24)
    fresh = {"code_digest": digest(code), "code_expires_at": now + CODE_LASTS}
    insert = upsert(connection, staff_chats).values(staff_id=member.id, **fresh)
    connection.execute(insert.on_conflict_do_update(index_elements=["staff_id"], set_=fresh))
    return code


async def link_chat(services: Services, chat: int, code: str) -> None:
    """Safe to repeat, as Telegram may deliver an update twice."""

    def link(connection: Connection) -> None:
        now = services.clock()
        owner = select(staff, staff_chats).join(staff_chats).filter_by(code_digest=digest(code))
        row = connection.execute(owner.with_for_update(of=staff_chats)).first()
        if row and row.code_expires_at is None and row.chat == chat:
            return
        if row is None or row.disabled_at or (row.code_expires_at or now) <= now:
            enqueue_text(connection, chat, say("alert.bad_code"), now)
            return
        own = staff_chats.update().filter_by(staff_id=row.id)
        connection.execute(own, {"chat": chat, "code_expires_at": None})
        audit.record(connection, now, accounts.member_of(row), "telegram_linked")
        enqueue_text(connection, chat, say("alert.linked"), now)

    await services.database.write(link)
    services.wakeups.wake(wakeups.OUTBOX)


def unlink(connection: Connection, member_id: int) -> bool:
    return connection.execute(staff_chats.delete().filter_by(staff_id=member_id)).rowcount == 1


def linked_staff(connection: Connection) -> dict[Member, int]:
    """Each active member's chat."""
    query = select(staff, staff_chats.c.chat).join(staff_chats)
    query = query.where(staff_chats.c.chat.is_not(None), staff.c.disabled_at.is_(None))
    return {accounts.member_of(row): row.chat for row in connection.execute(query)}
