"""Limits on guessing passwords. They are counted in the database, so a restart resets nothing."""

from datetime import datetime, timedelta

from sqlalchemy import Connection

from bot.desk.auth.accounts import login_key
from bot.desk.auth.sessions import digest
from bot.storage.database import upsert
from bot.storage.tables import sign_in_attempts

WINDOW = timedelta(minutes=15)


def _limits(login: str, address: str) -> dict[str, int]:
    """The tight limit is on the pair, so that one stranger cannot lock a colleague out."""
    login = login_key(login)
    return {
        digest(f"pair {address} {login}"): 5,
        digest(f"address {address}"): 50,
        digest(f"login {login}"): 50,
    }


def admits(connection: Connection, login: str, address: str, now: datetime) -> bool:
    """An attempt is counted before it is checked, so parallel guesses gain nothing."""
    attempts = sign_in_attempts.c.attempts
    connection.execute(sign_in_attempts.delete().where(sign_in_attempts.c.expires_at <= now))
    for subject, most in _limits(login, address).items():
        count = (
            upsert(connection, sign_in_attempts)
            .values(subject=subject, attempts=1, expires_at=now + WINDOW)
            .on_conflict_do_update(index_elements=["subject"], set_={"attempts": attempts + 1})
        )
        if connection.execute(count.returning(attempts)).scalar_one() > most:
            return False
    return True


def forgive(connection: Connection, login: str, address: str) -> None:
    """A sign-in that succeeded was no guess."""
    pair, *others = _limits(login, address)
    columns = sign_in_attempts.c
    connection.execute(sign_in_attempts.delete().where(columns.subject == pair))
    for subject in others:
        own = sign_in_attempts.update().where(columns.subject == subject)
        connection.execute(own.values(attempts=columns.attempts - 1))
