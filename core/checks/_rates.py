"""Rates that can never apply."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from core.schema.entry import When
from core.schema.rulebook import Rulebook
from core.schema.tariff import Rate
from core.schema.vocabulary import Vocabulary
from core.terms import MODES, POLICYHOLDERS

_OF_A_LOSS = ("perils", "extents", "loss_kinds")
_ANY_OF = ("covers", "modes", "policyholders", "cargo", "extras", "countries", *_OF_A_LOSS)
_EACH_OF = ("cargo_all", "cargo_not", "perils_not", "loss_kinds_not")
_FLAGS = ("guarded", "special_conditions", "high_season", "international")
_LOWER_BOUNDS = ("amount_over", "term_days_over")


def idle_rates(
    rates: Sequence[Rate], path: str, book: Rulebook, vocabulary: Vocabulary
) -> Iterator[str]:
    for index, rate in enumerate(rates):
        cause = _impossible(rate, book, vocabulary) or _forestalled(rate, rates[:index], book)
        if cause:
            yield f"{path}.{index}: can never apply: {cause}"


def _impossible(rate: Rate, book: Rulebook, vocabulary: Vocabulary) -> str | None:
    when, only, most = rate.when, book.acceptance.only_cargo, book.acceptance.sum.maximum
    if key := next((each for each in _OF_A_LOSS if getattr(when, each)), None):
        return f"`{key}` describes a loss, and is unknown in a quote"
    if extra := book.cover.extras.get(rate.extra or ""):
        if extra.own_sum:
            return f"{rate.extra} has a sum insured of its own, which an underwriter prices"
        if extra.covers and when.covers and set(extra.covers).isdisjoint(when.covers):
            return f"{rate.extra} cannot be added to these covers"
    if when.cargo and set(when.cargo) <= set(when.cargo_not):
        return "`cargo_not` rules out all of `cargo`"
    cargo = frozenset(when.cargo).intersection(vocabulary.cargo)
    if only and cargo and cargo == vocabulary.kinds(cargo) and cargo.isdisjoint(only.kinds):
        return f"this cargo is not accepted ({only.clause})"
    bounds = (when.amount_up_to, most.amount if most else None)
    if any(each is not None and each <= (when.amount_over or 0) for each in bounds):
        return "no sum insured lies within its bounds"
    return None


def _forestalled(rate: Rate, earlier: Sequence[Rate], book: Rulebook) -> str | None:
    """Every shipment that it fits takes an earlier rate, or gets no price at all."""
    takers = [
        (each.when, f"entry {index} comes first")
        for index, each in enumerate(earlier)
        if each.extra == rate.extra
    ] + [
        (each.when, f"clause {each.clause} makes it {each.outcome}")
        for each in book.acceptance.restrictions
        if each.outcome != "term"
    ]
    causes = []
    for case in _cases(rate.when, book):
        cause = next((cause for when, cause in takers if _includes(when, case)), None)
        if cause is None:
            return None
        causes.append(cause)
    return "; ".join(dict.fromkeys(causes))


def _cases(when: When, book: Rulebook) -> Iterator[When]:
    """The condition split into one case for each cover, transport, policyholder and cargo."""
    options: dict[str, Iterable[str]] = {
        "covers": when.covers or book.cover.covers,
        "modes": when.modes or MODES,
        "policyholders": when.policyholders or POLICYHOLDERS,
    }
    if when.cargo:
        options["cargo"] = when.cargo
    for chosen in product(*options.values()):
        yield when.model_copy(update={k: (v,) for k, v in zip(options, chosen, strict=True)})


def _includes(wide: When, narrow: When) -> bool:
    """Whether `wide` is sure to hold wherever `narrow` does."""
    for key, ours in wide:
        if ours is None or ours == ():
            continue
        theirs = getattr(narrow, key)
        if theirs is None or theirs == () or not _is_looser(key, ours, theirs):
            return False
    return True


def _is_looser(key: str, ours: Any, theirs: Any) -> bool:
    if key in _ANY_OF:
        return set(ours) >= set(theirs)
    if key in _EACH_OF:
        return set(ours) <= set(theirs)
    if key in _FLAGS:
        return bool(ours == theirs)
    return bool(ours <= theirs if key in _LOWER_BOUNDS else ours >= theirs)
