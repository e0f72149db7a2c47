"""The closed lists of the trade, and the base of every record."""

from collections.abc import Iterable
from typing import Annotated, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict

Mode = Literal["road", "rail", "air", "water_hold", "water_deck", "mixed"]
Cover = Literal["all_risks", "particular_average", "wreck_only", "named_perils"]
Policyholder = Literal["company", "entrepreneur", "individual"]
FranchiseKind = Literal["conditional", "unconditional"]
LossKind = Literal["damage", "total_loss", "theft", "no_truck", "late_truck", "late_delivery"]
Extent = Literal["destroyed", "damaged"]
Verdict = Literal["covered", "excluded", "needs_extra", "adjuster"]
QuoteStatus = Literal["priced", "indicative", "on_request", "declined"]
Timeliness = Literal["on_time", "disputable", "late"]

MODES: tuple[Mode, ...] = get_args(Mode)
POLICYHOLDERS: tuple[Policyholder, ...] = get_args(Policyholder)
EXTENTS: tuple[Extent, ...] = get_args(Extent)
FREIGHT_LOSSES: tuple[LossKind, ...] = ("no_truck", "late_truck", "late_delivery")

_T = TypeVar("_T")


def _is_not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("must be a whole number, not true or false")
    return value


Count = Annotated[int, BeforeValidator(_is_not_a_flag)]


class Record(BaseModel):
    """Immutable, and strict about names: a misspelt key must not pass as a default."""

    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True)


class BadField(ValueError):
    """The caller must supply or change one field."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field
        self.cause = cause


def required(value: _T | None, field: str) -> _T:
    if value is None:
        raise BadField(field, "is required, because the result depends on it")
    return value


def is_abroad(countries: Iterable[str | None]) -> bool:
    return bool(set(countries) - {None, "RU"})
