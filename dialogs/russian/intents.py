"""What the client wants. In doubt, a loss is always the intent or its rival."""

from dataclasses import dataclass
from typing import Literal

from dialogs.russian.cargo import read_cargo
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.perils import peril_mentions
from dialogs.russian.transport import read_transport
from dialogs.russian.words import Words

Intent = Literal[
    "quote", "loss", "question", "status", "withdraw", "change", "human", "cancel", "back", "skip",
    "dont_know", "why", "repeat", "correct", "yes", "no", "done", "greeting", "thanks", "help",
    "other",
]  # fmt: skip

_REQUESTS: tuple[Intent, ...] = ("withdraw", "status", "change", "human", "correct", "quote")
# Of several short replies in one message («нет, отмена»), the one that says most.
_REPLIES: tuple[Intent, ...] = (
    "cancel", "back", "correct", "skip", "dont_know", "why", "repeat", "human", "status", "help",
    "done", "no", "yes", "thanks", "greeting",
)  # fmt: skip
_LONGEST_REPLY = 12
_Harm = Literal["happened", "named", "supposed"]


@dataclass(frozen=True, slots=True)
class IntentReading:
    intent: Intent
    rival: Intent | None = None


def read_intent(words: Words) -> IntentReading:
    if reply := _short_reply(words):
        return IntentReading(reply)
    matches = longest(load_patterns("intents").find(words))
    matches = [each for each in matches if not each.negated]
    cues = {each.label for each in matches}
    if words.asked:
        cues.add("asking")
    routine = {each.positions for each in matches if each.label == "routine"}
    if any(each.label == "past" and each.positions not in routine for each in matches):
        cues.add("mishap")
    harm = _harm(words, matches, cues)
    wish = _wish(words, cues)
    if "report" in cues and "supposing" not in cues and "terms" not in cues and "filed" not in cues:
        return IntentReading("loss", wish.intent if wish.intent in _REQUESTS else None)
    if harm is not None or "report" in cues:
        return _with_harm(harm or "named", wish, cues)
    if wish.intent == "other" or (wish.intent == "question" and "terms" not in cues):
        return _unexplained(words, cues, wish)
    return wish


def _short_reply(words: Words) -> Intent | None:
    """A control word counts only when nothing but politeness stands beside it."""
    if len(words.items) > _LONGEST_REPLY:
        return None
    if not words.items:
        return "help" if words.asked else None
    matches = longest(load_patterns("replies").find(words))
    if len({at for each in matches for at in each.positions}) < len(words.items):
        return None
    said = {each.label for each in matches}
    if {"yes", "no"} <= said:
        said.remove("yes")
    return next((intent for intent in _REPLIES if intent in said), None)


def _harm(words: Words, matches: list[Match], cues: set[str]) -> _Harm | None:
    """Whether harm is told as a fact, only named, or supposed."""
    mentions = peril_mentions(words) + [each for each in matches if each.label == "trouble"]
    # A supposition runs to the end of its sentence.
    supposed_from: dict[int, int] = {}
    for match in matches:
        if match.label == "supposing":
            supposed_from.setdefault(words.items[match.positions[0]].sentence, match.positions[0])
    facts = {words.items[each.positions[0]].clause for each in matches if each.label == "fact"}
    kinds: set[_Harm] = set()
    for mention in mentions:
        told = [words.items[at] for at in mention.positions]
        tags = frozenset().union(*(word.tags for word in told))
        before = words.items[mention.positions[0] - 1].form if mention.positions[0] else ""
        if supposed_from.get(told[0].sentence, len(words.items)) <= mention.positions[-1]:
            kinds.add("happened" if "dated" in cues and "past" in tags else "supposed")
        elif "futr" in tags and tags.isdisjoint({"past", "pres", "NOUN"}):
            kinds.add("supposed")
        elif any(_tells_fact(word.tags) for word in told):
            kinds.add("happened")
        elif before in ("при", "от", "против") and not cues.isdisjoint(
            {"asking", "quote", "terms"}
        ):
            kinds.add("supposed")
        else:
            kinds.add("happened" if told[0].clause in facts or "dated" in cues else "named")
    order: tuple[_Harm, ...] = ("happened", "named", "supposed")
    return next((kind for kind in order if kind in kinds), None)


def _tells_fact(tags: frozenset[str]) -> bool:
    return not tags.isdisjoint({"VERB", "PRTS", "ADJS"}) and "NOUN" not in tags


def _with_harm(harm: _Harm, wish: IntentReading, cues: set[str]) -> IntentReading:
    other = wish.intent if wish.intent != "other" else None
    if wish.intent == "status" and (harm != "happened" or "filed" in cues):
        return IntentReading("status", "loss")
    if harm == "happened":
        if wish.intent == "quote" and "long_ago" in cues:
            return IntentReading("quote", "loss")
        return IntentReading("loss", other)
    if wish.intent in ("quote", "withdraw", "change") and "terms" not in cues:
        return IntentReading(wish.intent, "loss" if harm == "named" else None)
    if harm == "supposed":
        return IntentReading("question", "loss" if "what_to_do" in cues or "fact" in cues else None)
    if "terms" in cues or ("asking" in cues and cues.isdisjoint({"what_to_do", "alarm", "human"})):
        return IntentReading("question", "loss")
    return IntentReading("loss", other)


def _wish(words: Words, cues: set[str]) -> IntentReading:
    """The intent, leaving any harm aside."""
    requests = [intent for intent in _REQUESTS if intent in cues]
    about_terms = "terms" in cues or (
        "subject" in cues and not cues.isdisjoint({"asking", "supposing"})
    )
    if requests:
        first = requests[0]
        if first in ("withdraw", "change", "status") and "supposing" in cues:
            return IntentReading("question", first)
        if first != "human" and "terms" in cues and "wanting" not in cues:
            return IntentReading("question", first)
        return IntentReading(first, requests[1] if len(requests) > 1 else None)
    if "terms" not in cues and _describes_shipment(words, cues):
        return IntentReading("quote", "question" if about_terms else None)
    if "insuring" in cues and "terms" not in cues:
        return IntentReading("quote", "question" if "asking" in cues else None)
    if about_terms or ("subject" in cues and len(words.items) <= 3 and "figure" not in cues):
        return IntentReading("question")
    return IntentReading("other")


def _describes_shipment(words: Words, cues: set[str]) -> bool:
    if cues.isdisjoint({"route", "sum", "shipping", "price"}) or "off_topic" in cues:
        return False
    goods = read_cargo(words).name is not None or "load" in cues
    carried = read_transport(words) is not None
    parts = goods + carried + len(cues & {"route", "sum", "shipping", "price"})
    return parts >= 2 + ("mishap" in cues) and (goods or carried or "route" in cues)


def _unexplained(words: Words, cues: set[str], wish: IntentReading) -> IntentReading:
    """Something befell the load or the truck, in words that we do not know."""
    if "off_topic" in cues or "all_well" in cues:
        return wish
    if "supposing" in cues:
        return IntentReading("question") if "load" in cues or "vehicle" in cues else wish
    ours = "load" in cues or "vehicle" in cues
    if "alarm" in cues or "what_to_do" in cues:
        if ours or "mishap" in cues:
            return IntentReading("loss", "human")
        return IntentReading(wish.intent, "loss")
    if "mishap" in cues and wish.intent == "other" and (ours or read_cargo(words).name):
        return IntentReading("loss", "other") if ours else IntentReading("other", "loss")
    return wish
