from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from dialogs.russian.amounts import read_amount, read_percent

CASES, MIXED = (
    yaml.load((Path(__file__).parent / "cases" / name).read_text("utf-8"), yaml.CBaseLoader)
    for name in ("amounts.yaml", "amounts_mixed.yaml")
)
MODES = {"either": (True, False), "asked": (True,), "unasked": (False,)}


def describe(reading):
    """The reading in the notation of the case file."""
    if reading.amount is None:
        return reading.problem or "none"
    assert (reading.problem, reading.options) == (None, ())
    return f"{reading.amount.value} {reading.amount.currency}".removesuffix(" RUB")


def tidy(answer):
    value, *currency = answer.split()
    return (
        " ".join([f"{Decimal(value):.2f}".removesuffix(".00"), *currency])
        if value[0].isdigit()
        else answer
    )


@pytest.mark.parametrize(
    ("phrases", "expected"),
    [
        pytest.param(phrases, expected, id=f"{mode}-{kind}-{expected}")
        for mode, flags in MODES.items()
        for kind, phrases in {**CASES[mode], "mixed": MIXED[mode]}.items()
        for expected in flags
    ],
)
def test_phrases_read_as_labelled(phrases, expected):
    found = {text: describe(read_amount(text, expected=expected)) for text in phrases}
    assert found == {text: tidy(answer) for text, answer in phrases.items()}


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("от 100 до 200 тысяч", [100_000, 200_000]),
        ("штук 40 рублей", [40_000, 40]),
        ("кусков на триста руб", [300_000, 300]),
        ("20 тонн по 50 тыс", [1_000_000, 50_000]),
        ("1,5", [1_500_000, 1_500]),
        ("500 000 тысяч", [500_000, 500_000_000]),
        ("несколько миллионов", []),
    ],
)
def test_a_doubt_comes_with_its_likely_meanings(text, values):
    assert [option.value for option in read_amount(text, expected=True).options] == values


@pytest.mark.parametrize(
    ("text", "expected", "percent"),
    [
        ("5%", False, "5"),
        ("франшиза 0,5 %", False, "0.5"),
        ("пять процентов", False, "5"),
        ("полпроцента", False, "0.5"),
        ("полтора процента от 2 млн", False, "1.5"),
        ("два с половиной процента", False, "2.5"),
        ("процентов 30 груза", False, "30"),
        ("не 5, а 3%", False, "3"),
        ("не 5%, а 3%", False, "3"),
        ("давайте 2", True, "2"),
        ("2", False, None),
        ("2-3%", False, None),
        ("1% или 2%", False, None),
        ("150%", False, None),
        ("-5%", False, None),
        ("10 тысяч", True, None),
        ("20 тонн", True, None),
    ],
)
def test_percentages(text, expected, percent):
    assert read_percent(text, expected=expected) == (percent and Decimal(percent))
