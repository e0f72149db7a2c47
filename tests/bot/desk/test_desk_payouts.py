"""No form pays a wrong sum. Each figure is worked by hand in a comment."""

import html
import re
from dataclasses import replace
from datetime import UTC, date
from decimal import Decimal

import pytest
from sqlalchemy import select

from bot.storage import cases, tables
from core.records.settling import Decision, Worksheet
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.desk import (
    OVERRIDE,
    add_policy,
    hidden,
    report_loss,
    staff_at,
    stored_case,
    words,
)

TODAY = "2026-03-11"


@pytest.fixture
def desk(site):
    return staff_at(site)


def claim_on(site, desk, chat=None, story="Фура перевернулась, груз повреждён", **facts):
    number = report_loss(chat or WebChat(site.http), story)
    desk.act(number, "policy", policy_number="ТЕСТ-001")
    if facts:
        desk.act(number, "facts", **facts)
    desk.complete(number)
    return number


def approved(site, desk, amount, chat=None, **facts):
    number = claim_on(site, desk, chat, **facts)
    desk.act(number, "worksheet", loss=amount)
    desk.act(number, "accept", amount=amount, override=OVERRIDE)
    return number


def as_prefilled(desk, number, form):
    """What a browser would send with nothing typed."""
    body = re.search(rf'<form id="{form}".*?</form>', desk.case(number).text, re.S).group()
    typed = re.findall(r'<input name="([\w.]+)" value="([^"]*)"', body)
    lists = re.findall(r'<select name="(\w+)">((?:(?!</select>).)*)', body, re.S)
    chosen = [(name, re.search(r'value="(\w*)" selected', each)) for name, each in lists]
    return {k: html.unescape(v) for k, v in typed} | {k: v.group(1) for k, v in chosen if v}


def payout(site, number):
    return stored_case(site, number).details.worksheet.payout


def overrides(site):
    log = tables.audit_log
    query = select(log.c.subject, log.c.reason).filter_by(action="overridden").order_by(log.c.id)
    return [tuple(each) for each in site.read(lambda each: each.execute(query).all())]


def test_two_burnt_pallets_are_paid_as_a_part(site, desk):
    add_policy(site, sum_insured=2_400_000, cargo_value=3_000_000, franchise={"percent": 1})
    story = "Пожар в фуре, сгорели два паллета из двадцати"
    number = claim_on(site, desk, story=story, estimate="300000")

    desk.act(number, "worksheet", **as_prefilled(desk, number, "worksheet"))
    desk.act(number, "accept", **as_prefilled(desk, number, "accept"))
    desk.act(number, "pay", **as_prefilled(desk, number, "pay"))

    # 300,000 x 2,400,000 / 3,000,000 - 24,000
    case = stored_case(site, number)
    assert (case.status, [each.amount for each in case.details.payments]) == ("paid", [216_000])


@pytest.mark.parametrize("story", ["Фура сгорела, груз уничтожен", "Украли груз со стоянки"])
def test_the_whole_cargo_is_never_assumed(site, desk, story):
    add_policy(site)
    number = claim_on(site, desk, story=story)
    form = as_prefilled(desk, number, "worksheet")
    assert "Заполните поле «Убыток" in desk.refused(number, "worksheet", **form)


def test_a_total_loss_is_chosen_and_takes_no_other_figure(site, desk):
    add_policy(site, sum_insured=2_400_000, cargo_value=3_000_000, franchise={"percent": 1})
    number = claim_on(site, desk, estimate="300000")
    for kind in ("total_loss", "whole_theft"):
        assert "300 000 ₽" in desk.refused(number, "worksheet", loss_kind=kind, loss="300000")
    assert "Стоимость перевозки" in desk.refused(number, "worksheet", loss="5", freight="9000")

    desk.act(number, "worksheet", loss_kind="total_loss", salvage="100000")

    # 2,400,000 - 100,000 - 24,000
    assert payout(site, number) == 2_276_000
    assert "оценивали в 300 000 ₽" in desk.refused(number, "accept", amount="2276000")


