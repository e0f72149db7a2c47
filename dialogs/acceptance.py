"""What a rulebook says of the cargo or the countries that a question names."""

from core.library import Library
from core.schema.entry import Entry, Facts
from core.schema.rulebook import Rulebook
from dialogs.russian.reading import Reading

_HOME = "RU"


def obstacles(library: Library, book: Rulebook, said: Reading) -> list[Entry]:
    """Why it would be declined or, failing that, sent to an underwriter."""
    only = book.acceptance.only_cargo
    kinds = library.vocabulary.kinds(said.cargo.cargo)
    if only and kinds and kinds.isdisjoint(only.kinds):
        return [only]
    return _restrictions(book, said, "declined") or _restrictions(book, said, "on_request")


def conditions(book: Rulebook, said: Reading) -> list[Entry]:
    """The terms on which it would be accepted, and the refusals that it is an exception to."""
    escaped = [
        each
        for each in book.acceptance.restrictions
        if each.has_exceptions and not said.cargo.cargo.isdisjoint(each.when.cargo)
    ]
    return [*escaped, *_restrictions(book, said, "term")]


def _restrictions(book: Rulebook, said: Reading, outcome: str) -> list[Entry]:
    countries = _countries(said)
    facts = Facts(
        cargo=said.cargo.cargo,
        countries=countries,
        international=bool(countries - {_HOME}),
        mode=said.mode,
        policyholder=said.terms.policyholder,
        guarded=said.terms.guarded,
    )
    return [
        each
        for each in book.acceptance.restrictions
        if each.outcome == outcome
        and (each.when.cargo or each.when.countries)
        and each.when.holds(facts)
    ]


def _countries(said: Reading) -> frozenset[str]:
    """A route is read more freely when one is expected, but then other words may spoil it."""
    routes = (said.route(expected=True), said.route(expected=False))
    places = [place for each in routes for place in (each.origin, each.destination, *each.via)]
    return frozenset(place.country for place in places if place and place.country)
