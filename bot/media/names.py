"""A file's name as the sender gave it, made safe, and checked against the bytes."""

import re
import unicodedata
from pathlib import PurePath

from bot.media.archives import OLD_OFFICE, ZIP
from bot.media.sniffing import PDF, XML
from locales import say

_LONGEST = 255
# Controls, invisible marks (the bidi overrides among them) and halves of surrogate pairs.
_UNSEEN = frozenset({"Cc", "Cf", "Cs"})
# Two at most, for a signature such as `.xml.sig`.
_EXTENSION = re.compile(r"(\.[A-Za-z][A-Za-z0-9]{0,4})?\.\w{1,10}$")

# How the media type must begin under each name. DOC and XLS are left out, since accounting
# programs save HTML and plain text under them, and Office opens those.
_PROMISES = {
    "jpg jpeg png webp heic heif gif bmp tif tiff avif": ("image/",),
    "mp4 mov avi webm m4a mp3 ogg oga opus wav": ("video/", "audio/"),
    "pdf": (PDF,),
    "xml": (XML,),
    "docx xlsx pptx odt ods": ("application/vnd.", "application/msword", OLD_OFFICE),
    "zip rar 7z": (ZIP, "application/vnd.", "application/x-rar", "application/x-7z"),
}
_PROMISED = {f".{name}": types for names, types in _PROMISES.items() for name in names.split()}


def belies(name: str, media_type: str) -> bool:
    """Whether the name promises what the bytes are not. A picture or a PDF is of use anyway."""
    promised = _PROMISED.get(PurePath(name).suffix.lower())
    return promised is not None and not media_type.startswith((*promised, "image/", PDF))


def clean_name(name: str) -> str:
    last = re.split(r"[/\\]", name.rstrip("/\\"))[-1]
    seen = "".join(c for c in last if c.isspace() or unicodedata.category(c) not in _UNSEEN)
    tidy = unicodedata.normalize("NFC", " ".join(seen.split())).rstrip(". ")
    if len(tidy) <= _LONGEST:
        return tidy or say("paper.unnamed_file")
    found = _EXTENSION.search(tidy[-20:])
    extension = found[0] if found else ""
    return (tidy[: _LONGEST - len(extension)].rstrip(". ") + extension) or clean_name("")
