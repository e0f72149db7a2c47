"""What the client wants, by the cues of the lexicon alone."""

from dataclasses import dataclass
from typing import Literal

from dialogs.russian.cargo import read_cargo
from dialogs.russian.intent_cues import Cues, read_cues
from dialogs.russian.lexicons import domain_words, lexicon_keys
from dialogs.russian.terms import Terms, read_terms
from dialogs.russian.transport import read_transport
from dialogs.russian.words import Words

Intent = Literal[
    "quote", "loss", "question", "status", "withdraw", "change", "human", "cancel", "back", "skip",
    "dont_know", "why", "repeat", "correct", "yes", "no", "done", "greeting", "thanks", "help",
    "other",
]  # fmt: skip

# Of several in one message, the earlier wins.
_REQUESTS: tuple[Intent, ...] = ("withdraw", "status", "change", "human", "correct", "quote")
_NO_REQUEST: tuple[Intent, ...] = ("other", "question", "correct", "dont_know")


@dataclass(frozen=True, slots=True)
class IntentReading:
    intent: Intent
    rival: Intent | None = None


def by_patterns(words: Words) -> tuple[IntentReading, frozenset[str]]:
    """What the cues alone make of it, and the signs that the weights weigh beside its words."""
    cues = read_cues(words)
    reading = _by_cues(words, cues)
    if "loss" not in (reading.intent, reading.rival) and _may_hide_a_loss(words, cues, reading):
        first = "question" if reading.rival == "question" else reading.intent
        reading = IntentReading(first, "loss")
    found = (f"is {reading.intent}", f"{reading.intent} or {reading.rival}", f"harm {cues.harm}")
    return reading, cues.labels.union(found)


def _may_hide_a_loss(words: Words, cues: Cues, reading: IntentReading) -> bool:
    """No list has every way to tell of a loss, so any story of the carriage may be one."""
    is_mismatch = reading.intent == "other" and cues.has("mismatch")
    if reading.intent not in _NO_REQUEST or not (is_mismatch or cues.has("story", "mishap")):
        return False
    if cues.has("all_well"):
        return False
    if cues.has("off_topic", "other_insurance"):
        # A filling station or a traffic jam may be only the scene.
        return cues.has("story") and cues.has("load", "vehicle") and not cues.has("enquiry")
    if reading.intent == "question" and cues.has("terms", "supposing", "may"):
        return False
    if cues.has("enquiry") and not cues.has("story"):
        return False
    return cues.has("load", "vehicle", "carriage", "piece") or read_cargo(words).name is not None


def _by_cues(words: Words, cues: Cues) -> IntentReading:
    wish = _request(cues) or _enquiry(words, cues)
    if wish.intent == "loss":
        return wish if cues.harm != "happened" else IntentReading("loss")
    if cues.has("report") and not cues.has("supposing", "terms", "filed"):
        return IntentReading("loss", wish.intent if wish.intent != "other" else None)
    if cues.harm or cues.has("report"):
        return _with_harm(words, cues, wish)
    if wish.intent == "other" or (wish.intent == "question" and not cues.has("terms")):
        return _unexplained(words, cues, wish)
    return _beside_question(cues, wish) if wish.intent == "question" else wish


def _beside_question(cues: Cues, wish: IntentReading) -> IntentReading:
    """«Сколько заплатите? У меня вчера…» tells of a loss, even in words that we do not know."""
    supposed = cues.has("supposing") and not cues.has("in_fact")
    if cues.has("amiss") and cues.has("load", "vehicle", "piece") and not supposed:
        return IntentReading("question", "loss")
    if not (cues.has("past") and cues.has("fact", "dated")) or supposed or cues.has("all_well"):
        return wish
    if cues.has("load", "vehicle") and cues.has("deed") and not cues.has("filed"):
        return IntentReading("loss", "question")
    return IntentReading("question", wish.rival or "loss")


def _request(cues: Cues) -> IntentReading | None:
    """What is asked for outright, unless the client only asks how it would be."""
    if cues.has("other_insurance") and not cues.has("load"):
        return IntentReading("other", "quote")
    requests = [intent for intent in _REQUESTS if cues.has(intent)]
    if not requests:
        return None
    first = requests[0]
    musing = (
        (first != "human" and cues.has("terms"))
        or (first in ("withdraw", "change") and cues.has("may"))
    ) and not cues.has("wanting")
    if musing or (first in ("withdraw", "change") and cues.has("supposing")):
        return IntentReading("question", first)
    return IntentReading(first, requests[1] if len(requests) > 1 else None)


