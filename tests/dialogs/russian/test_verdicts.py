from pathlib import Path

import pytest
import yaml

from bot.rules.loading import load_library
from core.coverage import Incident, coverage
from dialogs.russian.cargo import read_cargo
from dialogs.russian.perils import read_event
from dialogs.russian.spelling import repair
from dialogs.russian.words import analyse

CASES = yaml.safe_load((Path(__file__).parent / "cases" / "verdicts.yaml").read_text("utf-8"))
LIBRARY = load_library()


def verdict(book, cover, text):
    words = analyse(repair(text))
    event, cargo = read_event(words, is_loss=True), read_cargo(words)
    incident = Incident(
        perils=event.perils,
        extent=event.extent,
        cover=cover,
        cargo=cargo.cargo,
        cargo_is_guessed=not cargo.is_certain,
    )
    return coverage(LIBRARY, LIBRARY.rulebooks[book], incident).verdict, event.perils


@pytest.mark.parametrize("label", CASES)
def test_lay_tellings_get_an_allowed_verdict(label):
    book, cover, *allowed = label.split()
    found = {text: verdict(book, cover, text) for text in CASES[label]}
    assert {text: each for text, each in found.items() if each[0] not in allowed} == {}
