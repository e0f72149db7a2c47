"""The signs of intent in a message, and how it speaks of harm."""

from dataclasses import dataclass
from typing import Literal

from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.perils import peril_mentions
from dialogs.russian.words import Word, Words

Harm = Literal["happened", "named", "supposed"]

_STRONGEST_FIRST: tuple[Harm, ...] = ("happened", "named", "supposed")
# «Не покрывается» is still a question, but «не надо оператора» asks for nobody.
_DENIABLE = frozenset({
    "withdraw", "status", "change", "human", "correct", "quote", "report", "trouble", "wanting",
    "insuring", "all_well", "fact",
})  # fmt: skip
_ENQUIRING = frozenset({"asking", "quote", "insuring", "terms", "subject", "what_to_do"})
_OF_A_STORY = frozenset({"mismatch", "carriage", "stuck", "as_planned"})
_OPENING = 4


@dataclass(frozen=True, slots=True)
class Cues:
    labels: frozenset[str]
    """Labels of `lexicon/intents.yaml`, with `enquiry` for a message put as a question and
    `mishap` for a verb that tells of something other than routine, `past` if in that tense and
    `deed` if it is also no participle;
    `story` for anything told in the past tense or as a state, however routine;
    `garbled` for a word that could not be read."""
    harm: Harm | None

    def has(self, *labels: str) -> bool:
        """Whether any of these is present."""
        return not self.labels.isdisjoint(labels)


def read_cues(words: Words) -> Cues:
    matches = longest(load_patterns("intents").find(words))
    matches.extend(load_patterns("intents", "context").find(words))
    matches = [each for each in matches if not each.negated or each.label not in _DENIABLE]
    labels = {each.label for each in matches}
    opening = {each.label for each in matches if each.positions[0] < _OPENING}
    if words.asked or opening & {"asking", "may"} or words.items[0].form == "а":
        labels |= {"asking", "enquiry"}
    if "trade" in labels:
        labels.add("subject")
    if any("UNKN" in word.tags and not _is_name(words, word) for word in words.items):
        labels.add("garbled")
    if verbs := _unusual_verbs(words, matches):
        labels |= {"mishap", "past"} if any("past" in word.tags for word in verbs) else {"mishap"}
    if any({"VERB", "past"} <= word.tags for word in verbs):
        labels.add("deed")
    if _tells_a_story(words, matches):
        labels.add("story")
    return Cues(frozenset(labels), _harm(words, matches, labels))


def _tells_a_story(words: Words, matches: list[Match]) -> bool:
    planned = {at for each in matches if each.label == "as_planned" for at in each.positions}
    stuck = {each.positions[0] for each in matches if each.label == "stuck"}
    return any(
        at in stuck or ("past" in word.tags and _is_predicate(word) and not _is_name(words, word))
        for at, word in enumerate(words.items)
        if at not in planned
    )


def _unusual_verbs(words: Words, matches: list[Match]) -> list[Word]:
    usual = {
        at
        for each in matches
        if not each.negated and each.label not in _OF_A_STORY
        for at in each.positions
    }
    return [
        word
        for at, word in enumerate(words.items)
        if at not in usual and _is_predicate(word) and not word.tags.isdisjoint({"past", "3per"})
        if word.tags.isdisjoint({"futr", "ADVB", "ADJS", "Geox"}) and not _is_name(words, word)
    ]


def _is_name(words: Words, word: Word) -> bool:
    """A capital inside a message marks a name, whatever verb it resembles."""
    return word.start > 0 and words.text[word.start : word.end].istitle()


def _is_predicate(word: Word) -> bool:
    return not word.tags.isdisjoint({"VERB", "PRTS", "ADJS"}) and "NOUN" not in word.tags


def _harm(words: Words, matches: list[Match], labels: set[str]) -> Harm | None:
    mentions = [*peril_mentions(words), *(each for each in matches if each.label == "trouble")]
    if not mentions:
        return None
    supposed = _supposed_words(words, matches)
    facts = {words.items[each.positions[0]].clause for each in matches if each.label == "fact"}
    kinds: set[Harm] = set()
    for mention in mentions:
        first = mention.positions[0]
        told = [words.items[at] for at in mention.positions]
        tenses = {tag for word in told if _is_predicate(word) for tag in word.tags}
        own = told[0].clause in facts
        if mention.positions[-1] in supposed:
            # «Что делать, если у нас украли груз» supposes nothing.
            real = "dated" in labels or (own and "what_to_do" in labels)
            kinds.add("happened" if real and tenses & {"past", "pres"} else "supposed")
        else:
            before = words.items[first - 1].form if first else ""
            kinds.add(_told_as(tenses, before, own or "dated" in labels, labels))
    return next((kind for kind in _STRONGEST_FIRST if kind in kinds), None)


def _told_as(tenses: set[str], before: str, own: bool, labels: set[str]) -> Harm:
    if "past" in tenses:
        return "happened"
    if "futr" in tenses and "pres" not in tenses:
        return "supposed"
    # The present tense in a question on the terms tells what tends to happen.
    in_general = "enquiry" in labels and bool(labels & {"terms", "trade"})
    if own or (tenses and not in_general):
        return "happened"
    if "worry" in labels or (before in ("при", "от", "против") and labels & _ENQUIRING):
        return "named" if "fact" in labels else "supposed"
    return "named"


def _supposed_words(words: Words, matches: list[Match]) -> set[int]:
    """A supposition runs to the end of its sentence, or to «но у нас…»."""
    starts = {each.positions[0] for each in matches if each.label == "supposing"}
    ends = {each.positions[0] for each in matches if each.label == "in_fact"}
    supposed: set[int] = set()
    sentence = None
    for at, word in enumerate(words.items):
        if at in starts or at in ends:
            sentence = word.sentence if at in starts else None
        if word.sentence == sentence:
            supposed.add(at)
    return supposed
