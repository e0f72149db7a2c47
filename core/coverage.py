"""What the rules say of a cause of loss. A person decides the claim."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

from core.library import Library, known
from core.schema.acceptance import Restriction
from core.schema.cover import CoverRules, PerilRule
from core.schema.entry import Entry, Facts
from core.schema.rulebook import Rulebook
from core.steps import Step, cited, step, told
from core.terms import EXTENTS, MODES, BadField, Cover, Extent, Mode, Record, Verdict


class Incident(Record):
    perils: tuple[str, ...]
    cover: Cover = "all_risks"
    mode: Mode | None = None
    extent: Extent | None = None
    extras: tuple[str, ...] | None = None
    """None if not known: then the rulebook's usual extras are assumed."""
    countries: frozenset[str] = frozenset()
    """Where it happened, or where the route lay."""
    cargo: frozenset[str] = frozenset()
    cargo_is_guessed: bool = False
    """Taken from the story, where a robber's gun or a stray cow may pass for the cargo."""


@dataclass(frozen=True)
class Coverage:
    verdict: Verdict
    steps: tuple[Step, ...]
    clauses: tuple[str, ...]
    extras_needed: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Finding:
    verdict: Verdict
    entry: Entry
    extra: str | None = None


def standing_rules(rules: Iterable[PerilRule], peril: str, facts: Facts) -> list[PerilRule]:
    """The rules that apply to a peril and are not overridden by another that does."""
    applying = [rule for rule in rules if peril in rule.perils and rule.when.holds(facts)]
    return [
        rule
        for rule in applying
        if not any(rule.clause in other.overrides for other in applying if other is not rule)
    ]


def coverage(library: Library, book: Rulebook, incident: Incident) -> Coverage:
    rules = book.cover
    incident = _as_listed(rules, incident)
    known("cargo", incident.cargo, library.vocabulary.cargo)
    perils = known("perils", incident.perils, library.vocabulary.perils)
    usual = [name for name, extra in rules.extras.items() if extra.usual]
    extras = known("extras", usual if incident.extras is None else incident.extras, rules.extras)
    terms = rules.covers[incident.cover]
    relevant = [rule for rule in rules.rules if not perils.isdisjoint(rule.perils)]
    # Whatever is not known is tried every way: the verdict stands only if all ways agree.
    modes = MODES if incident.mode is None else (incident.mode,)
    extents = EXTENTS if incident.extent is None else (incident.extent,)
    findings = [
        finding
        for mode, extent in product(modes, extents)
        for finding in _deciding(
            library,
            relevant,
            incident.perils,
            Facts(
                cover=incident.cover,
                mode=mode,
                extent=extent,
                extras=extras,
                cargo=incident.cargo,
                perils=perils,
            ),
            _otherwise(rules, incident.cover),
        )
    ]
    found = list(dict.fromkeys(findings))
    if outside := _outside_territory(book, incident):
        return _summed_up(rules, incident, outside)
    if not found:
        return Coverage("adjuster", (step("step.no_peril", terms.clause),), (terms.clause,))
    if refusals := _refusals(book, incident, found):
        return _on_declined_cargo(library, rules, incident, found, refusals)
    return _with_doubts(library, incident, _summed_up(rules, incident, found))


def _as_listed(rules: CoverRules, incident: Incident) -> Incident:
    """A cover that the rulebook gives only to certain cargo is the listed one for that cargo."""
    if implied := rules.implied_covers.get(incident.cover):
        cargo = incident.cargo.union(implied.cargo)
        return incident.model_copy(update={"cover": implied.cover, "cargo": cargo})
    if incident.cover not in rules.covers:
        names = ", ".join([*rules.covers, *rules.implied_covers])
        raise BadField("cover", f"this rulebook has only {names}")
    return incident


def _with_doubts(library: Library, incident: Incident, found: Coverage) -> Coverage:
    """A doubt leaves a yes to the adjuster, and a doubt of the cause itself a no as well."""
    doubts = [
        told(Entry(clause=found.clauses[0], text=each.doubt))
        for each in map(library.vocabulary.perils.__getitem__, incident.perils)
        if each.doubt and (found.verdict == "covered" or each.doubts_refusal)
    ]
    return Coverage("adjuster", (*doubts, *found.steps), found.clauses) if doubts else found


def _outside_territory(book: Rulebook, incident: Incident) -> list[_Finding]:
    return [
        _Finding("excluded", each)
        for each in book.acceptance.restrictions
        if each.outcome == "declined"
        and each.when.countries
        and each.when.holds(Facts(countries=incident.countries))
    ]


