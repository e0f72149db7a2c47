"""Staff in a real browser, with the client's side watched in its own channel."""

import re
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from threading import Event

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from bot.desk.pages import case_address
from bot.storage.policy_staging import Staging
from tests.support import samples
from tests.support.desk import (
    OVERRIDE,
    PASSWORD,
    add_policy,
    add_staff,
    order_quote,
    report_loss,
    staff_at,
    stored_case,
)
from tests.support.page import DESKTOP, PHONE, new_device
from tests.support.telegram import TelegramChat, telegram_site

MARKUP = '</textarea>"><b id="planted">{{ 7 * 7 }}</b><img src=x>'


@contextmanager
def signed_in(browser, site, role, screen=DESKTOP, **options):
    """Fails if a script throws, or if the page breaks its own content security policy."""
    add_staff(site, role)
    with new_device(browser, screen, base_url=site.address, **options) as device:
        page, faults = device.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        page.goto("/desk")
        page.get_by_label("Логин").fill(role)
        page.get_by_label("Пароль").fill(PASSWORD)
        page.get_by_role("button", name="Войти").click()
        page.wait_for_url("**/desk")
        yield page
        assert faults == []


def send(page, form, button, **fields):
    """Fill a form's fields by name, press its button, and wait until the page has the answer."""
    for name, value in fields.items():
        page.locator(f"#{form} [name={name}]").fill(value)
    with page.expect_response(lambda each: each.request.method == "POST") as answer:
        page.locator(f"#{form}").get_by_role("button", name=button).click()
    expect(page.locator("button:disabled:not([hidden])")).to_have_count(0)
    return answer.value.status


def unfold(page, title):
    page.locator("summary", has_text=title).click()


def assert_fits_and_is_accessible(page, screen):
    page.evaluate("document.querySelectorAll('.fold, .page details').forEach((e) => e.open = true)")
    assert page.evaluate("document.body.scrollWidth") <= screen["viewport"]["width"], page.url
    found = Axe().run(page).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == [], page.url


def test_a_claim_from_arrival_to_payment(browser, site, chat):
    add_policy(site, franchise={"percent": 1})
    with signed_in(browser, site, "adjuster") as page:
        number = report_loss(chat)
        page.get_by_role("link", name=number).click()
        send(page, "take", "Взять")
        assert "Образец adjuster" in chat.news()

        unfold(page, "Привязать полис")
        send(page, "policy", "Привязать", policy_number="ТЕСТ-001")
        expect(page.locator("#about")).to_contain_text("покрывается")
        unfold(page, "Исправить сведения")
        send(page, "facts", "Сохранить", estimate="500 000")
        assert chat.news().text.count("•") == 1

        page.get_by_label("Фотографии").check()
        send(page, "ask", "Запросить")
        assert "Фотографии" in chat.news()
        chat.send("кузов.jpg", samples.jpeg())
        page.get_by_role("checkbox", name="кузов.jpg").check()
        expect(page.locator(".gallery img")).to_have_js_property("naturalWidth", 640)
        page.get_by_label("Что это").select_option("photos")
        send(page, "review", "Принять")
        assert "кузов.jpg" in chat.news()
        expect(page.locator(".checklist li", has_text="Фотографии")).to_contain_text("принят")

        form = {"name": "бланк.pdf", "mimeType": "application/pdf", "buffer": samples.pdf()}
        page.get_by_label("Приложить файлы").set_input_files(form)
        send(page, "reply", "Отправить", text="Вот бланк")
        assert chat.get(chat.news().files[0]["url"]).content == form["buffer"]
        expect(page.locator("#reply textarea")).to_have_value("")

        expect(page.locator("#complete .doubts")).to_contain_text("Не хватает документов")
        send(page, "complete", "Документы собраны", override=OVERRIDE)
        assert "25 марта 2026" in chat.news()
        assert send(page, "worksheet", "Рассчитать", salvage="много") == 422
        expect(page.get_by_role("alert")).to_contain_text("Годные остатки")
        send(page, "worksheet", "Рассчитать", salvage="50 000")
        page.locator("#worksheet [name=salvage]").fill("60 000")
        page.get_by_role("button", name="Одобрить").click()
        expect(page.get_by_role("alert")).to_contain_text("ещё не посчитаны")
        send(page, "worksheet", "Рассчитать", salvage="50 000")
        page.get_by_label("Отправить расчёт").check()
        send(page, "accept", "Одобрить")
        # 500,000 - 50,000 - 1% of 2,000,000
        assert "одобрена выплата 430 000 ₽" in chat.news()
        assert "Как посчитано" in chat.last
        send(page, "pay", "Записать", reference="ПП-1")
        assert "перечислено 430 000 ₽" in chat.news()

        chat.press("5 — отлично")
        expect(page.locator("#head")).to_contain_text("5 из 5")
        assert chat.cases()[0]["status"] == "paid"


