"""Bringing a database to this version's schema."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func, select

from bot.storage.database import Database

_MIGRATION_LOCK = 0x636172676F


class NewerDatabase(Exception):
    """Upgrade cargobot, or restore a backup made by this version."""


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    folder = str(Path(__file__).with_name("migrations"))
    config.set_main_option("script_location", folder.replace("%", "%%"))
    return config


def newest_revision() -> str | None:
    return ScriptDirectory.from_config(alembic_config()).get_current_head()


def revision_of(connection: Connection) -> str | None:
    """Raises NewerDatabase for one that this version does not know."""
    revision = MigrationContext.configure(connection).get_current_revision()
    refuse_newer(revision)
    return revision


def refuse_newer(revision: str | None) -> None:
    known = ScriptDirectory.from_config(alembic_config()).walk_revisions()
    if revision and all(each.revision != revision for each in known):
        raise NewerDatabase(
            f"the database has schema {revision}, which this version does not know: "
            "upgrade cargobot"
        )


def migrate(database: Database) -> None:
    """In one transaction, so that a crash or a second process leaves no half-made schema."""

    def upgrade(connection: Connection) -> None:
        if not database.is_sqlite:
            # Another process may be in the middle of a long migration.
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        revision_of(connection)
        command.upgrade(alembic_config(connection), "head")

    database.write_now(upgrade)
