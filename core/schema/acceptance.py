"""acceptance.yaml: who and what may be insured."""

from typing import Literal

from core.money import Money
from core.schema.entry import Clause, ConditionalEntry, Entry, Id
from core.terms import Record


class OnlyCargo(Entry):
    kinds: tuple[Id, ...]


class Restriction(ConditionalEntry):
    outcome: Literal["declined", "on_request", "term"]
    """`on_request` needs an underwriter's judgement; a `term` is only shown with the quote."""
    has_exceptions: bool = False
    """Some of this declined cargo is insurable, so a loss to it is not excluded outright."""


class SumBound(Record):
    amount: Money
    clause: Clause


class SumRules(Record):
    overinsurance: Clause
    minimum: SumBound | None = None
    maximum: SumBound | None = None
    undeclared: SumBound | None = None
    """The sum insured when the shipper declared no value."""


class Acceptance(Record):
    only_cargo: OnlyCargo | None = None
    restrictions: tuple[Restriction, ...] = ()
    sum: SumRules
    in_force_from_payment: Entry | None = None
    """Given where a contract takes force only on payment, unless it says otherwise."""