def test_a_quote_from_request_to_policy_on_a_phone(browser, settings, clock):
    with (
        telegram_site(settings, clock) as site,
        signed_in(browser, site, "underwriter", PHONE) as page,
    ):
        chat = TelegramChat(site)
        number = order_quote(
            chat, "застраховать картину самолётом из Москвы в Казань на 5 млн", "Есть"
        )
        page.get_by_role("link", name=number).click()
        page.get_by_label("Как оплатить").fill("По счёту № 1")
        unfold(page, "Задать коэффициенты")
        page.get_by_label("Вид предметов").fill("1,5")
        send(page, "price", "Пересчитать")
        send(page, "confirm", "Подтвердить")
        # 5,000,000 x 0.25% x 1.5 x 20% for one month
        assert "3 750 ₽" in chat.news()
        assert "По счёту № 1" in chat.last
        assert "застрахован" not in chat.last

        send(page, "issue", "записать полис", policy_number="ТЕСТ-777", ends_on="2026-04-10")
        assert "Груз застрахован" in chat.news()
        assert f"https://t.me/{site.services.telegram_username}?start=" in chat.last
        assert chat.last.files[0]["content"].startswith(b"%PDF")
        expect(page.locator(".from-staff").last).to_contain_text("· доставлено")
        assert "Спасибо" in chat.press("5 — отлично")
        assert stored_case(site, number).status == "issued"


def test_news_and_a_lost_session_never_wipe_what_is_being_typed(browser, site, chat, clock):
    number, colleague = report_loss(chat), staff_at(site, "admin")
    colleague.post("/desk/replies", title="Номер", text="дело [номер]")
    with signed_in(browser, site, "adjuster") as page:
        page.goto(case_address(number))
        reply, loss = page.locator("#reply textarea"), page.locator("#worksheet [name=loss]")
        loss.fill("123")
        reply.fill("Пишу про ")
        chat.send("счёт.pdf", samples.pdf())
        expect(page.locator("#transcript")).to_contain_text("счёт.pdf")
        expect(page.locator("#work")).to_contain_text("счёт.pdf")
        expect(loss).to_have_value("123")
        expect(reply).to_be_focused()
        unfold(page, "Шаблоны")
        page.get_by_role("link", name="Номер").click()
        expect(reply).to_have_value(f"Пишу про дело {number}")

        clock.advance(hours=13)
        send(page, "reply", "Отправить")
        expect(page.get_by_role("alert")).to_contain_text("Сеанс закончился")
        other_tab = page.context.new_page()
        other_tab.goto("/desk")
        other_tab.get_by_label("Логин").fill("adjuster")
        other_tab.get_by_label("Пароль").fill(PASSWORD)
        other_tab.get_by_role("button", name="Войти").click()
        other_tab.wait_for_url("**/desk")
        other_tab.close()
        send(page, "reply", "Отправить")
        assert f"Пишу про дело {number}" in chat.news()


