"""A file's name as the sender gave it, made safe to store, show and send back."""

import re
import unicodedata

from locales import say

_LONGEST = 255
# Controls, invisible marks (the bidi overrides among them) and halves of surrogate pairs.
_UNSEEN = frozenset({"Cc", "Cf", "Cs"})
# Two at most, for a signature such as `.xml.sig`.
_EXTENSION = re.compile(r"(\.[A-Za-z][A-Za-z0-9]{0,4})?\.\w{1,10}$")


def clean_name(name: str) -> str:
    last = re.split(r"[/\\]", name.rstrip("/\\"))[-1]
    seen = "".join(c for c in last if c.isspace() or unicodedata.category(c) not in _UNSEEN)
    tidy = unicodedata.normalize("NFC", " ".join(seen.split())).rstrip(". ")
    if len(tidy) <= _LONGEST:
        return tidy or say("paper.unnamed_file")
    found = _EXTENSION.search(tidy[-20:])
    extension = found[0] if found else ""
    return (tidy[: _LONGEST - len(extension)].rstrip(". ") + extension) or clean_name("")
