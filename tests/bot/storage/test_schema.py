import importlib
from contextlib import closing
from pathlib import Path

from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

import bot
from bot.services import open_database
from bot.storage.schema import alembic_config, newest_revision
from bot.storage.tables import metadata


def test_the_migrations_build_exactly_the_tables_that_the_code_uses(settings):
    root = Path(bot.__file__).parent
    for path in root.rglob("tables.py"):
        importlib.import_module(".".join(path.relative_to(root.parent).with_suffix("").parts))

    with closing(open_database(settings)) as database:
        drift = database.read_now(
            lambda c: compare_metadata(MigrationContext.configure(c), metadata)
        )

    assert drift == []


def test_the_migrations_form_one_line():
    assert ScriptDirectory.from_config(alembic_config()).get_heads() == [newest_revision()]
