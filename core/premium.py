"""The tariff's arithmetic: rates added, coefficients multiplied, one rounding."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from math import prod

from core.library import Library
from core.money import Franchise, to_kopecks
from core.schema.entry import Facts
from core.schema.operator import OwnTariff
from core.schema.rulebook import Rulebook
from core.schema.tariff import Bounds, FranchiseGrid, Rate, Table, Tariff, TermScale
from core.steps import Step, step, told
from core.terms import QuoteStatus, required

_Multiplier = tuple[Fraction, Step]

_NO_OWN_TARIFF = OwnTariff()


class NoPrice(Exception):
    def __init__(self, reason: Step, status: QuoteStatus = "on_request") -> None:
        self.reason = reason
        self.status = status


@dataclass(frozen=True)
class Price:
    status: QuoteStatus
    premium: Decimal
    formula: tuple[Fraction, ...]
    steps: list[Step]


def price(
    library: Library,
    book: Rulebook,
    facts: Facts,
    *,
    sum_insured: Decimal,
    franchise: Franchise | None,
    months: int,
    factors: Mapping[str, Decimal],
) -> Price:
    tariff = book.tariff
    own = library.operator.tariffs.get(book.id, _NO_OWN_TARIFF)
    kinds = library.vocabulary.kinds(facts.cargo)
    # A mixed load has a price only if each of its kinds alone would get the same one.
    loads = [facts]
    if len(kinds) > 1:
        loads = [replace(facts, cargo=facts.cargo - kinds | {each}) for each in sorted(kinds)]
    (rate, is_own, steps), *others = [_rate(book, own, load) for load in loads]
    if any(other != rate for other, _, _ in others):
        raise NoPrice(step("step.no_single_rate", tariff.clause))
    multipliers = [
        *(_table(each, loads) for each in tariff.tables if each.when.holds(facts)),
        *_ranges(tariff, facts, {**own.factors, **factors}),
    ]
    if tariff.bounds:
        multipliers += _within(tariff.bounds, multipliers)
    if tariff.franchise:
        multipliers.append(_franchise(tariff.franchise, franchise, sum_insured))
    if tariff.term:
        multipliers.append(_term(tariff.term, months))
    formula = (Fraction(rate), *(value for value, _ in multipliers))
    whole_rate = prod(formula)
    if tariff.ceiling and whole_rate > tariff.ceiling.rate:
        raise NoPrice(told(tariff.ceiling), "declined")
    premium = to_kopecks(Fraction(sum_insured) * whole_rate / 100)
    steps += [shown for _, shown in multipliers]
    steps.append(
        step("step.premium", tariff.clause, sum=sum_insured, rate=whole_rate, premium=premium)
    )
    status = "priced" if is_own else tariff.status
    if status == "indicative":
        steps.append(told(tariff))
    return Price(status, premium, formula, steps)


def season_clause(library: Library, book: Rulebook) -> str | None:
    """The clause by which the price depends on the season, if it does."""
    tariff = book.tariff
    if any(each.when.high_season is not None for each in _all_rates(library, book)):
        return tariff.clause
    return next((each.clause for each in tariff.tables if each.is_seasonal), None)


def depends_on_cargo(library: Library, book: Rulebook, facts: Facts) -> bool:
    rows = [row for table in book.tariff.tables if table.when.holds(facts) for row in table.rows]
    conditions = [each.when for each in _all_rates(library, book)] + [each.when for each in rows]
    return any(each.named_cargo or each.cargo_not for each in conditions)


def _all_rates(library: Library, book: Rulebook) -> tuple[Rate, ...]:
    own = library.operator.tariffs.get(book.id, _NO_OWN_TARIFF)
    return own.rates + (book.tariff.rates.rows if book.tariff.rates else ())


def _rate(book: Rulebook, own: OwnTariff, facts: Facts) -> tuple[Decimal, bool, list[Step]]:
    """The base rate plus those of the extras, and whether the base is the operator's."""
    tariff = book.tariff
    rows = [(row, tariff.clause, True) for row in own.rates]
    if tariff.rates:
        rows += [(row, tariff.rates.clause, False) for row in tariff.rates.rows]
    if any(row.when.modes for row, _, _ in rows):
        required(facts.mode, "mode")
    if any(row.when.high_season is not None for row, _, _ in rows):
        required(facts.high_season, "high_season")
    titles: dict[str | None, str] = {None: book.cover.covers[required(facts.cover, "cover")].title}
    titles |= {name: each.title for name, each in book.cover.extras.items() if name in facts.extras}
    total, base_is_own, steps = Decimal(0), False, []
    for extra, title in titles.items():
        if extra and (terms := book.cover.extras[extra]).own_sum:
            raise NoPrice(step("step.extra_has_own_sum", terms.clause, title=title))
        found = next((r for r in rows if r[0].extra == extra and r[0].when.holds(facts)), None)
        if found:
            row, clause, is_own = found
            key = "step.extra_rate" if extra else "step.base_rate"
            steps.append(step(f"{key}.own" if is_own else key, clause, title=title, rate=row.rate))
            total += row.rate
            base_is_own |= is_own and extra is None
        elif extra is None and tariff.rates is None:
            raise NoPrice(told(tariff))
        elif extra is None or not _is_priced_by_coefficient(tariff, extra):
            raise NoPrice(step("step.no_rate", tariff.clause, title=title))
    return total, base_is_own, steps