def test_forms_work_without_javascript(browser, site, chat):
    number = report_loss(chat)
    with signed_in(browser, site, "adjuster", java_script_enabled=False) as page:
        page.get_by_role("link", name=number).click()
        send(page, "reply", "Отправить", text="Добрый день")
        expect(page.locator(".from-staff")).to_contain_text("Добрый день")
        assert "Добрый день" in chat.news()


def test_a_clients_text_stays_text(browser, site, chat):
    number = report_loss(chat, f"Фура перевернулась {MARKUP}")
    with signed_in(browser, site, "adjuster") as page:
        expect(page.locator(".gist")).to_contain_text(MARKUP)
        page.get_by_role("link", name=number).click()
        send(page, "take", "Взять")
        chat.say(f"И ещё {MARKUP}")
        chat.send("'><b id=planted>.jpg", samples.jpeg())
        expect(page.locator("#transcript")).to_contain_text(f"И ещё {MARKUP}")
        expect(page.locator(".gallery li")).to_have_count(1)
        expect(page.locator("#about blockquote").first).to_contain_text(MARKUP)
        expect(page.locator("#planted")).to_have_count(0)
        page.goto(f"/desk?q={MARKUP}")
        expect(page.get_by_role("searchbox")).to_have_value(MARKUP)


@pytest.mark.parametrize(("screen", "scheme"), [(PHONE, "dark"), (DESKTOP, "light")])
def test_pages_fit_the_screen_and_axe_finds_nothing(browser, site, chat, screen, scheme):
    quote, claim = order_quote(chat), report_loss(chat, f"Фуру угнали {'оченьдлинноеслово' * 9}")
    chat.send(f"{'длинноеимя' * 9}.jpg", samples.dark_jpeg())
    # axe is injected, which the policy would forbid.
    with signed_in(browser, site, "admin", screen, color_scheme=scheme, bypass_csp=True) as page:
        for address in ("/desk", "/desk/replies", case_address(quote), case_address(claim)):
            page.goto(address)
            assert_fits_and_is_accessible(page, screen)


@pytest.mark.parametrize(("screen", "scheme"), [(PHONE, "light"), (DESKTOP, "dark")])
def test_admin_pages_fit_the_screen_and_axe_finds_nothing(browser, site, chat, screen, scheme):
    long = "оченьдлинноеслово" * 5
    chat.say(f"Есть ли кешбэк за {long}?")
    order_quote(chat)
    staff_at(site, name=long).reply(report_loss(chat), "Добрый день")
    add_policy(site, holder=long, cargo=long)
    tabs = ("staff", "register?number=ТЕСТ-001", "questions", "audit", "webhooks")
    with signed_in(browser, site, "admin", screen, color_scheme=scheme, bypass_csp=True) as page:
        for address in ("/desk/profile", "/desk/admin", *(f"/desk/admin/{each}" for each in tabs)):
            assert page.goto(address).ok
            assert_fits_and_is_accessible(page, screen)


def upload_register(page, rows):
    lines = ["Номер полиса;Правила;Страхователь;Страховая сумма", *rows]
    file = {"name": "r.csv", "mimeType": "text/csv", "buffer": "\n".join(lines).encode()}
    page.locator("[name=file]").set_input_files(file)
    page.get_by_role("button", name="Загрузить", exact=True).click()


def test_an_import_counts_its_rows_and_then_shows_the_outcome(browser, site, monkeypatch):
    save, may_save = Staging.save, Event()
    monkeypatch.setattr(Staging, "save", lambda *given: may_save.wait(60) and save(*given))
    with signed_in(browser, site, "admin") as page:
        page.goto("/desk/admin/register")
        upload_register(page, ["А-1;Авангард;Образец;много"])
        expect(page.get_by_role("alert")).to_contain_text("Файл не загружен")
        expect(page.locator("#outcome")).to_contain_text("Строка 2")

        upload_register(page, (f"А-{n};Авангард;Образец;1000" for n in range(2100)))
        expect(page.locator("#progress")).to_contain_text("Проверено строк: 2 000")
        may_save.set()
        expect(page.locator("#outcome")).to_contain_text(re.compile(r"2\s?100"))
        expect(page.locator("#progress")).to_be_hidden()
        expect(page.get_by_role("alert")).to_be_hidden()


