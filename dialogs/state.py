"""What a conversation remembers between turns. It is stored: add fields with defaults only."""

from datetime import datetime
from typing import Any, Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field

from core.terms import Cover


class Doubt(BaseModel):
    """Why an answer was not taken, and the values it may have meant."""

    text: str
    options: list[Any] = Field(default_factory=list)


class Draft(BaseModel):
    flow: str
    id: int
    started_at: datetime
    answers: dict[str, Any] = Field(default_factory=dict)
    """By slot, as JSON. None stands for a question that was skipped."""
    order: list[str] = Field(default_factory=list)
    """Slots as they were answered, for going back."""
    asking: str | None = None
    wanted: str | None = None
    """A slot that the client chose to open, which comes before any other."""
    offered: dict[str, Any] = Field(default_factory=dict)
    """The values behind the current question's buttons."""
    doubts: dict[str, Doubt] = Field(default_factory=dict)
    case: str | None = None
    saved: dict[str, Any] = Field(default_factory=dict)
    """The flow's own notes, such as what it last wrote to its case."""


class Pending(BaseModel):
    """A message kept while the client says what it meant."""

    id: int
    text: str
    sent_at: datetime
    written_at: datetime


class Context(BaseModel):
    """The insurance that the client's questions are about."""

    rulebook: str | None = None
    cover: Cover | None = None
    extras: tuple[str, ...] = ()
    quote: str | None = None
    """The number of the last quote."""


class Asked(BaseModel):
    """The last question answered, for «а у Баланса?». It holds none of the client's words."""

    topic: str | None = None
    perils: tuple[str, ...] = ()
    rulebook: str | None = None
    """The one that the client named, or that their cargo pointed to."""


class State(BaseModel):
    version: Literal[1] = 1
    draft: Draft | None = None
    suspended: dict[str, Draft] = Field(default_factory=dict)
    """Interrupted drafts by flow, oldest first."""
    serial: int = 0
    misses: int = 0
    pending: Pending | None = None
    context: Context = Field(default_factory=Context)
    asked: Asked | None = None
    last_shipment: dict[str, Any] = Field(default_factory=dict)
    """The answers behind the last quote, for repeating it."""
    shipments: list[str] = Field(default_factory=list)
    """The parts of a message that told of several shipments, until each is priced."""
    consent: str | None = None
    """The version of the text that was agreed to."""
    phone: str | None = None
    zone: ZoneInfo | None = None
    """The zone of the client's device, where the channel tells it."""
    claim: str | None = None
    """The claim that files go to."""
    unanswered_files: list[int] = Field(default_factory=list)
    repeated_files: int = 0
    with_staff: bool = False
    staff_wrote_at: datetime | None = None
    on_arrival: str | None = None
    """The button to press when a hand-over link is opened."""
    active_at: datetime | None = None
    labels: dict[str, str] = Field(default_factory=dict)
    """The buttons last shown, by id, so that typing a label presses it."""

    def next_serial(self) -> int:
        self.serial += 1
        return self.serial
