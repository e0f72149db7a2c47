from array import array
from datetime import UTC, datetime

import pytest

from bot.rules.loading import read_vocabulary
from dialogs.russian.intent_rules import by_patterns
from dialogs.russian.learned import load_weights
from dialogs.russian.learned.weights import STEP, Weights
from dialogs.russian.reading import Reading
from tools import train_weights

NOW = datetime(2026, 3, 11, 12, tzinfo=UTC)


@pytest.mark.parametrize("subject", train_weights.FOLDERS)
def test_the_weights_come_from_the_phrases_and_features_as_they_stand(subject):
    phrases, weights = train_weights.read_phrases(subject), load_weights(subject)
    assert weights.source == train_weights.digest(phrases), "run python -m tools.train_weights"
    for labels, text in phrases[::200]:
        likely = weights.chances(train_weights.features_of(subject, text))
        assert max(likely, key=likely.get) in labels, text


def test_stories_are_labelled_with_every_peril_and_no_other():
    perils = {name for name, e in read_vocabulary().perils.items() if e.role != "circumstance"}
    assert set(load_weights("stories").labels) == perils | {"+any"}


def test_weights_survive_packing_and_add_up():
    one = round(3 / STEP)
    weights = Weights(
        ["a", "b"],
        [0.0, -3.0],
        "sample",
        keys=array("I", [7, 2**32 - 1]),
        starts=array("I", [0, 1, 3]),
        targets=array("B", [1, 0, 1]),
        values=array("b", [one, -one, one]),
    )
    unpacked = Weights.from_bytes(weights.to_bytes())
    assert unpacked == weights
    assert unpacked.chances([7]) == pytest.approx({"a": 0.5, "b": 0.5})
    assert unpacked.chances([8]) == pytest.approx({"a": 0.5, "b": 0.0474}, abs=1e-4)
    assert unpacked.chances([2**32 - 1]) == pytest.approx({"a": 0.0474, "b": 0.5}, abs=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        "нужен живой сотрудник, контейнер пришел с водой внутри",
        "не хочу с ботом, у меня тут двадцать тонн арбузов по асфальту раскатилось",
        "у скотовоза отказала вентиляция, 30 голов не доехали живыми",
    ],
)
def test_a_loss_that_patterns_miss_leads_an_opening_and_is_offered_in_a_dialogue(text):
    opening = Reading(text, NOW, "opening")
    assert by_patterns(opening.words)[0].intent != "loss"
    assert opening.intent == "loss"
    assert Reading(text, NOW, "dialogue").intents.rival == "loss"


def test_a_remark_on_a_claim_is_no_new_loss():
    assert not Reading("эвакуатор приехал в 14:30", NOW, "claim").may_be_loss