def test_a_worksheet_takes_its_terms_from_the_policy(site, desk):
    add_policy(site, sum_insured=1_000_000, cargo_value=4_000_000, franchise={"amount": 10_000})
    number = claim_on(site, desk)
    for fields, told in [
        ({"sum_insured": "10000000"}, "из полиса: 1 000 000 ₽"),
        ({"rulebook": "chubb"}, "по правилам полиса"),
        ({"franchise_amount": "0"}, "Франшиза не та"),
        ({"cargo_value": "1000000"}, "была 4 000 000 ₽"),
        ({"cargo_value": "5000000"}, "была 4 000 000 ₽"),
        ({"undeclared": "on"}, "не участвует"),
        ({"costs.champagne": "5"}, "нет в списке"),
    ]:
        assert told in desk.refused(number, "worksheet", loss="2500000", **fields), fields

    desk.act(number, "worksheet", loss="2500000")
    # 2,500,000 x 1/4 - 10,000
    assert payout(site, number) == 615_000
    desk.act(number, "worksheet", loss="2500000", franchise_amount="0", override="По допсоглашению")
    assert payout(site, number) == 625_000
    assert overrides(site)[-1] == ("other_franchise", "По допсоглашению")
    assert "По допсоглашению" in words(desk.case(number))


@pytest.mark.parametrize(("cover", "due"), [("wreck_only", 50_000), ("all_risks", 150_000)])
def test_general_average_is_paid_only_under_a_cover_that_has_it(site, desk, cover, due):
    add_policy(site, cover=cover)
    number = claim_on(site, desk)
    desk.act(number, "worksheet", loss="50000", **{"costs.general_average": "100000"})
    assert payout(site, number) == due


def test_a_worksheet_goes_stale_when_an_input_changes(site, chat, desk):
    number = report_loss(chat, "Фура перевернулась, груз повреждён, полис ТЕСТ-001")
    desk.complete(number)
    desk.act(number, "worksheet", sum_insured="2000000", loss="300000", rulebook="avangard")
    add_policy(site, rulebook="dominanta", franchise={"amount": 50_000})

    assert "Расчёт устарел" in words(desk.case(number))
    assert as_prefilled(desk, number, "accept")["amount"] == ""
    stale = {"amount": "300000", "reason": "Так", "override": OVERRIDE}
    assert "устарел" in desk.refused(number, "accept", **stale)

    desk.act(number, "worksheet", **as_prefilled(desk, number, "worksheet"))
    assert payout(site, number) == 250_000
    desk.act(number, "facts", mode="rail")
    assert "Что изменилось: вид перевозки" in words(desk.case(number))


def test_a_payout_with_no_policy_needs_a_worksheet_and_a_reason(site, chat, desk):
    number = report_loss(chat)
    desk.complete(number)
    any_sum = {"amount": "9000000", "reason": "Так", "override": OVERRIDE}
    assert "Без полиса и без расчёта" in desk.refused(number, "accept", **any_sum)
    desk.act(number, "worksheet", sum_insured="500000", loss="300000")
    assert "больше страховой суммы" in desk.refused(number, "accept", **any_sum)
    assert "Полис не привязан" in desk.refused(number, "accept", amount="300000")
    desk.act(number, "accept", amount="300000", override="Бумажный полис")
    assert overrides(site)[-1] == ("no_policy", "Бумажный полис")


@pytest.mark.parametrize(("rulebook", "clause"), [("chubb", "13.8.2"), ("dominanta", "9.1.5")])
def test_two_claims_share_one_sum(site, desk, rulebook, clause):
    add_policy(site, rulebook=rulebook, sum_insured=1_000_000)
    first, second = claim_on(site, desk, happened="2026-03-02T10:00"), claim_on(site, desk)
    for each in (first, second):
        desk.act(each, "worksheet", loss="800000")
    desk.act(first, "accept", amount="800000")

    assert "устарел" in desk.refused(second, "accept", amount="800000")
    desk.act(second, "worksheet", loss="800000", **{"costs.mitigation": "30000"})
    # 1,000,000 - 800,000, and the costs of saving the cargo beside the sum.
    assert payout(site, second) == 230_000
    told = desk.refused(second, "accept", amount="230000,01", reason="Так", override=OVERRIDE)
    assert ("осталось 200 000 ₽" in told, clause in told) == (True, True)
    desk.act(second, "accept", amount="230000")


