"""Bringing a database to this version's schema. Alembic is loaded only when there is work."""

import subprocess
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, func, inspect, select

from bot.storage.database import Database

if TYPE_CHECKING:
    from alembic.config import Config

_MIGRATIONS = Path(__file__).with_name("migrations")
_MIGRATION_LOCK = 0x636172676F


class NewerDatabase(Exception):
    """Upgrade cargobot, or restore a backup made by this version."""


def alembic_config(connection: Connection | None = None) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    return config


def _revisions() -> list[str]:
    """A migration's file is named after its revision."""
    return sorted(path.name.partition("_")[0] for path in _MIGRATIONS.glob("versions/[0-9]*.py"))


def newest_revision() -> str:
    return _revisions()[-1]


def revision_of(connection: Connection) -> str | None:
    """Raises NewerDatabase for one that this version does not know."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.exec_driver_sql(
        "SELECT version_num FROM alembic_version"
    ).scalar()
    refuse_newer(revision)
    return revision


def refuse_newer(revision: str | None) -> None:
    if revision and revision not in _revisions():
        raise NewerDatabase(
            f"the database has schema {revision}, which this version does not know: "
            "upgrade cargobot"
        )


def migrate(database: Database, *, apart: bool = False) -> None:
    """`apart` tries a child process first, so that a server does not keep Alembic in memory."""
    if database.read_now(revision_of) == newest_revision():
        return
    if apart:
        url = database.engine.url.render_as_string(hide_password=False)
        child = [sys.executable, "-P", "-m", __name__]
        if subprocess.run(child, input=url.encode(), capture_output=True).returncode == 0:
            return
    database.write_now(_upgrade)


def _upgrade(connection: Connection) -> None:
    """In one transaction, so that a crash or a second process leaves no half-made schema."""
    from alembic import command

    if connection.dialect.name != "sqlite":
        # Another process may be in the middle of a long migration.
        connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
        connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
    revision_of(connection)
    command.upgrade(alembic_config(connection), "head")


if __name__ == "__main__":
    with closing(Database(sys.stdin.buffer.read().decode())) as own:
        migrate(own)
