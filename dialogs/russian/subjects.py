"""What a question is about."""

from dataclasses import dataclass

from core.library import Library
from core.schema.rulebook import Rulebook
from dialogs.russian.reading import Reading, fold


@dataclass(frozen=True)
class Subject:
    topics: tuple[str, ...]
    """Ids of answers, the likeliest first. Empty when off topic or unsure."""
    is_coverage: bool
    """It asks whether the perils that it names are covered."""


def read_subject(library: Library, said: Reading, book: Rulebook | None) -> Subject:
    """With no rulebook given, topics come from any on offer."""
    titles = library.vocabulary.topics.items()
    topics = tuple(name for name, title in titles if fold(title)[:-1] in said.folded)
    return Subject(topics, bool(said.event.perils))


def named_rulebook(library: Library, said: Reading) -> str | None:
    return next((b.id for b in library.on_offer if fold(b.about.name)[:-1] in said.folded), None)
