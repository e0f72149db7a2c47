"""What a client's file is, and whether it is of use. Every function here blocks."""

import logging
from pathlib import Path

from bot.media import archives, pdfs
from bot.media.names import belies, clean_name
from bot.media.sniffing import PDF, UNKNOWN, kind_of, sniff
from bot.media.subprocess_call import NoAnswer, call_in_subprocess
from core.records.evidence import Upload

__all__ = ["inspect", "preview"]

_log = logging.getLogger(__name__)


def inspect(path: Path, name: str, sha256: str) -> Upload:
    """Never raises: a file that cannot be looked into is kept as it is."""
    upload = Upload(name=clean_name(name), sha256=sha256, size=0, media_type=UNKNOWN, kind="other")
    try:
        size, media_type = path.stat().st_size, sniff(path)
        upload = upload.model_copy(
            update={"size": size, "media_type": media_type, "kind": kind_of(media_type)}
        )
        return upload.model_copy(update=_findings(path, upload))
    except Exception as error:
        _log.warning("File %s was not looked into: %s", sha256, type(error).__name__)
        return upload


def preview(path: Path, longest_side: int) -> bytes | None:
    """An upright JPEG thumbnail of a photo, without its EXIF."""
    from bot.media import photos

    try:
        media_type = sniff(path)
        if kind_of(media_type) != "photo":
            return None
        if photos.is_light(path, longest_side):
            return photos.thumbnail(path, media_type, longest_side)
        return call_in_subprocess(photos.thumbnail, path, media_type, longest_side)
    except (OSError, NoAnswer):
        return None


def _findings(path: Path, upload: Upload) -> dict[str, object]:
    if upload.kind == "photo":
        return _photo_findings(path, upload.media_type)
    media_type, is_whole = upload.media_type, True
    if media_type == PDF:
        is_whole = call_in_subprocess(pdfs.is_whole, path)
    elif media_type == archives.ZIP:
        media_type, is_whole = archives.examine_zip(path)
    elif media_type == archives.OLD_OFFICE:
        media_type, is_whole = archives.examine_old_office(path)
    is_whole = is_whole and not belies(upload.name, media_type)
    return {"media_type": media_type, "flaw": None if is_whole else "broken"}


def _photo_findings(path: Path, media_type: str) -> dict[str, object]:
    from bot.media import photos

    if photos.is_light(path):
        flaw, taken_at, place = photos.examine(path, media_type)
    else:
        flaw, taken_at, place = call_in_subprocess(photos.examine, path, media_type)
    return {"flaw": flaw, "taken_at": taken_at, "taken_place": place}
