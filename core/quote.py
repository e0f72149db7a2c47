"""May this shipment be insured, for what sum, and at what premium."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import ceil

from pydantic import Field

from core.library import Library, known
from core.moments import Day
from core.money import Coefficient, Franchise, PositiveMoney
from core.premium import NoPrice, Price, depends_on_cargo, price, season_clause
from core.schema.acceptance import SumRules
from core.schema.entry import Country, Facts
from core.schema.rulebook import Rulebook
from core.steps import Step, cited, step, told
from core.terms import BadField, Count, Cover, Mode, Policyholder, QuoteStatus, Record, required

_HOME = "RU"
_DAYS_IN_MONTH = 30
_SHORTEST_MONTH = 28


class ShipmentTerms(Record):
    sum_insured: PositiveMoney | None = None
    """The cargo's value if left out."""
    cargo_value: PositiveMoney | None = None
    value_declared: bool = True
    mode: Mode | None = None
    cover: Cover = "all_risks"
    policyholder: Policyholder = "company"
    franchise: Franchise | None = None
    guarded: bool | None = None
    """Priced as unguarded if left out."""
    special_conditions: bool = False
    high_season: bool | None = None
    departure_on: Day | None = None
    """Gives the season when `high_season` is left out."""
    term_months: Count | None = Field(None, ge=1, le=120)
    """One month if neither this nor `term_days` is given."""
    term_days: Count | None = Field(None, ge=1, le=3660)
    extras: tuple[str, ...] = ()
    countries: tuple[Country, ...] = ()
    factors: dict[str, Coefficient] = {}
    """An underwriter's coefficients, each within its published range."""


class Shipment(ShipmentTerms):
    cargo: frozenset[str] | None = None
    """Vocabulary ids. Empty for cargo that was named but not recognised."""


@dataclass(frozen=True)
class Quote:
    status: QuoteStatus
    sum_insured: Decimal
    premium: Decimal | None
    steps: tuple[Step, ...]
    """The working; with no premium, the reasons come first."""
    terms: tuple[Step, ...]
    """Conditions that the cover depends on."""
    clauses: tuple[str, ...]
    formula: tuple[Fraction, ...] = ()
    """The rate in per cent, then each coefficient."""


def quote(library: Library, book: Rulebook, shipment: Shipment, today: date | None = None) -> Quote:
    """With `today`, a shipment that gives neither its season nor its day departs today."""
    if not today or shipment.high_season is not None or shipment.departure_on:
        return _quote(library, book, shipment)
    found = _quote(library, book, shipment.model_copy(update={"departure_on": today}))
    if found.premium is None or not (clause := season_clause(library, book)):
        return found
    return replace(found, steps=(step("step.departs_today", clause, day=today), *found.steps))


def _quote(library: Library, book: Rulebook, shipment: Shipment) -> Quote:
    sum_insured, sum_steps = _sum_insured(book.acceptance.sum, shipment)
    facts = _facts(library, book, shipment, sum_insured)
    applying = [each for each in book.acceptance.restrictions if each.when.holds(facts)]
    terms = tuple(told(each) for each in applying if each.outcome == "term")

    def answer(status: QuoteStatus, steps: list[Step], priced: Price | None = None) -> Quote:
        shown = () if status == "declined" else terms
        premium, formula = (priced.premium, priced.formula) if priced else (None, ())
        clauses = cited((), [*steps, *shown])
        return Quote(status, sum_insured, premium, tuple(steps), shown, clauses, formula)

    refusals = [told(each) for each in applying if each.outcome == "declined"]
    referrals = [told(each) for each in applying if each.outcome == "on_request"]
    if only := book.acceptance.only_cargo:
        kinds = library.vocabulary.kinds(required(shipment.cargo, "cargo"))
        if kinds and kinds.isdisjoint(only.kinds):
            refusals.append(told(only))
        elif not kinds or not kinds.issubset(only.kinds):
            referrals.append(step("step.cargo_unsure", only.clause, text=only.text))
    if refusals := refusals or _cover_refusals(book, shipment):
        return answer("declined", refusals)
    if referrals:
        return answer("on_request", referrals + sum_steps)
    if shipment.cargo is None and depends_on_cargo(library, book, facts):
        required(shipment.cargo, "cargo")
    try:
        priced = price(
            library,
            book,
            replace(facts, guarded=False) if facts.guarded is None else facts,
            sum_insured=sum_insured,
            franchise=shipment.franchise,
            months=shipment.term_months or ceil((shipment.term_days or 1) / _DAYS_IN_MONTH),
            factors=shipment.factors,
        )
    except NoPrice as unpriced:
        return answer(unpriced.status, [unpriced.reason, *sum_steps])
    return answer(priced.status, sum_steps + priced.steps, priced)


def _facts(library: Library, book: Rulebook, shipment: Shipment, sum_insured: Decimal) -> Facts:
    for name in known("factors", shipment.factors, book.tariff.ranges):
        if fault := book.tariff.ranges[name].fault(shipment.factors[name]):
            raise BadField(f"factors.{name}", fault)
    high_season = shipment.high_season
    if high_season is None and shipment.departure_on:
        high_season = shipment.departure_on.month in library.operator.high_season_months
    countries = frozenset(shipment.countries)
    months = shipment.term_months
    return Facts(
        cover=shipment.cover,
        mode=shipment.mode,
        policyholder=shipment.policyholder,
        guarded=shipment.guarded,
        special_conditions=shipment.special_conditions,
        high_season=high_season,
        international=bool(countries - {_HOME}),
        cargo=known("cargo", shipment.cargo or (), library.vocabulary.cargo),
        extras=known("extras", shipment.extras, book.cover.extras),
        countries=countries,
        amount=sum_insured,
        term_days=shipment.term_days or (months * _SHORTEST_MONTH if months else None),
    )


def _sum_insured(rules: SumRules, shipment: Shipment) -> tuple[Decimal, list[Step]]:
    asked = shipment.sum_insured or shipment.cargo_value
    if (fixed := rules.undeclared) and (asked is None or not shipment.value_declared):
        return fixed.amount, [step("step.sum_undeclared", fixed.clause, sum=fixed.amount)]
    amount, steps = required(asked, "sum_insured"), []
    if shipment.cargo_value and amount > shipment.cargo_value:
        amount = shipment.cargo_value
        steps.append(step("step.sum_cut_to_value", rules.overinsurance, sum=amount))
    if rules.minimum and amount < rules.minimum.amount:
        amount = rules.minimum.amount
        steps.append(step("step.sum_raised", rules.minimum.clause, sum=amount))
    if rules.maximum and amount > rules.maximum.amount:
        amount = rules.maximum.amount
        steps.append(step("step.sum_lowered", rules.maximum.clause, sum=amount))
    return amount, steps


def _cover_refusals(book: Rulebook, shipment: Shipment) -> list[Step]:
    covers = book.cover.covers
    if shipment.cover not in covers:
        titles = [each.title for each in covers.values()]
        return [step("step.no_such_cover", next(iter(covers.values())).clause, titles=titles)]
    return [
        step("step.extra_not_for_cover", extra.clause, title=extra.title)
        for extra in map(book.cover.extras.__getitem__, dict.fromkeys(shipment.extras))
        if extra.covers and shipment.cover not in extra.covers
    ]
