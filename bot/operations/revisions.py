"""Reading a database's schema without migrating it."""

from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from bot.storage.schema import NewerDatabase, alembic_config


def newest_revision() -> str | None:
    return ScriptDirectory.from_config(alembic_config()).get_current_head()


def revision_of(connection: Connection) -> str | None:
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
