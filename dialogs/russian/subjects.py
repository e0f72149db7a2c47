"""What a question is about: a topic, a peril's cover, or whether a shipment is accepted."""

from collections.abc import Mapping, Set
from dataclasses import dataclass
from functools import cache

from core.library import Library
from core.schema.rulebook import Rulebook
from dialogs.russian.concepts import Gist, gist
from dialogs.russian.perils import peril_mentions
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import name_mentions
from dialogs.russian.topic_cues import SURE, broader, cued_topics, has_cues, listed
from dialogs.russian.topic_gate import Fit, Gate
from dialogs.russian.topic_index import ELSEWHERE, TopicIndex
from dialogs.russian.two_sums import sum_concepts
from dialogs.russian.words import Word

# A score is a likeness, from 0 to 1, plus the strength of a cue.
_WORTH_MENTION = 0.4
# Likeness above this counts double: a near copy of a wording is as good as a cue.
_CLOSE = 0.5
# The share of the best score that each place in the list of topics needs.
_PLACES = (1, 0.5, 0.7)
# A broader answer fits a little worse than the one asked for.
_BROADER = 0.9
_CLEAR_LEAD = 0.3
_MOST_BARE_WORDS = 3
_NOT_PLAIN_NOUN = frozenset({"Geox", "VERB", "ADVB", "ADJF", "PRCL"})

_indexes: dict[tuple[str, ...], TopicIndex] = {}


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
    if _is_bare_goods(said, question, concepts):
        concepts |= {"take"}
    index, books = _index(library), (book,) if book else library.on_offer
    cues = cued_topics(concepts)
    scores = _scores(index.likeness(question, books[0].id, cues), cues)
    elsewhere = scores.pop(ELSEWHERE, 0)
    ranked = _ranked(library, scores, books)
    topics = _narrower_first(tuple(ranked), cues)
    best = max(ranked.values(), default=0)
    gate = Gate(said, concepts)
    if gate.is_elsewhere(elsewhere, best):
        return _NOTHING
    cue = max(
        (cues[each] for each in cues if topics and topics[0] in (each, broader(each))), default=0
    )
    # «Срок уведомления о нападении»: beside a full cue, the peril's name is no strange word.
    excused = _peril_words(said) if cue > SURE and "peril" in concepts else set()
    fit = _fit(index, question, words, topics[0], cue, excused) if topics else None
    if "peril" in concepts:
        if fit and best >= gate.needed_beside_peril(topics[0], fit):
            return Subject(topics, False)
        related = tuple(
            each
            for each in topics
            if ranked[each] >= _WORTH_MENTION and (each != "accepted_cargo" or "goods" in concepts)
        )
        return Subject(related, True) if gate.may_ask_cover else _NOTHING
    if fit is None or best < gate.needed(topics[0], fit):
        return _NOTHING
    return Subject(topics, False, _asks_acceptance(topics[0], concepts))


def _peril_words(said: Reading) -> set[Word]:
    return {said.words.items[at] for each in peril_mentions(said.words) for at in each.positions}


def _fit(
    index: TopicIndex, question: Gist, words: list[Word], topic: str, cue: float, excused: Set[Word]
) -> Fit:
    neutral = _neutral_features()
    known = stray = foreign = verbs = 0
    for at, (stem, *labels) in question.by_word.items():
        if labels and neutral.issuperset(labels):
            continue
        if index.speaks_of(topic, {stem, *labels} - neutral):
            known += 1
        elif words[at] in excused or any(each[1:] in listed("harmless") for each in labels):
            continue
        elif "NOUN" in words[at].tags and words[at].tags.isdisjoint(_NOT_PLAIN_NOUN):
            is_familiar = bool(labels) or index.knows(stem) or "UNKN" in words[at].tags
            stray += is_familiar
            foreign += not is_familiar
        elif "INFN" in words[at].tags and not labels:
            verbs += 1
    return Fit(
        known, stray, foreign, verbs, cue, has_cues(topic), topic not in listed("only_if_asked")
    )


@cache
def _neutral_features() -> frozenset[str]:
    concepts = (listed("asking") - {"pays", "covered", "take", "to_do"}) | listed("neutral")
    return frozenset(f"#{each}" for each in concepts)


def _index(library: Library) -> TopicIndex:
    editions = tuple(library.editions.values())
    if editions not in _indexes:
        _indexes[editions] = TopicIndex(library)
    return _indexes[editions]


def _things_named(said: Reading) -> set[str]:
    named = {
        "peril": said.event.perils,
        "goods": said.cargo.cargo,
        "place": any("Geox" in word.tags for word in said.words.items),
    }
    return {concept for concept, is_named in named.items() if is_named} | sum_concepts(said.folded)


def _is_bare_goods(said: Reading, question: Gist, concepts: Set[str]) -> bool:
    """«А лекарства?» and «в Иран можно» ask whether we take it on."""
    return (
        not concepts.isdisjoint({"goods", "place"})
        and concepts <= listed("of_goods")
        and len(question.by_word) <= _MOST_BARE_WORDS
        and ("may" in concepts or (bool(said.words.asked) and "goods" in concepts))
        and not any(
            word.tags & {"VERB", "INFN"} and "NOUN" not in word.tags for word in said.words.items
        )
    )


def _scores(likeness: Mapping[str, float], cues: Mapping[str, float]) -> dict[str, float]:
    scores = {topic: like + max(like - _CLOSE, 0) for topic, like in likeness.items()}
    return scores | {topic: scores.get(topic, 0) + cue for topic, cue in cues.items()}


def _ranked(
    library: Library, scores: Mapping[str, float], books: tuple[Rulebook, ...]
) -> dict[str, float]:
    """The best topics that have an answer; none if the question is plainly on one that has not."""
    answered: dict[str, float] = {}
    unanswered = 0.0
    floor = max(scores.values(), default=0) * min(_PLACES) / 2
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
    order = sorted(answered, key=lambda topic: (-answered[topic], topic))
    return {
        topic: answered[topic]
        for topic, share in zip(order, _PLACES, strict=False)
        if answered[topic] >= best * share
    }


def _narrower_first(topics: tuple[str, ...], cues: Mapping[str, float]) -> tuple[str, ...]:
    """Of two answers on one subject, the narrower leads if the question plainly points to it."""
    for each in topics[1:]:
        parent = broader(each)
        if parent and topics[0] in (parent, broader(parent)) and cues.get(each, 0) >= SURE:
            return (each, *(other for other in topics if other != each))
    return topics


def _asks_acceptance(topic: str, concepts: Set[str]) -> bool:
    if topic == "territory":
        return "place" in concepts
    return "goods" in concepts and (topic == "accepted_cargo" or broader(topic) == "accepted_cargo")
