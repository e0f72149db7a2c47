"""Work that each start of the application would repeat, done once for a run.

They hold only in the tests' own process: `cargobot` in a subprocess takes none of them.
"""

import asyncio
import pickle
from functools import cache, wraps
from types import SimpleNamespace

import uvicorn.server
from alembic import command
from argon2 import PasswordHasher, profiles
from fastapi._compat.v2 import ModelField
from sqlalchemy import event, inspect

from bot.desk.auth import accounts
from bot.rules import loading


def take(patch):
    patch.setattr(command, "upgrade", _replaying(command.upgrade))
    patch.setattr(ModelField, "__post_init__", _sharing_validators(ModelField.__post_init__))
    patch.setattr(loading, "read_yaml", _remembering_shipped(loading.read_yaml))
    patch.setattr(accounts, "_hasher", PasswordHasher.from_parameters(profiles.CHEAPEST))
    patch.setattr(uvicorn.server, "asyncio", SimpleNamespace(**vars(asyncio) | {"sleep": _nap}))


def _replaying(upgrade):
    """An empty database is given the SQL that the migrations sent to the first such one."""
    scripts = {}

    def replay(config, revision, **options):
        connection = config.attributes.get("connection")
        if revision != "head" or connection is None or inspect(connection).get_table_names():
            upgrade(config, revision, **options)
        elif script := scripts.get(connection.dialect.name):
            for statement in script:
                connection.exec_driver_sql(statement)
        else:
            changes = _changes(connection, lambda: upgrade(config, revision, **options))
            # Values may differ from one install to the next.
            if not any(values for _, values in changes):
                scripts[connection.dialect.name] = [statement for statement, _ in changes]

    return replay


def _changes(connection, work):
    """The statements other than queries that `work` sends, each with its values."""
    sent = []

    def note(_connection, _cursor, statement, values, *_):
        if not statement.lstrip().startswith("SELECT"):
            sent.append((statement, values))

    event.listen(connection, "before_cursor_execute", note)
    work()
    event.remove(connection, "before_cursor_execute", note)
    return sent


def _sharing_validators(build):
    """FastAPI builds a validator for each field of each route of each application."""
    built = {}

    def share(field):
        key = field.field_info.annotation, repr((field.field_info.asdict(), field.config))
        if key not in built:
            build(field)
            built[key] = field._type_adapter
        field._type_adapter = built[key]

    return share


def _remembering_shipped(read):
    packed = cache(lambda path: pickle.dumps(read(path)))
    return wraps(read)(
        lambda path: pickle.loads(packed(path)) if loading.SHIPPED in path.parents else read(path)
    )


async def _nap(seconds):
    """Uvicorn sleeps for a tenth of a second, twice, on its way to a stop."""
    await asyncio.sleep(seconds / 10)
