from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from dialogs.russian.amounts import Amount, AmountReading, find_amounts, read_amount, read_percent

CASES, MIXED = (
    yaml.load((Path(__file__).parent / "cases" / name).read_text("utf-8"), yaml.BaseLoader)
    for name in ("amounts.yaml", "amounts_mixed.yaml")
)
MODES = {"either": (True, False), "asked": (True,), "unasked": (False,)}


@pytest.mark.parametrize(
    ("text", "expected", "answer"),
    [
        pytest.param(text, expected, answer, id=f"{mode}-{kind}-{number}")
        for mode, flags in MODES.items()
        for kind, phrases in {**CASES[mode], "mixed": MIXED[mode]}.items()
        for number, (text, answer) in enumerate(phrases.items())
        for expected in flags
    ],
)
def test_a_phrase_reads_as_labelled(text, expected, answer):
    reading = read_amount(text, expected=expected)
    if answer[0].isdigit():
        value, _, currency = answer.partition(" ")
        assert reading == AmountReading(Amount(Decimal(value), currency or "RUB"))
    else:
        assert (reading.amount, reading.problem or "none") == (None, answer)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("от 100 до 200 тысяч", [100_000, 200_000]),
        ("20 тонн по 50 тыс", [1_000_000, 50_000]),
        ("1,5", [1_500_000, 1_500]),
        ("500 000 тысяч", [500_000, 500_000_000]),
        ("несколько миллионов", []),
    ],
)
def test_a_doubt_comes_with_its_likely_meanings(text, values):
    assert [option.value for option in read_amount(text, expected=True).options] == values


def test_each_sum_of_a_sentence_is_found_where_it_stands():
    text = "İ груз 2 млн руб., ущерб $300 тысяч, 20 тонн по 5 тыс"
    found = [(text[item.start : item.end], item.amount) for item in find_amounts(text)]
    assert found == [
        ("2 млн руб.", Amount(Decimal(2_000_000), "RUB")),
        ("$300 тысяч", Amount(Decimal(300_000), "USD")),
    ]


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
