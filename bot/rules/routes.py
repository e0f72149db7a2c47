"""The stateless rules API.

Routes that read Russian are plain functions, which FastAPI runs off the event loop.
"""

from collections.abc import Iterable
from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Path

from bot.rules import requests, responses
from bot.rules.errors import BadRequest
from core.coverage import Incident, coverage
from core.deadlines import DatedDuty, Timeline, deadlines
from core.library import Library
from core.quote import Shipment, quote
from core.refund import refund
from core.schema.rulebook import Rulebook
from core.settlement import Loss, settle
from dialogs.answers import answer
from dialogs.citing import worked
from dialogs.russian.reading import Reading
from locales import say

_Id = Annotated[str, Path(alias="id", description="The rulebook.", examples=["avangard"])]


def rules_router(library: Library) -> APIRouter:
    router = APIRouter(prefix="/api/v1/rulebooks", tags=["Rules"])
    one = APIRouter(
        prefix="/{id}",
        responses={
            404: {"description": "No such rulebook"},
            422: {"description": "A field is wrong or missing", "model": BadRequest},
        },
    )

    async def rulebook(name: _Id) -> Rulebook:
        return _among(library.rulebooks.values(), name)

    async def rulebook_on_offer(name: _Id) -> Rulebook:
        return _among(library.on_offer, name)

    @router.get("")
    async def list_rulebooks() -> responses.Rulebooks:
        """The rulebooks on offer, the main one first."""
        return responses.Rulebooks(rulebooks=tuple(map(_summary, library.on_offer)))

    @one.post("/quote")
    def quote_a_shipment(
        book: Annotated[Rulebook, Depends(rulebook_on_offer)], body: requests.QuoteRequest
    ) -> responses.QuoteAnswer:
        """Whether a shipment may be insured, for what sum and at what premium."""
        return _quote(library, book, body)

    @one.post("/deadlines")
    def work_out_deadlines(
        book: Annotated[Rulebook, Depends(rulebook)], body: requests.DeadlinesRequest
    ) -> responses.DeadlinesAnswer:
        """By when to notify, decide, pay, and claim from the carrier."""
        return _deadlines(library, book, body)

    @one.post("/coverage")
    def judge_an_event(
        book: Annotated[Rulebook, Depends(rulebook)], body: requests.CoverageRequest
    ) -> responses.CoverageAnswer:
        """What the rules say of a cause of loss told in Russian."""
        return _coverage(library, book, body)

    @one.post("/settlement")
    def settle_a_loss(
        book: Annotated[Rulebook, Depends(rulebook)], body: requests.SettlementRequest
    ) -> responses.SettlementAnswer:
        """The payout, supposing that the event is covered."""
        found = settle(book, Loss(**dict(body) | {"cargo": _cargo(library, body.cargo)}))
        return responses.SettlementAnswer(
            payout=found.payout, steps=worked(found.steps), clauses=found.clauses
        )

    @one.post("/refund")
    async def work_out_a_refund(
        book: Annotated[Rulebook, Depends(rulebook)], body: requests.RefundRequest
    ) -> responses.RefundAnswer:
        """What comes back, and by when, if the contract ends early."""
        found = refund(library, book, body)
        return responses.RefundAnswer(**vars(found) | {"steps": worked(found.steps)})

    @one.post("/ask")
    def ask_a_question(
        book: Annotated[Rulebook, Depends(rulebook)], body: requests.AskRequest
    ) -> responses.AskAnswer:
        """An answer from this rulebook with its clauses, or `answered: false`."""
        found = answer(library, book, _read(library, body.question))
        return responses.AskAnswer(
            answered=found is not None,
            text=found.text if found else say("rules.no_answer"),
            clauses=found.clauses if found else (),
        )

    router.include_router(one)
    return router


def _among(books: Iterable[Rulebook], name: str) -> Rulebook:
    by_id = {book.id: book for book in books}
    if name not in by_id:
        raise HTTPException(404, f"id: no such rulebook; known ones: {', '.join(by_id)}")
    return by_id[name]


def _now(library: Library) -> datetime:
    return datetime.now(library.operator.insurer_zone)


def _read(library: Library, text: str) -> Reading:
    return Reading(text, _now(library))


def _cargo(library: Library, text: str | None) -> frozenset[str]:
    return _read(library, text).cargo.cargo if text else frozenset()


def _summary(book: Rulebook) -> responses.RulebookSummary:
    return responses.RulebookSummary(
        **dict(book.about),
        id=book.id,
        covers={name: each.title for name, each in book.cover.covers.items()},
        extras={name: each.title for name, each in book.cover.extras.items()},
        factors={
            name: responses.FactorRange(title=each.title, min=each.min, max=each.max)
            for name, each in book.tariff.ranges.items()
        },
    )


def _quote(library: Library, book: Rulebook, body: requests.QuoteRequest) -> responses.QuoteAnswer:
    cargo = _cargo(library, body.cargo) if body.cargo else None
    found = quote(library, book, Shipment(**dict(body) | {"cargo": cargo}), _now(library).date())
    return responses.QuoteAnswer(
        status=found.status,
        sum_insured=found.sum_insured,
        premium=found.premium,
        terms=worked(found.terms),
        cargo=tuple(sorted(cargo or ())),
        steps=worked(found.steps),
        clauses=found.clauses,
    )


def _deadlines(
    library: Library, book: Rulebook, body: requests.DeadlinesRequest
) -> responses.DeadlinesAnswer:
    timeline = Timeline(**dict(body) | {"cargo": _cargo(library, body.cargo)})
    found = deadlines(library, book, timeline)
    return responses.DeadlinesAnswer(
        notice=responses.NoticeAnswer(**vars(found.notice), timeliness=found.timeliness),
        decision_by=found.decision_by,
        payment_by=found.payment_by,
        duties=tuple(map(_duty, found.duties)),
        carrier=tuple(map(_duty, found.carrier)),
        provisional=found.provisional,
        steps=worked(found.steps),
        clauses=found.clauses,
    )


def _duty(dated: DatedDuty) -> responses.DutyAnswer:
    return responses.DutyAnswer(
        text=dated.duty.text, clause=dated.duty.clause, by=dated.by, counted_from=dated.counted_from
    )


def _coverage(
    library: Library, book: Rulebook, body: requests.CoverageRequest
) -> responses.CoverageAnswer:
    said = _read(library, body.event)
    event = said.account
    incident = Incident(
        perils=event.perils or event.expenses,
        extent=event.extent,
        cover=body.cover,
        mode=body.mode or said.mode,
        extras=body.extras or None,
        countries=said.countries,
        cargo=_cargo(library, body.cargo) if body.cargo else said.cargo.cargo,
        cargo_is_guessed=body.cargo is None and not said.cargo.is_certain,
    )
    found = coverage(library, book, incident)
    return responses.CoverageAnswer(
        verdict=found.verdict,
        perils=incident.perils,
        cargo=tuple(sorted(incident.cargo)),
        extras_needed=found.extras_needed,
        steps=worked(found.steps),
        clauses=found.clauses,
    )
