"""How high a topic must score before we answer. Saying nothing beats a wrong answer."""

from collections.abc import Mapping, Sequence, Set
from math import inf

from dialogs.russian.reading import Reading
from dialogs.russian.topic_cues import SURE, listed
from dialogs.russian.words import Word

_ENOUGH = 0.4
_ENOUGH_IF_NOT_OURS = 0.5
_ENOUGH_IF_NOT_ASKED = 0.7
_FOR_NO_CUE = 0.2
_PER_STRANGE_NOUN = 0.4
_PER_STRANGE_NOUN_IF_OURS = 0.03
_BEATS_COVERAGE = 0.8
_LIKE_ELSEWHERE = 0.55
# Unless the words are ours, a topic must score about twice what small talk does.
_ELSEWHERE_SHARE = 0.55


def is_elsewhere(said: Reading, concepts: Set[str], elsewhere: float, best: float) -> bool:
    """Whether it is small talk or another trade's question, given the score for that."""
    is_insuring = not concepts.isdisjoint(listed("insuring"))
    if "other_policy" in concepts and concepts.isdisjoint({"cargo", "culprit"}):
        return True
    if "elsewhere" in concepts:
        # Diesel and tyres are small talk, unless they are the cargo.
        return not (is_insuring and concepts & {"goods", "cargo", "peril"})
    if is_insuring or elsewhere < _LIKE_ELSEWHERE:
        return False
    return elsewhere > best * (1 if _is_ours(said, concepts - {"peril"}) else _ELSEWHERE_SHARE)


def needed_beside_peril(topic: str, cues: Mapping[str, float], concepts: Set[str]) -> float:
    """«Какие документы нужны при краже» names a peril, but asks about something else."""
    if topic in listed("about_cover"):
        return inf
    may_be_cover = not concepts.isdisjoint({"covered", "pays", "if", "take"})
    if may_be_cover and cues.get(topic, 0) < SURE and topic not in listed("reckoning"):
        return inf
    return _BEATS_COVERAGE


def needed(said: Reading, concepts: Set[str], strange: Sequence[Word], is_uncued: bool) -> float:
    """`strange` are the words that the topic never uses; `is_uncued`, that no cue to it held."""
    nouns = sum(map(_is_common_noun, strange))
    is_ours = _is_ours(said, concepts)
    if is_ours:
        enough = _ENOUGH + _PER_STRANGE_NOUN_IF_OURS * nouns
    else:
        enough = _ENOUGH_IF_NOT_OURS + _PER_STRANGE_NOUN * nouns + _FOR_NO_CUE * is_uncued
    if _is_asked(said, concepts) or not concepts.isdisjoint(listed("terms")):
        return enough
    # A bare name or phrase is an answer to some question of ours: «без охраны», «на складе».
    words = said.words.items
    has_verb = any(word.tags & {"VERB", "INFN", "PRTS", "ADJS"} for word in words)
    is_heading = is_ours and not is_uncued and concepts.isdisjoint({"goods", "figures"})
    if len(words) < 2 or not (has_verb or is_heading):
        return inf
    return max(enough, _ENOUGH_IF_NOT_ASKED + _FOR_NO_CUE * is_uncued)


def _is_ours(said: Reading, concepts: Set[str]) -> bool:
    """It has a word of our trade, or asks what we would do."""
    return (
        not concepts.isdisjoint(listed("ours"))
        or {"goods", "take"} <= concepts
        or any({"2per", "plur", "indc"} <= word.tags for word in said.words.items)
    )


def _is_asked(said: Reading, concepts: Set[str]) -> bool:
    return bool(
        said.words.asked
        or concepts & listed("asking")
        or any(
            word.form == "ли"
            or ("indc" in word.tags and "2per" in word.tags)
            or {"futr", "3per"} <= word.tags
            for word in said.words.items
        )
    )


def _is_common_noun(word: Word) -> bool:
    return "NOUN" in word.tags and word.tags.isdisjoint({"Geox", "VERB", "ADVB", "ADJF", "PRCL"})
