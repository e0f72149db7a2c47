"""How like a question is to each answer's title, text and `asked_as`.

Wordings are pooled by topic across rulebooks, so a new rulebook gains from all the others.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from math import hypot, log

from core.library import Library
from dialogs.russian.concepts import Gist, gist_of_text
from dialogs.russian.lexicons import entries, read_lexicon

_Features = Mapping[str, float]
_SENTENCE_END = re.compile(r"[.;] ")
# An answer's text touches on its neighbours' subjects, so it proves less than a wording does.
_IN_TEXT = 0.75
_NEAREST_SHARE = 0.6
# About the weight of one rare word. A few common words must not pass for a perfect match.
_LEAST_LENGTH = 4.0
_UNSEEN = 2.5


class _Texts:
    """Short texts, each about one topic."""

    def __init__(self, texts: Iterable[tuple[str, _Features]]) -> None:
        self._topic_of: list[str] = []
        self._postings: dict[str, list[tuple[int, float]]] = {}
        for number, (topic, features) in enumerate(texts):
            self._topic_of.append(topic)
            for feature, weight in features.items():
                self._postings.setdefault(feature, []).append((number, weight))
        self._topics = {
            feature: tuple({self._topic_of[number] for number, _ in postings})
            for feature, postings in self._postings.items()
        }

    def topics_with(self, feature: str) -> tuple[str, ...]:
        return self._topics.get(feature, ())

    def nearest(self, question: _Features) -> dict[str, float]:
        """The cosine of each topic's nearest text."""
        cosines: dict[int, float] = defaultdict(float)
        for feature, weight in question.items():
            for number, other in self._postings.get(feature, ()):
                cosines[number] += weight * other
        ascending = sorted(cosines, key=cosines.__getitem__)
        return {self._topic_of[number]: cosines[number] for number in ascending}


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

    def speaks_of(self, topic: str, stem: str) -> bool:
        sources = (self._wordings, *self._answers.values())
        return any(topic in each.topics_with(stem) for each in sources)

    def likeness(self, question: Gist, rulebook: str) -> dict[str, float]:
        """From 0 to 1: the nearest text, and how much of the question the topic speaks of."""
        features, answers = self._unit(question.features), self._answers[rulebook]
        shares: dict[str, float] = defaultdict(float)
        for feature, weight in features.items():
            spoken = dict.fromkeys(answers.topics_with(feature), weight**2 * _IN_TEXT)
            spoken |= dict.fromkeys(self._wordings.topics_with(feature), weight**2)
            for topic, share in spoken.items():
                shares[topic] += share
        asked, told = self._wordings.nearest(features), answers.nearest(features)
        return {
            topic: _NEAREST_SHARE * max(asked.get(topic, 0), told.get(topic, 0))
            + (1 - _NEAREST_SHARE) * share
            for topic, share in shares.items()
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