def test_an_import_that_breaks_off_says_so(browser, site, monkeypatch):
    monkeypatch.setattr(Staging, "save", lambda *given: 1 / 0)
    with signed_in(browser, site, "admin") as page:
        page.goto("/desk/admin/register")
        upload_register(page, ["А-1;Авангард;Образец;1000"])
        expect(page.get_by_role("alert")).to_contain_text("Загрузите файл ещё раз")


def test_words_typed_before_the_script_arrives_outlive_a_redraw(browser, site, chat):
    number = order_quote(chat, "застраховать картину самолётом из Москвы в Казань на 5 млн", "Есть")
    with signed_in(browser, site, "underwriter", PHONE) as page:
        held = []
        page.route("**/live.js*", lambda route: held.append(route))
        page.get_by_role("link", name=number).click(no_wait_after=True)
        page.get_by_label("Как оплатить").fill("По счёту № 1")
        while not held:
            page.wait_for_timeout(20)
        held[0].continue_()
        page.wait_for_load_state()
        unfold(page, "Задать коэффициенты")
        page.get_by_label("Вид предметов").fill("1,5")
        send(page, "price", "Пересчитать")
        expect(page.get_by_label("Как оплатить")).to_have_value("По счёту № 1")


def approved_claim(site, chat):
    add_policy(site)
    number, desk = report_loss(chat, "Фура перевернулась, полис ТЕСТ-001"), staff_at(site, "admin")
    desk.complete(number)
    desk.act(number, "worksheet", loss="100000")
    desk.act(number, "accept", amount="100000")
    desk.act(number, "assign", assignee="")
    return number


def ledger(site, number):
    return [each.amount for each in stored_case(site, number).details.payments]


def test_a_payment_whose_answer_is_lost_is_sent_again_and_recorded_once(browser, site, chat):
    number = approved_claim(site, chat)

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    with signed_in(browser, site, "adjuster") as page:
        page.goto(case_address(number))
        page.route("**/pay", lose_the_answer, times=1)
        page.locator("#pay [name=amount]").fill("30000")
        page.get_by_role("button", name="Записать выплату").click()
        expect(page.get_by_role("alert")).to_contain_text("отправьте ещё раз")
        expect(page.locator("#work")).to_contain_text("Осталось выплатить")

        assert send(page, "pay", "Записать") == 303
        assert ledger(site, number) == [30_000]

        assert send(page, "pay", "Записать", amount="30000") == 422
        send(page, "pay", "Записать", override="Второй платёж в тот же день")
        assert ledger(site, number) == [30_000, 30_000]


@pytest.mark.parametrize("count", [1, 2])
def test_a_second_click_does_not_press_the_button_that_has_come_in_its_place(
    browser, site, chat, count
):
    add_policy(site)
    number = report_loss(chat, "Фура перевернулась, полис ТЕСТ-001")
    with signed_in(browser, site, "adjuster") as page:
        page.clock.install()
        page.goto(case_address(number))
        page.clock.pause_at(datetime.now(UTC) + timedelta(hours=1))
        send(page, "complete", "Документы собраны", override=OVERRIDE)
        send(page, "worksheet", "Рассчитать", loss="100000")
        spot = {"detail": 1, "clientX": 1200, "clientY": 300}
        page.get_by_role("button", name="Одобрить выплату").dispatch_event("click", spot)

        pay = page.get_by_role("button", name="Записать выплату")
        pay.dispatch_event("click", spot | {"detail": count})

        assert (page.evaluate("sending"), ledger(site, number)) == (False, [])
        assert ("уже другая кнопка" in page.locator("#error").text_content()) == (count == 1)
        page.clock.run_for(3000)
        pay.dispatch_event("click", spot)
        expect(page.locator("#head")).to_contain_text("выплачено")