def test_erasing_a_paid_claim_does_not_free_its_policys_sum(site, chat, desk):
    add_policy(site, sum_insured=1_000_000)
    first = approved(site, desk, "800000", chat)
    desk.act(first, "pay", amount="800000", paid_on=TODAY)
    chat.say("/forget")
    chat.press(next(iter(chat.last.buttons)))
    assert chat.cases() == []

    second = claim_on(site, desk)
    desk.act(second, "worksheet", loss="800000")
    assert payout(site, second) == 200_000


def test_a_second_payout_for_one_event_is_doubted(site, desk):
    add_policy(site)
    first, second = approved(site, desk, "100000"), claim_on(site, desk)
    desk.act(second, "worksheet", loss="100000")
    assert first in desk.refused(second, "accept", amount="100000")


def test_a_payment_sent_again_is_recorded_once_and_a_wrong_one_is_reversed(site, chat, desk):
    add_policy(site)
    number, part = approved(site, desk, "100000", chat), {"amount": "30000", "paid_on": TODAY}
    desk.act(number, "pay", **part, reference="п/п 1")

    assert as_prefilled(desk, number, "pay")["amount"] == ""
    assert "уже записан" in desk.refused(number, "pay", **part)
    assert "уже записан" in desk.refused(number, "pay", **part | {"amount": "1"}, reference="П/П 1")
    desk.act(number, "pay", **part, reference="п/п 2")
    desk.act(number, "pay", amount="40000", paid_on=TODAY)
    assert stored_case(site, number).status == "paid"
    chat.news()

    assert "Причина" in desk.refused(number, "reverse", line="2")
    desk.act(number, "reverse", line="2", reason="Банк вернул платёж")
    for line in ("2", "4", "9"):
        assert "уже отменён" in desk.refused(number, "reverse", line=line, reason="Ещё раз")
    case = stored_case(site, number)
    assert [each.amount for each in case.details.payments] == [30_000, 30_000, 40_000, -30_000]
    assert (case.status, desk.queue()) == ("accepted", [number])
    assert "Осталось перечислить 30 000 ₽" in chat.news()


def test_reopening_a_paid_claim_is_deliberate_and_has_a_way_back(site, chat, desk, clock):
    add_policy(site)
    number = approved(site, desk, "100000", chat)
    desk.act(number, "pay", amount="100000", paid_on=TODAY)
    paid = stored_case(site, number)
    assert "Причина" in desk.refused(number, "reopen", confirmed="on")
    assert "уже перечислены" in desk.refused(number, "reopen", reason="Проверка")

    desk.act(number, "reopen", reason="Проверка", confirmed="on")
    desk.act(number, "worksheet", loss="1")
    assert "пересчитали, и вышло 1 ₽" in desk.refused(number, "restore")
    desk.act(number, "restore", override=OVERRIDE)

    assert stored_case(site, number) == paid
    assert "прежнее решение остаётся в силе" in chat.news()


def test_a_file_is_complete_only_knowingly_and_a_rejection_undoes_it(site, chat, desk):
    add_policy(site)
    number = report_loss(chat)
    chat.send("счёт.pdf", samples.pdf())
    (file,) = site.read(lambda each: each.scalars(select(tables.files.c.id)).all())
    desk.act(number, "review", file=file, label="invoice", verdict="rejected", reason="Нет печати")

    told = desk.refused(number, "complete", complete_on=TODAY)
    assert "Отклонены и не заменены: Счета на груз" in told
    assert "Не хватает документов" in told
    desk.act(number, "review", file=file, verdict="accepted")
    desk.complete(number)
    assert overrides(site) == [("documents_missing", OVERRIDE)]

    desk.act(number, "review", file=file, verdict="rejected", reason="Подделка")
    case = stored_case(site, number)
    assert (case.status, case.details.assessment.decision_by) == ("in_progress", None)
    assert "оказалось недостаточно" in chat.news()


