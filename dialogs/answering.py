"""A message that comes while a question is open: its answer, a repair, or a way out."""

import re
from typing import Any

from dialogs import actions, asides, drafts, leaving, repair, routing, twofold
from dialogs.flow import Slot
from dialogs.flows import driver_card, explain, franchise, own_case
from dialogs.flows.loss import sequel
from dialogs.flows.loss.slots import ADDITIONS
from dialogs.flows.quote import order, several
from dialogs.flows.quote.menu import CARD
from dialogs.questions import is_put_to_us, is_worded_as_a_question
from dialogs.russian.reading import Reading
from dialogs.slots.choice import YesNo
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_PAPER = r"(полис|номер|накладн|телефон|инн)\w*"
_HAVE_NONE = (
    rf"(нету|{_PAPER} (у меня |пока )?нет|нет (у меня )?{_PAPER}|нет под рукой|не дам"
    rf"|{_PAPER} (остал\w+ )?(у (?!меня|нас)\w+|в офисе|дома))\b"
)
_PRICE = r"^(а )?(сколько (это )?стоит|какая цена|почем)\W*$"
_OWN_FLOWS = ("quote", "withdraw", "change")


def hear(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent = said.intent
    if draft.flow == "loss" and draft.case is None and asides.denies_any_loss(said):
        actions.cancel(turn)
    elif intent in repair.BY_INTENT and not own_case.asks_to_drive_on(said):
        repair.BY_INTENT[intent](turn, draft, slot)
    elif intent == "cancel" and not slot.despite_cancel and said.mentions("почему|зачем"):
        repair.why(turn, draft, slot)
    # A quote's slots take no chance words, so its asides wait until they have all passed.
    elif (draft.flow != "quote" or intent in ("correct", "change")) and _is_aside(
        turn, draft, slot, said
    ):
        return
    elif draft.flow == "order" and (quote := order.quote_to_change(turn, said)):
        hear(turn, quote, CARD, said)
    elif slot.skippable and not slot.free_text and _has_none(said):
        repair.skip(turn, draft, slot)
    elif leaving.leaves_the_question(draft, slot, said):
        routing.hear(turn, said)
    elif draft.flow == "quote" and leaving.is_answered_instead(turn, draft, slot, said):
        if said.may_be_loss:
            routing.offer_meaning(turn, said, "loss")
    else:
        _take_as_an_answer(turn, draft, slot, said)


def _take_as_an_answer(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    misses = turn.state.misses
    if not _answers(turn, draft, slot, said):
        if not _is_a_remark(turn, draft, slot, said):
            _not_an_answer(turn, draft, slot, said)
    elif turn.state.misses > misses:
        repair.offer_person_if_stuck(turn)
    elif said.may_be_loss and draft.flow != "loss" and not slot.free_text:
        routing.offer_meaning(turn, said, "loss")
    elif draft.flow == "loss" and draft.case and said.event.perils:
        twofold.answer_first(turn, said)


def _is_aside(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    if asides.is_pause(said):
        turn.note(say("repair.take_your_time"))
    elif asides.asks_why(said):
        repair.why(turn, draft, slot)
    elif repair.open_named(turn, draft, said):
        return True
    elif said.mentions(r"^(давайте )?продолж\w+\W*$") and not isinstance(slot, YesNo):
        repair.repeat(turn, draft, slot)
    elif driver_card.is_asked(said) and not said.may_be_loss:
        driver_card.give(turn)
    elif draft.flow == "order" and said.intent == "quote" and said.mentions(_PRICE):
        order.tell_price(turn, draft)
    elif draft.flow == "loss" and draft.case is None and sequel.asks_what_to_do(said):
        turn.note(say("loss.register_first"))
    else:
        return draft.flow == "loss" and own_case.hear_about_event(turn, said)
    return True


def _has_none(said: Reading) -> bool:
    """«Полиса нет, он у логиста»: no value in it, and no other business."""
    corrects = said.is_correction and not re.match(_HAVE_NONE, said.folded)
    is_plain = not (corrects or said.may_be_loss or re.search(r"[\d?]", said.text))
    return is_plain and said.intent in ("other", "question") and said.mentions(_HAVE_NONE)


def _answers(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    if draft.flow == "quote" and (several.ask(turn, said) or several.follows(turn, draft, said)):
        return True
    corrected = repair.correct(turn, draft, said) if said.is_correction else None
    if corrected and (slot.free_text or corrected.expects == slot.expects != "choice"):
        return True
    heard = drafts.hear(turn, draft, slot, said, asked=True)
    if turn.state.draft is draft:
        heard |= drafts.overhear(turn, draft, said, besides=slot)
    return heard or corrected is not None


def _is_a_remark(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    if draft.flow == "quote" and _is_aside(turn, draft, slot, said):
        return True
    if is_put_to_us(said):
        is_asking = said.intent in ("other", "loss") and draft.flow == "loss" and bool(draft.case)
        return is_asking and explain.try_answer(turn, said)
    told = draft.answers.get(ADDITIONS.name)
    if asides.is_bare_reply(said) or not turn.flows[draft.flow].take_remark(turn, draft, said):
        return False
    turn.state.misses = 0
    if told != draft.answers.get(ADDITIONS.name):
        # It was only kept as words, and may have been a question after all.
        explain.try_answer(turn, said)
    return True


def _not_an_answer(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent = said.intent
    if intent == "correct":
        repair.offer_corrections(turn, draft, slot)
    elif intent in ("no", "done") and (slot.skippable or slot.optional):
        repair.skip(turn, draft, slot)
    elif intent == "thanks":
        turn.note(say("menu.welcome"))
    elif intent == "quote" == draft.flow and twofold.answer_first(turn, said):
        return
    elif intent == "greeting" or (intent == draft.flow and not said.event.perils):
        repair.repeat(turn, draft, slot)
    elif intent == "question" and not (said.may_be_loss or is_worded_as_a_question(said)):
        _answer_what_is_implied(turn, slot, said)
    elif intent in (*_OWN_FLOWS, "question") or (said.may_be_loss and draft.flow != "loss"):
        routing.hear(turn, said)
    elif intent in ("no", "done") and turn.flows[draft.flow].is_settled(draft):
        actions.cancel(turn)
    elif intent != "other" or not explain.try_answer(turn, said):
        repair.miss(turn, say(f"slot.{slot.name}.miss"))


def _answer_what_is_implied(turn: Turn, slot: Slot[Any], said: Reading) -> None:
    if franchise.hear_what_if(turn, said):
        return
    if said.mentions("если"):
        explain.answer_or_keep(turn, said)
    elif not explain.try_answer(turn, said):
        repair.miss(turn, say(f"slot.{slot.name}.miss"))
