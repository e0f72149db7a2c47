"""Files as offices save them."""

import io
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from bot.register import limits
from bot.register.importing import BadRegister, Imported

HEADER = "Номер полиса;Правила;Страхователь;Страховая сумма;Груз\n"
FIRST, SECOND = "001;Авангард;ООО Образец;1000;Мебель\n", "002;Чабб;ИП Примеров;2000;Ящик\n"
CLEAN = HEADER + FIRST + SECOND
ROWS = [line.split(";") for line in CLEAN.splitlines()]
ENGLISH = "policy_number;RULEBOOK;Policyholder;Sum insured (RUB);Cargo\n" + FIRST + SECOND
ENCODINGS = "utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp1251 koi8-r cp866 mac-cyrillic"


def test_every_form_gives_the_same_register(register):
    forms = [
        *(text.encode(each) for each in ENCODINGS.split() for text in (CLEAN, ENGLISH)),
        *(CLEAN.replace(";", each) for each in (",", "\t", "|", " ; ")),
        *(CLEAN.replace("\n", each) for each in ("\r\n", "\r", "\n\n", ";\n", "\n;;;;\n")),
        "sep=~\n" + CLEAN.replace(";", "~"),
        "Реестр полисов, март, 2026\n\n" + CLEAN,
        HEADER.upper() + "1;2;3;4;5\n" + FIRST + "Полисы за апрель\n" + HEADER + SECOND,
        CLEAN + "Итого:;;;3000;\n;;;3000;\nИсполнитель: отдел продаж",
        CLEAN + FIRST + "\x1a",
        "".join(";".join(reversed(row)) + "\n" for row in ROWS),
        register.book(Реестр=[["Реестр"], [], *([None, *row] for row in ROWS)]),
        register.book(Справка=[["Текст"]], Март=ROWS[:2], Пусто=[], Апрель=ROWS[::2]),
    ]
    assert register.load(CLEAN) == Imported(2, 0, 0)
    for form in forms:
        assert register.load(form) == Imported(0, 0, 2), form


def test_what_is_passed_over_is_reported(register):
    def hide(book):
        book["Черновик"].sheet_state = "hidden"

    rows = [[*ROWS[0], "Премия агента", "Страховщик"], [*ROWS[1], 5, "Чабб"], ["Итого", "", "", 1]]
    imported = register.load(register.book(hide, Март=rows, Черновик=ROWS, Справка=[["Текст"]]))
    columns, total, hidden, other = imported.notes
    assert "«Премия агента», «Страховщик»" in columns
    assert "строка 3" in total
    assert "Черновик" in hidden
    assert "Справка" in other
    assert [(each.rulebook, each.premium) for each in register.policies()] == [("avangard", None)]


def test_a_merged_cell_belongs_to_each_of_its_rows(register):
    register.load(register.book(lambda book: book["Март"].merge_cells("E2:E3"), Март=ROWS))
    assert [each.cargo for each in register.policies()] == ["Мебель", "Мебель"]


def test_a_fault_names_the_editors_line_and_the_spreadsheets_row(register):
    text = f'sep=;\n{HEADER}1;Чабб;"Две\nстроки";5;\n\n2;Чабб;Образец;много;\n'
    (fault,) = register.faults(text)
    assert str(fault).startswith("Строка 6 (в Excel — 4), столбец «Страховая сумма», значение «мн")
    (fault,) = register.faults(register.book(Март=ROWS, Май=[[], ROWS[0], ["3", "Чабб", "Я"]]))
    assert (fault.sheet, fault.line) == ("Май", 3)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (b"", None, "пуст"),
        (b"\xef\xbb\xbf\r\n", None, "пуст"),
        (b"%PDF-1.7\n", None, "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", None, ".xls"),
        (b"PK\x03\x04 cut short", None, "повреждён"),
        (b"<html><table>", None, "веб-страница"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "не таблица"),
        ("Policy;Rules;Holder;Sum\n1;chubb;Müller;5\n".encode("cp1252"), None, "кодировку"),
        ((HEADER + FIRST).encode() + "2;chubb;Образец;5;\n".encode("cp1251"), 3, "испорчены"),
        (FIRST, None, "нет заголовков"),
        (CLEAN.replace("Правила", "Продукт"), 1, "столбцов: Правила"),
        (CLEAN.replace("Груз", "№ полиса"), 1, "Оставьте один"),
        (CLEAN.replace("сумма", "сумма, USD"), 1, "не рубли"),
        ("Реестр, тыс. руб.\n" + CLEAN, 1, "в тысячах"),
        (FIRST + HEADER + SECOND, 1, "выше заголовков"),
        (CLEAN.replace("Мебель", '"Мебель'), 2, "Кавычки"),
        (CLEAN.replace("Мебель", "Мебель;стулья"), 2, "больше, чем заголовков"),
        (CLEAN.replace("1000;Мебель", "1000;50;"), 2, "больше, чем заголовков"),
        (CLEAN.replace("Мебель", "Ме\0бель"), 2, "испорчены"),
        (CLEAN[:-8], 3, "оборван"),
        (CLEAN + FIRST.replace("1000", "1001"), 4, "строка 2"),
        (CLEAN + "003\n", 4, "обязательно"),
        (CLEAN + "003,Чабб,ООО Образец,5\n", 4, "обязательно"),
        (CLEAN + "003;;Итого Плюс;5;\n", 4, "обязательно"),
        (CLEAN + "я" * 100_000, 4, "длиннее"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_a_bad_file_is_refused_with_its_cause(register, content, line, cause):
    fault = register.faults(content)[0]
    assert fault.line == line
    assert cause in fault.cause


@pytest.mark.parametrize(
    ("limit", "cause"),
    [
        ("LARGEST_FILE", "МБ"),
        ("MOST_POLICIES", "полисов"),
        ("MOST_LINES", "строк"),
        ("MOST_EXPANDED", "распакованном"),
        ("LARGEST_PART", "распакованном"),
        ("MOST_PARTS", "распакованном"),
    ],
)
def test_limits_hold(register, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1)
    assert cause in register.faults(register.book(Март=ROWS))[0].cause


def test_the_table_of_strings_has_a_limit_of_its_own(register, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_STRINGS", 1)
    book = io.BytesIO(register.book(Март=ROWS))
    with zipfile.ZipFile(book, "a") as parts:
        parts.writestr("xl/sharedStrings.xml", "<sst/>")
    assert "распакованном" in register.faults(book.getvalue())[0].cause


def test_a_sheet_that_breaks_off_imports_nothing(register):
    broken = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(register.book(Март=ROWS))) as whole,
        zipfile.ZipFile(broken, "w") as copy,
    ):
        for name in whole.namelist():
            copy.writestr(name, whole.read(name).partition(b'<row r="3"')[0])
    assert "повреждён" in register.faults(broken.getvalue())[0].cause


def test_the_list_of_faults_is_bounded(register):
    faults = register.faults(HEADER + "1;Чабб;Образец;много;\n" * 500)
    assert [each.line for each in faults] == [*range(2, 102), None]


@settings(derandomize=True, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck))
@given(st.binary(max_size=60), st.sampled_from([b"", HEADER.encode(), CLEAN.encode("utf-16")]))
def test_any_bytes_are_imported_or_refused(register, tail, head):
    try:
        outcome = register.load(head + tail)
    except BadRegister as bad:
        outcome = bad
    assert str(outcome)
