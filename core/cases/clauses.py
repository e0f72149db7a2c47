"""The clauses that a refusal may rest on: those that the rulebook's data cites."""

import re
from collections.abc import Iterator

from core.library import Library
from core.schema.rulebook import Rulebook

# «п. 3.5 (к)» and «ст. 961 ГК РФ» as people write them.
_POINT = re.compile(r"^(?:пункт|пп|п)\.? ?(?=[0-9])")
_ARTICLE = re.compile(r"^(?:статья|ст)\.? ?([0-9.]+) ([^\W\d]+)(?: рф)?$")


def clause_in(book: Rulebook, typed: str) -> str | None:
    """The clause as the data spells it."""
    folded = " ".join(typed.casefold().split()).removesuffix(".")
    wanted = _key(_ARTICLE.sub(r"\2 \1", _POINT.sub("", folded)))
    return next((e for e in _clauses_in(book.model_dump(mode="json")) if _key(e) == wanted), None)


def find_clause(library: Library, book: Rulebook, typed: str) -> str | None:
    """`clause_in`, with the arguments of 0.1.0."""
    return clause_in(book, typed)


def usual_grounds(book: Rulebook) -> dict[str, str]:
    """Exclusions and lateness with their explanations, as suggestions."""
    excluding = [each for each in book.cover.rules if each.verdict != "covered"]
    others = [each.otherwise for each in book.cover.covers.values() if each.otherwise]
    entries = [*excluding, *(e for e in others if e.verdict != "covered"), book.deadlines.notice]
    return {each.clause: each.text for each in entries}


def _key(clause: str) -> str:
    return "".join(clause.casefold().split())


def _clauses_in(data: object) -> Iterator[str]:
    if isinstance(data, dict):
        yield from filter(None, (data.get("clause"), *data.get("see", ())))
        data = list(data.values())
    if isinstance(data, list):
        for each in data:
            yield from _clauses_in(each)
