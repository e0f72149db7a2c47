"""A policy's term fits its rulebook, its price and its payment; a refund fits its premium."""

from datetime import date
from functools import partial

import pytest

from bot.cases.storing import open_case
from bot.storage.policies import find_policy, remove_policy
from bot.storage.policy_conflicts import PolicyConflict
from core.cases.actors import SYSTEM
from core.cases.commands import OpenCase
from core.records.requests import WithdrawalRequest
from tests.support.chat import WebChat
from tests.support.desk import (
    OVERRIDE,
    PAINTING,
    add_policy,
    order_quote,
    report_loss,
    staff_at,
    stored_case,
    stored_row,
    words,
)

POLICY = {
    "policy_number": "ТЕСТ-777",
    "holder": "ООО «Образец»",
    "starts_on": "2026-03-11",
    "ends_on": "2026-04-10",
    "paid_on": "2026-03-11",
}


@pytest.fixture
def desk(site):
    return staff_at(site, "underwriter")


def confirmed(site, desk, chat, *answers, **price):
    number = order_quote(chat, *answers)
    if price:
        desk.act(number, "price", **price)
    premium = stored_case(site, number).details.latest_pricing.offer.premium
    desk.act(number, "confirm", premium=str(premium), how_to_pay="По счёту")
    return number


def registered(site):
    return site.read(lambda each: find_policy(each, "ТЕСТ-777"))


def test_dates_that_cannot_be_are_refused_whatever_the_reason(site, chat, desk):
    number = confirmed(site, desk, chat)
    for dates, field in [
        ({"starts_on": "2025-03-11", "ends_on": "2025-04-10"}, "Окончание"),
        ({"starts_on": "2025-03-11"}, "Начало"),
        ({"paid_on": "2025-03-11"}, "Дата платежа"),
        ({"paid_on": "2026-03-12"}, "Дата платежа"),
        ({"concluded_on": "2025-03-11"}, "Дата договора"),
    ]:
        assert field in desk.refused(number, "issue", **POLICY | dates, override=OVERRIDE), dates
    assert "одну перевозку" in desk.refused(number, "issue", **POLICY | {"ends_on": "2027-03-10"})
    next_year = {"starts_on": "2027-03-11", "ends_on": "2027-04-10"}
    assert "в срок полиса этот день не входит" in desk.refused(
        number, "issue", **POLICY | next_year
    )
    assert registered(site) is None


def test_a_year_is_not_sold_at_the_price_of_a_month(site, chat, desk):
    number = confirmed(site, desk, chat, *PAINTING)
    for last in ("2026-04-11", "2027-03-10"):
        told = desk.refused(number, "issue", **POLICY | {"ends_on": last}, override=OVERRIDE)
        assert ("цена рассчитана на 1 месяц" in told, "10.8" in told) == (True, True)

    desk.act(number, "price", term_months="12")
    # 5,000,000 x 0.25% for a year.
    desk.act(number, "confirm", premium="12500", how_to_pay="Счёт", reason="Нужен год")
    assert "Срок страхования: 12 месяцев" in chat.news()
    assert "платит за 12 месяцев" in desk.refused(number, "issue", **POLICY)
    desk.act(number, "issue", **POLICY | {"ends_on": "2027-03-10"})
    assert registered(site).policy.premium == 12_500


def test_a_term_stays_within_its_rulebook(site, chat, desk):
    shipment = "застраховать мебель фурой из Тулы в Омск на 1 млн"
    number = confirmed(site, desk, chat, shipment, "давайте по правилам Ренессанса", rate="0,3")
    told = desk.refused(number, "issue", **POLICY | {"ends_on": "2026-04-25"}, override=OVERRIDE)
    assert ("46 дней" in told, "5.1" in told) == (True, True)
    desk.act(number, "issue", **POLICY | {"ends_on": "2026-04-24"})
    assert registered(site).policy.rulebook == "renaissance"


