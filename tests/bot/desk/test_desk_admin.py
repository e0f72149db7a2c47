import html
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import event

from bot.desk.auth import accounts
from bot.storage import audit, tables
from tests.support.chat import WebChat, plain
from tests.support.desk import (
    PASSWORD,
    Browser,
    Desk,
    error_of,
    order_quote,
    report_loss,
    staff_at,
    stored_row,
    words,
)

HEAD = "Номер полиса;Правила;Страхователь;Страховая сумма\n"
QUOTE = "застраховать мебель фурой из Тулы в Омск на 1 млн"


@pytest.fixture
def admin(site):
    return staff_at(site, "admin")


def change(admin, desk, action, **fields):
    return admin.post(f"/desk/admin/staff/{desk.member.id}/{action}", **fields)


def table(page, name):
    """A chart's figures, as its table has them."""
    body = re.search(rf'<table id="{name}".*?</table>', page.text, re.S)[0]
    rows = re.findall(r'<th scope="row">(.*?)</th>(.*?)</tr>', body)
    return {plain(label): list(map(int, re.findall(r">(\d+)<", cells))) for label, cells in rows}


def test_an_admin_adds_staff_and_changes_their_access(site, chat, admin):
    form = {"login": "New", "name": "Образец", "role": "adjuster", "password": PASSWORD}
    for bad in ({"role": "owner"}, {"password": "short"}, {"login": "ADMIN"}):
        assert admin.post("/desk/admin/staff", **form | bad).status_code == 422
    assert admin.post("/desk/admin/staff", **form).status_code == 303
    desk, number = Desk(site.http, "new"), report_loss(chat)
    desk.member, _ = site.read(lambda each: accounts.credentials(each, "new"))
    desk.act(number, "take")
    change(admin, desk, "role", role="admin")
    assert desk.get("/desk/admin").status_code == 200
    assert stored_row(site, number).assignee == desk.member.id
    change(admin, desk, "role", role="underwriter")
    assert desk.get("/desk/admin").status_code == 403
    assert stored_row(site, number).assignee is None

    desk.act(number, "take")
    change(admin, desk, "disable")
    assert (desk.get("/desk").status_code, stored_row(site, number).held) == (303, False)
    assert Browser(site.http).submit("/desk/login", **form).status_code == 401
    change(admin, desk, "enable")
    desk.sign_in()
    change(admin, desk, "password", password=" другой пароль")
    assert desk.get("/desk").status_code == 303
    Desk(site.http, "new", " другой пароль")
    log = words(admin.get("/desk/admin/audit", login="Admin"))
    for entry in ("роль new underwriter", "Закрыт доступ new", "пароль сотрудника new"):
        assert entry in log
    assert admin.post(f"/desk/admin/staff/{2**70}/disable").status_code == 404


def test_the_last_admin_stays_even_if_two_remove_each_other_at_once(site, admin):
    assert "последний" in error_of(change(admin, admin, "disable"))
    assert "последний" in error_of(change(admin, admin, "role", role="adjuster"))
    other = staff_at(site, "admin", "other")
    with ThreadPoolExecutor() as pool:
        list(pool.map(change, (admin, other), (other, admin), ("disable", "disable")))
    assert sum(each.is_active for each in site.read(accounts.members)) == 1


def test_a_register_is_imported_or_its_faults_shown(site, admin):
    def upload(rows):
        return admin.post("/desk/admin/register", files={"file": ("r.csv", (HEAD + rows).encode())})

    good = "А/1 №2;Авангард;ООО «Образец»;1 250 000\n"
    refused = upload(good + "Б-2;Авангард;ООО «Образец»;<b>много\n")
    assert refused.status_code == 422
    assert "Строка 3, столбец «Страховая сумма», значение «<b>много»" in words(refused)
    assert "нет в реестре" in words(admin.get("/desk/admin/register", number="а12"))
    assert admin.get("/desk/admin/register/card.pdf", number="а12").status_code == 404
    assert admin.post("/desk/admin/register").status_code == 422
    assert upload(good).status_code == 200

    page = admin.get("/desk/admin/register", number="a 1 2")
    assert "1 250 000 ₽" in words(page)
    code = re.search(r"#policy=([\w-]+)", page.text)[1]
    assert "А/1" in WebChat(site.http, link=code).last
    card = admin.get(re.search(r'href="([^"]*card\.pdf[^"]*)"', page.text)[1])
    assert card.content.startswith(b"%PDF")


def test_unanswered_questions_are_listed(site, chat, admin):
    assert "без ответа нет" in words(admin.get("/desk/admin/questions"))
    chat.say("Есть ли кешбэк за страховку?")
    assert "Есть ли кешбэк" in words(admin.get("/desk/admin/questions"))


