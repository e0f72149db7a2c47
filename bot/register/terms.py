"""Rulebooks, extras, notice periods and the closed lists, by the names that registers use."""

import re
from collections.abc import Iterable

from pydantic import ValidationError

from bot.register.faults import BadCell
from bot.register.words import folded, gist, meanings
from core.schema.deadlines import Period
from core.schema.rulebook import Rulebook
from locales import say

_PERIOD = re.compile(
    r"(?:в течение |не позднее |не позже |within )?([0-9]{1,5})(?:-?(?:х|ти|ми))? ?"
    r"(?:\([а-яё ]+\) ?)?([^0-9]*)"
)
_LETTER_BESIDE = re.compile(r"(.+?)(?: ?\((.+)\)| [-–—] (.+))")


class RulebookNames:
    def __init__(self, books: Iterable[Rulebook]) -> None:
        self._books = list(books)
        self._by_name: dict[str, list[Rulebook]] = {}
        for book in self._books:
            about = book.about
            for name in {gist(each) for each in (about.name, about.insurer, about.title)} - {""}:
                self._by_name.setdefault(name, []).append(book)

    def matching(self, text: str) -> list[Rulebook]:
        by_id = [book for book in self._books if folded(book.id) == folded(text)]
        by_name = [book for book in self._books if folded(book.about.name) == folded(text)]
        return by_id or by_name or self._by_name.get(gist(text), [])

    def read(self, text: str) -> str:
        found = self.matching(text)
        if len(found) != 1:
            names = [each.about.name for each in found or self._books]
            key = "register.rulebook.several" if found else "register.rulebook.unknown"
            raise BadCell(key, names=names)
        return found[0].id


def read_choice(name: str, text: str) -> str:
    """One of the closed list `name`. «Все риски (категория А)» counts if both halves agree."""
    known = meanings(name)

    def meaning(words: str) -> str | None:
        return known.get(folded(words)) or known.get(gist(words))

    found = meaning(text)
    if found is None and (halves := _LETTER_BESIDE.fullmatch(text)):
        both = {meaning(each) for each in halves.groups() if each}
        found = both.pop() if len(both) == 1 else None
    if found is None:
        raise BadCell(f"register.{name}.unread")
    return found


def read_cover(text: str, book: Rulebook | None) -> str:
    covers = book.cover.covers if book else {}
    titles = {folded(terms.title): cover for cover, terms in covers.items()}
    return titles.get(folded(text)) or read_choice("cover", text)


def read_extras(text: str, book: Rulebook | None) -> tuple[str, ...]:
    """Titles have commas of their own, so the longest run of pieces that is a title is taken."""
    pieces = [each.strip() for each in re.split("[,;|]", text) if folded(each)]
    if book is None:
        return tuple(pieces)
    extras = book.cover.extras
    known = {folded(name): key for key, extra in extras.items() for name in (key, extra.title)}
    found: dict[str, None] = {}
    while pieces:
        runs = range(min(len(pieces), 5), 0, -1)
        length = next((n for n in runs if folded("".join(pieces[:n])) in known), 0)
        if not length:
            titles = "; ".join(each.title for each in extras.values()) or say(
                "register.extras.none"
            )
            raise BadCell(
                "register.extras.unknown", extra=pieces[0], book=book.about.name, titles=titles
            )
        found[known[folded("".join(pieces[:length]))]] = None
        del pieces[:length]
    return tuple(found)


def read_period(text: str, unit: str = "") -> Period:
    match = _PERIOD.fullmatch(text.lower())
    if match is None:
        raise BadCell("register.period.unread")
    words = folded(match[2]) or folded(unit)
    if not words:
        raise BadCell("register.period.bare")
    if words.startswith("сут"):
        raise BadCell("register.period.two_ways")
    try:
        return Period.model_validate({"count": int(match[1]), "unit": meanings("unit").get(words)})
    except ValidationError:
        raise BadCell("register.period.unread") from None
