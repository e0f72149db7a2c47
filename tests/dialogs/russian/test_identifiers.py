from pathlib import Path

import pytest
import yaml
from stdnum.ru import inn

from dialogs.russian.identifiers import Identifiers, read_identifiers, read_phone, read_policy

CASES = yaml.load(
    (Path(__file__).parent / "cases" / "identifiers.yaml").read_text("utf-8"), yaml.BaseLoader
)
MODES = {"either": (True, False), "asked": (True,), "unasked": (False,)}


def by_mode(kind):
    return [
        (text, expected, answer)
        for mode, flags in MODES.items()
        for text, answer in CASES[kind][mode].items()
        for expected in flags
    ]


@pytest.mark.parametrize(("text", "expected", "answer"), by_mode("phones"))
def test_phones(text, expected, answer):
    assert read_phone(text, expected=expected) == (answer or None)


@pytest.mark.parametrize(("text", "expected", "answer"), by_mode("policies"))
def test_policies(text, expected, answer):
    assert read_policy(text, expected=expected) == (answer or None)


@pytest.mark.parametrize(
    ("kind", "text", "answer"),
    [
        (kind, text, answer)
        for kind in ("plate", "wagon", "container")
        for text, answer in CASES[f"{kind}s"].items()
    ],
)
def test_vehicles(kind, text, answer):
    assert getattr(read_identifiers(text), kind) == (answer or None)


def test_one_sentence_gives_every_number():
    found = read_identifiers("полис ГР-001234, тягач а123вс 77, контейнер MSKU 907032 3")
    assert found == Identifiers("ГР-001234", "А123ВС77", None, "MSKU9070323")


def test_a_mobile_number_that_passes_the_inn_check_is_still_a_phone():
    digits = next(f"916123456{last}" for last in range(10) if inn.is_valid(f"916123456{last}"))
    assert read_phone(digits) is None
    assert read_phone(digits, expected=True) == f"+7{digits}"
    assert read_phone(f"{digits[:3]} {digits[3:]}") == f"+7{digits}"