def _is_priced_by_coefficient(tariff: Tariff, extra: str) -> bool:
    return any(extra in table.when.extras for table in tariff.tables) or any(
        extra in each.extras for each in tariff.ranges.values()
    )


def _table(table: Table, loads: list[Facts]) -> _Multiplier:
    if table.is_seasonal:
        required(loads[0].high_season, "high_season")
    rows = [next((row for row in table.rows if row.when.holds(load)), None) for load in loads]
    row = rows[0]
    if row is None or any(other is None or other.value != row.value for other in rows):
        raise NoPrice(step("step.no_single_row", table.clause, table=table.title))
    shown = step("step.table", table.clause, table=table.title, row=row.title, value=row.value)
    return Fraction(row.value), shown


def _ranges(tariff: Tariff, facts: Facts, chosen: Mapping[str, Decimal]) -> Iterator[_Multiplier]:
    for name, each in tariff.ranges.items():
        if each.extras and facts.extras.isdisjoint(each.extras):
            continue
        if name in chosen or each.extras or each.neutral != 1:
            value = chosen.get(name, each.neutral)
            key = "step.factor" if name in chosen else "step.factor_unset"
            shown = step(
                key, each.clause, title=each.title, value=value, min=each.min, max=each.max
            )
            yield Fraction(value), shown


def _within(bounds: Bounds, multipliers: list[_Multiplier]) -> list[_Multiplier]:
    """What brings the product of the bounded coefficients back to the nearer limit."""
    product = Fraction(prod(value for value, shown in multipliers if shown.clause == bounds.clause))
    held = min(max(product, Fraction(bounds.min)), Fraction(bounds.max))
    if held == product:
        return []
    shown = step("step.bounded", bounds.clause, value=held, min=bounds.min, max=bounds.max)
    return [(held / product, shown)]


def _franchise(grid: FranchiseGrid, given: Franchise | None, sum_insured: Decimal) -> _Multiplier:
    if given is None or not given.size(sum_insured):
        return Fraction(1), step("step.no_franchise", grid.clause)
    percent = given.size(sum_insured) * 100 / Fraction(sum_insured)
    published = grid.coefficients.get(given.kind, {})
    for size, value in published.items():
        if size == percent:
            key = f"step.franchise_factor.{given.kind}"
            return Fraction(value), step(key, grid.clause, percent=size, value=value)
    raise NoPrice(step("step.franchise_off_grid", grid.clause, percent=percent))


def _term(scale: TermScale, months: int) -> _Multiplier:
    if (share := scale.months.get(months)) is not None:
        return Fraction(share) / 100, step("step.term", scale.clause, months=months, share=share)
    return Fraction(months, 12), step("step.long_term", scale.longer, months=months)
