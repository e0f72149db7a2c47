"""Which encoding a text file is in. A doubt is a refusal."""

import codecs
import re
from pathlib import Path

from bot.register.faults import refusal
from bot.register.limits import LONGEST_LINE
from dialogs.russian.morphology import is_known

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_CODE_PAGES = ("windows-1251", "koi8-r", "cp866", "mac-cyrillic")
_STRAY_ZEROS = 0.01
_SAMPLE = 16 * 1024
_WORD = re.compile(r"[^\W\d_]{3,}")
_UNLIKELY = re.compile("[^\x00-\x7fА-яЁё№«»„“”’–—…\xa0]")
_UTF8_CYRILLIC = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){3}")


def encoding_of(path: Path) -> str:
    with path.open("rb") as source:
        head = source.read(_SAMPLE)
    marked = next((name for mark, name in _MARKS.items() if head.startswith(mark)), None)
    if encoding := marked or _unmarked_utf16(head):
        return encoding
    if head.rstrip(b"\0").count(0) > len(head) * _STRAY_ZEROS:
        raise refusal("register.file.unknown")
    sample = _beyond_ascii(path)
    if _is_utf8(sample) or _UTF8_CYRILLIC.search(sample.partition(b"\n")[0]):
        return "utf-8"
    return _code_page(sample)


def _unmarked_utf16(head: bytes) -> str | None:
    """The high byte is 0 for Latin letters and digits, and 4 for Cyrillic."""
    for encoding, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if 0 in high and high.count(0) + high.count(4) > 0.8 * len(high):
            return encoding
    return None


def _beyond_ascii(path: Path) -> bytes:
    """The first lines that tell encodings apart, however far down they are."""
    sample = bytearray()
    with path.open("rb") as source:
        while len(sample) < _SAMPLE and (line := source.readline(LONGEST_LINE)):
            if not line.isascii():
                sample += line
    return bytes(sample)


def _is_utf8(sample: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(sample: bytes) -> str:
    """The one in which the sample is Russian. Letter statistics misjudge files of a few rows."""
    readings: dict[str, str] = {}
    for encoding in _CODE_PAGES:
        readings.setdefault(sample.decode(encoding, "replace"), encoding)
    ranked = sorted(((_likeness(text), name) for text, name in readings.items()), reverse=True)
    score, encoding = ranked[0]
    if score <= 0 or any(score == other for other, _ in ranked[1:]):
        raise refusal("register.file.encoding")
    return encoding


def _likeness(text: str) -> int:
    words = (each for each in _WORD.findall(text) if not each.isascii())
    known = sum(len(each) for each in words if is_known(each.lower()))
    return known - len(_UNLIKELY.findall(text))
