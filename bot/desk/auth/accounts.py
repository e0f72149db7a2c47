"""Staff accounts and their passwords."""

import re
from datetime import datetime
from functools import cache
from typing import Any

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import Connection, Row, select

from bot.desk.auth.roles import Member
from bot.desk.refusal import Refusal
from bot.storage.database import upsert
from bot.storage.tables import staff, staff_sessions
from core.cases.actors import Role

SHORTEST_PASSWORD, LONGEST_PASSWORD = 8, 256
LONGEST_NAME = 80

_LOGIN = re.compile(r"\w[\w.@+-]{0,63}")
_hasher = PasswordHasher()


class BadAccount(Refusal):
    """`cause` is the same fault in English, for the command line."""

    def __init__(self, fault: str, cause: str) -> None:
        super().__init__(f"desk.account.{fault}", least=SHORTEST_PASSWORD, most=LONGEST_PASSWORD)
        self.cause = cause


def hash_password(password: str) -> str:
    """Blocks, so call it in a thread."""
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        cause = f"password: must have {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters"
        raise BadAccount("bad_password", cause)
    return _hasher.hash(password.encode(errors="replace"))


def is_password(stored: str | None, password: str) -> bool:
    """Blocks. It takes as long for an unknown login, so timing does not tell who has an account."""
    try:
        return _hasher.verify(stored or _decoy(), password.encode(errors="replace")) and bool(
            stored
        )
    except (VerificationError, InvalidHashError):
        return False


@cache
def _decoy() -> str:
    return _hasher.hash("")


def login_key(login: str) -> str:
    return login.strip().casefold()


def add_member(
    connection: Connection, login: str, name: str, role: Role, password_hash: str, now: datetime
) -> Member:
    name, login = " ".join(name.split())[:LONGEST_NAME] or login.strip(), login_key(login)
    if not _LOGIN.fullmatch(login):
        raise BadAccount("bad_login", "login: use up to 64 letters, digits and . _ @ + -")
    row = {"login": login, "name": name, "role": role, "password_hash": password_hash}
    new = upsert(connection, staff).values(**row, created_at=now).on_conflict_do_nothing()
    member_id = connection.scalar(new.returning(staff.c.id))
    if member_id is None:
        raise BadAccount("login_taken", f"login: {login} is taken")
    return Member(member_id, login, name, role)


def members(connection: Connection) -> list[Member]:
    """Disabled ones too."""
    return [member_of(row) for row in connection.execute(select(staff).order_by(staff.c.name))]


def credentials(connection: Connection, login: str) -> tuple[Member, str] | None:
    row = connection.execute(select(staff).where(staff.c.login == login_key(login))).first()
    return (member_of(row), row.password_hash) if row else None


def set_password(connection: Connection, member_id: int, password_hash: str) -> None:
    _change_and_sign_out(connection, member_id, password_hash=password_hash)


def set_disabled(connection: Connection, member_id: int, since: datetime | None) -> None:
    _change_and_sign_out(connection, member_id, disabled_at=since)


def _change_and_sign_out(connection: Connection, member_id: int, **values: object) -> None:
    connection.execute(staff.update().where(staff.c.id == member_id), values)
    connection.execute(staff_sessions.delete().where(staff_sessions.c.staff_id == member_id))


def member_of(row: Row[Any]) -> Member:
    return Member(row.id, row.login, row.name, row.role, row.disabled_at is None)
