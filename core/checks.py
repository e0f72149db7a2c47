"""Faults that a rulebook's or the operator's data can have although each entry is well formed."""

from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import combinations, product

from pydantic import BaseModel

from core.coverage import standing_rules
from core.schema.cover import PerilRule
from core.schema.entry import ConditionalEntry, Facts, When
from core.schema.operator import Operator
from core.schema.rulebook import Rulebook
from core.schema.tariff import Rate
from core.schema.vocabulary import Vocabulary
from core.terms import EXTENTS, MODES

_NAME_FIELDS = {
    "perils": "peril",
    "perils_not": "peril",
    "cargo": "cargo kind",
    "cargo_not": "cargo kind",
    "kinds": "cargo kind",
    "extra": "extra",
    "extras": "extra",
    "covers": "cover",
    "overrides": "clause",
}


def rulebook_faults(book: Rulebook, vocabulary: Vocabulary) -> list[str]:
    """Each fault as `file.yaml: key: cause`."""
    faults = [
        f"{name}.yaml: {fault}"
        for name, section in book
        for fault in _unknown_names(section, "", _names(book, vocabulary))
    ]
    faults += (f"cover.yaml: {each}" for each in _verdict_faults(book, vocabulary))
    faults += (f"tariff.yaml: {each}" for each in _tariff_faults(book))
    faults += _missing_defaults(book)
    faults += (
        f"answers.yaml: {topic}: unknown topic; a rulebook's own topic needs a title"
        for topic, answer in book.answers.items()
        if topic not in vocabulary.topics and not answer.title
    )
    return list(dict.fromkeys(faults))


def operator_faults(
    operator: Operator, books: Mapping[str, Rulebook], vocabulary: Vocabulary
) -> Iterator[str]:
    for key, names in (("offer", operator.offer or ()), ("tariffs", operator.tariffs)):
        for name in names:
            if name not in books:
                yield f"{key}: unknown rulebook {name!r}; known ones: {', '.join(books)}"
    for day in sorted(operator.calendar.days_off & operator.calendar.working_days):
        yield f"calendar: {day} is listed both as a day off and as a working day"
    for name, own in operator.tariffs.items():
        if book := books.get(name):
            path = f"tariffs.{name}"
            yield from _unknown_names(own.rates, f"{path}.rates", _names(book, vocabulary))
            yield from _repeated_rates(own.rates, f"{path}.rates")
            for factor, value in own.factors.items():
                if factor not in book.tariff.ranges:
                    known = ", ".join(book.tariff.ranges) or "none"
                    yield f"{path}.factors.{factor}: unknown coefficient; known ones: {known}"
                elif fault := book.tariff.ranges[factor].fault(value):
                    yield f"{path}.factors.{factor}: {fault}"


def _names(book: Rulebook, vocabulary: Vocabulary) -> dict[str, Container[str]]:
    return {
        "peril": vocabulary.perils,
        "cargo kind": vocabulary.cargo,
        "extra": book.cover.extras,
        "cover": book.cover.covers,
        "clause": {rule.clause for rule in book.cover.rules},
    }


def _unknown_names(node: object, path: str, names: Mapping[str, Container[str]]) -> Iterator[str]:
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
            yield from _unknown_names(child, here, names)


def _verdict_faults(book: Rulebook, vocabulary: Vocabulary) -> Iterator[str]:
    for peril, (cover, terms) in product(vocabulary.perils, book.cover.covers.items()):
        rules = [rule for rule in book.cover.rules if peril in rule.perils]
        # Any two rules that can meet do so on a load of at most two of the kinds they name.
        named = sorted({kind for rule in rules for kind in rule.when.cargo + rule.when.cargo_not})
        loads = [frozenset(each) for size in range(3) for each in combinations(named, size)]
        others = sorted({other for rule in rules for other in rule.when.perils})
        causes = [frozenset({peril, other}) for other in (peril, *others)]
        for mode, extent, cargo, perils in product(MODES, EXTENTS, loads, causes):
            facts = Facts(cover=cover, mode=mode, extent=extent, cargo=cargo, perils=perils)
            standing = standing_rules(rules, peril, facts)
            if not standing and any(rule.when.holds(facts) for rule in rules):
                yield f"rules: those for {peril} under {cover} override one another"
            elif not standing and terms.otherwise is None:
                yield f"covers.{cover}: {peril} is left without a verdict"
            elif len({rule.verdict for rule in standing}) > 1:
                yield f"rules: {_sides(standing)} conflict on {peril} under {cover}"


def _sides(rules: Iterable[PerilRule]) -> str:
    return " and ".join(f"{rule.clause} ({rule.verdict})" for rule in rules)


def _tariff_faults(book: Rulebook) -> Iterator[str]:
    tariff = book.tariff
    if tariff.rates:
        yield from _repeated_rates(tariff.rates.rows, "rates.rows")
    for index, table in enumerate(tariff.tables):
        yield from _repeated([row.when for row in table.rows], f"tables.{index}.rows")
    if tariff.term and set(tariff.term.months) != set(range(1, 12)):
        yield "term.months: give a share for each of 1 to 11 months"


def _repeated_rates(rates: Iterable[Rate], path: str) -> Iterator[str]:
    return _repeated([(each.extra, each.when) for each in rates], path)


def _repeated(conditions: list[object], path: str) -> Iterator[str]:
    for index, condition in enumerate(conditions):
        if (first := conditions.index(condition)) < index:
            yield f"{path}.{index}: conflicts with entry {first}, which has the same conditions"


def _missing_defaults(book: Rulebook) -> Iterator[str]:
    settlement = book.settlement
    lists: dict[str, tuple[ConditionalEntry, ...]] = {
        "deadlines.yaml: decision": book.deadlines.decision,
        "settlement.yaml: damage": settlement.damage,
        "settlement.yaml: total_loss": settlement.total_loss,
        "settlement.yaml: partial_theft": settlement.partial_theft,
        "settlement.yaml: whole_theft": settlement.whole_theft,
    }
    if book.deadlines.payment:
        lists["deadlines.yaml: payment"] = book.deadlines.payment
    for path, entries in lists.items():
        if not entries or entries[-1].when != When():
            yield f"{path}: the last entry must have no `when`, so that one always applies"
        yield from _repeated([each.when for each in entries], path)
