"""settlement.yaml: how a loss becomes a payout."""

from decimal import Decimal
from typing import Literal

from core.money import Money, Percent
from core.schema.entry import Clause, ConditionalEntry, Entry, Id, Text
from core.terms import Record


class Measure(ConditionalEntry):
    basis: Literal["sum_insured", "value"] = "value"
    """By the sum insured, or a part's share of it, the proportion is taken before salvage."""
    deduct_salvage: bool = True


class Waiver(Entry):
    """No proportion where every key given holds."""

    undeclared: bool = False
    share_from: Percent | None = None
    value_up_to: Money | None = None
    sum_from: Money | None = None


class Wear(Record):
    clause: Clause
    per_year: Percent | None = None
    up_to: Percent = Decimal(100)


class SubLimit(Record):
    title: Text
    clause: Clause
    percent: Percent
    """Of the sum insured."""


class Cost(ConditionalEntry):
    """A cost repaid beside the loss. Of several with one id, the first that applies is taken."""

    id: Id
    title: Text
    repaid: bool = True
    proportional: bool = True
    within_sum: bool = True
    """Whether it and the indemnity together are capped by the sum insured."""


class FreightPayout(Record):
    clause: Clause
    percent: Percent
    late_after_minutes: int | None = None
    """For `no_truck`, how late a truck that did come must be to count as a no-show."""
    late_clause: Clause | None = None


class Freight(Entry):
    """With no payouts, its own clause and text say that delay is not insured."""

    max_sum: Money | None = None
    payouts: dict[Literal["no_truck", "late_truck", "late_delivery"], FreightPayout] = {}


class SettlementRules(Record):
    """In each list of measures the first entry that applies is taken; the last has no `when`."""

    damage: tuple[Measure, ...]
    destroyed_part: tuple[Measure, ...] = ()
    """Measured as damage if empty."""
    total_loss: tuple[Measure, ...]
    partial_theft: tuple[Measure, ...]
    whole_theft: tuple[Measure, ...]
    constructive_total_loss: Clause | None = None
    """The clause by which a repair dearer than the cargo is settled as a total loss."""
    proportion: Clause
    waivers: tuple[Waiver, ...] = ()
    franchise: Clause
    cap: Clause
    aggregate: Clause | None = None
    """By which all payouts together stay within the sum insured. `cap` if left out."""
    recovered: Clause
    double_insurance: Clause
    wear: Wear | None = None
    sub_limits: dict[Id, SubLimit] = {}
    costs: tuple[Cost, ...] = ()
    freight: Freight
