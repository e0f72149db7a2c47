"""A rulebook against itself and the vocabulary."""

from collections.abc import Iterable, Iterator
from itertools import product

from core.checks._names import unknown_names
from core.checks._rates import idle_rates
from core.coverage import standing_rules
from core.schema.cover import PerilRule
from core.schema.entry import ConditionalEntry, Facts, When
from core.schema.rulebook import Rulebook
from core.schema.vocabulary import Vocabulary
from core.terms import EXTENTS, MODES


def rulebook_faults(book: Rulebook, vocabulary: Vocabulary) -> list[str]:
    """Each fault as `file.yaml: key: cause`."""
    faults = [
        f"{name}.yaml: {fault}"
        for name, section in book
        for fault in unknown_names(section, "", book, vocabulary)
    ]
    faults += (f"cover.yaml: {each}" for each in _verdict_faults(book, vocabulary))
    faults += (f"tariff.yaml: {each}" for each in _tariff_faults(book, vocabulary))
    faults += _missing_defaults(book)
    faults += (
        f"answers.yaml: {topic}: unknown topic; a rulebook's own topic needs a title"
        for topic, answer in book.answers.items()
        if topic not in vocabulary.topics and not answer.title
    )
    return list(dict.fromkeys(faults))


def _verdict_faults(book: Rulebook, vocabulary: Vocabulary) -> Iterator[str]:
    for peril, (cover, terms) in product(vocabulary.perils, book.cover.covers.items()):
        rules = [rule for rule in book.cover.rules if peril in rule.perils]
        needs_verdict = vocabulary.perils[peril].role != "circumstance"
        # Any two rules that can meet do so on a load of at most two of the kinds they name.
        named = {frozenset({k}) for rule in rules for k in rule.when.cargo + rule.when.cargo_not}
        named |= {frozenset(rule.when.cargo_all).union(rule.when.cargo[:1]) for rule in rules}
        loads = sorted({a | b for a, b in product(named, named)} | {frozenset()}, key=sorted)
        others = sorted({other for rule in rules for other in rule.when.perils})
        causes = [frozenset({peril, other}) for other in (peril, *others)]
        for mode, extent, cargo, perils in product(MODES, EXTENTS, loads, causes):
            facts = Facts(cover=cover, mode=mode, extent=extent, cargo=cargo, perils=perils)
            standing = standing_rules(rules, peril, facts)
            if not standing and any(rule.when.holds(facts) for rule in rules):
                yield f"rules: those for {peril} under {cover} override one another"
            elif not standing and terms.otherwise is None and needs_verdict:
                yield f"covers.{cover}: {peril} is left without a verdict"
            elif len({rule.verdict for rule in standing}) > 1:
                yield f"rules: {_sides(standing)} conflict on {peril} under {cover}"


def _sides(rules: Iterable[PerilRule]) -> str:
    return " and ".join(f"{rule.clause} ({rule.verdict})" for rule in rules)


def _tariff_faults(book: Rulebook, vocabulary: Vocabulary) -> Iterator[str]:
    tariff = book.tariff
    if tariff.rates:
        yield from idle_rates(tariff.rates.rows, "rates.rows", book, vocabulary)
    for index, table in enumerate(tariff.tables):
        yield from _repeated([row.when for row in table.rows], f"tables.{index}.rows")
    if tariff.term and set(tariff.term.months) != set(range(1, 12)):
        yield "term.months: give a share for each of 1 to 11 months"


def _repeated(conditions: list[When], path: str) -> Iterator[str]:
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
    if settlement.destroyed_part:
        lists["settlement.yaml: destroyed_part"] = settlement.destroyed_part
    if book.deadlines.payment:
        lists["deadlines.yaml: payment"] = book.deadlines.payment
    for path, entries in lists.items():
        if not entries or entries[-1].when != When():
            yield f"{path}: the last entry must have no `when`, so that one always applies"
        yield from _repeated([each.when for each in entries], path)
