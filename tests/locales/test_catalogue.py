"""The catalogue and the code agree, and Russian numbers read right."""

import re
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from string import Formatter

import pytest

from dialogs.actions import FLOWS
from locales import say
from locales.catalogue import sentences
from locales.formats import FORMATS, moment, money, number
from tests.support.chat import plain

ROOT = Path(__file__).parents[2]
SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for package in ("bot", "core", "dialogs")
    for path in (ROOT / package).rglob("*")
    if path.suffix in (".py", ".html", ".js")
)


def test_every_key_that_the_code_names_is_in_the_catalogue():
    named = re.findall(r"""\b(?:say|step)\(\s*["']([a-z_0-9]+(?:\.[\w]+)+)["']\s*[,)]""", SOURCE)

    assert len(named) > 200
    assert sorted(set(named) - set(sentences())) == []


@pytest.mark.parametrize("flow", FLOWS.values(), ids=FLOWS)
def test_a_flow_has_the_sentences_that_the_engine_needs(flow):
    needed = {f"flow.{flow.name}.title", f"flow.{flow.name}.cancelled"}
    for slot in flow.slots:
        if slot.is_answer or not slot.optional:
            parts = ["ask", "why", "miss", *(["title"] if slot.is_answer else [])]
            needed |= {f"slot.{slot.name}.{part}" for part in parts}

    assert sorted(needed - set(sentences())) == []


def test_every_format_in_a_sentence_exists():
    used = {
        spec
        for forms in sentences().values()
        for form in forms
        for _, _, spec, _ in Formatter().parse(form)
        if spec
    }

    assert used - set(FORMATS) - set(sentences()) == set()


@pytest.mark.parametrize(
    ("n", "text"),
    [(1, "1 день"), (3, "3 дня"), (11, "11 дней"), (21, "21 день"), (112, "112 дней")],
)
def test_plurals(n, text):
    assert say("unit.days", n=n) == text


def test_amounts_and_moments():
    assert plain(money(Decimal("2400000.00"))) == "2 400 000 ₽"
    assert plain(money(Decimal("62437.5"))) == "62 437,50 ₽"
    assert number(Decimal("0.0024")) == "0,0024"
    assert number(Fraction(1, 3)) == "≈0,333333333333"
    assert moment(datetime.fromisoformat("2026-03-05T09:04+05:00")) == (
        "5 марта 2026, 09:04 (UTC+05:00)"
    )


def test_a_clients_braces_are_not_a_format():
    assert say("step.told", text="{text.__class__}") == "{text.__class__}"