def test_cover_before_the_payment_must_have_been_agreed(site, chat, desk, clock):
    number = confirmed(site, desk, chat)
    clock.advance(days=2)
    desk.sign_in()
    late = POLICY | {"paid_on": "2026-03-13", "concluded_on": "2026-03-11"}
    assert "7.10" in desk.refused(number, "issue", **late)
    desk.act(number, "issue", **late, override="Так в договоре")
    assert registered(site).policy.covers_before_payment


def test_an_issued_policy_can_be_corrected_until_a_payout_rests_on_it(site, chat, desk):
    number = confirmed(site, desk, chat)
    desk.act(number, "issue", **POLICY)
    before, mended = registered(site), POLICY | {"ends_on": "2026-03-31", "reason": "Опечатка"}
    assert before.policy.cargo_value == 1_000_000
    assert "Начало" in desk.refused(
        number, "correct-policy", **mended | {"starts_on": "2025-03-11"}
    )

    desk.act(number, "correct-policy", **mended)

    after = registered(site)
    assert (after.policy.ends_on, after.link) == (date(2026, 3, 31), before.link)
    assert "по 31 марта 2026" in chat.news()
    adjuster = staff_at(site)
    claim = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-777")
    adjuster.complete(claim)
    adjuster.act(claim, "worksheet", loss="1000")
    assert "раньше, чем клиент подал заявку" in adjuster.refused(claim, "accept", amount="1000")
    adjuster.act(claim, "accept", amount="1000", override=OVERRIDE)
    again = mended | {"ends_on": "2026-03-20", "override": OVERRIDE}
    assert "уже одобрены" in desk.refused(number, "correct-policy", **again)
    desk.act(number, "correct-policy", **mended | {"holder": "Образец, ООО"}, override=OVERRIDE)


def test_another_holders_policy_with_a_claim_is_never_replaced(site, chat, desk):
    add_policy(site, "ТЕСТ-777", holder="ООО «Другой образец»")
    claim = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-777")
    number = confirmed(site, desk, chat)
    assert claim in desk.refused(number, "issue", **POLICY, replace="on", override=OVERRIDE)


def test_refunds_stay_within_the_premium(site, chat, desk):
    desk.act(confirmed(site, desk, chat), "issue", **POLICY)
    for answer in ("хочу отказаться от полиса", "ТЕСТ-777", "Перевозка отпала", "да"):
        chat.say(answer)
    chat.press("Пишите в этот чат")
    (number,) = desk.queue(kind="withdrawal")
    day = {"paid_on": "2026-03-11"}

    desk.act(number, "refund", amount="40000", **day)
    assert "Осталось перечислить 3 999,20 ₽" in chat.news()
    assert "осталось 43 999,20 ₽" in desk.refused(
        number, "refund", amount="4000", override="Да", **day
    )
    desk.act(number, "refund", amount="3999,20", **day)
    assert stored_case(site, number).status == "paid"
    desk.act(number, "reverse", line="1", reason="Не тот счёт")
    assert stored_case(site, number).status == "in_progress"


@pytest.mark.parametrize(
    ("begin", "talker", "worker"),
    [(order_quote, "adjuster", "underwriter"), (report_loss, "underwriter", "adjuster")],
)
def test_a_word_from_another_trade_leaves_the_case_to_its_own(site, chat, begin, talker, worker):
    number, talker, worker = begin(chat), staff_at(site, talker), staff_at(site, worker)

    talker.reply(number, "Коллега скоро ответит")

    assert "Коллега скоро ответит" in chat.news()
    assert stored_row(site, number).waiting_since is not None
    assert worker.queue(view="unassigned") == [number]
    assert talker.member.name in worker.refused(number, "assign", assignee=talker.member.id)
    worker.reply(number, "Здравствуйте")
    assert worker.member.name in chat.news()
    assert (worker.queue(view="mine"), stored_row(site, number).waiting_since) == ([number], None)


