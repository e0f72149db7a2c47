"""Which chat gets each member's alerts. `bot.channels.staff_links` takes the code in."""

from datetime import datetime, timedelta

from sqlalchemy import Connection, select

from bot.channels.staff_links import new_code
from bot.desk.auth import accounts
from bot.desk.auth.roles import Member
from bot.storage.database import upsert
from bot.storage.endpoints import Endpoint
from bot.storage.tables import staff, staff_chats

CODE_LASTS = timedelta(minutes=15)


def make_code(connection: Connection, member: Member, now: datetime) -> str:
    """It ends any earlier code. A chat that is linked stays so until the code is used."""
    code, digest = new_code()
    fresh = {"code_digest": digest, "code_expires_at": now + CODE_LASTS}
    insert = upsert(connection, staff_chats).values(staff_id=member.id, **fresh)
    connection.execute(insert.on_conflict_do_update(index_elements=["staff_id"], set_=fresh))
    return code


def unlink(connection: Connection, member_id: int) -> bool:
    return connection.execute(staff_chats.delete().filter_by(staff_id=member_id)).rowcount == 1


def linked_staff(connection: Connection) -> dict[Member, Endpoint]:
    """Each active member's chat."""
    query = select(staff, staff_chats.c.channel, staff_chats.c.chat).join(staff_chats)
    query = query.where(staff_chats.c.chat.is_not(None), staff.c.disabled_at.is_(None))
    rows = connection.execute(query)
    return {accounts.member_of(row): Endpoint(row.channel, row.chat) for row in rows}
