"""Finding the stretches of a message that spell a known name, exactly or with one slip."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from dialogs.russian.places._context import FUNCTION_WORDS, VILLAGE, is_settlement
from dialogs.russian.places._gazetteer import CITY, Reading, gazetteer, rivals
from dialogs.russian.places._words import Word, split_words

_LONGEST_MENDED = 3
_GLUED = re.compile(r"(из|во?|до|под)(.{4,})")


class Name(NamedTuple):
    start: int
    end: int
    form: str
    readings: tuple[Reading, ...]


def _is_big_city(form: str) -> bool:
    known = gazetteer()
    return form not in known.everyday_words and any(
        entry.kind == "town" and entry.country == "RU" and entry.population >= CITY
        for entry, _ in known.forms.get(form, ())
    )


@lru_cache(maxsize=4)
def read_words(text: str) -> list[Word]:
    """The words of a message, with a lost space put back in «измосквы» and «вказань».

    The readers of routes and places share the list, so never change it.
    """
    words = []
    for word in split_words(text):
        glued = _GLUED.fullmatch(word.text)
        if glued and word.text not in gazetteer().forms and _is_big_city(glued[2]):
            cut = len(glued[1])
            words.append(word._replace(text=glued[1], typed=word.typed[:cut]))
            words.append(Word(glued[2], word.typed[cut:], " ", first=False))
        else:
            words.append(word)
    return words


def _continues(words: list[Word], index: int) -> bool:
    """Whether the word may belong to one name with the word before it."""
    if index >= len(words):
        return False
    gap = words[index].gap.strip(" ")
    if not gap and words[index - 1].text == "с":
        return False  # «с Петербурга» is not «С.-Петербурга»
    if gap in (".", ".-", "/"):
        return len(words[index - 1].text) <= 4
    return not gap or (len(gap) == 1 and words[index].after_dash)


def _exact(words: list[Word], start: int) -> Name | None:
    known = gazetteer()
    form, found = "", None
    for end in range(start + 1, len(words) + 1):
        form += words[end - 1].text
        if form in known.forms:
            found = Name(start, end, form, known.forms[form])
        if form not in known.beginnings or not _continues(words, end):
            break
    return found


def _mended(words: list[Word], start: int, shortest: int) -> Name | None:
    known = gazetteer()
    typed, found = "", None
    for end in range(start + 1, start + _LONGEST_MENDED + 1):
        word = words[end - 1].text
        if len(word) < 2:
            break
        typed += word
        may_end = end - start >= shortest and word not in FUNCTION_WORDS
        forms = known.mend(typed) if may_end else []
        if end - start > 1:
            forms = [form for form in forms if form in known.compounds]
        readings = tuple(reading for form in forms for reading in known.forms[form])
        if len({reading.entry.name for reading in readings}) > 1:
            # Unmistakable only if each form it could be is the same well-known place.
            meant = {rivals(r.entry for r in known.forms[form])[0] for form in forms}
            readings = readings if len(meant) == 1 else ()
        if readings:
            found = Name(start, end, forms[0], readings)
        if not _continues(words, end):
            break
    return found


def _name_is_likely(words: list[Word], index: int) -> bool:
    before = words[index - 1].text if index else ""
    if VILLAGE.fullmatch(before):
        return False
    if words[index].capitalised or words[index].after_dash:
        return True
    forms = gazetteer().forms
    if before in FUNCTION_WORDS or before in forms or is_settlement(before):
        return True
    return any(word.after_dash or word.text in forms for word in words[index + 1 : index + 2])


def find_names(words: list[Word], *, expected: bool) -> Iterator[Name]:
    known = gazetteer()
    index = 0
    while index < len(words):
        name = _exact(words, index)
        text = words[index].text
        if len(text) > 2 and text not in FUNCTION_WORDS:
            if text in known.beginnings and not (name and name.end - index > 1):
                name = _mended(words, index, name.end - index + 1 if name else 2) or name
            elif not name and (expected or _name_is_likely(words, index)):
                name = _mended(words, index, 1)
        if name:
            yield name
        index = name.end if name else index + 1
