"""Sessions and the first link. Only digests are stored, so a copy of the database opens nothing."""

import secrets
from datetime import datetime, timedelta
from hashlib import sha256

from sqlalchemy import Connection, select

from bot.desk.auth.accounts import member_of
from bot.desk.auth.roles import Member
from bot.storage.tables import first_links, staff, staff_sessions

SESSION_LASTS = timedelta(hours=12)
_LINK_LASTS = timedelta(hours=24)


def digest(secret: str) -> str:
    return sha256(secret.encode(errors="replace")).hexdigest()


def start_session(connection: Connection, member: Member, now: datetime) -> str:
    token = secrets.token_urlsafe(32)
    connection.execute(staff_sessions.delete().where(staff_sessions.c.expires_at <= now))
    row = {"digest": digest(token), "staff_id": member.id, "expires_at": now + SESSION_LASTS}
    connection.execute(staff_sessions.insert(), row)
    return token


def signed_in(connection: Connection, token: str, now: datetime) -> Member | None:
    is_live = (staff_sessions.c.digest == digest(token)) & (staff_sessions.c.expires_at > now)
    query = select(staff).join(staff_sessions).where(is_live, staff.c.disabled_at.is_(None))
    row = connection.execute(query).first()
    return member_of(row) if row else None


def end_session(connection: Connection, token: str) -> None:
    connection.execute(staff_sessions.delete().where(staff_sessions.c.digest == digest(token)))


def has_staff(connection: Connection) -> bool:
    return connection.scalar(select(staff.c.id).limit(1)) is not None


def make_first_link(connection: Connection, now: datetime) -> str | None:
    if has_staff(connection):
        return None
    code = secrets.token_urlsafe(24)
    row = {"digest": digest(code), "expires_at": now + _LINK_LASTS}
    connection.execute(first_links.insert(), row)
    return code


def is_first_link(connection: Connection, code: str, now: datetime) -> bool:
    query = select(first_links).filter_by(digest=digest(code)).where(first_links.c.expires_at > now)
    return connection.execute(query).first() is not None and not has_staff(connection)


def spend_first_link(connection: Connection, code: str) -> bool:
    """Every process prints a link of its own, and the first to be used ends them all."""
    spent = connection.scalars(first_links.delete().returning(first_links.c.digest)).all()
    return digest(code) in spent and not has_staff(connection)
