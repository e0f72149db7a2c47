"""The tables of transitions, and the invariants that stand behind every command."""

import ast
from datetime import UTC, date, datetime
from pathlib import Path

import pytest

import core
from core.calendar import months_in
from core.cases import commands
from core.cases.deciding import HANDLERS
from core.cases.invariants import faults
from core.cases.transitions import TRANSITIONS, first_status
from core.records.case import Case
from core.records.notice import Notice
from core.records.settling import Decision, Payment

NOW, DAY = datetime(2026, 3, 11, tzinfo=UTC), date(2026, 3, 11)
ROOT = Path(core.__file__).parents[1]


def test_every_command_has_a_handler_and_a_place_in_a_table():
    declared = [each for each in vars(commands).values() if isinstance(each, type)]
    leaves = {e for e in declared if issubclass(e, commands.Command) and not e.__subclasses__()}
    tabled = {command for table in TRANSITIONS.values() for command in table}
    assert leaves - {commands.OpenCase} == tabled == HANDLERS.keys()


@pytest.mark.parametrize(
    ("kind", "stages"),
    [
        ("quote", "quoted replaced new in_progress declined issued closed"),
        ("claim", "new in_progress review accepted declined paid closed"),
        ("withdrawal", "new in_progress paid closed"),
        ("change", "new in_progress closed"),
        ("question", "new in_progress closed"),
    ],
)
def test_a_kind_reaches_its_own_stages_and_no_others(kind, stages):
    reached, moves = {first_status(kind)}, TRANSITIONS[kind].values()
    for _ in moves:
        reached |= {to for each in moves if reached & set(each.sources) for to in each.targets}
    assert reached == set(stages.split())


@pytest.mark.parametrize(
    ("status", "amounts", "rule"),
    [
        ("paid", [60, 40], None),
        ("paid", [60], "a paid claim is paid exactly"),
        ("paid", [60, 60], "a paid claim is paid exactly"),
        ("accepted", [100], "an accepted claim is owed money"),
        ("accepted", [60, -50], "a reversal cancels an earlier payment"),
        ("accepted", [60, -60, -60], "a payment is reversed once"),
        ("declined", [], "a refusal approves nothing"),
        ("in_progress", [], "a decision stands only on a decided claim"),
    ],
)
def test_a_claim_approved_for_a_hundred(status, amounts, rule):
    ledger = [Payment(amount=e, paid_on=DAY, reverses=1 if e < 0 else None) for e in amounts]
    decision = Decision(amount=100, rulebook="sample")
    notice = Notice(notified_at=NOW, decision=decision, decided_on=DAY, payments=ledger)
    assert list(faults(Case("У-1", status, NOW, notice))) == ([rule] if rule else [])


@pytest.mark.parametrize(
    ("first", "last", "months"),
    [
        ("2026-03-11", "2026-03-11", 1),
        ("2026-03-11", "2026-04-10", 1),
        ("2026-03-11", "2026-04-11", 2),
        ("2026-01-31", "2026-02-28", 1),
        ("2026-01-31", "2026-03-01", 2),
        ("2026-03-01", "2027-02-28", 12),
    ],
)
def test_a_part_month_is_a_whole_one(first, last, months):
    assert months_in(date.fromisoformat(first), date.fromisoformat(last)) == months


def test_only_the_commands_write_a_case():
    writes = {"open_case", "update_case", "store_standing"}
    writers = {
        path.relative_to(ROOT).as_posix()
        for path in (ROOT / "bot").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if (
            isinstance(node, ast.Attribute)
            and ast.unparse(node.value) == "cases"
            and node.attr in writes
        )
        or (isinstance(node, ast.alias) and node.name in writes)
    }
    assert writers == {"bot/cases/storing.py"}
