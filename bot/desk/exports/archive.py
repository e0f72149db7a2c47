"""A case as one ZIP, written as it is sent."""

import io
import stat
from collections.abc import Generator
from contextlib import ExitStack
from datetime import datetime
from hashlib import sha256
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from bot.media.store import FileStore, StoreFailed
from core.records.evidence import Evidence
from locales import say

_CHUNK = 2**18


class _Spout(io.RawIOBase):
    """Holds what `zipfile` has written until it is poured out."""

    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: Any) -> int:
        self._held += data
        return len(data)

    def pour(self) -> bytes:
        poured, self._held = bytes(self._held), bytearray()
        return poured


def zipped(
    store: FileStore, made: dict[str, bytes], files: dict[str, Evidence], at: datetime
) -> Generator[bytes]:
    """Blocks. An original's sum is the one taken on receipt, so a lost or changed file shows."""
    spout, missing = _Spout(), []
    sums = {name: sha256(content).hexdigest() for name, content in made.items()}
    sums |= {name: each.upload.sha256 for name, each in files.items()}
    with ZipFile(spout, "w") as archive:
        for name, content in made.items():
            archive.writestr(_entry(name, at), content)
        for name, file in files.items():
            with ExitStack() as stack:
                try:
                    path = stack.enter_context(store.local_copy(file.upload.sha256))
                except StoreFailed:
                    missing.append(name)
                    continue
                source = stack.enter_context(path.open("rb"))
                entry = _entry(name, file.received_at.astimezone(at.tzinfo))
                target = stack.enter_context(archive.open(entry, "w"))
                while chunk := source.read(_CHUNK):
                    target.write(chunk)
                    yield spout.pour()
        if missing:
            note = "\n".join([say("export.missing"), *missing, ""])
            archive.writestr(_entry("MISSING.txt", at), note)
        lines = "".join(f"{digest}  {name}\n" for name, digest in sums.items())
        archive.writestr(_entry("SHA256SUMS", at), lines)
    yield spout.pour()


def _entry(name: str, at: datetime) -> ZipInfo:
    entry = ZipInfo(name, at.timetuple()[:6])
    # Some readers refuse a streamed entry unless it is deflated.
    entry.compress_type = ZIP_DEFLATED
    entry.external_attr = (stat.S_IFREG | 0o644) << 16
    return entry
