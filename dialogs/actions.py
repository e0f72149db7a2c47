"""Everything that a button, a command or a timer can do, by name."""

from collections.abc import Callable

from dialogs import drafts, repair
from dialogs.flow import Flow
from dialogs.flows import (
    carrier,
    change,
    driver_card,
    evidence,
    exclusions,
    explain,
    franchise,
    human,
    links,
    menu,
    privacy,
    rating,
    status,
)
from dialogs.flows.loss import flow as loss
from dialogs.flows.loss import pages, reminders, retiming, sequel
from dialogs.flows.quote import flow as quote
from dialogs.flows.quote import order, several
from dialogs.flows.withdraw import flow as withdraw
from dialogs.russian.reading import Reading
from dialogs.turn import OldButton, Turn
from locales import say

Action = Callable[[Turn, str], object]

_FLOWS = (
    quote.QuoteFlow(),
    order.OrderFlow(),
    loss.LossFlow(),
    retiming.RetimeFlow(),
    withdraw.WithdrawFlow(),
    change.ChangeFlow(),
    franchise.FranchiseFlow(),
)
FLOWS: dict[str, Flow] = {each.name: each for each in _FLOWS}


def cancel(turn: Turn) -> None:
    draft, turn.state.draft = turn.state.draft, None
    turn.state.misses = 0
    if draft:
        turn.flows[draft.flow].cancel(turn, draft)
    else:
        turn.note(say("repair.nothing_to_cancel"))


def call_person(turn: Turn, text: str | None = None) -> None:
    turn.require_privacy("human")
    if not loss.register_as_is(turn):
        loss.remind_of_consent(turn)
    human.call_person(turn, text)


# What a whole message can ask for.
BY_INTENT: dict[str, Callable[[Turn, Reading], object]] = {
    "quote": quote.begin,
    "loss": sequel.report,
    "new_loss": sequel.begin_another,
    "question": explain.answer_or_keep,
    "status": lambda turn, _: status.show(turn),
    "withdraw": withdraw.begin,
    "change": change.begin,
    "human": lambda turn, said: call_person(turn, said.original),
    "cancel": lambda turn, _: cancel(turn),
    "link": lambda turn, _: links.give(turn),
    "unlink": lambda turn, _: links.revoke(turn),
    "mydata": lambda turn, _: privacy.send_data(turn),
    "forget": lambda turn, _: privacy.offer_erasure(turn),
    "help": lambda turn, _: menu.explain_commands(turn),
}


def _meant(turn: Turn, argument: str) -> None:
    """The client says which meaning an earlier message had."""
    serial, _, intent = argument.partition(":")
    pending = turn.state.pending
    if intent in ("loss", "new_loss") and (pending is None or str(pending.id) != serial):
        # The words are no longer kept, but a notice is never turned away.
        loss.begin(turn)
        return
    said = turn.take_up(serial)
    if intent not in BY_INTENT:
        raise OldButton
    turn.state.pending = None
    draft = turn.state.draft
    if draft and draft.flow == "loss" and draft.case is None and draft.started_at == turn.sent_at:
        # It was taken for a loss, and is not one.
        turn.state.draft = None
        turn.records.cancel_timer(loss.LEFT_TIMER)
    BY_INTENT[intent](turn, said)


BY_BUTTON: dict[str, Action] = {
    "q": repair.answer_pressed,
    "edit": repair.edit_pressed,
    "again": lambda turn, _: None,
    "resume": drafts.resume,
    "as": _meant,
    "quote": lambda turn, _: quote.begin(turn),
    "new_quote": quote.begin_anew,
    "repeat_quote": quote.repeat,
    "shipment": several.price_one,
    "one_shipment": several.price_as_one,
    "loss": lambda turn, _: loss.begin(turn),
    "enough": loss.enough,
    "about_claim": sequel.about_claim,
    "claim": pages.show_claim,
    "retime": retiming.pressed,
    "carrier_done": reminders.carrier_done,
    "label": evidence.label,
    "rate": rating.rate,
    "ask": explain.offer_topics,
    "topic": explain.topic_pressed,
    "covered": explain.coverage_pressed,
    "carrier": carrier.pressed,
    "excluded": exclusions.theme_pressed,
    "franchise": franchise.begin,
    "withdraw": withdraw.pressed,
    "cooling_off": lambda turn, serial: withdraw.pressed(turn, serial, cooling_off=True),
    "change": lambda turn, _: change.begin(turn),
    "status": lambda turn, _: status.show(turn),
    "human": lambda turn, _: call_person(turn),
    "driver_card": lambda turn, _: driver_card.give(turn),
    "link": lambda turn, _: links.give(turn),
    "unlink": lambda turn, _: links.revoke(turn),
    "mydata": lambda turn, _: privacy.send_data(turn),
    "forget": lambda turn, _: privacy.offer_erasure(turn),
    "erase": privacy.erase,
    "keep_data": lambda turn, _: privacy.keep(turn),
}


def _claim_filed(turn: Turn, subject: str) -> None:
    claim, _, policy = subject.partition(":")
    turn.say(say("link.claim_filed", claim=claim, policy=policy))


BY_TIMER: dict[str, Action] = {
    loss.LEFT_TIMER: loss.left_alone,
    evidence.BATCH_TIMER: evidence.acknowledge,
    "documents": reminders.remind_of_documents,
    "carrier": reminders.remind_of_carrier,
    "link_used": lambda turn, policy: turn.say(say("link.used", policy=policy)),
    "claim_filed": _claim_filed,
}
