"""What is being shipped, as kinds and traits of the vocabulary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from dialogs.russian.lexicons import word_list
from dialogs.russian.morphology import analyser, plain
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.words import Word, Words

_MOST_NAMED = 4
_LEADS_CODE = re.compile(r"(?:\d{2}[-/_]|[№#] ?)$")
_ENDS_CODE = re.compile(r"[-/_](?:0\d|\d+[-/]\d|\d{3,}\b(?! ?(?:кг|шт|т|л|тыс|руб|м|р)))")
_NAMES_PAPER = re.compile(r"\b(?:полис|договор|сери|номер|заявк|накладн)\w* $", re.IGNORECASE)
_RARITIES = frozenset({"antiques", "collectibles"})
_ORDINARY = frozenset(
    {"general", "equipment", "food", "brick_ceramics", "glassware", "building_other"}
)

# A story may name these without shipping them: a robber's gun, a stray cow, the driver's phone.
_BYSTANDERS = frozenset({
    "weapons", "animals", "vehicles", "documents", "cash", "payment_cards", "personal_effects",
    "phones", "dangerous", "prohibited", "oil", "plants", "spacecraft", "bulk", "sheet_glass",
    "jewellery", "art", "antiques", "collectibles", "biomaterials", "nonferrous_metal",
})  # fmt: skip
_SELDOM_BYSTANDERS = frozenset({"art", "antiques", "biomaterials", "sheet_glass"})
_MARKS = frozenset({
    "царапина", "вмятина", "скол", "ржавчина", "коррозия", "плесень", "трещина", "пятно", "налет",
    "изоляция", "фаска", "амальгама", "потертость", "электролит",
})  # fmt: skip
_IN_BULK = frozenset({"навалом", "насыпью", "наливом", "наливной", "насыпной", "навалочный"})


@dataclass(frozen=True, slots=True)
class CargoReading:
    cargo: frozenset[str]
    name: str | None
    is_certain: bool = False
    """The words leave no doubt that this is the load, and not something else in the story."""


@lru_cache(maxsize=2)
def read_cargo(words: Words) -> CargoReading:
    goods = _goods(words)
    kinds = {kind for each in goods for kind in each.label.split()} - {"vague"}
    marks = longest(load_patterns("cargo", "traits").find(words))
    harmless = {each.positions for each in marks if each.label == "none"}
    traits = {each.label for each in marks if not each.negated and each.positions not in harmless}
    if "packed" in traits:
        kinds.discard("bulk")
    if "chilled" in traits and kinds & {"food", "plants", "medicines"}:
        kinds.add("biomaterials" if "medicines" in kinds else "perishable")
    if "keeps" in traits and "chilled" not in traits:
        kinds.discard("perishable")
    if traits & _RARITIES:
        kinds -= _ORDINARY
    kinds |= traits - {"packed", "chilled", "keeps", "none"}
    names = dict.fromkeys(_name(words, each) for each in _apart(goods)[:_MOST_NAMED])
    return CargoReading(
        frozenset(kinds), ", ".join(names) or None, _is_certain(words, goods, traits)
    )


def _is_certain(words: Words, goods: Sequence[Match], traits: set[str]) -> bool:
    if "bulk" in traits:
        # A tipper or a tanker may be the other party to the crash.
        return any(word.form in _IN_BULK for word in words.items)
    doubtful = [each for each in goods if not _BYSTANDERS.isdisjoint(each.label.split())]
    marks = load_patterns("cargo", "carried").find(words) if doubtful else []
    alone = all(each.label != "other_goods" for each in marks)
    proofs = ("load", "harmed") if alone else ("load",)
    carried = {at for each in longest(marks) if each.label in proofs for at in each.positions}
    sure = {each.label for each in doubtful if not carried.isdisjoint(each.positions)}
    if len(goods) == 1 and doubtful and _is_seldom_a_bystander(words, goods[0]):
        return True
    return bool(goods) and all(each.label in sure for each in doubtful)


def _is_seldom_a_bystander(words: Words, goods: Match) -> bool:
    """A painting is on the road as cargo, and so are phones in the plural."""
    if any(word.form == "и" for word in words.items[: goods.positions[0]][-1:]):
        # «Груз и картину»: there is other cargo, of no known kind.
        return False
    kinds = set(goods.label.split())
    is_plural = "plur" in words.items[goods.positions[-1]].tags
    return not kinds.isdisjoint(_SELDOM_BYSTANDERS) or (is_plural and "phones" in kinds)


def _goods(words: Words) -> list[Match]:
    """The goods named outright, or else those named vaguely."""
    found = [each for each in load_patterns("cargo").find(words) if not _is_code(words, each)]
    ends = {each.positions[-1] for each in found if each.label != "none"}
    for vague in (False, True):
        tier = [each for each in found if vague or not each.label.endswith(" vague")]
        goods = [
            each
            for each in longest(tier)
            if each.label != "none" and not each.negated and not _is_aside(words, each, ends)
        ]
        if goods:
            return goods
    return []


def _is_code(words: Words, match: Match) -> bool:
    """Part of an identifier: «ТЕСТ-005», «12/СОЛЬ», «серия ЛЕС». A grade is not: «цемент М-500»."""
    word = words.items[match.positions[0]]
    before, after = words.text[max(word.start - 12, 0) : word.start], words.text[word.end :][:12]
    if len(match.positions) > 1:
        return False
    if _LEADS_CODE.search(before):
        return True
    is_capitals = words.text[word.start : word.end].isupper()
    return _ENDS_CODE.match(after) is not None or (
        is_capitals and _NAMES_PAPER.search(before) is not None
    )


def _is_aside(words: Words, match: Match, goods_ends: set[int]) -> bool:
    """A purpose, a packing, a place or a name: «для телефонов», «в мешках», «из Липок»."""
    items, first = words.items, match.positions[0]
    word = items[first]
    at = first - 1
    while at >= max(first - 2, 0) and _leads_to(items[at], word):
        at -= 1
    if at < 0 or items[at].clause != word.clause:
        return False
    link, beside = items[at].form, at == first - 1
    if (
        link in ("для", "к", "о", "об", "по", "от", "со", "под", "из", "на")
        and at - 1 in goods_ends
    ):
        return True
    if link == "для":
        return at > 0 and "NOUN" in items[at - 1].tags and not _is_insurance(items[at - 1])
    if not beside and "NOUN" in items[first - 1].tags:
        return False
    if link == "из" and _bears_marks(items, first):
        return False
    if link == "на":
        return "loct" in word.tags and "accs" not in word.tags and not _bears_marks(items, first)
    return link in ("в", "во", "из", "до", "от", "под", "через", "по", "ооо", "ип", "ао")


def _bears_marks(items: Sequence[Word], at: int) -> bool:
    """«На станке царапины» names the goods, not a place."""
    near = [each for each in items[max(at - 4, 0) : at + 6] if each.clause == items[at].clause]
    return any(not _MARKS.isdisjoint(each.lemmas) for each in near)


def _leads_to(word: Word, goods: Word) -> bool:
    """An adjective, or a noun that takes the goods in the genitive: «для розлива пива»."""
    if "PREP" in word.tags or "Geox" in word.tags:
        return False
    return "gent" in goods.tags if "NOUN" in word.tags else "ADJF" in word.tags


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
        if any(
            {"NOUN", "gent"} <= word.tags and "nomn" not in word.tags
            for word in items[last + 1 : last + 2]
        ):
            last += 1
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
    if head:
        agreed = {(each.tag.case, each.tag.number) for each in parses[head - 1]}
        readings = [r for r in readings if (r.tag.case, r.tag.number) in agreed] or readings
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
