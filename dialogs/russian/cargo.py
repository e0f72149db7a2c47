"""What is being shipped, as kinds and traits of the vocabulary."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from dialogs.russian.lexicons import word_list
from dialogs.russian.morphology import analyser, plain
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.words import Word, Words

_MOST_NAMED = 4


@dataclass(frozen=True, slots=True)
class CargoReading:
    cargo: frozenset[str]
    name: str | None


def read_cargo(words: Words) -> CargoReading:
    found = longest(load_patterns("cargo").find(words))
    goods = [each for each in found if each.label != "none" and not each.negated]
    goods = [each for each in goods if not _is_aside(words, each)]
    goods = [each for each in goods if not each.label.endswith(" vague")] or goods
    kinds = {kind for each in goods for kind in each.label.split()} - {"vague"}
    marks = longest(load_patterns("cargo", "traits").find(words))
    traits = {each.label for each in marks if not each.negated}
    if "packed" in traits:
        kinds.discard("bulk")
    if "food" not in kinds and "chilled" in traits and "plants" not in kinds:
        traits.discard("chilled")
    kinds |= {"perishable" if each == "chilled" else each for each in traits - {"packed", "none"}}
    names = dict.fromkeys(_name(words, each) for each in _apart(goods)[:_MOST_NAMED])
    return CargoReading(frozenset(kinds), ", ".join(names) or None)


def _is_aside(words: Words, match: Match) -> bool:
    """A purpose, a packing, a place or a name: «для телефонов», «в мешках», «из Жуковки»."""
    at = match.positions[0]
    word = words.items[at]
    before = words.items[max(at - 3, 0) : at]
    while before and "ADJF" in before[-1].tags and "NOUN" not in before[-1].tags:
        before = before[:-1]
    if not before or before[-1].clause != word.clause:
        return False
    last = before[-1].form
    if last == "для":
        return len(before) > 1 and "NOUN" in before[-2].tags and not _is_insurance(before[-2])
    if last in ("в", "во", "из", "до", "от", "под", "через", "ооо", "ип", "ао"):
        return last != "из" or words.text[word.start].isupper() or len(before) > 1
    return last == "на" and "loct" in word.tags and "accs" not in word.tags


def _is_insurance(word: Word) -> bool:
    return not word_list("services").isdisjoint(word.lemmas)


def _apart(matches: Sequence[Match]) -> list[Match]:
    kept: list[Match] = []
    for match in matches:
        if not kept or match.positions[0] > kept[-1].positions[-1]:
            kept.append(match)
    return kept


def _name(words: Words, match: Match) -> str:
    """The matched words with the adjectives before them and any «для …» after."""
    items = words.items
    first, last = match.positions[0], match.positions[-1]
    while first and match.positions[0] - first < 2 and _describes(items[first - 1], items[first]):
        first -= 1
    after = items[last + 1 : last + 3]
    if len(after) == 2 and after[0].form == "для" and "NOUN" in after[1].tags:
        last += 2
    typed = [words.text[word.start : word.end] for word in items[first : last + 1]]
    forms = [
        raw.lower() if plain(raw) == word.form else word.form
        for raw, word in zip(typed, items[first : last + 1], strict=True)
    ]
    before = items[first - 1] if first else None
    counted = before is not None and not before.tags.isdisjoint({"NOUN", "NUMB", "NUMR", "PREP"})
    return _nominative(tuple(forms), counted)


def _describes(word: Word, noun: Word) -> bool:
    adjective = not word.tags.isdisjoint({"ADJF", "PRTF"})
    return (
        adjective and word.clause == noun.clause and word.tags.isdisjoint({"Apro", "Anum", "NOUN"})
    )


@lru_cache(maxsize=1024)
def _nominative(forms: tuple[str, ...], counted: bool) -> str:
    """Declines the first noun and the adjectives that agree with it; the rest stays as typed."""
    parses = [analyser().parse(form) for form in forms]
    nouns = [at for at, each in enumerate(parses) if each[0].tag.POS == "NOUN"]
    if not nouns or not analyser().word_is_known(forms[nouns[0]]):
        return " ".join(forms)
    head = nouns[0]
    readings = [each for each in parses[head] if each.tag.POS == "NOUN"]
    cases = ("gent", "ablt") if counted else ("nomn", "accs")
    noun = next((each for each in readings if each.tag.case in cases), readings[0])
    wanted = {"nomn", noun.tag.number or "sing"}
    declined = list(forms)
    for at, options in enumerate(parses):
        agreeing = [each for each in options if each.tag.POS in ("ADJF", "PRTF")]
        gender = {noun.tag.gender} - {None} if "sing" in wanted else set()
        if at == head:
            form = noun.inflect(wanted)
        elif agreeing and at <= head + 1 and (at < head or at == len(forms) - 1):
            form = agreeing[0].inflect(wanted | gender)
        else:
            continue
        declined[at] = form.word if form and plain(form.word) != plain(forms[at]) else forms[at]
    return " ".join(declined)
