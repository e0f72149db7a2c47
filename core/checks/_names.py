"""Names that refer to nothing: perils, cargo, extras, covers and overridden clauses."""

from collections.abc import Container, Iterable, Iterator, Mapping

from pydantic import BaseModel

from core.schema.rulebook import Rulebook
from core.schema.vocabulary import Vocabulary

_NAME_FIELDS = {
    "perils": "peril",
    "perils_not": "peril",
    "cargo": "cargo kind",
    "cargo_all": "cargo kind",
    "cargo_not": "cargo kind",
    "kinds": "cargo kind",
    "extra": "extra",
    "extras": "extra",
    "covers": "cover",
    "overrides": "clause",
}


def unknown_names(node: object, path: str, book: Rulebook, vocabulary: Vocabulary) -> Iterator[str]:
    return _walk(node, path, _known_names(book, vocabulary))


def _known_names(book: Rulebook, vocabulary: Vocabulary) -> dict[str, Container[str]]:
    return {
        "peril": vocabulary.perils,
        "cargo kind": vocabulary.cargo,
        "extra": book.cover.extras,
        "cover": book.cover.covers,
        "clause": {rule.clause for rule in book.cover.rules},
    }


def _walk(node: object, path: str, names: Mapping[str, Container[str]]) -> Iterator[str]:
    children: Iterable[tuple[object, object]] = ()
    if isinstance(node, BaseModel):
        children = node
    elif isinstance(node, dict):
        children = node.items()
    elif isinstance(node, tuple):
        children = enumerate(node)
    for key, child in children:
        here = f"{path}.{key}".lstrip(".")
        if (kind := _NAME_FIELDS.get(str(key))) and isinstance(child, str | tuple):
            for name in (child,) if isinstance(child, str) else child:
                if name not in names[kind]:
                    cause = "no rule has the clause" if kind == "clause" else f"unknown {kind}"
                    yield f"{here}: {cause} {name!r}"
        else:
            yield from _walk(child, here, names)
