"""A case: one numbered piece of a client's business."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import Field

from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import ChangeRequest, Question, WithdrawalRequest

CaseKind = Literal["quote", "claim", "withdrawal", "change", "question"]
Status = Literal[
    "quoted",
    "replaced",
    "new",
    "in_progress",
    "review",
    "accepted",
    "declined",
    "paid",
    "issued",
    "closed",
]
Details = Annotated[
    Notice | Quotation | WithdrawalRequest | ChangeRequest | Question, Field(discriminator="kind")
]

# Statuses in which staff owe the client something.
OPEN: tuple[Status, ...] = ("new", "in_progress", "review", "accepted")
ENDED: tuple[Status, ...] = ("declined", "paid", "issued", "closed")

D_co = TypeVar("D_co", bound=Details, covariant=True)


@dataclass(frozen=True)
class Case(Generic[D_co]):
    number: str
    status: Status
    registered_at: datetime
    details: D_co

    @property
    def is_open(self) -> bool:
        return self.status in OPEN
