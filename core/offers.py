"""One shipment under every rulebook on offer."""

from dataclasses import dataclass

from core.library import Library
from core.quote import Quote, Shipment, quote
from core.schema.rulebook import Rulebook


@dataclass(frozen=True)
class BookQuote:
    book: Rulebook
    extras: tuple[str, ...]
    quote: Quote
    edition_id: str | None = None


def quote_all(library: Library, shipment: Shipment, main: str | None = None) -> list[BookQuote]:
    """The chosen rulebook first, then those made for this cargo, then prices; refusals last."""
    found = [_quoted(library, book, shipment) for book in library.on_offer]
    return sorted(
        found,
        key=lambda each: (
            each.quote.status == "declined",
            each.book.id != main,
            not is_made_for(each.book, shipment),
            each.quote.premium is None,
        ),
    )


def is_made_for(book: Rulebook, shipment: Shipment) -> bool:
    only = book.acceptance.only_cargo
    return bool(only and shipment.cargo and not shipment.cargo.isdisjoint(only.kinds))


def decides_acceptance(library: Library, shipment: Shipment, **change: object) -> bool:
    """Whether a change would make a rulebook made for this cargo refuse it."""
    changed = shipment.model_copy(update=change)
    return any(
        _quoted(library, book, shipment).quote.status != "declined"
        and _quoted(library, book, changed).quote.status == "declined"
        for book in library.on_offer
        if is_made_for(book, shipment)
    )


def _quoted(library: Library, book: Rulebook, shipment: Shipment) -> BookQuote:
    """Extras that a rulebook does not offer are left out of its quote."""
    extras = tuple(
        name
        for name, extra in book.cover.extras.items()
        if name in shipment.extras and (not extra.covers or shipment.cover in extra.covers)
    )
    own = shipment if extras == shipment.extras else shipment.model_copy(update={"extras": extras})
    return BookQuote(book, extras, quote(library, book, own), library.editions[book.id])
