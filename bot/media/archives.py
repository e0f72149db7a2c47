"""ZIP archives and Office files: which one it is, and whether it is whole."""

import io
import struct
import zipfile
from pathlib import Path

ZIP = "application/zip"
OLD_OFFICE = "application/x-ole-storage"

# Past these limits an archive is kept, and the rest of it goes unchecked.
MOST_EXPANDED = 256 * 1024 * 1024
_LARGEST_DIRECTORY = 1024 * 1024
_CHUNK = 256 * 1024

_OOXML = "application/vnd.openxmlformats-officedocument."
_BY_MEMBER = {
    "word/document.xml": _OOXML + "wordprocessingml.document",
    "xl/workbook.xml": _OOXML + "spreadsheetml.sheet",
    "ppt/presentation.xml": _OOXML + "presentationml.presentation",
}
_OPEN_DOCUMENTS = [
    f"application/vnd.oasis.opendocument.{each}" for each in ("text", "spreadsheet", "presentation")
]
_BY_STREAM = {
    "WordDocument": "application/msword",
    "Workbook": "application/vnd.ms-excel",
    "Book": "application/vnd.ms-excel",
    "PowerPoint Document": "application/vnd.ms-powerpoint",
}
_ENCRYPTED = 0x1
_FREE_SECTOR = 0xFFFFFFFF


class _TooLarge(Exception):
    pass


class _Sparing(io.BufferedReader):
    """zipfile reads the list of members in one piece, however long it is."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size and size > _LARGEST_DIRECTORY:
            raise _TooLarge
        return super().read(size)


def examine_zip(path: Path) -> tuple[str, bool]:
    """The media type, and whether it is whole."""
    media_type = ZIP
    try:
        with _Sparing(io.FileIO(path)) as source, zipfile.ZipFile(source) as archive:
            media_type = _zip_type(archive)
            _check_sums(archive)
    except _TooLarge:
        pass
    except Exception:  # zipfile and zlib raise every kind of error.
        return media_type, False
    return media_type, True


def _zip_type(archive: zipfile.ZipFile) -> str:
    members = {each.filename: each for each in archive.infolist()}
    if "mimetype" in members and _is_checkable(members["mimetype"]):
        with archive.open("mimetype") as member:
            declared = member.read(100).decode("ascii", "replace")
        if declared in _OPEN_DOCUMENTS:
            return declared
    return next((kind for name, kind in _BY_MEMBER.items() if name in members), ZIP)


def _is_checkable(member: zipfile.ZipInfo) -> bool:
    """zipfile puts no bound on what one read of bzip2 or LZMA expands to."""
    is_plain = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    return is_plain and not member.flag_bits & _ENCRYPTED


def _check_sums(archive: zipfile.ZipFile) -> None:
    left = MOST_EXPANDED
    for each in filter(_is_checkable, archive.infolist()):
        with archive.open(each) as member:
            while chunk := member.read(_CHUNK):
                left -= len(chunk)
                if left < 0:
                    raise _TooLarge


def examine_old_office(path: Path) -> tuple[str, bool]:
    """A compound file: DOC, XLS, PPT, or any Office file under a password."""
    with path.open("rb") as source:
        header = source.read(512)
        if len(header) < 512 or header[30] not in (9, 12):
            return OLD_OFFICE, False
        sector = 1 << header[30]
        sectors = -(-path.stat().st_size // sector) - 1

        def read(number: int) -> bytes:
            source.seek((number + 1) * sector)
            return source.read(sector).ljust(sector, b"\xff")

        tables = [n for n in struct.unpack_from("<109I", header, 76) if n != _FREE_SECTOR]
        (directory,) = struct.unpack_from("<I", header, 48)
        if not tables or max(directory, *tables) >= sectors:
            return OLD_OFFICE, False
        entries, allocated = read(directory), b"".join(map(read, tables))
    names = {
        entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        for at in range(0, sector, 128)
    }
    media_type = next((kind for name, kind in _BY_STREAM.items() if name in names), OLD_OFFICE)
    # Some writers fill the table past the end with zeros rather than with the free mark.
    return media_type, not allocated[sectors * 4 :].strip(b"\xff\0")
