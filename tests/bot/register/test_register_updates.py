"""Importing again, exporting, and the commands."""

import csv
import io
import re
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import get_args

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pypdfium2 import PdfDocument
from sqlalchemy import select
from typer.testing import CliRunner

from bot.cli.policies import policies
from bot.register.importing import BadRegister, Imported
from bot.storage import tables
from core.money import Franchise
from core.records.policy import Policy
from core.schema.deadlines import Period, Unit
from core.terms import MODES

MANUAL = (Path(__file__).parents[3] / "docs" / "register.md").read_text(encoding="utf-8")
SAMPLE = re.search(r"```csv\n(.*?)```", MANUAL, re.DOTALL)[1]
ISSUED = Policy(
    number="П-1",
    rulebook="dominanta",
    holder="ООО «Образец»",
    sum_insured=Decimal(1000000),
    policyholder="company",
    inn="0100000004",
    phone="+79000000001",
    cargo='=HYPERLINK("x")',
    mode="road",
    origin="@Москва",
    destination="'Казань; склад",
    concluded_on=date(2026, 3, 1),
    starts_on=date(2026, 3, 5),
    ends_on=date(2026, 3, 25),
    premium=Decimal(0),
    paid_on=date(2026, 3, 2),
    cover="wreck_only",
    extras=("theft", "mould"),
    franchise=Franchise(kind="conditional", percent=Decimal("1.125")),
    notice_period=Period(count=3, unit="working_days"),
    cargo_value=Decimal("1200000.50"),
    covers_before_payment=True,
)


def many(count):
    rows = (f"М-{n};Чабб;Образец;{n + 1}\n" for n in range(count))
    return "Полис;Правила;Страхователь;Сумма\n" + "".join(rows)


def test_columns_that_the_file_lacks_and_the_link_and_buyer_stay(register, chat):
    buyer = register.database.read_now(lambda c: c.scalar(select(tables.conversations.c.id)))
    register.issue(ISSUED, buyer)
    link = register.find("П-1").link
    assert register.load(register.row({"Телефон": ""})) == Imported(0, 1, 0)
    found = register.find("п 1")
    assert found.policy == ISSUED.model_copy(update={"phone": None})
    assert (found.link, found.conversation) == (link, buyer)


def test_new_values_are_checked_against_those_that_stay(register):
    register.issue(ISSUED)
    faults = register.faults(register.row({"Правила": "Чабб", "Начало": "01.04.26"}))
    named = [re.search("столбец «(.*)»", each.cause)[1] for each in faults]
    assert named == ["Окончание", "Условия", "Дополнительные риски"]


def test_a_number_that_lost_its_zeros_makes_no_second_policy(register):
    register.load(register.row({"Номер полиса": "000123"}))
    again = register.load(register.row({"Номер полиса": "123", "Страховая сумма": "7"}))
    assert again == Imported(0, 1, 0)
    assert "Это полис 000123" in again.notes[0]
    assert [(each.number, each.sum_insured) for each in register.policies()] == [("000123", 7)]


def test_a_fault_in_the_last_row_imports_nothing(register):
    assert register.faults(many(1500) + "М-х;Чабб;Образец;\n")[0].line == 1502


def test_others_write_while_rows_are_checked(register):
    counts = []

    def progress(count):
        counts.append(count)
        register.issue(ISSUED)

    assert register.load(many(2100), progress) == Imported(2100, 0, 0)
    assert counts == [1000, 2000]
    assert len(register.policies()) == 2101


def test_a_policy_issued_during_the_check_is_not_overwritten(register):
    issued = ISSUED.model_copy(update={"number": "М-5"})
    with pytest.raises(BadRegister, match="ещё раз"):
        register.load(many(1000), lambda _: register.issue(issued))
    assert register.policies() == [issued]


@pytest.mark.parametrize("excel", [False, True])
def test_the_export_imports_back_to_the_same_register(register, excel):
    changes = [
        *({"mode": each} for each in MODES),
        *({"notice_period": Period(count=n, unit=u)} for u in get_args(Unit) for n in (1, 2, 5)),
        *({"franchise": Franchise(amount=each)} for each in (0, 5, 50000)),
        *({"phone": each} for each in ("+375291234567", "+77011234567", "+74950000000")),
        *(
            {"rulebook": book.id, "cover": cover, "extras": tuple(book.cover.extras)}
            for book in register.library.rulebooks.values()
            for cover in book.cover.covers
        ),
    ]
    for n, change in enumerate(changes):
        register.issue(ISSUED.model_copy(update={"number": f"{99 - n:04}", **change}))
    before, exported = register.policies(), register.export(excel=excel)
    register.database.write_now(lambda connection: connection.execute(tables.policies.delete()))
    assert register.load(exported).notes == ()
    assert register.policies() == before
    rows = list(csv.reader(io.StringIO(exported.decode()), delimiter=";" if excel else ","))[1:]
    assert [row[0] for row in rows] == [each.number for each in before]
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert rows[0][5] == "8 (900) 000-00-01"


@settings(derandomize=True, deadline=None, max_examples=80, suppress_health_check=list(HealthCheck))
@given(
    st.sampled_from(["Номер полиса", "Страхователь", "Груз", "Премия", "Франшиза", "Начало"]),
    st.text("0159 .,'\"=+-@%/;\n№Eяр", max_size=10),
)
def test_whatever_was_imported_survives_an_export(register, heading, text):
    register.database.write_now(lambda connection: connection.execute(tables.policies.delete()))
    try:
        register.load(register.row({heading: text}))
    except BadRegister:
        return
    again = register.load(register.export())
    assert (again.added, again.updated) == (0, 0)


@pytest.fixture
def run(register, backend, data_dir, monkeypatch):
    monkeypatch.chdir(data_dir)
    monkeypatch.setattr("bot.rules.loading.load_library", lambda _: register.library)
    chosen = {**backend, "data_dir": data_dir, "public_url": "https://cargo.example"}
    variables = {f"CARGOBOT_{name.upper()}": str(value) for name, value in chosen.items()}
    return lambda *words, stdin=None: CliRunner().invoke(policies, words, stdin, variables)


def test_the_manuals_sample_is_imported_and_exported(run, register):
    Path("sample.csv").write_text(SAMPLE, encoding="cp1251")
    assert "Добавлено: 2" in run("import", "sample.csv").stdout
    first, second = register.policies()
    assert first.sum_insured == Decimal("1250000.50")
    assert first.notice_period == Period(count=3, unit="working_days")
    assert second.franchise == Franchise(kind="conditional", amount=50000)
    assert "без изменений: 2" in run("import", "-", stdin=run("export").stdout_bytes).stdout


def test_faults_and_progress_go_to_standard_error(run):
    refused = run("import", "-", stdin=SAMPLE.replace("5%", "5"))
    assert (refused.exit_code, refused.stdout) == (1, "")
    assert refused.stderr.splitlines()[0] in MANUAL
    assert "Проверено строк" in run("import", "-", stdin=many(5000)).stderr


def test_the_drivers_link_and_card(run, register):
    register.issue(ISSUED)
    printed = run("link", "п1", "--pdf", "card.pdf").stdout
    assert printed == f"https://cargo.example/#policy={register.find('П-1').link}\n"
    with PdfDocument("card.pdf") as card:
        assert "П-1" in card[0].get_textpage().get_text_bounded()
    assert run("link", "П-2").exit_code == 1
