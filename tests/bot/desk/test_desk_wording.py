"""Keys that pages build from stored values. A missing one would break a page for one rare case."""

import re
from pathlib import Path
from typing import get_args

import pytest

import bot.desk
from core.cases.commands import WorksheetKind
from core.records.case import CaseKind, Status
from core.records.notice import Flag
from core.records.requests import Question, WithdrawalRequest
from core.records.settling import Basis
from core.terms import Extent, Timeliness
from locales.catalogue import sentences

DESK = Path(bot.desk.__file__).parent
REASONS = get_args(Question.model_fields["reason"].annotation)


@pytest.mark.parametrize(
    ("prefix", "values"),
    [
        ("stage", get_args(Status)),
        ("flag", get_args(Flag)),
        ("extent", get_args(Extent)),
        ("loss_kind", get_args(WorksheetKind)),
        ("input", Basis.model_fields),
        ("timeliness", get_args(Timeliness)),
        ("request", REASONS),
        ("reason", {*get_args(CaseKind), *REASONS} - {"question"}),
        ("withdrawal", get_args(WithdrawalRequest.model_fields["reason"].annotation)),
    ],
)
def test_every_stored_value_has_its_words(prefix, values):
    assert values
    assert [each for each in values if f"desk.{prefix}.{each}" not in sentences()] == []


@pytest.mark.parametrize(
    ("pattern", "prefix"),
    [
        (r"""["']((?:desk\.[a-z_.]*[a-z]|refusal|doubt)\.[a-z_]+)["'](?<!html.)""", ""),
        (r'change\.log\("(\w+)"', "desk.audit."),
        (r'"(?:doubt\.|overridden", ")(\w+)"', "desk.overridden."),
        (r'\bfault\("(\w+)"', "refusal."),
        (r'(?:field=|check_day\([\w.]+, |needed\([\w.]+, )"(\w+)"', "desk.field."),
        (
            r'(?:parts\.fact\(|fields\.(?:text|day|choices?|number|positive|ids|whole)\()"(\w+)"',
            "desk.field.",
        ),
    ],
)
def test_every_key_that_the_desk_names_exists(pattern, prefix):
    folders = (DESK / "case", DESK.parent / "cases", DESK.parents[1] / "core" / "cases")
    paths = [*(path for each in folders for path in each.glob("*.py")), *DESK.rglob("*.html")]
    named = {prefix + key for each in paths for key in re.findall(pattern, each.read_text("utf-8"))}

    assert named
    assert named - sentences().keys() == set()
