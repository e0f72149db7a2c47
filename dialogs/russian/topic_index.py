"""How like a question is to each answer's title, text and `asked_as`.

Wordings are pooled by topic across rulebooks, so a new rulebook gains from all the others.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
from math import hypot, log
from struct import Struct

from core.library import Library
from dialogs.russian.concepts import Gist, gist_of_text
from dialogs.russian.lexicons import entries, read_lexicon

ELSEWHERE = "elsewhere"
"""The topic of the wordings that are not about cargo insurance."""

_Features = Mapping[str, float]
_SENTENCE_END = re.compile(r"[.;] ")
# An answer's text touches on its neighbours' subjects, so it proves less than a wording does.
_IN_TEXT = 0.75
_NEAREST_SHARE = 0.6
# About the weight of one rare word. A few common words must not pass for a perfect match.
_LEAST_LENGTH = 4.0
_UNSEEN = 2.5
_SHORT_LIST = 10
# A text's number and a weight. As tuples in lists they would take several megabytes more.
_POSTING = Struct("=Id")


class _Texts:
    """Short texts, each about one topic."""

    def __init__(self, texts: Iterable[tuple[str, _Features]]) -> None:
        self._postings: dict[str, dict[str, bytes]] = {}
        for number, (topic, features) in enumerate(texts):
            for feature, weight in features.items():
                by_topic = self._postings.setdefault(feature, {})
                by_topic[topic] = by_topic.get(topic, b"") + _POSTING.pack(number, weight)

    def topics_with(self, feature: str) -> Set[str]:
        return self._postings.get(feature, {}).keys()

    def nearest(self, question: _Features, topics: Set[str]) -> dict[str, float]:
        """The cosine of the nearest text in each of the topics."""
        cosines: dict[str, dict[int, float]] = defaultdict(dict)
        for feature, weight in question.items():
            by_topic = self._postings.get(feature, {})
            for topic in by_topic.keys() & topics:
                own = cosines[topic]
                for number, other in _POSTING.iter_unpack(by_topic[topic]):
                    own[number] = own.get(number, 0) + weight * other
        return {topic: max(own.values()) for topic, own in cosines.items()}


class TopicIndex:
    def __init__(self, library: Library) -> None:
        wordings = [(topic, gist_of_text(text).features) for topic, text in _wordings(library)]
        sentences = {
            book.id: [
                (topic, gist_of_text(sentence).features)
                for topic, answer in book.answers.items()
                for sentence in _SENTENCE_END.split(answer.text)
            ]
            for book in library.rulebooks.values()
        }
        self._rarity = _rarity(wordings, [each for own in sentences.values() for each in own])
        self._wordings = _Texts((topic, self._unit(each)) for topic, each in wordings)
        self._answers = {
            name: _Texts((topic, self._unit(each)) for topic, each in own)
            for name, own in sentences.items()
        }

    def knows(self, stem: str) -> bool:
        """Whether any answer, or any way to ask for one, has the word."""
        return any(
            topic != ELSEWHERE
            for each in (self._wordings, *self._answers.values())
            for topic in each.topics_with(stem)
        )

    def speaks_of(self, topic: str, features: Iterable[str]) -> bool:
        sources = (self._wordings, *self._answers.values())
        return any(topic in each.topics_with(feature) for feature in features for each in sources)

    def likeness(self, question: Gist, rulebook: str, cued: Iterable[str]) -> dict[str, float]:
        """From 0 to 1: the nearest text, and how much of the question the topic speaks of.

        Only the cued topics and those that speak of most are compared text by text.
        """
        features, answers = self._unit(question.features), self._answers[rulebook]
        shares: dict[str, float] = defaultdict(float)
        for feature, weight in features.items():
            share, asking = weight**2, self._wordings.topics_with(feature)
            for topic in asking:
                shares[topic] += share
            for topic in answers.topics_with(feature) - asking:
                shares[topic] += share * _IN_TEXT
        ranked = sorted(sorted(shares), key=shares.__getitem__, reverse=True)
        topics = {*ranked[:_SHORT_LIST], *cued}
        asked, told = self._wordings.nearest(features, topics), answers.nearest(features, topics)
        return {
            topic: _NEAREST_SHARE * max(asked.get(topic, 0), told.get(topic, 0))
            + (1 - _NEAREST_SHARE) * shares[topic]
            for topic in topics
        }

    def _unit(self, features: _Features) -> dict[str, float]:
        weights = {
            each: weight * self._rarity.get(each, _UNSEEN) for each, weight in features.items()
        }
        length = max(hypot(*weights.values()), _LEAST_LENGTH)
        return {feature: weight / length for feature, weight in weights.items()}


def _wordings(library: Library) -> list[tuple[str, str]]:
    wordings = list(library.vocabulary.topics.items())
    for topic, block in read_lexicon("questions/wordings").items():
        wordings += [(topic, text) for text in entries(block)]
    for book in library.rulebooks.values():
        for topic, answer in book.answers.items():
            wordings += [(topic, text) for text in (answer.title, *answer.asked_as) if text]
    return list(dict.fromkeys(wordings))


def _rarity(
    wordings: list[tuple[str, dict[str, float]]], sentences: list[tuple[str, dict[str, float]]]
) -> dict[str, float]:
    """Inverse frequency over topics. Use in an answer's text counts for a third."""
    uses: dict[str, dict[str, float]] = defaultdict(dict)
    for texts, weight in ((sentences, 1 / 3), (wordings, 1.0)):
        for topic, features in texts:
            for feature in features:
                uses[feature][topic] = weight
    count = len({topic for topic, _ in wordings})
    return {feature: log(1 + count / (1 + sum(by.values()))) for feature, by in uses.items()}
