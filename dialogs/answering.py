"""A message that comes while a question is open: its answer, a repair, or a way out."""

import re
from typing import Any

from dialogs import actions, drafts, repair, routing
from dialogs.flow import Slot
from dialogs.flows import explain
from dialogs.flows.loss import sequel
from dialogs.flows.quote import several
from dialogs.questions import QUESTION_WORDS, is_worded_as_a_question
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_PAPER = r"(полис|номер|накладн|телефон|инн)\w*"
_HAVE_NONE = rf"(нету|{_PAPER} (у меня |пока )?нет|нет (у меня )?{_PAPER}|нет под рукой|не дам)\b"
_WORDS_IN_A_WHAT_IF = 7
_OWN_FLOWS = ("quote", "withdraw", "change")


def hear(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent, misses = said.intent, turn.state.misses
    if intent in repair.BY_INTENT:
        repair.BY_INTENT[intent](turn, draft, slot)
    elif slot.skippable and not slot.free_text and _has_none(said):
        repair.skip(turn, draft, slot)
    elif _leaves_the_question(turn, draft, slot, said):
        routing.hear(turn, said)
    elif not _answers(turn, draft, slot, said):
        _not_an_answer(turn, draft, slot, said)
    elif turn.state.misses > misses:
        repair.offer_person_if_stuck(turn)
    elif said.may_be_loss and draft.flow != "loss" and not slot.free_text:
        routing.offer_meaning(turn, said, "loss")


def _has_none(said: Reading) -> bool:
    """«Полиса нет, он у логиста»: no value in it, and no other business."""
    corrects = said.is_correction and not re.match(_HAVE_NONE, said.folded)
    is_plain = not (corrects or said.may_be_loss or re.search(r"[\d?]", said.text))
    return is_plain and said.intent in ("other", "question") and said.mentions(_HAVE_NONE)


def _leaves_the_question(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    intent = said.intent
    if intent in ("cancel", "human", "help"):
        return True
    if slot.cues and said.mentions(slot.cues) and not said.event.perils:
        return False
    if draft.flow == "loss" and (sequel.interrupts(draft, said) or sequel.asks_what_to_do(said)):
        return draft.case is not None
    if slot.free_text:
        is_asking = intent in ("question", "status") and is_worded_as_a_question(said)
        return is_asking and not said.may_be_loss
    if intent == "question":
        # «А если вагоном?» changes an answer; «что такое франшиза?» does not.
        is_short = len(said.original.split()) <= _WORDS_IN_A_WHAT_IF
        return not is_short or bool(said.event.perils) or said.mentions(QUESTION_WORDS)
    if intent == "withdraw" != draft.flow and said.mentions("полис|договор|страховк"):
        # Its sum is a premium, and must not become the value of the cargo being quoted.
        return True
    if intent == "change" and draft.flow == "quote" and said.mentions("полис|договор"):
        return True
    if intent == "quote" == draft.flow and draft.case:
        return said.mentions("застрах|рассчит|посчит") and bool(said.cargo.cargo)
    return intent == "status" or (intent == "loss" and draft.flow != "loss")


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


def _not_an_answer(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> None:
    intent = said.intent
    if intent == "correct":
        repair.offer_corrections(turn, draft, slot)
    elif intent in ("no", "done") and (slot.skippable or slot.optional):
        repair.skip(turn, draft, slot)
    elif intent == "thanks":
        turn.note(say("menu.welcome"))
    elif intent == "greeting" or (intent == draft.flow and not said.event.perils):
        repair.repeat(turn, draft, slot)
    elif intent == "question" and not (said.may_be_loss or is_worded_as_a_question(said)):
        if not explain.try_answer(turn, said):
            repair.miss(turn, say(f"slot.{slot.name}.miss"))
    elif intent in (*_OWN_FLOWS, "question") or (said.may_be_loss and draft.flow != "loss"):
        routing.hear(turn, said)
    elif intent in ("no", "done") and turn.flows[draft.flow].is_settled(draft):
        actions.cancel(turn)
    elif intent != "other" or not explain.try_answer(turn, said):
        repair.miss(turn, say(f"slot.{slot.name}.miss"))
