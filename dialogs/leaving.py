"""Whether a message is about something else than the question that is open."""

import re
from typing import Any

from dialogs import twofold
from dialogs.flow import Slot
from dialogs.flows.loss import sequel
from dialogs.flows.quote.remarks import ADDING
from dialogs.questions import QUESTION_WORDS, is_worded_as_a_question
from dialogs.russian.reading import Reading
from dialogs.slots.moment import words_beside_time
from dialogs.state import Draft
from dialogs.turn import Turn

_OPENINGS = ("как", "что ", "чем ", "кто ", "где ", "когда ", "в течение ")
_MAY_IT_GO = r"^(а )?(можно (\w+ )?\w+|(\w+ )?\w+ можно)\W*$"
_IS_THERE = r"(есть|нужн[ао]|нужен|обязательн\w+|требуется|бывает|предусмотрен\w*)\b"
_WORDS_IN_A_WHAT_IF = 7


def leaves_the_question(draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    intent = said.intent
    if slot.despite_cancel and said.mentions(slot.despite_cancel):
        return False
    if intent in ("cancel", "human", "help"):
        return True
    if "?" in said.text and _asks_about_a_term(draft, said):
        return True
    if slot.cues and said.mentions(slot.cues) and not said.event.perils:
        return False
    if slot.name == "happened" and "?" not in said.text and words_beside_time(said) is not None:
        # «Узнал утром, а когда было, не знаю» has a question's word, and asks nothing.
        return False
    if draft.flow == "loss" and (sequel.interrupts(draft, said) or sequel.asks_what_to_do(said)):
        return draft.case is not None
    if slot.free_text:
        return _leaves_free_text(draft, said)
    if intent == "question":
        return _is_no_what_if(draft, said)
    if intent == "withdraw" != draft.flow and said.mentions("полис|договор|страховк|расторг"):
        # Its sum is a premium, and must not become the value of the cargo being quoted.
        return True
    if intent == "change" and draft.flow == "quote":
        return said.mentions("полис|договор|в (рейсе|пути)") and not said.mentions(ADDING)
    if intent == "quote" == draft.flow and draft.case:
        return said.mentions("застрах|рассчит|посчит") and bool(said.cargo.cargo)
    return intent == "status" or (intent == "loss" and draft.flow != "loss")


def is_answered_instead(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading) -> bool:
    """A question in a quote may name goods or a term in passing, and must not change them."""
    is_marked = "?" in said.text
    if said.intent == "other" and not is_marked and not said.folded.startswith(_OPENINGS):
        return False
    if (not is_marked and said.mentions(ADDING)) or (slot.cues and said.mentions(slot.cues)):
        return False
    return twofold.answer_instead(turn, draft, said)


def _leaves_free_text(draft: Draft, said: Reading) -> bool:
    if draft.flow == "order" and said.intent == "loss" and said.event.perils:
        # «ООО Ураган» names no loss, and has no verb.
        has_verb = any(each.tags & {"VERB", "PRTS"} for each in said.words.items)
        return has_verb or said.mentions(r"у (нас|меня)\b")
    is_asking = said.intent in ("question", "status") and is_worded_as_a_question(said)
    return is_asking and not said.may_be_loss


def _is_no_what_if(draft: Draft, said: Reading) -> bool:
    """«А если вагоном?» changes an answer; «что такое франшиза?» does not."""
    if draft.flow == "quote" and said.mentions(ADDING):
        return "?" in said.text
    if draft.flow == "quote" and said.mode and said.mentions(_MAY_IT_GO):
        return False
    is_short = len(said.original.split()) <= _WORDS_IN_A_WHAT_IF
    return not is_short or bool(said.event.perils) or said.mentions(QUESTION_WORDS)


def _asks_about_a_term(draft: Draft, said: Reading) -> bool:
    """«А франшиза есть?» and «охрана нужна?» choose neither."""
    is_bare = draft.flow == "quote" and not re.search(r"\d", said.text)
    return is_bare and said.mentions("франшиз|охран|сопровожд") and said.mentions(_IS_THERE)
