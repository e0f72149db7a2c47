"""A policy in the operator's register."""

import re
from datetime import date
from decimal import Decimal

from core.money import Franchise
from core.schema.deadlines import Period
from core.terms import Cover, Mode, Policyholder, Record

_LATIN_TWINS = str.maketrans("АВЕЁКМНОРСТУХ", "ABEEKMHOPCTYX")


def number_key(number: str) -> str:
    """The same for every way of typing one number: case, separators and look-alike letters."""
    return "".join(each for each in number.upper().translate(_LATIN_TWINS) if each.isalnum())


def policy_key(number: str) -> str:
    """What tells one policy from another: 26-1/11 is not 26-11/1, and 777 is 000777."""
    parts = re.findall(r"\d+|[^\W\d_]", number.upper().translate(_LATIN_TWINS))
    return "".join(f"{each.lstrip('0') or '0'}." if each.isdigit() else each for each in parts)


class Policy(Record):
    number: str
    rulebook: str
    holder: str
    sum_insured: Decimal
    policyholder: Policyholder | None = None
    inn: str | None = None
    phone: str | None = None
    cargo: str | None = None
    mode: Mode | None = None
    origin: str | None = None
    destination: str | None = None
    concluded_on: date | None = None
    starts_on: date | None = None
    ends_on: date | None = None
    premium: Decimal | None = None
    paid_on: date | None = None
    cover: Cover | None = None
    extras: tuple[str, ...] = ()
    franchise: Franchise | None = None
    notice_period: Period | None = None
    edition_id: str | None = None
    cargo_value: Decimal | None = None
    """As declared when the cargo was insured."""
    covers_before_payment: bool = False
    """The contract sets aside the rulebook's rule that it takes force on payment."""

    def __eq__(self, other: object) -> bool:
        """The register adds the pin, and a policy that is read back equals the one saved."""
        return isinstance(other, Policy) and self._stated() == other._stated()

    def __hash__(self) -> int:
        return hash(self._stated())

    def _stated(self) -> tuple[object, ...]:
        return tuple(self.__dict__[e] for e in Policy.__pydantic_fields__ if e != "edition_id")
