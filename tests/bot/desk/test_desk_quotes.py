from datetime import date
from decimal import Decimal

import pytest

from bot.storage.policies import find_policy
from tests.support.chat import WebChat
from tests.support.desk import (
    OVERRIDE,
    PAINTING,
    add_policy,
    order_quote,
    report_loss,
    staff_at,
    stored_case,
    words,
)

POLICY = {
    "policy_number": "ТЕСТ-777",
    "holder": "ООО «Образец»",
    "starts_on": "2026-03-12",
    "ends_on": "2026-04-11",
    "paid_on": "2026-03-11",
}


@pytest.fixture
def desk(site):
    return staff_at(site, "underwriter")


def confirmed(desk, chat):
    number = order_quote(chat)
    desk.act(number, "confirm", premium="43999.20", how_to_pay="По счёту")
    return number


def registered(site):
    return site.read(lambda each: find_policy(each, "ТЕСТ-777"))


def test_a_quote_with_no_order_is_found_but_not_queued(chat, desk):
    chat.say("застраховать мебель фурой из Тулы в Омск на 1 млн")
    number = chat.cases()[0]["number"]
    assert (desk.queue(), desk.queue(view="ended"), desk.queue(q=number)) == ([], [], [number])
    assert "43 999,20 ₽" in words(desk.case(number))
    assert "этапе" in desk.refused(number, "confirm", premium="43999.20", how_to_pay="По счёту")


def test_the_cargo_is_said_to_be_insured_only_once_the_policy_is_recorded(site, chat, desk):
    number = order_quote(chat)
    assert "Сначала подтвердите" in desk.refused(number, "issue", **POLICY)
    desk.act(number, "confirm", premium="43999.20", how_to_pay="По счёту № 1")
    assert "43 999,20 ₽" in chat.news()
    assert "По счёту № 1" in chat.last
    assert "застрахован" not in chat.last

    assert "раньше" in desk.refused(number, "issue", **POLICY | {"ends_on": "2026-03-01"})
    assert "Дата платежа" in desk.refused(number, "issue", **POLICY | {"paid_on": ""})
    desk.act(number, "issue", **POLICY)
    found, case = registered(site), stored_case(site, number)
    assert (case.status, case.details.policy_number) == ("issued", "ТЕСТ-777")
    assert (found.policy.premium, found.policy.cover) == (Decimal("43999.20"), "all_risks")
    assert (found.policy.ends_on, found.policy.phone) == (date(2026, 4, 11), "+79000000002")
    assert "Груз застрахован" in chat.news()
    assert site.services.driver_link(found.link) in chat.last
    assert chat.get(chat.last.files[0]["url"]).content.startswith(b"%PDF")
    assert desk.get(f"/desk/cases/{number}/papers/driver_card").content.startswith(b"%PDF")


def test_coefficients_stay_within_their_range(site, chat, desk, library):
    number = order_quote(chat, *PAINTING)
    ranges = library.rulebooks["chubb"].tariff.ranges
    name, factor = next(pair for pair in ranges.items() if not pair[1].extras)
    assert factor.title in desk.refused(number, "price", **{f"factors.{name}": factor.max + 1})
    assert "либо" in desk.refused(number, "price", rate="1", **{f"factors.{name}": factor.max})

    desk.act(number, "price", **{f"factors.{name}": str(factor.max).replace(".", ",")})
    assert not chat.news().text
    assert "изменилась" in desk.refused(number, "confirm", premium="2500", how_to_pay="Счёт")
    desk.act(number, "confirm", premium=f"{2500 * factor.max:.2f}", how_to_pay="Счёт")
    details = stored_case(site, number).details
    assert (details.offers[0].status, details.offers[0].premium) == ("priced", 2500 * factor.max)
    assert details.pricing.preliminary.premium == 2500
    assert factor.title in chat.news().text.lower()
    assert "ориентир" not in chat.last


def test_a_confirmed_price_stands_until_a_new_one_is_confirmed(site, chat, desk):
    number = confirmed(desk, chat)
    assert "пределов" in desk.refused(number, "price", rate="101")
    desk.act(number, "price", rate="0,35")
    assert "подтверждена цена 43 999,20 ₽" in words(desk.case(number))
    assert "43 999,20 ₽" in chat.say("/status")
    assert "43 999,20 ₽" in desk.refused(number, "issue", **POLICY, premium="3500")

    assert "Причина" in desk.refused(number, "confirm", premium="3500", how_to_pay="Счёт")
    desk.act(number, "confirm", premium="3500", how_to_pay="Счёт", reason="Дали скидку")
    assert "Прежняя цена, 43 999,20 ₽" in chat.news()
    assert "3 500 ₽" in chat.say("/status")
    desk.act(number, "issue", **POLICY)
    assert registered(site).policy.premium == 3500


def test_a_policy_is_never_overwritten_silently(site, chat, desk):
    add_policy(site, "тест 777", holder="ООО «Другой образец»")
    number = confirmed(desk, chat)
    assert "Другой образец" in desk.refused(number, "issue", **POLICY)
    assert registered(site).policy.holder == "ООО «Другой образец»"
    assert "другого страхователя" in desk.refused(number, "issue", **POLICY, replace="on")
    old_link = registered(site).link
    desk.act(number, "issue", **POLICY, replace="on", override=OVERRIDE)
    issued = registered(site)
    assert issued.link != old_link
    assert issued.policy.holder == "ООО «Образец»"

    other = confirmed(desk, WebChat(site.http))
    assert "уже выдан" in desk.refused(other, "issue", **POLICY, replace="on")
    assert registered(site) == issued


def test_an_order_can_be_declined(site, chat, desk):
    number = order_quote(chat)
    assert "Причина" in desk.refused(number, "decline")
    desk.act(number, "decline", reason="Маршрут закрыт")
    assert "Маршрут закрыт" in chat.news()
    assert "Маршрут закрыт" in words(desk.case(number))
    assert stored_case(site, number).status == "declined"
    assert "роли" in staff_at(site, "adjuster").refused(number, "reopen")


def withdrawn(desk, chat):
    desk.act(confirmed(desk, chat), "issue", **POLICY)
    for answer in ("хочу отказаться от полиса", "ТЕСТ-777", "Перевозка отпала", "да"):
        chat.say(answer)
    chat.press("Пишите в этот чат")
    (number,) = desk.queue(kind="withdrawal")
    return number


def test_a_drivers_claim_links_to_the_shippers_withdrawal_from_that_policy(site, chat, desk):
    withdrawal = withdrawn(desk, chat)
    insured = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-777")
    other = report_loss(WebChat(site.http), "Фура сгорела", "+7 900 000-00-02")
    assert withdrawal in words(desk.case(insured))
    assert withdrawal not in words(desk.case(other))


def test_a_withdrawal_shows_its_refund_and_ends_when_that_is_paid(site, chat, desk):
    number = withdrawn(desk, chat)
    assert "43 999,20 ₽" in words(desk.case(number))
    desk.act(number, "refund", amount="43 999,20", paid_on="2026-03-11")
    assert "возвращена премия 43 999,20 ₽" in chat.news()
    assert stored_case(site, number).status == "paid"
