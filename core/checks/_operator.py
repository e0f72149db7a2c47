"""The operator's file against the rulebooks."""

from collections.abc import Iterator, Mapping

from core.checks._names import unknown_names
from core.checks._rates import idle_rates
from core.schema.operator import Operator, OwnTariff
from core.schema.rulebook import Rulebook
from core.schema.vocabulary import Vocabulary


def operator_faults(
    operator: Operator, books: Mapping[str, Rulebook], vocabulary: Vocabulary
) -> Iterator[str]:
    for key, names in (("offer", operator.offer or ()), ("tariffs", operator.tariffs)):
        for name in names:
            if name not in books:
                yield f"{key}: unknown rulebook {name!r}; known ones: {', '.join(books)}"
    if operator.offer and len(set(operator.offer)) < len(operator.offer):
        yield "offer: a rulebook is named twice"
    for day in sorted(operator.calendar.days_off & operator.calendar.working_days):
        yield f"calendar: {day} is listed both as a day off and as a working day"
    for name, own in operator.tariffs.items():
        if book := books.get(name):
            yield from _tariff_faults(own, f"tariffs.{name}", book, vocabulary)


def _tariff_faults(
    own: OwnTariff, path: str, book: Rulebook, vocabulary: Vocabulary
) -> Iterator[str]:
    yield from unknown_names(own.rates, f"{path}.rates", book, vocabulary)
    yield from idle_rates(own.rates, f"{path}.rates", book, vocabulary)
    if own.rates and not book.tariff.rates and all(each.extra for each in own.rates):
        yield f"{path}.rates: can never apply: there is no base rate to add them to"
    for factor, value in own.factors.items():
        if factor not in book.tariff.ranges:
            known = ", ".join(book.tariff.ranges) or "none"
            yield f"{path}.factors.{factor}: unknown coefficient; known ones: {known}"
        elif fault := book.tariff.ranges[factor].fault(value):
            yield f"{path}.factors.{factor}: {fault}"