def test_an_old_button_does_not_relabel_a_reviewed_file(site, chat, desk):
    number = report_loss(chat)
    chat.press("Остальное потом")
    old_button = list(chat.send("бумага.pdf", samples.pdf()).buttons)[2]
    (file,) = site.read(lambda each: each.scalars(select(tables.files.c.id)).all())
    desk.act(number, "review", file=file, label="other", verdict="accepted")

    assert "Специалист уже проверил: бумага.pdf" in chat.press(old_button)
    assert site.read(lambda each: each.scalar(select(tables.files.c.label))) == "other"


def test_a_client_cannot_move_a_decided_claim_to_a_policy(site, chat, desk):
    add_policy(site)
    number = report_loss(chat)
    desk.complete(number)
    desk.act(number, "worksheet", sum_insured="500000", loss="100000")
    desk.act(number, "accept", amount="100000", override=OVERRIDE)

    assert chat.say("/status").expects == "choice"
    assert "может изменить только специалист" in chat.say("полис ТЕСТ-001")
    assert stored_case(site, number).details.policy_number is None


@pytest.mark.parametrize(("rulebook", "clause"), [("avangard", "7.10"), ("balance", "8.6")])
def test_a_loss_before_the_payment_is_flagged(site, desk, rulebook, clause):
    add_policy(site, rulebook=rulebook, paid_on="2026-03-10")
    number = claim_on(site, desk, happened="2026-03-09T23:00")
    found = stored_case(site, number).details.assessment
    assert ("not_in_force" in found.flags, found.verdict) == (True, "adjuster")
    assert found.verdict_steps[0].clause == clause
    desk.act(number, "worksheet", loss="1000")
    assert "до оплаты премии" in desk.refused(number, "accept", amount="1000")

    desk.act(number, "facts", happened="2026-03-10T00:30")
    assert "not_in_force" not in stored_case(site, number).details.assessment.flags


@pytest.mark.parametrize("terms", [{"covers_before_payment": True}, {"rulebook": "dominanta"}])
def test_a_policy_that_does_not_wait_for_payment_is_in_force(site, desk, terms):
    add_policy(site, paid_on="2026-03-10", **terms)
    number = claim_on(site, desk, happened="2026-03-09T23:00")
    assert "not_in_force" not in stored_case(site, number).details.assessment.flags


@pytest.mark.parametrize(
    ("estimate", "amount", "decision_by", "payment_by"),
    [
        # Five and four working days from Wednesday 11 March; then seven and fifteen.
        ("3500000", "250000", date(2026, 3, 18), date(2026, 3, 17)),
        ("250000", "3500000", date(2026, 3, 20), date(2026, 4, 1)),
    ],
)
def test_the_insurers_periods_go_by_the_payout(
    site, desk, estimate, amount, decision_by, payment_by
):
    add_policy(site, rulebook="renaissance", sum_insured=5_000_000)
    found = stored_case(site, approved(site, desk, amount, estimate=estimate)).details.assessment
    assert (found.decision_by, found.payment_by) == (decision_by, payment_by)


def test_trucks_that_fail_to_come_have_a_sum_of_their_own(site, desk):
    add_policy(site, rulebook="renaissance", sum_insured=1_000_000)
    approved(site, desk, "1000000", happened="2026-03-02T10:00")
    number = claim_on(site, desk, story="Машину не подали на погрузку")
    desk.act(number, "worksheet", loss_kind="no_truck", freight="900000")
    # 20% of the freight is 180,000, above the 150,000 of clause 3.4.
    assert payout(site, number) == Decimal(150_000)
    assert "необычно велика" in desk.refused(number, "accept", amount="150000")
    desk.act(number, "accept", amount="150000", override=OVERRIDE)


def test_the_checklist_follows_the_policys_cargo(site, chat, desk, library):
    add_policy(site, rulebook="dominanta", cargo="наличные деньги")
    number = report_loss(chat, "на машину напали и ограбили, полис ТЕСТ-001")
    (order,) = (e for e in library.rulebooks["dominanta"].claim.documents if e.id == "cash_order")
    assert order.title in words(desk.case(number))
    assert order.title in chat.post({"button": f"claim:{number}:documents"})