def _refusals(book: Rulebook, incident: Incident, findings: list[_Finding]) -> list[Restriction]:
    """Cargo that the rulebook declines is uninsured, whatever befell it."""
    if any(each.extra and book.cover.extras[each.extra].own_sum for each in findings):
        return []
    return [
        each
        for each in book.acceptance.restrictions
        if each.outcome == "declined"
        and each.when.named_cargo
        and not each.has_exceptions
        and each.when.holds(Facts(cargo=incident.cargo))
    ]


def _on_declined_cargo(
    library: Library,
    rules: CoverRules,
    incident: Incident,
    findings: list[_Finding],
    refusals: list[Restriction],
) -> Coverage:
    excluded = [each for each in findings if each.verdict == "excluded"]
    named = incident.cargo & frozenset().union(*(each.when.named_cargo for each in refusals))
    # A declined trait takes the whole load with it; a declined kind leaves other kinds insured.
    is_whole_load = not named < library.vocabulary.kinds(incident.cargo)
    if excluded == findings or (is_whole_load and not incident.cargo_is_guessed):
        refused = [_Finding("excluded", each) for each in refusals]
        return _summed_up(rules, incident, excluded + refused)
    otherwise = _summed_up(rules, incident, findings)
    doubts = [step("step.cargo_declined", each.clause, text=each.text) for each in refusals]
    steps = (*otherwise.steps, *doubts)
    return Coverage("adjuster", steps, cited(otherwise.clauses[:1], [*doubts, *steps]))


def _otherwise(rules: CoverRules, cover: Cover) -> _Finding:
    terms = rules.covers[cover]
    if terms.otherwise:
        return _Finding(terms.otherwise.verdict, terms.otherwise)
    return _Finding("adjuster", Entry(clause=terms.clause, text=terms.text))


def _deciding(
    library: Library,
    rules: Sequence[PerilRule],
    perils: Sequence[str],
    facts: Facts,
    otherwise: _Finding,
) -> list[_Finding]:
    """A circumstance with its own rule decides; then an adverse root cause; events; outcomes."""
    by_role: dict[str, list[_Finding]] = defaultdict(list)
    for peril in perils:
        found = [
            _Finding("covered" if rule.extra in facts.extras else rule.verdict, rule, rule.extra)
            for rule in standing_rules(rules, peril, facts)
        ]
        by_role[library.vocabulary.perils[peril].role] += found or [otherwise]
    settled = [each for each in by_role["circumstance"] if each is not otherwise]
    if settled and not _are_paid_costs(settled):
        return settled
    roots = [each for each in by_role["root"] if each is not otherwise]
    if against := [each for each in roots if each.verdict != "covered"]:
        # A firm exclusion stands however another cause is judged.
        excluded = [each for each in against if each.verdict == "excluded"]
        events = by_role["event"]
        is_moot = all(each.verdict == "adjuster" for each in against) and all(
            each.verdict == "excluded" and each is not otherwise for each in events
        )
        return excluded or (events if is_moot else []) or against
    # An extra lifts the exclusions that its rule refers to, and no others.
    lifted = {clause for each in roots if each.extra for clause in each.entry.clauses}
    events = [
        each
        for each in by_role["event"]
        if not lifted or (each is not otherwise and each.entry.clause not in lifted)
    ]
    return roots + events or by_role["outcome"] or by_role["root"] or settled


def _are_paid_costs(findings: list[_Finding]) -> bool:
    """A rule that pays whatever the cause is for costs, and they follow the loss behind them."""
    return all(
        each.verdict == "covered"
        and isinstance(rule := each.entry, PerilRule)
        and not rule.when.perils
        for each in findings
    )


def _summed_up(rules: CoverRules, incident: Incident, findings: list[_Finding]) -> Coverage:
    verdicts = {each.verdict for each in findings}
    steps = list(dict.fromkeys(each.entry for each in findings))
    shown = [told(entry) for entry in steps]
    verdict: Verdict = findings[0].verdict if len(verdicts) == 1 else "adjuster"
    if len(verdicts) > 1:
        shown.append(step("step.verdicts_differ", steps[0].clause))
    needed = dict.fromkeys(f.extra for f in findings if f.extra and f.verdict == "needs_extra")
    for name in dict.fromkeys(f.extra for f in findings if f.extra and f.verdict == "covered"):
        extra = rules.extras[name]
        if incident.extras is None:
            shown.append(step("step.extra_assumed", extra.clause, title=extra.title))
        else:
            shown.append(step("step.extra_bought", extra.clause, title=extra.title))
    clauses = [entry.clause for entry in steps] + [each for entry in steps for each in entry.see]
    return Coverage(verdict, tuple(shown), cited(clauses, shown), tuple(needed))
