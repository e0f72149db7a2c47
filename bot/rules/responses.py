"""What the rules routes answer."""

from datetime import date, datetime
from decimal import Decimal
from typing import Annotated

from pydantic import Field, PlainSerializer, WithJsonSchema

from core.records.working import Worked
from core.schema.rulebook import About
from core.terms import Cover, QuoteStatus, Record, Timeliness, Verdict

_Roubles = Annotated[
    Decimal,
    PlainSerializer(lambda amount: f"{amount:.2f}"),
    WithJsonSchema({"type": "string", "pattern": r"^\d+\.\d{2}$", "examples": ["41904.00"]}),
]
_Moment = Annotated[
    datetime,
    PlainSerializer(datetime.isoformat),
    WithJsonSchema({"type": "string", "format": "date-time"}),
]


class Cited(Record):
    clauses: tuple[str, ...] = Field(examples=[["3.5(к)", "3.2.1"]])
    """The most relevant first."""


class Calculated(Cited):
    steps: tuple[Worked, ...]
    """The working in Russian, each step with its clause."""


class FactorRange(Record):
    title: str
    min: Decimal
    max: Decimal


class RulebookSummary(About):
    id: str
    covers: dict[Cover, str]
    """Titles by the values that `cover` takes."""
    extras: dict[str, str]
    """Titles by the values that `extras` takes."""
    factors: dict[str, FactorRange]
    """The coefficients that a quote's `factors` may set."""


class Rulebooks(Record):
    rulebooks: tuple[RulebookSummary, ...]


class QuoteAnswer(Calculated):
    status: QuoteStatus
    """An underwriter confirms an `indicative` price, and sets one that is `on_request`."""
    sum_insured: _Roubles
    """After the cargo's value and the rulebook's limits are applied."""
    premium: _Roubles | None
    terms: tuple[Worked, ...]
    """Conditions that the cover depends on."""
    cargo: tuple[str, ...]
    """The kinds and traits that were read from the text."""


class NoticeAnswer(Record):
    due: _Moment | None
    """The earliest deadline over all readings and zones. Null where the rules set none."""
    latest: _Moment | None
    timeliness: Timeliness | None
    """`on_time` up to `due`, `disputable` up to `latest`. Null without `notified_at`."""


class DutyAnswer(Worked):
    by: date | None
    counted_from: date | None


class DeadlinesAnswer(Calculated):
    notice: NoticeAnswer
    decision_by: date | None
    payment_by: date | None
    duties: tuple[DutyAnswer, ...]
    """The other duties of the client and the insurer."""
    carrier: tuple[DutyAnswer, ...]
    """What keeps the claim against the carrier alive."""
    provisional: bool
    """Some date lies in a year whose days off are not yet decreed."""


class CoverageAnswer(Calculated):
    verdict: Verdict
    """What the rules say. A person decides the claim."""
    perils: tuple[str, ...]
    """The perils that were read from the text."""
    cargo: tuple[str, ...]
    """The kinds and traits that were read from the text."""
    extras_needed: tuple[str, ...]


class SettlementAnswer(Calculated):
    payout: _Roubles


class RefundAnswer(Calculated):
    refund: _Roubles
    cooling_off_until: date | None
    pay_by: date | None
    """Null where nothing comes back or the rules set no date."""
    provisional: bool
    """Some date lies in a year whose days off are not yet decreed."""


class AskAnswer(Cited):
    answered: bool
    text: str
