"""How high a topic must score before we answer. Saying nothing beats a wrong answer."""

from collections.abc import Set
from dataclasses import dataclass
from math import inf

from dialogs.russian.reading import Reading
from dialogs.russian.topic_cues import SURE, listed

_ENOUGH = 0.4
_ENOUGH_IF_NOTHING_STRANGE = 0.35
_ENOUGH_IF_NOT_OURS = 0.5
_ENOUGH_IF_NOT_ASKED = 0.7
_FOR_NO_CUE = 0.15
_STRAY, _FOREIGN = 0.7, 2.0
_FOR_STRANGENESS = 0.15
_FOR_STRANGENESS_IF_OURS = 0.02
_PLAINLY_ELSEWHERE = 0.95
_BEATS_COVERAGE = 0.8
_LIKE_ELSEWHERE = 0.55
# Unless the words are ours, a topic must score well above small talk.
_ELSEWHERE_SHARE = 0.8
# Small talk that scores below this share of a topic is only near it in words.
_OUTSCORED = 0.6
_ABOUT_COVER = frozenset({"covered", "pays", "if", "take"})
_PREDICATES = frozenset({"VERB", "INFN", "PRTS", "ADJS"})


@dataclass(frozen=True, slots=True)
class Fit:
    """How well the likeliest topic accounts for a question."""

    known: int
    """How many of the question's words it speaks of."""
    stray: int
    """Nouns that only other topics speak of."""
    foreign: int
    """Nouns that no topic speaks of."""
    stray_verbs: int
    cue: float
    """The strength of its best cue; 0 if none held."""
    has_cues: bool
    answers_statements: bool
    """False if a statement on it only reports where things stand."""

    @property
    def lacks_cue(self) -> bool:
        return not self.cue and self.has_cues

    @property
    def strangeness(self) -> float:
        return _STRAY * self.stray + _FOREIGN * self.foreign

    @property
    def is_whole(self) -> bool:
        """It speaks of two words or more, and no noun or verb is left over."""
        return self.known > 1 and not (self.strangeness or self.stray_verbs)

    @property
    def is_mostly_strange(self) -> bool:
        """«Какие документы нужны для свадьбы»."""
        return self.known <= self.strangeness


class Gate:
    def __init__(self, said: Reading, concepts: Set[str]) -> None:
        self._said, self._concepts = said, concepts
        self._words = said.words.items
        # It has a word of our trade, or asks what we would do.
        self._is_ours = (
            self._has(listed("ours"))
            or ("take" in concepts and self._has({"goods", "place"}))
            or self._tagged("2per", "plur", "indc")
        )

    def is_elsewhere(self, elsewhere: float, best: float) -> bool:
        """Whether it is small talk or another trade's question, given the score for that."""
        if self._has({"other_policy"}) and not self._has({"cargo", "culprit"}):
            return True
        is_insuring = self._has(listed("insuring"))
        if self._has({"elsewhere"}):
            # Diesel and tyres are small talk, unless they are the cargo.
            return not (is_insuring and self._has({"goods", "cargo", "peril"}))
        if is_insuring or elsewhere < max(_LIKE_ELSEWHERE, best * _OUTSCORED):
            return False
        if self._has({"peril"}) and self._has(_ABOUT_COVER):
            return False
        return elsewhere > (
            best if self._is_ours else min(best * _ELSEWHERE_SHARE, _PLAINLY_ELSEWHERE)
        )

    @property
    def may_ask_cover(self) -> bool:
        """«Кто написал „Войну и мир“» names a peril too."""
        is_open_question = self._has({"who", "which", "how", "when", "where", "how_much", "why"})
        return self._is_ours or self._has(_ABOUT_COVER | {"to_do", "truck"}) or not is_open_question

    def needed_beside_peril(self, topic: str, fit: Fit) -> float:
        """«Какие документы нужны при краже» names a peril, but asks about something else."""
        if topic in listed("about_cover") or (
            not self._is_ours and fit.known <= max(fit.strangeness, fit.stray)
        ):
            return inf
        if not self.may_ask_cover:
            return self.needed(topic, fit)
        if self._has(_ABOUT_COVER) and fit.cue < SURE and topic not in listed("reckoning"):
            return inf
        return _BEATS_COVERAGE

    def needed(self, topic: str, fit: Fit) -> float:
        is_term = self._has(listed("terms"))
        if self._is_ours:
            is_addressed = not self._has(listed("insuring") | {"cargo", "loss", "take"})
            if is_addressed and fit.lacks_cue and fit.is_mostly_strange:
                return inf
            enough = (
                _ENOUGH if fit.strangeness else _ENOUGH_IF_NOTHING_STRANGE
            ) + _FOR_STRANGENESS_IF_OURS * fit.strangeness
        elif topic in listed("only_if_ours"):
            return inf
        elif fit.is_whole and self._is_asked:
            enough = _ENOUGH
        elif fit.is_mostly_strange or self._is_everyday(fit):
            return inf
        else:
            enough = _ENOUGH_IF_NOT_OURS + _FOR_NO_CUE * fit.lacks_cue
            enough += _FOR_STRANGENESS * fit.strangeness
        if self._is_asked or (is_term and not self._has({"not", "figures"})):
            return enough
        if not self._tells_a_case(fit):
            return inf
        return max(enough, _ENOUGH_IF_NOT_ASKED + _FOR_NO_CUE * fit.lacks_cue)

    def _tells_a_case(self, fit: Fit) -> bool:
        """«Потерял полис» and «срок выплаты» do; «без охраны» answers some question of ours."""
        has_verb = any(word.tags & _PREDICATES and "NOUN" not in word.tags for word in self._words)
        if has_verb and not fit.answers_statements:
            return False
        if fit.known < 2:
            return has_verb and fit.cue >= SURE and not fit.strangeness and len(self._words) > 3
        if has_verb:
            return self._is_ours or not fit.lacks_cue or fit.known > 2
        is_heading = self._has(listed("headings")) and not fit.lacks_cue
        return is_heading and not self._has({"goods", "figures"}) and self._words[0].form != "без"

    @property
    def _is_asked(self) -> bool:
        return bool(
            self._said.words.asked
            or self._has(listed("asking"))
            or self._tagged("2per", "indc")
            or self._tagged("3per", "futr")
            or any(word.form in ("ли", "или") for word in self._words)
            or any(word.form == "а" for word in self._words[:1])
        )

    def _is_everyday(self, fit: Fit) -> bool:
        """«Как починить холодильник», «где купить тент»: one familiar word proves little."""
        if self._has({"if", "must"}) or (fit.cue > SURE and self._has({"goods", "truck"})):
            return False
        stray = fit.stray + (0 if fit.cue else max(fit.stray_verbs, 1))
        return self._has({"how", "where", "how_much", "which"}) and fit.known <= stray

    def _has(self, concepts: Set[str]) -> bool:
        return not self._concepts.isdisjoint(concepts)

    def _tagged(self, *tags: str) -> bool:
        return any(word.tags.issuperset(tags) for word in self._words)
