"""What the rules routes take: the calculators' own records, with Russian text for ids."""

from typing import Annotated, Any

from pydantic import AfterValidator, ConfigDict, StringConstraints, model_validator

from core.deadlines import TimelineTerms
from core.quote import ShipmentTerms
from core.refund import EarlyEnd
from core.settlement import LossTerms
from core.terms import Cover, Mode, Record

_LONGEST_TEXT = 4096


def _has_no_nul(text: str) -> str:
    if "\0" in text:
        raise ValueError("must not contain a NUL character")
    return text


_Russian = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=_LONGEST_TEXT),
    AfterValidator(_has_no_nul),
]


def _example(**fields: Any) -> ConfigDict:
    return ConfigDict(json_schema_extra={"examples": [fields]})


def _without_nulls(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


class _Request(Record):
    @model_validator(mode="before")
    @classmethod
    def _null_is_left_out(cls, body: Any) -> Any:
        if not isinstance(body, dict):
            return body
        return {
            name: _without_nulls(value) if isinstance(value, dict) else value
            for name, value in _without_nulls(body).items()
        }


class QuoteRequest(_Request, ShipmentTerms):
    model_config = _example(
        cargo="цемент в мешках",
        sum_insured="1200000",
        mode="rail",
        guarded=True,
        departure_on="2026-06-15",
        franchise={"kind": "unconditional", "percent": "5"},
    )

    cargo: _Russian | None = None
    """What is shipped, in Russian."""


class DeadlinesRequest(_Request, TimelineTerms):
    model_config = _example(
        happened_at="2026-03-13T15:00:00+05:00",
        notified_at="2026-03-16T09:30:00+05:00",
        mode="road",
        documents_complete_on="2026-03-20",
        amount="250000",
    )

    cargo: _Russian | None = None
    """What was shipped, in Russian. Some duties hold for certain cargo only."""


class CoverageRequest(_Request):
    model_config = _example(event="в пути загорелся прицеп", cover="all_risks", mode="road")

    event: _Russian
    """What happened, in Russian."""
    cover: Cover = "all_risks"
    mode: Mode | None = None
    """Read from `event` if left out. If unknown, a verdict must hold for every transport."""
    extras: tuple[str, ...] = ()
    """The extras that the policy includes. If none are given, the usual ones are assumed."""
    cargo: _Russian | None = None
    """What was shipped, in Russian. Read from `event` if left out; a guess is never refused."""


class SettlementRequest(_Request, LossTerms):
    model_config = _example(
        loss_kind="damage",
        sum_insured="800000",
        cargo_value="1000000",
        loss="250000",
        franchise={"kind": "unconditional", "amount": "10000"},
    )

    cargo: _Russian | None = None
    """What was shipped, in Russian. Some rulebooks measure a loss of valuables differently."""


class RefundRequest(_Request, EarlyEnd):
    model_config = _example(
        reason="risk_ceased",
        premium="30000",
        concluded_on="2026-03-30",
        cover_starts_on="2026-04-01",
        cover_ends_on="2026-04-30",
        withdrawn_on="2026-04-11",
    )


class AskRequest(_Request):
    model_config = _example(question="что такое франшиза?")

    question: _Russian
    """In Russian."""
