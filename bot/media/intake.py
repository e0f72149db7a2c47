"""A file is stored before its turn begins, so whatever is acknowledged is already safe."""

import tempfile
from hashlib import sha256
from pathlib import Path
from typing import BinaryIO

from bot.media.inspection import inspect
from bot.media.names import clean_name
from bot.media.store import FileStore, StoreFailed
from dialogs.events import FileRefused, FileSent

MAX_FILE_MB = 100
MAX_FILE_BYTES = MAX_FILE_MB * 2**20

_CHUNK = 2**18


def take_in(
    store: FileStore, source: BinaryIO, name: str, caption: str | None = None, more: bool = False
) -> FileSent | FileRefused:
    """Blocks, so call it in a thread."""
    name, digest, size = clean_name(name), sha256(), 0
    try:
        with tempfile.TemporaryDirectory(prefix="cargobot-") as folder:
            path = Path(folder, "upload")
            with path.open("wb") as copy:
                while size <= MAX_FILE_BYTES and (chunk := source.read(_CHUNK)):
                    size += len(chunk)
                    digest.update(chunk)
                    copy.write(chunk)
            if not 0 < size <= MAX_FILE_BYTES:
                return FileRefused(name, "too_large" if size else "empty", MAX_FILE_MB, caption)
            store.put(path, digest.hexdigest())
            return FileSent(inspect(path, name, digest.hexdigest()), caption, more)
    except OSError as error:
        raise StoreFailed(str(error)) from error
