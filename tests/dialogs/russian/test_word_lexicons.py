import re

import pytest

from bot.rules.loading import read_vocabulary
from dialogs.russian.cargo import read_cargo
from dialogs.russian.lexicons import entries, read_lexicon
from dialogs.russian.morphology import analyser
from dialogs.russian.perils import read_event
from dialogs.russian.words import analyse

VOCABULARY = read_vocabulary()
# These titles make sense only beside another one, or name the thing without the event.
PHRASES = {
    "rescue_measures": "залили при тушении",
    "aged": "выпущен десять лет назад",
    "falling_aircraft": "на склад упал вертолёт",
    "on_foot": "несли пешком",
    "restoration": "при реставрации",
    "documents": "носители информации",
}


def test_peril_lexicon_agrees_with_the_vocabulary():
    lexicon = read_lexicon("perils")
    labels = [*lexicon["patterns"], *lexicon["circumstances"], *lexicon["expenses"]]
    named = {label.removeprefix("not ") for label in labels} - {"none"}
    for changes in lexicon["turns"].values():
        named |= {*changes, *" ".join(changes.values()).split()}
    for table in ("leaves", "replaces", "explains", "keeps", "bears_on"):
        named |= {peril for row in lexicon[table].items() for peril in " ".join(row).split()}
    doubts = {name for name, each in VOCABULARY.perils.items() if each.doubt}
    assert named == set(VOCABULARY.perils) - doubts
    assert set(lexicon["turns"]) <= {*lexicon["signs"], *lexicon["patterns"]}


@pytest.mark.parametrize("name", [each for each in read_lexicon("causes") if each != "patterns"])
def test_lists_of_causes_name_real_perils(name):
    assert set(read_lexicon("causes")[name].split()) <= set(VOCABULARY.perils)


def test_hints_name_real_perils():
    assert set(read_lexicon("hints")["patterns"]) <= set(VOCABULARY.perils)


def test_cargo_lexicon_agrees_with_the_vocabulary():
    lexicon = read_lexicon("cargo")
    named = set(" ".join([*lexicon["patterns"], *lexicon["traits"]]).split())
    assert named - {"none", "vague", "packed", "chilled", "keeps"} == set(VOCABULARY.cargo)


@pytest.mark.parametrize(
    "peril", [name for name, each in VOCABULARY.perils.items() if each.role != "circumstance"]
)
def test_every_peril_is_reachable(peril):
    text = PHRASES.get(peril, VOCABULARY.perils[peril].title)
    assert peril in read_event(analyse(text)).perils


@pytest.mark.parametrize("kind", VOCABULARY.cargo)
def test_every_cargo_kind_is_reachable(kind):
    assert kind in read_cargo(analyse(PHRASES.get(kind, VOCABULARY.cargo[kind].title))).cargo


@pytest.mark.parametrize(
    "name", ["cargo", "causes", "hints", "intents", "perils", "replies", "terms", "transport"]
)
def test_patterns_name_only_real_grammemes(name):
    lexicon = read_lexicon(name)
    names = ("patterns", "context", "signs", "traits", "circumstances", "expenses", "carried")
    sections = [lexicon.get(each, {}) for each in names]
    patterns = [
        each for section in sections for block in section.values() for each in entries(block)
    ]
    used = set(re.findall(r":(\w+)", " ".join(patterns)))
    assert used <= analyser().TagClass.KNOWN_GRAMMEMES
