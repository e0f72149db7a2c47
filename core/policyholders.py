"""Whether two policies belong to one holder."""

import re
import unicodedata

from core.records.policy import Policy

# A longer form comes before one that it contains.
_LEGAL_FORMS = {
    "общество с ограниченной ответственностью": "ооо",
    "непубличное акционерное общество": "ао",
    "публичное акционерное общество": "пао",
    "открытое акционерное общество": "оао",
    "закрытое акционерное общество": "зао",
    "акционерное общество": "ао",
    "индивидуальный предприниматель": "ип",
    "федеральное государственное унитарное предприятие": "фгуп",
    "государственное унитарное предприятие": "гуп",
    "муниципальное унитарное предприятие": "муп",
    "автономная некоммерческая организация": "ано",
    "нао": "ао",
    "о о о": "ооо",
}
_SHORT_FORMS = frozenset(_LEGAL_FORMS.values())
_CYRILLIC_TWINS = str.maketrans("abekmhopctyxё", "авекмнорстухе")


def is_same_holder(one: Policy, other: Policy) -> bool:
    """By ИНН where both have one, and otherwise by name."""
    if one.inn and other.inn:
        return one.inn == other.inn
    return is_same_name(one.holder, other.holder)


def is_same_name(one: str, other: str) -> bool:
    """Quotes, case and the legal form's spelling do not count: ООО «Образец» is Образец, ооо."""
    return one == other or _folded(one) == _folded(other)


def _folded(name: str) -> tuple[set[str], list[str]]:
    """The legal form, wherever it stands, and the other words."""
    lowered = unicodedata.normalize("NFC", name).casefold().translate(_CYRILLIC_TWINS)
    text = " ".join(["", *re.findall(r"[^\W_]+", lowered), ""])
    for full, short in _LEGAL_FORMS.items():
        text = text.replace(f" {full} ", f" {short} ")
    words = text.split()
    return set(words) & _SHORT_FORMS, [each for each in words if each not in _SHORT_FORMS]
