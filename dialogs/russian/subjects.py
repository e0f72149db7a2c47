"""What a question is about: a topic, a peril's cover, or whether a shipment is accepted."""

from collections.abc import Mapping, Set
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from core.library import Library
from core.schema.rulebook import Rulebook
from dialogs.russian.concepts import gist
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import name_mentions, named_rulebook
from dialogs.russian.topic_cues import broader, cued_topics, has_cues
from dialogs.russian.topic_gate import is_elsewhere, needed, needed_beside_peril
from dialogs.russian.topic_index import TopicIndex
from dialogs.russian.two_sums import sum_concepts

__all__ = ["Subject", "named_rulebook", "read_subject", "warm"]

# A score is a likeness, from 0 to 1, plus the strength of a cue.
_WORTH_MENTION = 0.4
# Likeness above this counts double: a near copy of a wording is as good as a cue.
_CLOSE = 0.5
_RUNNER_UP = 0.55
_BROADER = 0.9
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
    index, books = _index(library), (book,) if book else library.on_offer
    cues = cued_topics(concepts)
    scores = _scores(index.likeness(question, books[0].id), cues)
    elsewhere = scores.pop("elsewhere", 0)
    ranked = _ranked(library, scores, books)
    topics = tuple(ranked)
    best = ranked[topics[0]] if topics else 0
    if is_elsewhere(said, concepts, elsewhere, best):
        return _NOTHING
    if "peril" in concepts:
        if topics and best >= needed_beside_peril(topics[0], cues, concepts):
            return Subject(topics, False)
        return Subject(tuple(each for each in topics if ranked[each] >= _WORTH_MENTION), True)
    if not topics:
        return _NOTHING
    strange = [
        words[at] for at, stem in question.loose.items() if not index.speaks_of(topics[0], stem)
    ]
    is_uncued = has_cues(topics[0]) and not any(topics[0] in (each, broader(each)) for each in cues)
    if best < needed(said, concepts, strange, is_uncued):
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
    return {concept for concept, is_named in named.items() if is_named} | sum_concepts(said.folded)


def _scores(likeness: Mapping[str, float], cues: Mapping[str, float]) -> dict[str, float]:
    scores = {topic: like + max(like - _CLOSE, 0) for topic, like in likeness.items()}
    return scores | {topic: scores.get(topic, 0) + cue for topic, cue in cues.items()}


def _ranked(
    library: Library, scores: Mapping[str, float], books: tuple[Rulebook, ...]
) -> dict[str, float]:
    """The best topics that have an answer; none if the question is plainly on one that has not."""
    answered: dict[str, float] = {}
    unanswered = 0.0
    floor = max(scores.values(), default=0) * _RUNNER_UP / 2
    for asked, score in scores.items():
        if score < floor:
            continue
        options = (asked, broader(asked))
        topic = next((each for each in options for one in books if each in one.answers), None)
        if topic:
            answered[topic] = max(
                answered.get(topic, 0), score * (1 if topic == asked else _BROADER)
            )
        elif asked in library.vocabulary.topics:
            unanswered = max(unanswered, score)
    best = max(answered.values(), default=0)
    if unanswered > best + _CLEAR_LEAD:
        return {}
    order = sorted(answered, key=lambda topic: (-answered[topic], topic))[:_MOST_TOPICS]
    return {topic: answered[topic] for topic in order if answered[topic] >= best * _RUNNER_UP}


def _asks_acceptance(topic: str, concepts: Set[str]) -> bool:
    if topic == "territory":
        return "place" in concepts
    return "goods" in concepts and (topic == "accepted_cargo" or broader(topic) == "accepted_cargo")
