"""What a question is about: a topic, a peril's cover, or whether a shipment is accepted."""

from collections.abc import Mapping, Set
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from core.library import Library
from core.schema.rulebook import Rulebook
from dialogs.russian.concepts import Gist, gist
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import name_mentions, named_rulebook
from dialogs.russian.topic_cues import SURE, broader, cued_topics, listed
from dialogs.russian.topic_index import TopicIndex

__all__ = ["Subject", "named_rulebook", "read_subject", "warm"]

# A score is a likeness, from 0 to 1, plus the strength of a cue.
_ENOUGH = 0.45
_ENOUGH_IF_NOT_OURS = 0.7
_ENOUGH_IF_NOT_ASKED = 0.75
_BEATS_COVERAGE = 0.85
# Likeness above this counts double: a near copy of a wording is as good as a cue.
_CLOSE = 0.5
_RUNNER_UP = 0.55
_CLEAR_LEAD = 0.3
_MOST_TOPICS = 3

_indexes: WeakKeyDictionary[Library, TopicIndex] = WeakKeyDictionary()


@dataclass(frozen=True)
class Subject:
    topics: tuple[str, ...]
    """Ids of answers, the likeliest first. Empty when off topic or unsure."""
    is_coverage: bool
    """It asks whether the perils that it names are covered."""
    is_acceptance: bool = False
    """It asks whether the cargo or the place that it names is insured at all."""


_NOTHING = Subject((), False)


def warm(library: Library) -> None:
    """Builds the index now, so that the first client does not wait for it."""
    _index(library)
    cued_topics({"policy"})


def read_subject(library: Library, said: Reading, book: Rulebook | None) -> Subject:
    """With no rulebook given, topics come from any on offer."""
    names = name_mentions(library, said)
    words = [word for at, word in enumerate(said.words.items) if at not in names]
    question = gist([word.form for word in words])
    concepts = question.concepts | _things_named(said)
    if "elsewhere" in concepts and concepts.isdisjoint(
        {"cargo", "franchise"} | (concepts & {"goods"} and {"take", "peril"})
    ):
        return _NOTHING
    index = _index(library)
    cues = cued_topics(concepts)
    scores = _scores(index.likeness(question, book.id if book else None), cues)
    ranked = _ranked(scores, (book,) if book else library.on_offer)
    topics = tuple(ranked)
    best = max(ranked.values(), default=0)
    is_asked = _is_asked(said, concepts)
    if "peril" in concepts:
        if topics and best >= _BEATS_COVERAGE and _is_beyond_cover(topics[0], cues, concepts):
            return Subject(topics, False)
        return Subject(tuple(each for each in topics if ranked[each] >= _ENOUGH), True)
    strange = sum(
        not index.knows(stem) and "Geox" not in words[at].tags
        for at, stem in question.loose.items()
    )
    if best < _needed(question, concepts, is_asked, strange):
        return _NOTHING
    return Subject(topics, False, _asks_acceptance(topics[0], concepts))


def _index(library: Library) -> TopicIndex:
    if library not in _indexes:
        _indexes[library] = TopicIndex(library)
    return _indexes[library]


def _things_named(said: Reading) -> set[str]:
    named = {
        "peril": said.event.perils,
        "goods": said.cargo.cargo,
        "place": any("Geox" in word.tags for word in said.words.items),
    }
    return {concept for concept, is_named in named.items() if is_named}


def _scores(likeness: Mapping[str, float], cues: Mapping[str, float]) -> dict[str, float]:
    scores = {topic: like + max(like - _CLOSE, 0) for topic, like in likeness.items()}
    return scores | {topic: scores.get(topic, 0) + cue for topic, cue in cues.items()}


def _ranked(scores: Mapping[str, float], books: tuple[Rulebook, ...]) -> dict[str, float]:
    """The best topics that have an answer; none if the question is plainly on one that has not."""
    answered: dict[str, float] = {}
    unanswered = 0.0
    floor = max(scores.values(), default=0) * _RUNNER_UP / 2
    for asked, score in scores.items():
        if score < floor:
            continue
        options = (asked, broader(asked))
        topic = next((each for each in options for book in books if each in book.answers), None)
        if topic:
            answered[topic] = max(answered.get(topic, 0), score)
        else:
            unanswered = max(unanswered, score)
    best = max(answered.values(), default=0)
    if unanswered > best + _CLEAR_LEAD:
        return {}
    order = sorted(answered, key=lambda topic: (-answered[topic], topic))[:_MOST_TOPICS]
    return {topic: answered[topic] for topic in order if answered[topic] >= best * _RUNNER_UP}


def _is_asked(said: Reading, concepts: Set[str]) -> bool:
    return bool(
        said.words.asked
        or concepts & listed("asking")
        or any(word.form == "ли" or "futr" in word.tags for word in said.words.items)
    )


def _is_beyond_cover(topic: str, cues: Mapping[str, float], concepts: Set[str]) -> bool:
    """«Какие документы нужны при краже» names a peril, but asks about something else."""
    if topic in listed("about_cover"):
        return False
    return cues.get(topic, 0) >= SURE or concepts.isdisjoint({"covered", "pays", "if"})


def _needed(question: Gist, concepts: Set[str], is_asked: bool, strange: int) -> float:
    """The score that convinces: higher for a statement, and for words from outside our trade."""
    if not is_asked and question.size < 2 and concepts.isdisjoint(listed("terms")):
        return float("inf")
    is_ours = not concepts.isdisjoint(listed("ours")) or {"goods", "take"} <= concepts
    needed = _ENOUGH if is_ours else _ENOUGH_IF_NOT_OURS + 0.3 * strange
    return needed if is_asked else max(needed, _ENOUGH_IF_NOT_ASKED)


def _asks_acceptance(topic: str, concepts: Set[str]) -> bool:
    if topic == "territory":
        return "place" in concepts
    return "goods" in concepts and (topic == "accepted_cargo" or broader(topic) == "accepted_cargo")