@pytest.mark.parametrize(
    ("typed", "payout_then", "stands"),
    [
        ({"loss": 300_000, "franchise": {"percent": 1}}, 280_000, True),
        ({"loss": 300_000}, 300_000, False),
        (
            {"loss": 300_000, "franchise": {"percent": 1}, "loss_kind": "total_loss"},
            1_980_000,
            False,
        ),
    ],
)
def test_a_worksheet_from_the_first_release_is_checked_again(
    site, desk, typed, payout_then, stands
):
    add_policy(site, franchise={"percent": 1})
    number = claim_on(site, desk)
    loss = {"sum_insured": 2_000_000, **typed}
    sheet = Worksheet(rulebook="avangard", edition="1", loss=loss, payout=payout_then, steps=())
    case = stored_case(site, number)
    old = replace(case, details=case.details.model_copy(update={"worksheet": sheet}))
    site.write(lambda each: cases.update_case(each, old, UTC))

    assert (desk.attempt(number, "accept", amount=str(payout_then)).status_code == 303) == stands

    decided = {
        "decision": Decision(amount=payout_then, rulebook="avangard"),
        "decided_on": date(2026, 3, 11),
    }
    old = replace(old, status="accepted", details=old.details.model_copy(update=decided))
    site.write(lambda each: cases.update_case(each, old, UTC))
    paying = desk.attempt(number, "pay", amount=str(payout_then), paid_on=TODAY)
    assert (paying.status_code == 303) == stands


@pytest.mark.parametrize(
    ("terms", "facts", "figures", "told"),
    [
        ({"ends_on": "2026-01-31"}, {"happened": ""}, {}, "могло случиться вне срока"),
        ({"mode": "rail"}, {}, {}, "не тот вид перевозки"),
        ({}, {}, {"loss_kind": "whole_theft", "loss": ""}, "Вид убытка в расчёте не тот"),
        ({"cover": "wreck_only"}, {"perils": "storm", "extent": "destroyed"}, {}, "не покрыто"),
        ({}, {}, {"loss_kind": "total_loss", "loss": ""}, "оценки убытка, которая бы это"),
        ({}, {}, {"loss_kind": "destroyed_part", "loss": "2000000"}, "оценки убытка, которая"),
        ({"cargo": "мебель"}, {"cargo": "cash"}, {}, "не тот груз"),
        ({}, {}, {"loss": "6000000"}, "больше стоимости всего груза"),
        ({}, {"estimate": "10000"}, {}, "в разы отличается от оценки"),
        ({}, {}, {"costs.survey": "60000"}, "больше половины самого убытка"),
        ({}, {}, {"cargo_value": "20000000"}, "отличается от суммы в полисе"),
    ],
)
def test_a_slip_is_doubted_before_it_is_approved(site, desk, terms, facts, figures, told):
    add_policy(site, **terms)
    number = claim_on(site, desk, **facts)
    desk.act(number, "worksheet", **{"loss": "100000"} | figures)

    assert told in words(desk.case(number))
    assert told in desk.refused(number, "accept", amount=str(payout(site, number)))


def test_a_word_to_the_client_does_not_let_another_sum_through(site, desk):
    add_policy(site)
    number, typed = claim_on(site, desk), {"amount": "1800000", "reason": "По документам"}
    assert "Выплата не рассчитана" in desk.refused(number, "accept", **typed)
    desk.act(number, "worksheet", loss="180000")
    assert "1 800 000 ₽, а по расчёту выходит 180 000 ₽" in desk.refused(number, "accept", **typed)


def test_an_approval_under_review_keeps_its_part_of_the_sum(site, desk):
    add_policy(site, sum_insured=1_000_000)
    first, second = approved(site, desk, "800000"), claim_on(site, desk)
    desk.act(first, "revise", reason="Проверка")
    desk.act(second, "worksheet", loss="800000")
    assert payout(site, second) == 200_000

    desk.act(first, "close", reason="Отозвано")
    desk.act(second, "worksheet", loss="800000")
    assert payout(site, second) == 800_000


