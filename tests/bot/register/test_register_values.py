"""One cell at a time: what it is read as, or why it is refused."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from core.money import Franchise
from core.schema.deadlines import Period

SUM, DAY = Decimal("1250000.50"), date(2026, 3, 5)
FIVE = Franchise(percent=5)

READ = [
    ("Номер полиса", "number", "000123", ["000123", '="000123"', "'000123", "№ 000123"]),
    ("Правила", "rulebook", "avangard", ["AVANGARD", "авангард", "СГ «Авангард-Гарант»"]),
    ("Правила", "rulebook", "renaissance", ["Ренессанс Страхование"]),
    ("Страхователь", "holder", "ООО Образец", [" ООО\xa0 Образец\u200b", "ООО\nОбразец"]),
    ("Страховая сумма", "sum_insured", SUM, ["1 250 000,50", "1,250,000.5", "1.250.000,50 ₽"]),
    ("Страховая сумма", "sum_insured", SUM, ["1\u202f250\u202f000 руб. 50 коп.", "1,2500005E+06"]),
    ("Премия, тыс. руб.", "premium", 1500, ["1,5", "1500 руб.", "0,0015 млн"]),
    ("ИНН", "inn", "0100000004", ["100000004", "0100000004/010001001", "100000004.0"]),
    ("ИНН", "inn", "010000000102", ["10000000102", "1,0000000102E+10"]),
    ("Телефон", "phone", "+79000000001", ["8 (900) 000-00-01", "9000000001", "79000000001"]),
    ("Телефон", "phone", "+375291234567", ["375291234567", "'+375 29 123-45-67"]),
    ("Начало", "starts_on", DAY, ["05.03.26", "5.3.2026 г.", "2026-03-05T00:00:00", "46086"]),
    ("Начало", "starts_on", DAY, ["«05» марта 2026 года", "05-Mar-26", "05.03.2026 0:00"]),
    ("Начало", "starts_on", date(2026, 3, 25), ["25/03/2026", "3/25/26", "20260325"]),
    ("Начало", "starts_on", None, ["", "—", "н/д"]),
    ("Транспорт", "mode", "rail", ["Ж/Д", "железнодорожный транспорт", "rail"]),
    ("Условия", "cover", "all_risks", ["ВСЕ РИСКИ", "категория А", "Все риски (кат. A)"]),
    ("Условия", "cover", "particular_average", ["категория В", "ICC B", "particular_average"]),
    ("Франшиза", "franchise", FIVE, ["5%", "5,0 % от страховой суммы", "5% (безусловная)"]),
    ("Франшиза, %", "franchise", FIVE, ["5"]),
    ("Франшиза", "franchise", Franchise(kind="conditional", percent=5), ["условная 5 %"]),
    ("Франшиза", "franchise", Franchise(amount=50000), ["50 000 руб.", "50000", "50 тыс."]),
    ("Франшиза", "franchise", None, ["нет", "0", "Без франшизы"]),
    ("Срок уведомления", "notice_period", Period(count=24, unit="hours"), ["24 часа", "24ч"]),
    ("Срок уведомления, дней", "notice_period", Period(count=5, unit="days"), ["5", "5 дней"]),
    (
        "Срок уведомления",
        "notice_period",
        Period(count=3, unit="working_days"),
        ["3 рабочих дня", "в течение 3 (трёх) рабочих дней", "3 раб. дн."],
    ),
    ("Extras", "extras", ("theft", "fraud"), ["Кража, грабёж и умышленная порча, fraud"]),
    ("Тип страхователя", "policyholder", "individual", ["физ. лицо", "частное лицо"]),
]

REFUSED = [
    ("Номер полиса", "обязательно", ["", "—"]),
    ("Номер полиса", "цифр потеряна", ["1,23457E+11"]),
    ("Правила", "Таких правил нет", ["Неизвестные"]),
    (
        "Страхователь",
        "испорчены",
        ["??? ???????", "\x1b[32mОбразец", "Образец".encode().decode("cp1251")],
    ),
    ("Страхователь", "ошибка Excel", ["#Н/Д", "#REF!"]),
    ("Страхователь", "длиннее", ["я" * 2001]),
    ("Страховая сумма", "тысячи или", ["1,250", "1.250"]),
    ("Страховая сумма", "не рубли", ["$1000", "1000 евро", "1 000 USD", "10 бел. руб."]),
    ("Страховая сумма", "прочитать", ["12 50 000", "много", "1,250,00", "1000 PLN"]),
    ("Страховая сумма", "цифр потеряна", ["1,25E+06"]),
    ("Страховая сумма", "отрицательной", ["-5", "(500)"]),
    ("Страховая сумма", "больше нуля", ["0,00"]),
    ("Страховая сумма", "триллиона", ["9" * 40]),
    ("Страховая сумма", "доли копейки", ["1000,505"]),
    ("Валюта", "не рубли", ["USD", "840"]),
    ("ИНН", "не сходятся", ["0100000005"]),
    ("ИНН", "10 или 12", ["100000005", "12345"]),
    ("Телефон", "один телефон", ["000-00-01", "+79000000001, +79000000002"]),
    ("Начало", "где месяц", ["05/03/2026"]),
    ("Начало", "даты нет", ["30.02.2026", "03.25.2026"]),
    ("Начало", "год", ["05.03.0226"]),
    ("Начало", "UTC", ["2026-03-04T21:00:00Z"]),
    ("Транспорт", "трюм", ["море"]),
    ("Условия", "таких условий нет", ["Поименованные риски"]),
    ("Условия", "Укажите", ["Все риски (категория С)", "Все риски кроме кражи"]),
    ("Франшиза", "проценты это или рубли", ["5", "0,05", "условная 100"]),
    ("Франшиза", "от 0 до 100", ["150%"]),
    ("Франшиза", "прочитать", ["5%, но не менее 10 000 руб.", "условная", "-5%"]),
    ("Срок уведомления", "Допишите единицу", ["3"]),
    ("Срок уведомления", "Сутки", ["3 суток"]),
    ("Дополнительные риски", "нет дополнительного риска", ["вандализм"]),
]


def test_each_spelling_is_read(register):
    for heading, field, expected, spellings in READ:
        for text in spellings:
            register.load(register.row({"Тип страхователя": "", heading: text}))
            found = register.find(expected if field == "number" else "П-1").policy
            assert getattr(found, field) == expected, text
        # The next kind of value starts from a policy without an ИНН or a cover.
        register.load(register.row({"ИНН": "", "Условия": ""}))


def test_each_bad_value_is_named_with_its_place_and_cause(register):
    for heading, cause, spellings in REFUSED:
        for text in spellings:
            (fault,) = register.faults(register.row({heading: text}))
            assert (fault.line, fault.column, fault.value or "") == (2, heading, text)
            assert cause in fault.cause, text


def test_typed_cells_are_read_as_the_spreadsheet_shows_them(register):
    cells = {
        "Номер полиса": (123, '"ГР-"000000'),
        "Страховая сумма": (1250000.5, "#,##0.00\\ [$₽-419]"),
        "Премия": (1.005, "[$-419]0.00"),
        "Груз": "Мебель_x000D_\nстулья",
        "ИНН": 100000004,
        "Телефон": 79000000001,
        "Начало": datetime.fromisoformat("2026-03-05T10:30"),
        "Франшиза": (0.07, "0%"),
    }
    register.load(register.book_row(cells))
    (policy,) = register.policies()
    assert (policy.number, policy.inn, policy.phone) == ("ГР-000123", "0100000004", "+79000000001")
    assert (policy.sum_insured, policy.premium) == (SUM, Decimal("1.01"))
    assert policy.cargo == "Мебель стулья"
    assert (policy.starts_on, policy.franchise) == (DAY, Franchise(percent=7))


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Номер полиса", DAY, "в дату"),
        ("Номер полиса", 12.1, "как дробь"),
        ("Номер полиса", 12345678901234567, "цифр потеряна"),
        ("Страховая сумма", (1000, "[$$-409]#,##0.00"), "не рубли"),
        ("Страховая сумма", (1000, '#,##0" EUR"'), "не рубли"),
        ("Премия", (0.05, "0%"), "прочитать"),
        ("Премия", "=D2*0.01", "нет результата"),
        ("Франшиза", 0.05, "проценты это или рубли"),
    ],
)
def test_typed_cells_that_mislead_are_refused(register, heading, cell, cause):
    (fault,) = register.faults(register.book_row({heading: cell}))
    assert (fault.line, fault.column) == (2, heading)
    assert cause in fault.cause


def test_another_date_settles_the_order_of_day_and_month(register):
    register.load(register.row({"Начало": "05/03/2026", "Окончание": "25/12/2026"}))
    assert register.policies()[0].starts_on == DAY
    register.load(register.row({"Начало": "05/03/2026", "Окончание": "12/25/2026"}))
    assert register.policies()[0].starts_on == date(2026, 5, 3)


def test_another_sum_settles_which_mark_parts_thousands(register):
    register.load(register.row({"Страховая сумма": "1,250,000.50", "Премия": "4,190"}))
    assert register.policies()[0].premium == 4190
    assert register.faults(register.row({"Страховая сумма": "1,250,000.50", "Премия": "4.190"}))


def test_the_kind_of_franchise_may_have_its_own_column(register):
    register.load(register.row({"Франшиза": "5%", "Тип франшизы": "Условная"}))
    assert register.policies()[0].franchise.kind == "conditional"
    assert register.faults(register.row({"Франшиза": "безусловная 5%", "Тип франшизы": "усл."}))


@pytest.mark.parametrize(
    ("holder", "inn", "expected"),
    [
        ("Образец", "0100000004", "company"),
        ("Образец, ООО", "", "company"),
        ("ИП Примеров", "010000000102", "entrepreneur"),
        ("Примеров Пример Примерович", "010000000102", None),
        ("ИП Примеров", "0100000004", None),
    ],
)
def test_the_holders_type_is_inferred_only_without_doubt(register, holder, inn, expected):
    register.load(register.row({"Страхователь": holder, "ИНН": inn}))
    assert register.policies()[0].policyholder == expected


def test_values_that_contradict_each_other_are_refused(register):
    cells = {"ИНН": "0100000004", "Начало": "05.03.26", "Окончание": "04.03.26"}
    faults = register.faults(register.row(cells | {"Тип страхователя": "ИП"}))
    assert [each.column for each in faults] == ["Окончание", "Тип страхователя"]
