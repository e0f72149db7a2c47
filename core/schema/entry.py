"""What every rulebook entry has: a clause, our own explanation, and when it applies."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from pydantic import StringConstraints

from core.money import Money
from core.terms import Cover, Extent, LossKind, Mode, Policyholder, Record

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Clause = Text
Id = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Country = Annotated[str, StringConstraints(pattern=r"^[A-Z]{2}$")]


@dataclass(frozen=True)
class Facts:
    """What is known of a shipment or a loss. None and the empty set mean not known."""

    cover: Cover | None = None
    mode: Mode | None = None
    policyholder: Policyholder | None = None
    extent: Extent | None = None
    loss_kind: LossKind | None = None
    guarded: bool | None = None
    special_conditions: bool | None = None
    high_season: bool | None = None
    international: bool | None = None
    cargo: frozenset[str] = frozenset()
    perils: frozenset[str] = frozenset()
    extras: frozenset[str] = frozenset()
    countries: frozenset[str] = frozenset()
    amount: Decimal | None = None
    term_days: int | None = None


class When(Record):
    """Every key given must hold; a list means any of its members.

    A key about something unknown does not hold, except those ending in `_not`.
    """

    covers: tuple[Cover, ...] = ()
    modes: tuple[Mode, ...] = ()
    policyholders: tuple[Policyholder, ...] = ()
    extents: tuple[Extent, ...] = ()
    loss_kinds: tuple[LossKind, ...] = ()
    loss_kinds_not: tuple[LossKind, ...] = ()
    guarded: bool | None = None
    special_conditions: bool | None = None
    high_season: bool | None = None
    international: bool | None = None
    cargo: tuple[Id, ...] = ()
    cargo_all: tuple[Id, ...] = ()
    """All of these at once."""
    cargo_not: tuple[Id, ...] = ()
    perils: tuple[Id, ...] = ()
    perils_not: tuple[Id, ...] = ()
    extras: tuple[Id, ...] = ()
    countries: tuple[Country, ...] = ()
    amount_over: Money | None = None
    amount_up_to: Money | None = None
    """Inclusive. The amount is the sum insured in a quote and the loss in a claim."""
    term_days_over: int | None = None

    def holds(self, facts: Facts) -> bool:
        return (
            (not self.covers or facts.cover in self.covers)
            and (not self.modes or facts.mode in self.modes)
            and (not self.cargo or not facts.cargo.isdisjoint(self.cargo))
            and (not self.perils or not facts.perils.isdisjoint(self.perils))
            and (not self.extras or not facts.extras.isdisjoint(self.extras))
            and (not self.countries or not facts.countries.isdisjoint(self.countries))
            and (not self.policyholders or facts.policyholder in self.policyholders)
            and (not self.extents or facts.extent in self.extents)
            and (not self.loss_kinds or facts.loss_kind in self.loss_kinds)
            and facts.loss_kind not in self.loss_kinds_not
            and facts.cargo.issuperset(self.cargo_all)
            and facts.cargo.isdisjoint(self.cargo_not)
            and facts.perils.isdisjoint(self.perils_not)
            and self.guarded in (None, facts.guarded)
            and self.special_conditions in (None, facts.special_conditions)
            and self.high_season in (None, facts.high_season)
            and self.international in (None, facts.international)
            and self._amount_holds(facts.amount)
            and (self.term_days_over is None or (facts.term_days or 0) > self.term_days_over)
        )

    @property
    def named_cargo(self) -> frozenset[str]:
        return frozenset(self.cargo + self.cargo_all)

    @property
    def is_about_amount(self) -> bool:
        return self.amount_over is not None or self.amount_up_to is not None

    def _amount_holds(self, amount: Decimal | None) -> bool:
        if amount is None:
            return not self.is_about_amount
        return (self.amount_over is None or amount > self.amount_over) and (
            self.amount_up_to is None or amount <= self.amount_up_to
        )


class Entry(Record):
    clause: Clause
    text: Text
    """One to three plain sentences, in our own words."""
    see: tuple[Clause, ...] = ()
    """Further clauses that bear on it."""

    @property
    def clauses(self) -> tuple[str, ...]:
        return (self.clause, *self.see)


class ConditionalEntry(Entry):
    when: When = When()
