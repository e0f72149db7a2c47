"""The franchise on the client's own sums, and a what-if calculator."""

from collections.abc import Sequence
from decimal import Decimal

from core.money import Franchise, percent_of, to_kopecks
from core.records.quotation import Quotation
from core.schema.rulebook import Rulebook
from core.settlement import Loss, settle
from core.terms import FranchiseKind
from dialogs import drafts
from dialogs.citing import cite, cite_step
from dialogs.flow import Flow, Slot, Unclear
from dialogs.flows.quote.card import book_of, franchise_text
from dialogs.flows.quote.shipment import VALUE
from dialogs.replies import bullets, button
from dialogs.russian.reading import Reading
from dialogs.slots.money import Roubles, roubles
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say
from locales.formats import money, number

_WHAT_IF_LOSS = r"(если|при) (\w+ ){0,2}(убыт|ущерб)"
_SAMPLE_SUM = Decimal(1_000_000)
_SAMPLE_FRANCHISE = Franchise(percent=Decimal(5))
_KINDS: tuple[FranchiseKind, ...] = ("conditional", "unconditional")


def worked_example(turn: Turn, book: Rulebook) -> str:
    own_sum, own_franchise = _own_sums(turn)
    total, franchise = (
        _within_limits(book, own_sum or _SAMPLE_SUM),
        own_franchise or _SAMPLE_FRANCHISE,
    )
    size = to_kopecks(franchise.size(total))
    head = say(
        "franchise.your_example" if own_sum else "franchise.example",
        sum=total,
        percent=size * 100 / total,
        size=size,
    )
    losses = (to_kopecks(size * Decimal("0.6")), min(size * 4, total))
    lines = [_payouts(book, total, franchise, each) for each in losses]
    chosen = [say("franchise.yours", franchise=franchise_text(franchise))] if own_franchise else []
    return "\n".join((head, bullets(lines), *chosen))


def hear_what_if(turn: Turn, said: Reading) -> bool:
    """«А если убыток 100 тысяч?» is worked out on the client's quote."""
    if (said.event.perils and said.intent == "loss") or not said.mentions(_WHAT_IF_LOSS):
        return False
    case = turn.records.case(turn.state.context.quote or "", Quotation)
    book = case and turn.state.context.rulebook and book_of(turn.library, case.details.offers[0])
    try:
        loss = roubles(said.amount(expected=False))
    except Unclear:
        return False
    if case is None or not book or loss is None or said.mentions("франшиз"):
        return False
    shipment, total = case.details.shipment, case.details.offers[0].sum_insured
    if total is None or loss > (value := shipment.cargo_value or total):
        return False
    told = Loss(sum_insured=total, cargo_value=value, loss=loss, franchise=shipment.franchise)
    found = settle(book, told)
    head = say("franchise.your_payout", loss=loss, number=case.number, payout=found.payout)
    turn.say(f"{head}\n{bullets([cite_step(each) for each in found.steps])}")
    return True


def _own_sums(turn: Turn) -> tuple[Decimal | None, Franchise | None]:
    draft = turn.state.draft
    if draft and draft.flow == "quote" and draft.case is None:
        return VALUE.of(draft), None
    if case := turn.records.case(turn.state.context.quote or "", Quotation):
        return case.details.offers[0].sum_insured, case.details.shipment.franchise
    policies = turn.records.own_policies()
    return (policies[0].sum_insured, policies[0].franchise) if policies else (None, None)


def _within_limits(book: Rulebook, total: Decimal) -> Decimal:
    ceiling = book.acceptance.sum.maximum
    return min(total, ceiling.amount) if ceiling else total


def _payouts(book: Rulebook, total: Decimal, franchise: Franchise, loss: Decimal) -> str:
    conditional, unconditional = (
        settle(book, Loss(sum_insured=total, cargo_value=total, loss=loss, franchise=each)).payout
        for each in (franchise.model_copy(update={"kind": kind}) for kind in _KINDS)
    )
    return say("franchise.payouts", loss=loss, conditional=conditional, unconditional=unconditional)


class Total(Roubles):
    name = "insured_for"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Decimal]:
        return VALUE.choices(turn, draft)


class Size(Slot[Franchise]):
    name = "what_if_franchise"
    holds = Franchise

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Franchise]:
        return [Franchise(percent=Decimal(each)) for each in (1, 5, 10, 20)]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Franchise | None:
        percent = said.percent(expected=True)
        if percent is not None and 0 < percent < 100:
            return Franchise(percent=round(percent, 6))
        amount = roubles(said.amount(expected=True))
        if amount and (amount < 100 or amount >= (TOTAL.of(draft) or 0)):
            raise Unclear(say("slot.what_if_franchise.miss"))
        return Franchise(amount=amount) if amount else None

    def show(self, turn: Turn, draft: Draft, value: Franchise) -> str:
        return money(value.amount or 0) if value.percent is None else f"{number(value.percent)}%"


class WhatIfLoss(Roubles):
    name = "what_if_loss"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Decimal]:
        return [to_kopecks(percent_of(TOTAL.of(draft) or Decimal(0), p)) for p in (3, 10, 50, 100)]


TOTAL, SIZE, LOSS = Total(), Size(), WhatIfLoss()


class FranchiseFlow(Flow):
    name = "franchise"
    slots = (TOTAL, SIZE, LOSS)

    def finish(self, turn: Turn, draft: Draft) -> None:
        book = turn.library.rulebooks.get(draft.saved["rulebook"]) or turn.library.on_offer[0]
        total = _within_limits(book, TOTAL.of(draft) or _SAMPLE_SUM)
        franchise, loss = SIZE.of(draft) or _SAMPLE_FRANCHISE, LOSS.of(draft) or total
        turn.echoes.clear()
        turn.note(say("franchise.what_if", sum=total, size=to_kopecks(franchise.size(total))))
        turn.note(cite(_payouts(book, total, franchise, loss), [book.settlement.franchise]))
        label = say("button.franchise_again")
        turn.side_buttons.append(button("franchise", book.id, total, label=label, minor=True))
        turn.say(say("franchise.supposing"))


def begin(turn: Turn, argument: str) -> None:
    name, _, total = argument.partition(":")
    if name not in turn.library.rulebooks:
        raise OldButton
    own_sum, own_franchise = _own_sums(turn)
    draft = drafts.start(turn, FranchiseFlow.name)
    draft.saved["rulebook"] = name
    if total:
        drafts.hear(turn, draft, TOTAL, Reading(total, turn.sent_at), asked=True)
    elif own_sum:
        drafts.take(turn, draft, TOTAL, own_sum)
        if own_franchise:
            drafts.take(turn, draft, SIZE, own_franchise)