def withdrawal(site, chat, refund):
    """As the chat files it for someone who gave the policy's figures themselves."""
    chat.say("/human")
    facts = {"contact": None, "rulebook": "avangard", "pay_by": None, "steps": ()}
    request = WithdrawalRequest(
        notified_at=site.services.clock(),
        policy_number="ТЕСТ-001",
        reason="risk_ceased",
        refund=refund,
        **facts,
    )
    client, library = (
        stored_row(site, chat.cases()[0]["number"]).conversation_id,
        site.services.library,
    )
    opening = partial(open_case, library=library, actor=SYSTEM, command=OpenCase(details=request))
    return site.run(site.services.turns.run(client, opening)).case.number


def test_a_refund_goes_by_the_register_and_casts_doubt_on_a_later_claim(site, chat):
    add_policy(site, premium=3100, starts_on="2026-03-06", ends_on="2026-04-05")
    desk, number = staff_at(site), withdrawal(site, chat, "2516.13")
    paid = {"amount": "2600", "paid_on": "2026-03-11"}

    # 3,100 x 26 of 31 days
    assert "К возврату по правилам 2 600 ₽" in words(desk.case(number))
    assert "клиенту назвали 2 516,13 ₽" in desk.refused(number, "refund", **paid)
    desk.act(number, "refund", **paid, override=OVERRIDE)
    assert stored_case(site, number).status == "paid"

    claim = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-001")
    desk.complete(claim)
    desk.act(claim, "worksheet", loss="1000")
    assert "От этого полиса отказались" in words(desk.case(claim))
    assert "премия уже возвращена" in desk.refused(claim, "accept", amount="1000")


def test_a_refund_after_a_loss_is_doubted(site, chat):
    add_policy(site, premium=3100, starts_on="2026-03-06", ends_on="2026-04-05")
    claim = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-001")
    desk, number = staff_at(site), withdrawal(site, chat, "2600")
    paid = {"amount": "2600", "paid_on": "2026-03-11"}
    assert claim in desk.refused(number, "refund", **paid)

    desk.complete(claim)
    desk.act(claim, "worksheet", loss="1000")
    desk.act(claim, "accept", amount="1000")
    assert "из-за страхового случая" in desk.refused(number, "refund", **paid)


def test_a_client_with_a_claim_on_the_policy_is_promised_no_refund(site, chat, desk):
    desk.act(confirmed(site, desk, chat), "issue", **POLICY)
    report_loss(chat, "Фура перевернулась, полис ТЕСТ-777")
    for answer in ("/cancel", "хочу отказаться от полиса", "ТЕСТ-777", "Перевозка отпала"):
        chat.say(answer)
    assert ("решит специалист" in chat.last, "43 999,20" in chat.last) == (True, False)


def test_a_mistyped_number_is_corrected_and_the_policy_cannot_be_removed(site, chat, desk):
    add_policy(site)
    number, mended = confirmed(site, desk, chat), POLICY | {"reason": "Опечатка"}
    desk.act(number, "issue", **POLICY | {"policy_number": "ТЕСТ-7О7"})
    with pytest.raises(PolicyConflict, match="в самой заявке"):
        site.write(lambda each: remove_policy(each, "ТЕСТ-7О7"))
    taken = mended | {"policy_number": "ТЕСТ-1"}
    assert "уже есть в реестре" in desk.refused(number, "correct-policy", **taken)

    desk.act(number, "correct-policy", **mended)

    assert registered(site).policy.number == "ТЕСТ-777"
    assert "Полис № ТЕСТ-777" in chat.say("/status")
    claim = report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-777")
    assert claim in desk.refused(number, "correct-policy", **mended | {"policy_number": "ТЕСТ-8"})


@pytest.mark.parametrize(("rate", "premium"), [("0,004", "40"), ("40", "400000")])
def test_a_misplaced_comma_in_a_rate_is_doubted(chat, desk, rate, premium):
    number = order_quote(chat)
    desk.act(number, "price", rate=rate)
    assert "проверьте запятую" in desk.refused(
        number, "confirm", premium=premium, how_to_pay="Счёт"
    )
