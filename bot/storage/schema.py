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


def migrate(database: Database) -> None:
    """In one transaction, so that a crash or a second process leaves no half-made schema."""

    def upgrade(connection: Connection) -> None:
        if not database.is_sqlite:
            # Another process may be in the middle of a long migration.
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        config = alembic_config(connection)
        known = {each.revision for each in ScriptDirectory.from_config(config).walk_revisions()}
        current = MigrationContext.configure(connection).get_current_revision()
        if current is not None and current not in known:
            raise NewerDatabase(
                f"the database has schema {current}, which this version does not know: "
                "upgrade cargobot"
            )
        command.upgrade(config, "head")

    database.write_now(upgrade)
