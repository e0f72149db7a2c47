"""Backing up an embedded install while it runs."""

import os
import sqlite3
import tempfile
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from bot.media.store import flush_folder
from bot.operations import archive as form
from bot.operations.archive import BackupRefused, Manifest
from bot.rules.loading import OPERATOR_FILE, OWN_RULEBOOKS
from bot.settings import Settings
from bot.storage.schema import refuse_newer

_ATTEMPTS = 5
_BUSY_SECONDS = 30


@dataclass(frozen=True)
class Backup:
    files: int
    lost: list[str]
    """Hashes of files that the install itself has lost or spoiled."""


class _ErasedMeanwhile(Exception):
    """The snapshot holds what a client has had erased since, so take another."""


def back_up(settings: Settings, target: Path) -> Backup:
    """The target appears only when it is whole, read back and on disk."""
    database, folder = form.embedded_places(settings)
    if not database.is_file():
        raise BackupRefused(f"there is no database at {database}: check CARGOBOT_DATA_DIR")
    if target.exists():
        raise BackupRefused(f"{target} exists: name a new file")
    if not target.parent.is_dir():
        raise BackupRefused(f"there is no folder {target.parent}")
    for _ in range(_ATTEMPTS):
        with tempfile.TemporaryDirectory(prefix=".cargobot-", dir=target.parent) as scratch:
            part = Path(scratch, "backup")
            part.touch(0o600)
            try:
                made = _write(part, database, folder, _own_files(settings.data_dir))
            except _ErasedMeanwhile:
                continue
            _verify(part)
            part.replace(target)
        flush_folder(target.parent)
        return made
    raise BackupRefused("files kept being erased while they were copied: try again later")


def _own_files(data_dir: Path) -> dict[str, Path]:
    found = [data_dir / OPERATOR_FILE]
    for parent, _, names in os.walk(data_dir / OWN_RULEBOOKS, followlinks=True):
        found += [Path(parent, each) for each in names]
    own = {each.relative_to(data_dir).as_posix(): each for each in found if each.is_file()}
    if odd := [name for name in own if not form.is_member_name(name)]:
        raise BackupRefused(f"rename {odd[0]!r}: a backup cannot hold such a name")
    return own


def _write(part: Path, database: Path, folder: Path, own: dict[str, Path]) -> Backup:
    snapshot, members, lost = part.with_name(form.DATABASE), {}, []
    with (
        closing(sqlite3.connect(database, timeout=_BUSY_SECONDS)) as live,
        ZipFile(part, "w") as archive,
    ):
        hashes = _take_snapshot(live, snapshot)
        for name, path in {form.DATABASE: snapshot, **own}.items():
            members[name] = _add(archive, name, path, ZIP_DEFLATED)
        for sha256 in hashes:
            name = f"{form.FILES}/{sha256[:2]}/{sha256}"
            try:
                members[name] = _add(archive, name, folder / sha256[:2] / sha256, ZIP_STORED)
            except FileNotFoundError:
                if not live.execute("SELECT 1 FROM files WHERE sha256 = ?", [sha256]).fetchall():
                    raise _ErasedMeanwhile from None
            if members.get(name) != sha256:
                lost.append(sha256)
        manifest = Manifest(
            format=form.FORMAT,
            version=version("cargobot"),
            made_at=datetime.now(UTC),
            members=members,
        )
        archive.writestr(form.MANIFEST, manifest.model_dump_json(indent=1), ZIP_DEFLATED)
    return Backup(len(hashes) - len(lost), lost)


def _take_snapshot(live: sqlite3.Connection, snapshot: Path) -> list[str]:
    """The hashes that it names. Bytes are stored before their row, so all are in the folder."""
    try:
        refuse_newer(live.execute("SELECT version_num FROM alembic_version").fetchall()[0][0])
        live.execute("VACUUM INTO ?", [str(snapshot)])
        with closing(sqlite3.connect(snapshot)) as copy:
            if copy.execute("PRAGMA integrity_check").fetchall() != [("ok",)]:
                raise BackupRefused("the database fails SQLite's integrity check")
            return [each for (each,) in copy.execute("SELECT DISTINCT sha256 FROM files")]
    except sqlite3.Error as error:
        raise BackupRefused(f"cannot copy the database: {error}") from None


def _add(archive: ZipFile, name: str, path: Path, compression: int) -> str:
    member = ZipInfo.from_file(path, name, strict_timestamps=False)
    member.compress_type = compression
    with path.open("rb") as source, archive.open(member, "w") as target:
        return form.copy_hashing(source, target)


def _verify(part: Path) -> None:
    with part.open("r+b") as written:
        os.fsync(written.fileno())
    with form.opened(part) as (archive, manifest):
        for name in manifest.members:
            form.read_member(archive, manifest, name, None)
