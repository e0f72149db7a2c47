"""Text that both databases can hold."""

import re

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def storable(text: str) -> str:
    """Without NUL, which PostgreSQL refuses, and lone surrogates, which UTF-8 does."""
    return _UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)
