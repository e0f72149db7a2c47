"""Restoring a backup into an empty embedded install."""

import os
import sqlite3
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path

from bot.media.store import flush_folder
from bot.operations import archive as form
from bot.operations.archive import BackupRefused, Manifest
from bot.rules.loading import OPERATOR_FILE, OWN_RULEBOOKS
from bot.settings import Settings
from bot.storage.schema import NewerDatabase, refuse_newer

_SCRATCH = ".cargobot-restore-"


def restore(settings: Settings, source: Path) -> Manifest:
    """All is unpacked and checked beside its place; then it moves in, the database last."""
    database, folder = form.embedded_places(settings)
    data_dir = settings.data_dir
    _refuse_unless_empty(database, folder, data_dir)
    homes = {
        form.FILES: folder,
        OWN_RULEBOOKS: data_dir,
        OPERATOR_FILE: data_dir,
        form.DATABASE: database.parent,
    }
    with form.opened(source) as (archive, manifest), ExitStack() as stack:
        scratch = {}
        # Each may be a volume of its own, and a rename cannot cross volumes.
        for home in dict.fromkeys((data_dir, *homes.values())):
            home.mkdir(mode=0o700, parents=True, exist_ok=True)
            made = tempfile.TemporaryDirectory(prefix=_SCRATCH, dir=home)
            scratch[home] = Path(stack.enter_context(made))
        for name in manifest.members:
            path = scratch[homes[name.partition("/")[0]]] / name
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as target:
                form.read_member(archive, manifest, name, target)
                target.flush()
                os.fsync(target.fileno())
        unpacked = scratch[database.parent] / form.DATABASE
        _check_database(unpacked)
        # A server may have been started meanwhile.
        _refuse_unless_empty(database, folder, data_dir)
        own = [scratch[data_dir] / each for each in (OPERATOR_FILE, OWN_RULEBOOKS)]
        _move_in([each for each in own if each.exists()], data_dir)
        _move_in(list(scratch[folder].glob(f"{form.FILES}/*")), folder)
        unpacked.rename(database)
        flush_folder(database.parent)
    return manifest


def _refuse_unless_empty(database: Path, folder: Path, data_dir: Path) -> None:
    """A server that is running has a database, so it is refused too."""
    ours = [database, Path(f"{database}-wal"), data_dir / OPERATOR_FILE, data_dir / OWN_RULEBOOKS]
    ours += folder.glob("[0-9a-f][0-9a-f]")
    if found := next((each for each in ours if each.exists()), None):
        raise BackupRefused(
            f"{found} exists, and a restore overwrites nothing: stop cargobot if it is running, "
            "then move its data aside or set CARGOBOT_DATA_DIR to an empty folder"
        )


def _check_database(path: Path) -> None:
    try:
        with closing(sqlite3.connect(path)) as connection:
            for (revision,) in connection.execute("SELECT version_num FROM alembic_version"):
                refuse_newer(revision)
    except sqlite3.Error as error:
        raise form.damaged(str(error)) from None
    except NewerDatabase:
        raise BackupRefused("the backup was made by a newer version: upgrade cargobot") from None


def _move_in(paths: list[Path], home: Path) -> None:
    for each in paths:
        for parent, _, _ in os.walk(each):
            flush_folder(Path(parent))
        each.rename(home / each.name)
    flush_folder(home)
