"""Tying a member of staff to a chat in any messenger, by a code that works once."""

import secrets
from hashlib import sha256

from sqlalchemy import Connection, select

from bot.services import Services
from bot.storage import audit, outbox, wakeups
from bot.storage.endpoints import Endpoint
from bot.storage.tables import staff, staff_chats
from locales import say

_PREFIX = "staff-"


def new_code() -> tuple[str, str]:
    """The code, and the digest that is stored."""
    code = _PREFIX + secrets.token_urlsafe(24)
    return code, _digest(code)


def is_code(payload: str) -> bool:
    return payload.startswith(_PREFIX)


async def link_chat(services: Services, chat: Endpoint, code: str) -> None:
    """Safe to repeat, as a messenger may deliver an update twice."""

    def link(connection: Connection) -> None:
        now = services.clock()
        owner = select(staff, staff_chats).join(staff_chats).filter_by(code_digest=_digest(code))
        row = connection.execute(owner.with_for_update(of=staff_chats)).first()
        if row and row.code_expires_at is None and Endpoint(row.channel, row.chat) == chat:
            return
        if row is None or row.disabled_at or (row.code_expires_at or now) <= now:
            outbox.enqueue(connection, chat, say("alert.bad_code"), now)
            return
        linked = {"channel": chat.channel, "chat": chat.outside_id, "code_expires_at": None}
        connection.execute(staff_chats.update().filter_by(staff_id=row.id), linked)
        audit.record(connection, now, row, f"{chat.channel}_linked")
        outbox.enqueue(connection, chat, say("alert.linked"), now)

    await services.database.write(link)
    services.wakeups.wake(wakeups.OUTBOX)


def _digest(code: str) -> str:
    return sha256(code.encode(errors="replace")).hexdigest()
