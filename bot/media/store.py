"""Where the bytes live."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from shutil import copyfileobj
from typing import Protocol
from urllib.parse import urlsplit
from urllib.request import url2pathname

from bot.settings import BadUrl, Settings


class StoreFailed(Exception):
    """Nothing was stored or read, and the sender should try again."""


class FileStore(Protocol):
    """Every method blocks, so call it in a thread."""

    def put(self, source: Path, sha256: str) -> None:
        """Returns once the bytes are durable."""

    def local_copy(self, sha256: str) -> AbstractContextManager[Path]: ...

    def delete(self, sha256: str) -> None:
        """Bytes that are not there are no fault. See `bot.media.blobs` before calling it."""

    def check(self) -> str:
        """Where the store is, if it can be used. It changes nothing."""

    def close(self) -> None: ...


class FolderStore:
    def __init__(self, root: Path) -> None:
        self._root = root

    def put(self, source: Path, sha256: str) -> None:
        target = self._path(sha256)
        try:
            self._root.mkdir(mode=0o700, parents=True, exist_ok=True)
            target.parent.mkdir(exist_ok=True)
            with (
                source.open("rb") as bytes_in,
                tempfile.NamedTemporaryFile(
                    dir=target.parent, prefix=f".{sha256}", delete=False
                ) as part,
            ):
                copyfileobj(bytes_in, part)
                part.flush()
                os.fsync(part.fileno())
            Path(part.name).replace(target)
            for folder in (target.parent, self._root):
                flush_folder(folder)
        except OSError as error:
            raise StoreFailed(str(error)) from error

    @contextmanager
    def local_copy(self, sha256: str) -> Iterator[Path]:
        if not self._path(sha256).is_file():
            raise StoreFailed(f"file {sha256} is missing from the store")
        yield self._path(sha256)

    def delete(self, sha256: str) -> None:
        target = self._path(sha256)
        try:
            # A crash or a full disk can leave a part-written copy.
            for each in (target, *target.parent.glob(f".{sha256}*")):
                each.unlink(missing_ok=True)
        except OSError as error:
            raise StoreFailed(str(error)) from error

    def check(self) -> str:
        root = self._root.absolute()
        nearest = next(each for each in (root, *root.parents) if each.exists())
        if not nearest.is_dir() or not os.access(nearest, os.W_OK | os.X_OK):
            raise StoreFailed(f"{nearest} is not a folder that this user may write in")
        return f"folder {root}"

    def close(self) -> None:
        """A folder holds nothing open."""

    def _path(self, sha256: str) -> Path:
        return self._root / sha256[:2] / sha256


def flush_folder(folder: Path) -> None:
    """A new name is durable only once its folder is. Windows has no such call."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def files_folder(settings: Settings) -> Path | None:
    """None if the files are in S3."""
    if settings.files_url is None:
        return settings.data_dir / "files"
    address = settings.files_url.get_secret_value()
    if address.startswith("s3://"):
        return None
    if address.startswith("file:///"):
        return Path(url2pathname(urlsplit(address).path))
    if ":/" in address[2:] or "@" in address:
        raise BadUrl("CARGOBOT_FILES_URL must be a folder, or begin with file:/// or s3://")
    return Path(address)


def open_store(settings: Settings) -> FileStore:
    if folder := files_folder(settings):
        return FolderStore(folder)
    from bot.media.s3 import S3Store

    return S3Store(settings.files_url.get_secret_value() if settings.files_url else "")