def test_a_doubt_that_arises_after_the_approval_stops_the_payment(site, desk):
    add_policy(site, starts_on="2026-03-01")
    first = approved(site, desk, "60000")
    second = approved(site, desk, "65000", happened="2026-03-05T10:00")
    desk.act(second, "revise", reason="Проверка")
    desk.act(second, "facts", happened="2026-02-05T10:00")
    desk.act(second, "restore")
    assert "вне срока полиса" in desk.refused(second, "pay", amount="65000", paid_on=TODAY)

    add_policy(site, starts_on="2026-03-01", paid_on="2026-03-12")
    assert "до оплаты премии" in words(desk.case(first))
    assert "до оплаты премии" in desk.refused(first, "pay", amount="10000", paid_on=TODAY)
    desk.act(first, "pay", amount="10000", paid_on=TODAY, override=OVERRIDE)
    desk.act(first, "pay", amount="50000", paid_on=TODAY)


def test_a_payout_that_another_claim_had_capped_is_not_left_short(site, desk):
    add_policy(site, sum_insured=600_000)
    first = approved(site, desk, "450000", happened="2026-03-02T10:00")
    second = claim_on(site, desk)
    desk.act(second, "worksheet", loss="400000")
    desk.act(second, "accept", amount="150000")
    desk.act(first, "revise", reason="Проверка")
    desk.act(first, "worksheet", loss="300000")
    desk.act(first, "accept", amount="300000")

    assert "выходит 300 000 ₽" in desk.refused(second, "pay", amount="150000", paid_on=TODAY)
    desk.act(second, "pay", amount="150000", paid_on=TODAY, override=OVERRIDE)
    assert "выходит 300 000 ₽" in words(desk.case(second))


def test_a_cargo_is_not_lost_whole_twice(site, desk):
    add_policy(site, sum_insured=1_000_000)
    first = claim_on(site, desk, happened="2026-03-02T10:00", estimate="1000000")
    desk.act(first, "worksheet", loss_kind="total_loss", salvage="300000")
    desk.act(first, "accept", amount="700000")
    second = claim_on(site, desk)
    desk.act(second, "worksheet", loss="100000")
    assert f"По делу {first} за этот груз" in desk.refused(second, "accept", amount="100000")


@pytest.mark.parametrize("is_with_staff", [False, True])
def test_what_the_client_writes_is_answered_before_paying(site, chat, desk, is_with_staff):
    add_policy(site)
    number = approved(site, desk, "60000", chat)
    if is_with_staff:
        desk.act(number, "take")
    chat.say("Перевозчик уже возместил нам весь ущерб 60000 руб")
    assert "не получил ответа" in desk.refused(number, "pay", amount="60000", paid_on=TODAY)
    desk.reply(number, "Проверили: возмещения не было")
    desk.act(number, "pay", amount="60000", paid_on=TODAY)


def test_a_reason_covers_only_the_doubts_that_were_shown(site, chat, desk):
    add_policy(site)
    number = approved(site, desk, "300000", chat)
    part = {"amount": "100000", "paid_on": TODAY, "reference": "91", "override": OVERRIDE}
    desk.act(number, "pay", **part)
    desk.act(number, "take")
    chat.say("Новые реквизиты вышлем завтра")

    shown = hidden(desk.case(number), "seen")
    assert "уже записан" in desk.refused(number, "pay", **part, seen=shown)
    shown = hidden(desk.attempt(number, "pay", **part, seen=shown), "seen")
    desk.act(number, "pay", **part, seen=shown)


def test_one_bank_line_is_not_entered_on_two_claims(site, desk):
    add_policy(site)
    first, second = (
        approved(site, desk, "5000", happened="2026-03-02T10:00"),
        approved(site, desk, "5000"),
    )
    line = {"amount": "5000", "paid_on": TODAY, "reference": "83"}
    desk.act(first, "pay", **line)
    assert first in desk.refused(second, "pay", **line)


def test_a_total_loss_that_the_estimate_bears_out_needs_no_reason(site, desk):
    add_policy(site, sum_insured=1_000_000)
    number = claim_on(site, desk, estimate="1000000")
    figures = {"salvage": "100000", "costs.mitigation": "150000"}
    desk.act(number, "worksheet", loss_kind="total_loss", **figures)
    # 1,000,000 - 100,000, and the costs of saving the cargo beside the sum.
    desk.act(number, "accept", amount="1050000")
    assert stored_case(site, number).status == "accepted"