def _enquiry(words: Words, cues: Cues) -> IntentReading:
    """A shipment described, a question on the terms, or neither."""
    about_terms = cues.has("terms") or (cues.has("subject") and cues.has("asking", "supposing"))
    enough = 2 + cues.has("mishap") + 2 * cues.has("terms", "supposing")
    if _shipment_details(words, cues) >= enough:
        if cues.has("past", "failed") and not cues.has("wanting", "price", "insuring", "all_well"):
            return IntentReading("loss", "quote")
        return IntentReading("quote", "question" if about_terms else None)
    if cues.has("terms") and not cues.has("off_topic"):
        return IntentReading("question")
    if cues.has("insuring"):
        return IntentReading("quote", "question" if cues.has("asking") else None)
    if (
        cues.has("unsure")
        and words.items[-1].clause == 0
        and not cues.has("what_to_do", "mishap")
        and not words.asked
    ):
        return IntentReading("dont_know", "question" if about_terms else None)
    if cues.has("off_topic") and not cues.has("trade"):
        return IntentReading("other")
    bare = cues.has("trade") or (cues.has("subject") and (len(words.items) == 1 or cues.has("you")))
    if about_terms or (bare and read_terms(words) == Terms()):
        return IntentReading("question")
    return IntentReading("other")


def _shipment_details(words: Words, cues: Cues) -> int:
    """How many things a quote needs are named: goods, transport, route, sum."""
    details = cues.labels & {"route", "sum", "shipping", "price"}
    if not details or cues.has("off_topic"):
        return 0
    goods = cues.has("load") or read_cargo(words).name is not None
    return len(details) + goods + (read_transport(words) is not None)


def _with_harm(words: Words, cues: Cues, wish: IntentReading) -> IntentReading:
    other = wish.intent if wish.intent != "other" else None
    following_up = cues.has("filed") and (wish.intent == "status" or cues.has("asking"))
    if following_up or (wish.intent == "status" and cues.harm != "happened"):
        return IntentReading("status", "loss")
    if cues.harm == "happened":
        if wish.intent == "quote" and cues.has("long_ago"):
            return IntentReading("quote", "loss")
        return IntentReading("loss", other)
    plainly_supposed = (
        cues.harm == "supposed"
        and not cues.has("what_to_do", "fact")
        and not any({"past", "VERB"} <= word.tags for word in words.items)
    )
    rival: Intent | None = None if plainly_supposed else "loss"
    if wish.intent in ("quote", "withdraw", "change") and not cues.has("terms"):
        return IntentReading(wish.intent, rival)
    if cues.harm == "supposed" or cues.has("terms"):
        return IntentReading("question", rival)
    if cues.has("enquiry") and not cues.has("what_to_do", "alarm", "human"):
        return IntentReading("question", "loss")
    return IntentReading("loss", other)


def _unexplained(words: Words, cues: Cues, wish: IntentReading) -> IntentReading:
    """Something may have befallen the load or the truck, in words that we do not know."""
    befell = cues.has("load", "vehicle") and cues.has("past")
    if cues.has("all_well") or (cues.has("off_topic", "other_insurance") and not befell):
        return IntentReading(wish.intent, "loss" if befell else wish.rival)
    ours = cues.has("load", "vehicle", "scene")
    if cues.has("enough") and not ours and not cues.has("enquiry", "piece"):
        return IntentReading("cancel")
    if cues.has("supposing"):
        return IntentReading("question", "loss" if befell else None)
    if cues.has("alarm", "what_to_do"):
        if ours or cues.has("mishap"):
            return IntentReading("loss", "question" if cues.has("what_to_do") else "human")
        return IntentReading(wish.intent, "loss")
    ours = ours or cues.has("piece") or read_cargo(words).name is not None
    if cues.has("enquiry") or cues.has("trade"):
        return _unexplained_question(cues, wish, ours)
    arrived_badly = cues.has("arrived") and cues.has("manner")
    told = cues.has("mishap") and (ours or cues.has("past"))
    if told or (ours and (arrived_badly or cues.has("failed", "state", "amiss"))):
        return IntentReading("loss", wish.intent)
    doubtful = (
        (ours and cues.has("arrived", "odd", "own"))
        or (cues.has("own") and cues.has("amiss", "failed"))
        or (cues.has("vehicle") and cues.has("garbled"))
        or (cues.has("load") and read_cargo(words).name is None and _has_foreign_word(words))
    )
    return IntentReading(wish.intent, "loss") if doubtful else wish


def _has_foreign_word(words: Words) -> bool:
    """«Груз медным тазом»: a word that no lexicon has may be a figure of speech for a loss."""
    return any(
        domain_words().isdisjoint(lexicon_keys((word.form, *word.lemmas)))
        for word in words.items
        if word.tags.isdisjoint({"NUMB", "LATN", "Geox", "Name", "Surn"})
    )


def _unexplained_question(cues: Cues, wish: IntentReading, ours: bool) -> IntentReading:
    if ours and (cues.has("amiss") or (cues.has("mishap") and cues.has("past"))):
        return IntentReading("loss", "question")
    if ours and cues.has("own") and cues.has("failed"):
        return IntentReading("loss", "question")
    if wish.intent == "question" or cues.has("load", "may") or (ours and cues.has("you")):
        return IntentReading("question", "loss" if ours and cues.has("mishap") else None)
    return IntentReading("other", "question") if cues.has("enquiry") else wish
