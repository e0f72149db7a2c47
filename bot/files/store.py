"""Where the bytes live."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from shutil import copyfileobj
from typing import Protocol

from bot.settings import Settings


class StoreFailed(Exception):
    """Nothing was stored or read, and the sender should try again."""


class FileStore(Protocol):
    """Every method blocks, so call it in a thread."""

    def put(self, source: Path, sha256: str) -> None:
        """Returns once the bytes are durable."""

    def local_copy(self, sha256: str) -> AbstractContextManager[Path]: ...


class FolderStore:
    def __init__(self, root: Path) -> None:
        self._root = root

    def put(self, source: Path, sha256: str) -> None:
        target = self._path(sha256)
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            with (
                source.open("rb") as bytes_in,
                tempfile.NamedTemporaryFile(dir=target.parent, prefix=".", delete=False) as part,
            ):
                copyfileobj(bytes_in, part)
                part.flush()
                os.fsync(part.fileno())
            Path(part.name).replace(target)
            for folder in (target.parent, self._root):
                _flush_folder(folder)
        except OSError as error:
            raise StoreFailed(str(error)) from error

    @contextmanager
    def local_copy(self, sha256: str) -> Iterator[Path]:
        if not self._path(sha256).is_file():
            raise StoreFailed(f"file {sha256} is missing from the store")
        yield self._path(sha256)

    def _path(self, sha256: str) -> Path:
        return self._root / sha256[:2] / sha256


def _flush_folder(folder: Path) -> None:
    """A new name is durable only once its folder is. Windows has no such call."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def open_store(settings: Settings) -> FileStore:
    return FolderStore(settings.data_dir / "files")
