"""A file's type from its first bytes. No type given here is one that a browser would run."""

import base64
import codecs
import re
from pathlib import Path

import filetype

from bot.media.archives import OLD_OFFICE, ZIP
from core.records.evidence import FileKind

UNKNOWN = "application/octet-stream"
PDF = "application/pdf"
# A browser runs scripts in XML of the XHTML or SVG namespace under any standard XML type.
XML = "application/x-xml-document"
SIGNATURE = "application/pkcs7-signature"

_HEAD = 8192
_PHOTOS = {f"image/{each}" for each in ("jpeg", "png", "webp", "gif", "bmp", "tiff", "avif")}
_OTHER_DOCUMENTS = {
    "application/rtf",
    "application/x-rar-compressed",
    "application/x-7z-compressed",
}
_RENAMED = {"image/apng": "image/png", "audio/x-wav": "audio/wav", "audio/x-flac": "audio/flac"}
_BY_START = {
    b"PK\x03\x04": ZIP,
    b"PK\x05\x06": ZIP,
    b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": OLD_OFFICE,
}
_BY_BRAND = (
    ((b"avif", b"avis"), "image/avif"),
    ((b"heic", b"heix", b"hevc", b"mif1", b"msf1"), "image/heic"),
    ((b"M4A ", b"M4B "), "audio/mp4"),
    ((b"qt  ",), "video/quicktime"),
    ((b"3gp", b"3g2"), "video/3gpp"),
    ((b"iso", b"mp4", b"avc1", b"M4V", b"dash"), "video/mp4"),
)
# A SEQUENCE of any length, then the identifier of PKCS #7 signed data.
_SIGNED_DATA = re.compile(rb"\x30.{1,5}\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02", re.S)
_ARMOURED = re.compile(r"(?:-----BEGIN [A-Z0-9 #]+-----\s*)?([A-Za-z0-9+/]{24})")
_XML_ROOT = re.compile(
    r"(?>\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>))*+\s*<([\w.:-]+)[\s/>]", re.S
)
_WEB_ROOTS = {"html", "head", "body", "script", "svg", "iframe", "div", "p", "a", "img", "table"}
_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")


def sniff(path: Path) -> str:
    with path.open("rb") as source:
        head = source.read(_HEAD)
    return _binary_type(head) or _text_type(_as_text(head)) or _late_pdf(head) or UNKNOWN


def kind_of(media_type: str) -> FileKind:
    kinds: dict[str, FileKind] = {"image": "photo", "video": "video", "audio": "voice"}
    return "other" if media_type == UNKNOWN else kinds.get(media_type.split("/")[0], "document")


def _binary_type(head: bytes) -> str | None:
    for start, media_type in _BY_START.items():
        if head.startswith(start):
            return media_type
    if _SIGNED_DATA.match(head):
        return SIGNATURE
    if head[4:8] == b"ftyp":
        brands = head[8 : int.from_bytes(head[:4])]
        return next((kind for names, kind in _BY_BRAND if any(n in brands for n in names)), None)
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return None  # The mark looks like an MPEG audio frame.
    guess: str = (head and filetype.guess_mime(head)) or ""
    guess = _RENAMED.get(guess, guess)
    if guess == "image/bmp" and head[6:10] != bytes(4):
        return None  # Any text may begin with "BM".
    is_known = guess in (PDF, *_PHOTOS, *_OTHER_DOCUMENTS) or guess.startswith(("video/", "audio/"))
    return guess if is_known else None


def _as_text(head: bytes) -> str:
    """Enough to read the markup, which is ASCII in every encoding."""
    for encoding in _WIDE_ENCODINGS:
        if head.startswith(("\ufeff".encode(encoding), "<".encode(encoding))):
            return head.decode(encoding, "ignore").removeprefix("\ufeff")
    text = head.decode("utf-8-sig", "replace")
    return text.replace("\N{REPLACEMENT CHARACTER}", "_")


def _text_type(text: str) -> str | None:
    armoured = _ARMOURED.match(text.lstrip())
    if armoured and _SIGNED_DATA.match(base64.b64decode(armoured[1])):
        return SIGNATURE
    if root := _XML_ROOT.match(text):
        is_page = (
            root[1].lower().rpartition(":")[2] in _WEB_ROOTS or "<!doctype html" in text.lower()
        )
        return UNKNOWN if is_page else XML
    return None


def _late_pdf(head: bytes) -> str | None:
    """Readers accept a little rubbish before the header."""
    return PDF if re.search(rb"%PDF-\d\.\d", head[:1024]) else None
