"""How like a question is to each answer's title, text and `asked_as`.

Wordings are pooled by topic across rulebooks, so a new rulebook gains from all the others.
"""

from collections import defaultdict
from collections.abc import Mapping
from math import hypot, log

from core.library import Library
from dialogs.russian.concepts import Gist, gist_of_text

# An answer's text touches on its neighbours' subjects, so its words prove less than a wording's.
_IN_TEXT = 0.6
_NEAREST_SHARE = 0.6


class TopicIndex:
    def __init__(self, library: Library) -> None:
        wordings = [(topic, gist_of_text(text).features) for topic, text in _wordings(library)]
        self._topics = [topic for topic, _ in wordings]
        self._asked: dict[str, set[str]] = defaultdict(set)
        for topic, features in wordings:
            for feature in features:
                self._asked[feature].add(topic)
        self._told: dict[str | None, dict[str, list[str]]] = {}
        told: dict[str, set[str]] = defaultdict(set)
        for book in library.rulebooks.values():
            own = self._told[book.id] = defaultdict(list)
            for topic, answer in book.answers.items():
                for feature in gist_of_text(answer.text).features:
                    own[feature].append(topic)
                    told[feature].add(topic)
        self._told[None] = {feature: sorted(topics) for feature, topics in told.items()}
        count = len(set(self._topics))
        self._unseen = log(1 + count) * 0.6
        self._rarity = {
            feature: log(
                1 + count / (len(self._asked.get(feature, ())) + len(told[feature]) / 3 + 1)
            )
            for feature in {*told, *self._asked}
        }
        self._postings: dict[str, list[tuple[int, float]]] = defaultdict(list)
        for number, (_, features) in enumerate(wordings):
            for feature, weight in self._unit(features).items():
                self._postings[feature].append((number, weight))

    def knows(self, stem: str) -> bool:
        return stem in self._rarity

    def likeness(self, question: Gist, rulebook: str | None) -> dict[str, float]:
        """From 0 to 1: the nearest wording, and how much of the question the topic speaks of."""
        cosines: dict[int, float] = defaultdict(float)
        shares: dict[str, float] = defaultdict(float)
        for feature, weight in self._unit(question.features).items():
            for number, other in self._postings.get(feature, ()):
                cosines[number] += weight * other
            asked = self._asked.get(feature, ())
            for topic in asked:
                shares[topic] += weight**2
            for topic in self._told[rulebook].get(feature, ()):
                if topic not in asked:
                    shares[topic] += weight**2 * _IN_TEXT
        nearest: dict[str, float] = defaultdict(float)
        for number, cosine in cosines.items():
            if cosine > nearest[topic := self._topics[number]]:
                nearest[topic] = cosine
        return {
            topic: _NEAREST_SHARE * nearest[topic] + (1 - _NEAREST_SHARE) * share
            for topic, share in shares.items()
        }

    def _unit(self, features: Mapping[str, float]) -> dict[str, float]:
        weights = {
            feature: weight * self._rarity.get(feature, self._unseen)
            for feature, weight in features.items()
        }
        length = hypot(*weights.values())
        return {feature: weight / length for feature, weight in weights.items()}


def _wordings(library: Library) -> list[tuple[str, str]]:
    wordings = list(library.vocabulary.topics.items())
    for book in library.rulebooks.values():
        for topic, answer in book.answers.items():
            wordings += [(topic, text) for text in (answer.title, *answer.asked_as) if text]
    return list(dict.fromkeys(wordings))
