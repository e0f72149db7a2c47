"""A message that asks a question, and also looks like a request or like an answer to ours."""

import re

from dialogs import enquiry
from dialogs.answers import subject_of
from dialogs.flows import explain
from dialogs.flows.loss import filing
from dialogs.questions import is_put_to_us
from dialogs.russian.reading import Reading
from dialogs.russian.subjects import Subject
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

# The dialogue that the message starts answers these better than a clause does.
_LEFT_TO_THE_DIALOGUE = {
    "loss": ("at_the_scene", "covers", "insured_event", "accepted_cargo"),
    "quote": ("tariff", "accepted_cargo", "covers"),
}
_WHAT_NOW = r"(что|как) (\w+ ){0,2}(делать|быть)\W*$"
_FOR_A_PRICE = r"дешевле|дороже|(сколько|цена) (будет|выйдет|стоит)"
_SUPPOSING = r"если|^а (с|без)\b"
_WORDS_IN_A_WHAT_IF = 5
_WORDS_IN_A_VALUE = 2


def answer_first(turn: Turn, said: Reading) -> bool:
    """Answer from the rules, before the request is taken up. Says whether there was an answer."""
    intent = said.intent
    if not is_put_to_us(said) or (intent == "quote" and _names_a_shipment(said)):
        return False
    if intent == "loss" and (said.mentions(_WHAT_NOW) or said.intents.rival == "quote"):
        return False
    subject = _subject(turn, said)
    if subject.is_coverage and intent == "loss":
        # A verdict on a loss not yet registered could talk the client out of reporting it.
        if filing.current_claim(turn) is None:
            turn.note(say("loss.decided_later"))
            return False
        turn.note(say("loss.who_decides"))
    elif not subject.topics or subject.topics[0] in _LEFT_TO_THE_DIALOGUE.get(intent, ()):
        return False
    return explain.try_answer(turn, said)


def answer_instead(turn: Turn, draft: Draft, said: Reading) -> bool:
    """«Кто определяет стоимость вещи?» names no new cargo, while «а вагоном?» wants a new price."""
    if said.intent != "question" and not is_put_to_us(said):
        return False
    if enquiry.perils_asked(turn.library, said):
        return explain.try_answer(turn, said)
    length = len(said.folded.removeprefix("а ").split())
    if _names_a_shipment(said) or re.search(r"\d", said.text) or said.mentions(_FOR_A_PRICE):
        return False
    is_supposed = said.mentions(_SUPPOSING) and said.intents.rival not in ("withdraw", "change")
    if (said.mode or is_supposed) and length <= _WORDS_IN_A_WHAT_IF:
        return False
    is_bare = length <= _WORDS_IN_A_VALUE
    if is_bare and not said.mentions(r"\w+(ете|ите)\b"):
        return False
    if draft.asking == "cargo" and said.cargo.cargo and _subject(turn, said).is_acceptance:
        return False
    return explain.try_answer(turn, said)


def _subject(turn: Turn, said: Reading) -> Subject:
    book = enquiry.book_for(turn, said) or enquiry.likely_book(turn, said)
    return subject_of(turn.library, said, book)


def _names_a_shipment(said: Reading) -> bool:
    route = said.route(expected=False)
    return bool(route.origin or route.destination or said.amount(expected=False).amount)
