"""Words that take back a value, or give it to something else. Such a value is confirmed first."""

import re
from collections.abc import Sequence

from dialogs.russian.numerals.tokens import is_figures

_UNKNOWN = re.compile(
    r"\b(?:не (?:зна[юе]\w*|помн\w+|уверен\w*|в курсе|скажу|говорит|установ\w+|смотрели)|неизвестно"
    r"|хз|без понятия|откуда мне знать|уточню)\b"
)
# «Точно не помню» owns up to a rough value, and «кто, не знаю» is of another matter.
_HARMLESS = re.compile(
    r"\b(?:точн\w+|кто|как|почему|отчего|причин\w+|номер\w*|полис\w*|адрес\w*|делать)\b"
)
_TAKEN_BACK = re.compile(
    r"\b(?:забудь\w*|не говорил\w*|это не(?:правильн|верн)\w+|может и нет|в прошлый раз)\b"
)
_NEAR = 4


def is_disowned(words: Sequence[str], end: int, *, besides: re.Pattern[str] | None = None) -> bool:
    """Of the value that ends here. `besides` names what else the sender may well not know."""
    for each in _TAKEN_BACK.finditer(text := " ".join(words)):
        lead = text[: each.start()].split()
        # «800к это неверно, на самом деле 920к» takes back the earlier one.
        if len(lead) >= end or not any(map(is_figures, lead)):
            return True
    rest = " ".join(words[end:])
    for each in _UNKNOWN.finditer(rest):
        before, after = rest[: each.start()].split(), rest[each.end() :].split()
        near = " ".join((*before[-_NEAR:], *after[:2]))
        if not (_HARMLESS.search(near) or (besides and besides.search(near))):
            return True
    return False
