"""What the client wants. In doubt, a loss is always the intent or its rival."""

from collections.abc import Mapping
from typing import Literal

from dialogs.russian.intent_rules import Intent, IntentReading, by_patterns
from dialogs.russian.learned import chances
from dialogs.russian.patterns import load_patterns, longest
from dialogs.russian.words import Words

Stage = Literal["opening", "dialogue", "claim"]
"""What is under way when a message comes: nothing, some dialogue, or a loss."""

# Of several in one message, the earlier wins.
_REPLIES: tuple[Intent, ...] = (
    "cancel", "back", "correct", "skip", "dont_know", "why", "repeat", "human", "status", "help",
    "done", "no", "yes", "thanks", "greeting",
)  # fmt: skip
_LONGEST_REPLY = 12
# In a dialogue so few words are an answer, unless the patterns say otherwise.
_WORDS_IN_AN_ANSWER = 2
_NOT_LOSS: tuple[Intent, ...] = (
    "question", "quote", "status", "withdraw", "change", "human", "cancel", "back", "other",
)  # fmt: skip
_BREAKING_OFF = frozenset({"question", "status", "withdraw", "human", "back"})
# Chances and margins between them, chosen by cross-validation on the training phrases.
_LOSS = 0.35
_MARGIN = 0.15
_FROM_LOSS = 0.6
_CLEAR = 0.5
_MAYBE_LOSS = 0.05
_RIVAL_LOSS = 0.15
_SURE_LOSS = 0.6
_SURE = 0.9
# The chance given to an intent that only the cues know.
_UNLEARNED = 0.7
# The cues say so of any story with a verb that they do not know.
_BARE_GUESS = IntentReading("loss", "other")


def read_intent(words: Words, stage: Stage = "opening") -> IntentReading:
    if reply := _short_reply(words):
        return IntentReading(reply)
    reading, signs = by_patterns(words)
    if stage != "opening" and len(words.items) <= _WORDS_IN_AN_ANSWER:
        return reading
    # Weights that see the cues lean on them, and so share their blind spots.
    alone, cued = chances("intents", words), chances("cued_intents", words, signs)
    likely = {each: (alone[each] + cued[each]) / 2 for each in alone}
    return _reviewed(reading, likely) if stage == "opening" else _filled_in(reading, likely, stage)


def _short_reply(words: Words) -> Intent | None:
    """A control word counts only when nothing but politeness stands beside it."""
    if len(words.items) > _LONGEST_REPLY:
        return None
    if not words.items:
        return "help" if words.asked else "other"
    matches = longest(load_patterns("replies").find(words))
    if len({at for each in matches for at in each.positions}) < len(words.items):
        return None
    said = {"no" if each.negated and each.label != "filler" else each.label for each in matches}
    if "cancel" in said and any("полис" in word.lemmas for word in words.items):
        # «Отмените мой полис» is two control phrases side by side, and neither is meant.
        return None
    return next((intent for intent in _REPLIES if intent in said), None)


def _reviewed(reading: IntentReading, likely: Mapping[str, float]) -> IntentReading:
    """The weights overrule the cues only by a margin, and never take away the offer of a loss."""
    intent, rival = reading.intent, reading.rival
    best = "loss" if likely["loss"] >= _LOSS else max(_NOT_LOSS, key=likely.__getitem__)
    lead = likely[best] - likely.get(intent, _UNLEARNED)
    is_ahead = best == "loss" or lead >= (_FROM_LOSS if intent == "loss" else _MARGIN)
    # That the weights know nothing of a message is no reason to drop what the cues found.
    is_idle = best == "other" and not (intent == "loss" and lead >= _SURE)
    if is_ahead and best != intent and not is_idle:
        is_close = intent in likely and intent != "other" and (best == "loss" or lead < _CLEAR)
        intent, rival = best, intent if is_close else None
    least = _MAYBE_LOSS if intent == "other" else _RIVAL_LOSS
    is_offered = "loss" in (reading.intent, reading.rival) or likely["loss"] >= least
    return IntentReading(intent, "loss" if is_offered and intent != "loss" else rival)


def _filled_in(reading: IntentReading, likely: Mapping[str, float], stage: Stage) -> IntentReading:
    """A guess must not break off a dialogue, so the weights speak only when they are sure."""
    rival = reading.rival
    # After a notice every remark sounds like a loss, so there the weights have no say on that.
    if stage == "dialogue" and reading == _BARE_GUESS and likely["loss"] < _LOSS:
        return IntentReading("other", "loss")
    if stage == "dialogue" and reading.intent != "loss" and likely["loss"] >= _SURE_LOSS:
        rival = "loss"
    best = max(_NOT_LOSS, key=likely.__getitem__)
    if reading.intent == "other" and best in _BREAKING_OFF and likely[best] >= _SURE:
        return IntentReading(best, "loss" if rival == "loss" else None)
    return IntentReading(reading.intent, rival)