def test_the_audit_log_is_paged_under_its_filter(site, admin, clock):
    def fill(connection):
        for n in range(240):
            audit.record(connection, clock(), None, "of_old", f"У-2026-0000{n % 2}", f"n{n}")

    site.write(fill)
    address, seen = "/desk/admin/audit?case=у-2026-00001", []
    while address:
        page = admin.get(address).text
        seen.append([int(each) for each in re.findall(r">n(\d+)<", page)])
        older = re.search(r'rel="next" href="([^"]+)"', page)
        address = older and html.unescape(older[1])
    assert list(map(len, seen)) == [50, 50, 20]
    assert [n for each in seen for n in each] == list(range(239, 0, -2))
    assert admin.get("/desk/admin/audit", before="9" * 30, login="\0").status_code == 200


def test_an_empty_period_draws_no_chart_and_a_bad_one_is_refused(admin):
    page = admin.get("/desk/admin")
    assert "<svg" not in page.text
    assert words(page).count("За этот период") == 4
    for first, last in (("x", ""), ("2026-03-12", ""), ("2025-01-01", ""), ("", "0001-01-01")):
        assert admin.get("/desk/admin", **{"from": first, "to": last}).status_code == 422


def test_the_dashboard_agrees_with_a_count_of_what_happened(site, clock, admin):
    def client(*said):
        chat = WebChat(site.http)
        for each in said:
            chat.say(each)
        return chat

    def answered(number, minutes):
        clock.advance(minutes=minutes)
        admin.sign_in()
        admin.reply(number, "Здравствуйте")

    clock.set("2026-03-09T23:59+03:00")
    client(QUOTE)
    client("/loss")
    # The next day in Moscow, though not in UTC.
    clock.set("2026-03-10T00:01+03:00")
    client(QUOTE, "нет, 2 млн")
    buyer = client(QUOTE)
    clock.set("2026-03-10T12:00+03:00")
    issued = order_quote(buyer, "Оформить")
    answered(issued, 15)
    admin.act(issued, "confirm", premium="43999.20", how_to_pay="Счёт")
    days = {"starts_on": "2026-03-12", "ends_on": "2026-04-11", "paid_on": "2026-03-10"}
    admin.act(issued, "issue", policy_number="ТЕСТ-1", holder="ООО «Образец»", **days)
    order_quote(client())
    answered(report_loss(client()), 16)
    late = client(
        "/loss", "да", "фура перевернулась", "1 февраля", "89000000005", "Не знаю", "Сразу"
    )
    answered(late.cases()[0]["number"], 300)
    client("/loss")
    client("хочу застраховать мебель")
    client("/quote", "отмена")
    clock.set("2026-03-11T15:00+03:00")
    client("/quote")
    admin.sign_in()

    page = admin.get("/desk/admin")
    assert table(page, "quotes") == {"9 мар.": [0, 0, 1], "10 мар.": [1, 1, 1]}
    assert table(page, "notices") == {"10 мар.": [1, 0, 1, 0]}
    assert list(table(page, "waits").values()) == [[1], [1], [0], [1], [0], [1]]
    assert table(page, "abandoned") == {
        "Сообщение об убытке: согласие": [2],
        "Расчёт страховки: стоимость": [1],
    }
    for headline in ("4 расчёта, из них с полисом 1", "Вовремя 50%: 1 из 2", "Медиана — 16 мин"):
        assert headline in words(page)
    one_day = admin.get("/desk/admin", **{"from": "2026-03-09", "to": "2026-03-09"})
    assert table(one_day, "quotes") == {"9 мар.": [0, 0, 1]}
    weeks = admin.get("/desk/admin", **{"from": "2026-01-01"})
    assert table(weeks, "quotes") == {"5 мар. – 11 мар.": [1, 1, 2]}


def test_past_days_are_counted_once_an_hour_or_when_asked(site, chat, clock, admin):
    def days_counted():
        statements.clear()
        admin.get("/desk/admin").raise_for_status()
        return sum("ordered_at" in each for each in statements)

    def note(connection, cursor, statement, *_):
        statements.append(statement)

    statements = []
    chat.say(QUOTE)
    clock.advance(days=1)
    admin.sign_in()
    event.listen(site.services.database.engine, "before_cursor_execute", note)
    assert [days_counted(), days_counted()] == [30, 1]
    clock.advance(minutes=61)
    assert [days_counted(), days_counted()] == [30, 1]
    site.write(lambda each: each.execute(tables.cases.update().values(status="issued")))
    admin.post("/desk/admin/recount")
    assert table(admin.get("/desk/admin"), "quotes") == {"11 мар.": [1, 0, 0]}


def test_the_log_shows_sums_days_and_fields_as_people_write_them(site, admin):
    logged = {"paid": "87998.40", "completed": "2026-03-05", "facts_corrected": "estimate, place"}
    now = site.services.clock()
    site.write(lambda c: [audit.record(c, now, None, k, subject=v) for k, v in logged.items()])
    page = words(admin.get("/desk/admin/audit"))
    assert "87 998,40 ₽" in page
    assert "5 марта 2026" in page
    assert "Оценка убытка, Место" in page
