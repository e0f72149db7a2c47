"""An edition is a rulebook as it stood at one time, addressed by its content."""

from hashlib import sha256

from core.schema.rulebook import Rulebook


def content_of(book: Rulebook) -> str:
    """Defaults are left out, so a new optional key changes no edition's address."""
    return book.model_dump_json(exclude_defaults=True)


def edition_id(book: Rulebook) -> str:
    return sha256(content_of(book).encode()).hexdigest()[:16]
