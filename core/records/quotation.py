"""A quote as it was given, and the client's order on it."""

from datetime import date
from decimal import Decimal
from typing import Literal

from pydantic import AwareDatetime

from core.quote import Shipment
from core.records.working import Worked
from core.terms import Policyholder, QuoteStatus, Record


class Offer(Record):
    rulebook: str
    name: str
    insurer: str
    edition: str
    status: QuoteStatus
    sum_insured: Decimal
    premium: Decimal | None
    extras: tuple[str, ...]
    steps: tuple[Worked, ...]
    terms: tuple[Worked, ...]
    edition_id: str | None = None


class Order(Record):
    rulebook: str
    ordered_at: AwareDatetime
    policyholder: Policyholder
    name: str | None
    inn: str | None
    phone: str | None


class Pricing(Record):
    """An underwriter's work on the ordered offer."""

    preliminary: Offer
    """As the client ordered it. Confirming puts `offer` in its place among the offers."""
    offer: Offer
    rate: Decimal | None = None
    factors: dict[str, Decimal] = {}
    confirmed_at: AwareDatetime | None = None
    how_to_pay: str | None = None
    term_months: int | None = None
    """Where the underwriter priced another term than the client asked for."""


class Quotation(Record):
    kind: Literal["quote"] = "quote"
    cargo_name: str
    origin: str | None
    destination: str | None
    shipment: Shipment
    offers: tuple[Offer, ...]
    """The one shown as the main offer comes first, and refusals last."""
    valid_until: date
    order: Order | None = None
    policy_number: str | None = None
    pricing: Pricing | None = None
    declined_because: str | None = None
    repricing: Pricing | None = None
    """A new price in the making. The confirmed one stands until this is confirmed too."""

    @property
    def confirmed(self) -> Pricing | None:
        """The price that the client holds."""
        return self.pricing if self.pricing and self.pricing.confirmed_at else None

    @property
    def latest_pricing(self) -> Pricing:
        first = self.offers[0]
        return self.repricing or self.pricing or Pricing(preliminary=first, offer=first)
