"""What to do at the scene and which documents to collect, for one loss."""

from dataclasses import dataclass

from core.schema.claim import Document, SceneStep
from core.schema.entry import Facts
from core.schema.rulebook import Rulebook


@dataclass(frozen=True)
class Checklist:
    scene: tuple[SceneStep, ...]
    documents: tuple[Document, ...]


def checklist(book: Rulebook, facts: Facts) -> Checklist:
    """Of several documents with one id, the first that applies is taken."""
    documents: dict[str, Document] = {}
    for document in book.claim.documents:
        if document.when.holds(facts):
            documents.setdefault(document.id, document)
    scene = tuple(each for each in book.claim.scene if each.when.holds(facts))
    return Checklist(scene, tuple(documents.values()))
