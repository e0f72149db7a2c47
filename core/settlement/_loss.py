"""What is known of a loss."""

from decimal import Decimal

from pydantic import Field

from core.money import Franchise, Money, PositiveMoney
from core.terms import Count, Cover, LossKind, Mode, Record


class LossTerms(Record):
    loss_kind: LossKind = "damage"
    sum_insured: PositiveMoney | None = None
    cargo_value: PositiveMoney | None = None
    """Equal to the sum insured if left out."""
    value_declared: bool = True
    loss: Money | None = None
    """The damage, or the value of the part stolen or destroyed. Not needed for a whole cargo."""
    part_destroyed: bool = False
    """Only the part worth `loss` was destroyed. Without it `total_loss` is the whole cargo."""
    salvage: Money = Decimal(0)
    wear: Money | None = None
    age_years: Count | None = Field(None, ge=0, le=1000)
    """Full years since manufacture, if the insurer applies its scale of wear."""
    sub_limited: dict[str, Money] = {}
    """Parts of `loss` that fall under a sub-limit, such as `packing`."""
    franchise: Franchise | None = None
    other_insurance: Money = Decimal(0)
    """The sums insured by other insurers for the same cargo."""
    recovered: Money = Decimal(0)
    paid_before: Money = Decimal(0)
    """What other losses have already taken of the same sum insured."""
    costs: dict[str, Money] = {}
    """Costs beside the loss, such as `mitigation`."""
    freight: Money | None = None
    delay_minutes: Count | None = Field(None, ge=0, le=10**7)
    truck_came: bool = False
    """With `no_truck`: a fit truck came `delay_minutes` late, and was not loaded."""
    cover: Cover = "all_risks"
    mode: Mode | None = None
    extras: tuple[str, ...] = ()


class Loss(LossTerms):
    cargo: frozenset[str] = frozenset()
