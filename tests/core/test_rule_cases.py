"""Runs cases/<rulebook>/<calculation>*.yaml: inputs and the results worked from the text."""

from datetime import date, datetime
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
from pydantic import TypeAdapter

from bot.rules.loading import SHIPPED, read_rulebook, read_vocabulary, read_yaml
from core.checklist import checklist
from core.coverage import Incident, coverage
from core.deadlines import Timeline, deadlines
from core.library import Library
from core.quote import Shipment, quote
from core.refund import EarlyEnd, refund
from core.schema.deadlines import Law
from core.schema.entry import Facts
from core.schema.operator import Operator
from core.settlement import Loss, settle
from dialogs.citing import step_text

CASES = [
    pytest.param(path, case, id=f"{path.parent.name}/{path.stem}: {case['name']}")
    for path in sorted(Path(__file__).with_name("cases").glob("*/*.yaml"))
    for case in read_yaml(path)
]


@cache
def library_of(name):
    law = Law.model_validate(read_yaml(SHIPPED / "law.yaml"))
    return Library(read_vocabulary(), law, {name: read_rulebook(SHIPPED / name)}, Operator())


def calculate(library, book, calculation, given):
    if calculation == "checklist":
        found = checklist(book, TypeAdapter(Facts).validate_python(given))
        return {
            "documents": [each.id for each in found.documents],
            "scene": [each.clause for each in found.scene],
        }
    if calculation == "settlement":
        return dict(vars(settle(book, Loss(**given))))
    if calculation == "deadlines":
        found = deadlines(library, book, Timeline(**given))
        duties = [f"{each.duty.clause}: {each.by or 'none'}" for each in found.duties]
        carrier = [f"{each.duty.clause}: {each.by or 'none'}" for each in found.carrier]
        return vars(found) | vars(found.notice) | {"duties": duties, "carrier": carrier}
    rule, model = {
        "quote": (quote, Shipment),
        "coverage": (coverage, Incident),
        "refund": (refund, EarlyEnd),
    }[calculation]
    return dict(vars(rule(library, book, model(**given))))


def same(actual, written):
    if actual is None or written == "none":
        return actual is None and written == "none"
    if isinstance(actual, Decimal):
        return actual == Decimal(written)
    if isinstance(actual, datetime | date):
        return actual == type(actual).fromisoformat(written)
    if isinstance(actual, bool):
        return str(actual).lower() == written
    if isinstance(actual, list | tuple):
        return set(written) <= set(actual)
    return actual == written


@pytest.mark.parametrize(("path", "case"), CASES)
def test_rule_case(path, case):
    library = library_of(path.parent.name)
    book = library.rulebooks[path.parent.name]

    result = calculate(library, book, path.stem.split("_")[0], case["given"])

    assert case["expect"]
    for name, written in case["expect"].items():
        if name == "clause":
            assert result["clauses"][0] == written
        elif name.startswith("no_"):
            assert set(written).isdisjoint(result[name.removeprefix("no_")])
        else:
            assert same(result[name], written), f"{name} is {result[name]}, not {written}"
    assert all(step_text(each) and each.clause for each in result.get("steps", ()))
