"""The form of a backup: a ZIP whose manifest gives the hash of every other member."""

import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from typing import IO
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel

from bot.media.store import files_folder
from bot.rules.loading import OPERATOR_FILE, OWN_RULEBOOKS
from bot.settings import Settings
from bot.storage.database import database_url

FORMAT = 1
MANIFEST, DATABASE, FILES = "manifest.json", "cargobot.sqlite3", "files"

_CHUNK = 2**20
_STEP = r"(?!\.\.?(?:/|$))[^/\\:\x00-\x1f]+"
_MEMBER = re.compile(
    rf"{re.escape(DATABASE)}|{re.escape(OPERATOR_FILE)}|{OWN_RULEBOOKS}(?:/{_STEP})+"
    rf"|{FILES}/([0-9a-f]{{2}})/\1[0-9a-f]{{62}}"
)


class BackupRefused(Exception):
    """Nothing was written, and the text says what to do."""


class _AnyManifest(BaseModel):
    format: int


class Manifest(_AnyManifest):
    version: str
    made_at: datetime
    members: dict[str, str]
    """SHA-256 by name."""


def embedded_places(settings: Settings) -> tuple[Path, Path]:
    """The database's file and the files' folder."""
    url, folder = database_url(settings.database), files_folder(settings)
    if url.get_backend_name() != "sqlite":
        raise BackupRefused(
            "this command is for SQLite. For PostgreSQL use pg_dump and pg_restore, and copy the "
            "files after the dump; see docs/operations.md"
        )
    if folder is None:
        raise BackupRefused(
            "this command is for files in a folder. For S3 copy the database with sqlite3's "
            ".backup, then the bucket with rclone or the like; see docs/operations.md"
        )
    return Path(str(url.database)), folder


def is_member_name(name: str) -> bool:
    return _MEMBER.fullmatch(name) is not None


def copy_hashing(source: IO[bytes], target: IO[bytes] | None) -> str:
    digest = sha256()
    while chunk := source.read(_CHUNK):
        digest.update(chunk)
        if target:
            target.write(chunk)
    return digest.hexdigest()


@contextmanager
def opened(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Every name in it is one that a backup can have. Read members with `read_member`."""
    with path.open("rb") as source, _damage():
        archive = ZipFile(source)
        text = archive.read(MANIFEST)
        if _AnyManifest.model_validate_json(text).format > FORMAT:
            raise BackupRefused("the backup was made by a newer version: upgrade cargobot")
        manifest = Manifest.model_validate_json(text)
        if sorted(archive.namelist()) != sorted([MANIFEST, *manifest.members]):
            raise damaged("its members are not those of its manifest")
        if DATABASE not in manifest.members or not all(map(is_member_name, manifest.members)):
            raise damaged("its members are not those of a backup")
        yield archive, manifest


def read_member(archive: ZipFile, manifest: Manifest, name: str, target: IO[bytes] | None) -> None:
    with archive.open(name) as source:
        if copy_hashing(source, target) != manifest.members[name]:
            raise damaged(f"{name} does not match its hash")


def damaged(cause: str) -> BackupRefused:
    return BackupRefused(f"the backup is damaged, or is not cargobot's: {cause}")


@contextmanager
def _damage() -> Iterator[None]:
    try:
        yield
    except (BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError) as error:
        raise damaged(f"it cannot be read ({type(error).__name__})") from None
