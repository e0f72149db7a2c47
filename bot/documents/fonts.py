"""The font, and any text made fit for it."""

import re
import unicodedata
from functools import cache
from importlib.resources import files
from xml.sax.saxutils import escape

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD = "Roboto-Regular", "Roboto-Medium"

_MISSING = "\0"
# The sign of a number or a clause stays on one line with it.
_BEFORE_A_NUMBER = re.compile(r"(№|\b\w{1,2}\.) (?=\d)")
_STAND_INS = {"→": "—", "\N{NON-BREAKING HYPHEN}": "-"}
_UNSEEN = frozenset({"Cc", "Cf", "Cs"})


@cache
def load_fonts() -> frozenset[str]:
    """Register both weights, and give the characters that both have."""
    folder = files("font_roboto") / "files"
    fonts = [TTFont(name, str(folder / f"{name}.ttf")) for name in (REGULAR, BOLD)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    regular, bold = ({code for code, glyph in f.face.charToGlyph.items() if glyph} for f in fonts)
    return frozenset(map(chr, regular & bold))


def printable(text: str) -> str:
    """One line. A run of characters that the font lacks is shown as `[?]`, not dropped."""
    letters = "".join(map(_letter, unicodedata.normalize("NFC", text)))
    return re.sub(f"{_MISSING}+", "[?]", letters)


def markup(text: str) -> str:
    """For a reportlab paragraph, which would otherwise obey tags in a client's text."""
    lines = (escape(printable(line)).strip() for line in text.splitlines())
    return _BEFORE_A_NUMBER.sub("\\1\N{NO-BREAK SPACE}", "<br/>".join(filter(None, lines)))


def _letter(character: str) -> str:
    known, category = load_fonts(), unicodedata.category(character)
    if character.isspace():
        return "\N{NO-BREAK SPACE}" if character in "\xa0\u202f" else " "
    if category in _UNSEEN:
        return ""
    if character in known:
        return character
    plain = _STAND_INS.get(character) or unicodedata.normalize("NFKD", character)
    plain = "".join(each for each in plain if unicodedata.category(each) != "Mn")
    return plain if known.issuperset(plain) else _MISSING
