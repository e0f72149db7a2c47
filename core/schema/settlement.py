"""settlement.yaml: how a loss becomes a payout."""

from decimal import Decimal
from typing import Literal

from core.money import Money, Percent
from core.schema.entry import Clause, ConditionalEntry, Entry, Id, Text
from core.terms import Record


class WholeLoss(ConditionalEntry):
    basis: Literal["sum_insured", "value"]
    """A loss measured by the sum insured already holds the proportion."""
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
    proportional: bool
    within_sum: bool
    """Whether it and the indemnity together are capped by the sum insured."""


class FreightPayout(Record):
    clause: Clause
    percent: Percent
    late_after_minutes: int | None = None
    late_clause: Clause | None = None


class Freight(Entry):
    """With no payouts, its own clause and text say that delay is not insured."""

    max_sum: Money | None = None
    payouts: dict[Literal["no_truck", "late_truck", "late_delivery"], FreightPayout] = {}


class SettlementRules(Record):
    damage: tuple[ConditionalEntry, ...]
    total_loss: tuple[WholeLoss, ...]
    partial_theft: tuple[ConditionalEntry, ...]
    whole_theft: tuple[WholeLoss, ...]
    """In these four lists the first entry that applies is taken; the last has no `when`."""
    proportion: Clause
    waivers: tuple[Waiver, ...] = ()
    franchise: Clause
    cap: Clause
    recovered: Clause
    double_insurance: Clause
    wear: Wear | None = None
    sub_limits: dict[Id, SubLimit] = {}
    costs: tuple[Cost, ...] = ()
    freight: Freight
