import asyncio
import re
from datetime import datetime, timedelta

import pytest
from sqlalchemy import select

from bot.channels.staff_links import link_chat
from bot.desk.alerts import linking
from bot.desk.alerts.hours import after_working, opening_before
from bot.desk.alerts.watch import send_alerts
from bot.desk.auth import accounts
from bot.desk.pages import case_address
from bot.storage import tables
from bot.storage.endpoints import Endpoint
from tests.support.chat import WebChat, plain
from tests.support.desk import (
    PASSWORD,
    Desk,
    add_policy,
    error_of,
    order_quote,
    report_loss,
    staff_at,
    stored_row,
)
from tests.support.servers import running_site
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.waiting import eventually

ADJUSTER, COLLEAGUE, UNDERWRITER, ADMIN = 1, 2, 3, 4


def link(site, desk, chat):
    code = site.write(lambda each: linking.make_code(each, desk.member, site.services.clock()))
    site.run(link_chat(site.services, Endpoint("telegram", str(chat)), code))
    return desk


def alerts(site):
    """What a scan adds to the outbox, by chat. This site has no Telegram to drain it."""
    site.run(send_alerts(site.services))
    rows = site.write(lambda c: c.execute(tables.outbox.delete().returning(tables.outbox)).all())
    assert len({row.chat for row in rows}) == len(rows)
    return {row.chat: plain(row.text) for row in rows}


@pytest.fixture
def team(site):
    roles = ("adjuster", "adjuster", "underwriter", "admin")
    desks = {n: link(site, staff_at(site, role, f"staff{n}"), n) for n, role in enumerate(roles, 1)}
    assert len(alerts(site)) == 4
    return desks


def test_a_new_case_reaches_its_trade_once_and_says_nothing_personal(site, chat, team):
    number = report_loss(chat, "Фура перевернулась у Образцова, он ранен")
    told = f"Срочно. Новое дело № {number}.\nСообщение об убытке\n"
    told += site.address + case_address(number)
    assert alerts(site) == {ADJUSTER: told, COLLEAGUE: told}
    assert alerts(site) == {}
    WebChat(site.http).say("застраховать мебель фурой из Тулы в Омск на 1 млн")
    assert alerts(site) == {}
    order_quote(WebChat(site.http))
    assert set(alerts(site)) == {UNDERWRITER}
    WebChat(site.http).say("/human")
    assert set(alerts(site)) == {ADJUSTER, COLLEAGUE, UNDERWRITER}


def test_an_ignored_case_escalates_in_working_hours(site, chat, team, clock):
    clock.set("2026-03-06T17:30+03:00")
    report_loss(chat)
    assert set(alerts(site)) == {ADJUSTER, COLLEAGUE}
    # Monday 9 March is a day off.
    for moment, expected in (
        ("2026-03-10T09:29", set()),
        ("2026-03-10T09:30", {ADJUSTER, COLLEAGUE}),
        ("2026-03-10T11:29", set()),
        ("2026-03-10T11:30", {ADMIN}),
        ("2026-03-20T12:00", set()),
    ):
        clock.set(f"{moment}+03:00")
        assert set(alerts(site)) == expected, moment


def test_a_case_that_turns_urgent_escalates_at_night(site, chat, team, clock):
    clock.set("2026-03-11T23:00+03:00")
    report_loss(chat)
    assert "Срочно" not in alerts(site)[ADJUSTER]
    chat.say("ущерб примерно 5 млн")
    assert alerts(site) == {}
    clock.advance(minutes=15)
    assert "Срочно" in alerts(site)[ADJUSTER]
    clock.advance(minutes=15)
    assert set(alerts(site)) == {ADMIN}


def test_an_answer_stops_alerts_and_a_new_wait_goes_to_the_assignee(site, chat, team, clock):
    number = report_loss(chat)
    alerts(site)
    team[COLLEAGUE].reply(number, "Смотрим")
    clock.advance(hours=1)
    assert alerts(site) == {}
    chat.say("Есть новости?")
    assert alerts(site) == {}
    clock.advance(hours=1)
    found = alerts(site)
    assert set(found) == {COLLEAGUE}
    assert "ждёт ответа с 11 марта, 16:00" in found[COLLEAGUE]


def test_a_near_deadline_reaches_the_assignee_and_then_the_admin(site, chat, team, clock):
    add_policy(site)
    number = report_loss(chat)
    team[ADJUSTER].act(number, "policy", policy_number="ТЕСТ-001")
    team[ADJUSTER].complete(number)
    library, deadline = site.services.library, stored_row(site, number).deadline_at
    for working_days, who, words in ((1, ADJUSTER, "истекает"), (0, ADMIN, "последний")):
        clock.now = opening_before(library, deadline, working_days) - timedelta(minutes=1)
        assert alerts(site) == {}
        clock.advance(minutes=1)
        ((chat_id, text),) = alerts(site).items()
        assert (chat_id, words in text) == (who, True)
    clock.advance(days=5)
    assert alerts(site) == {}


def test_with_its_trade_disabled_or_unlinked_a_case_goes_to_the_admin(site, chat, team, clock):
    site.write(lambda each: accounts.set_disabled(each, team[ADJUSTER].member.id, clock()))
    team[COLLEAGUE].post("/desk/profile/telegram/unlink")
    report_loss(chat)
    assert set(alerts(site)) == {ADMIN}


def test_two_processes_and_a_restart_send_an_alert_once(settings, clock):
    with running_site(settings, clock) as one, running_site(settings, clock) as other:
        link(one, staff_at(one), ADJUSTER)
        alerts(one)
        numbers = [report_loss(WebChat(one.http)) for _ in range(3)]

        async def at_once():
            scans = [lambda s=s: s.run(send_alerts(s.services)) for s in (one, other) * 3]
            await asyncio.gather(*map(asyncio.to_thread, scans))

        one.run(at_once())
    with running_site(settings, clock) as again:
        again.run(send_alerts(again.services))
        texts = again.read(lambda each: each.scalars(select(tables.outbox.c.text)).all())
    assert sorted(re.findall(r"У-2026-\d+", " ".join(texts))) == numbers


@pytest.mark.parametrize(
    ("start", "hours", "end"),
    [
        ("2026-03-11T03:00", 1, "2026-03-11T10:00"),
        ("2026-03-11T17:00", 1, "2026-03-12T09:00"),
        ("2026-03-14T12:00", 10, "2026-03-17T10:00"),
        ("2025-12-30T17:30", 1, "2026-01-12T09:30"),
    ],
)
def test_working_time(library, start, hours, end):
    start, end = (datetime.fromisoformat(f"{each}+03:00") for each in (start, end))
    assert after_working(library, start, timedelta(hours=hours)) == end


def test_a_deadline_is_near_from_the_working_day_before(library):
    tuesday = datetime.fromisoformat("2026-03-10T23:59:59+03:00")
    assert opening_before(library, tuesday, 1).isoformat() == "2026-03-06T09:00:00+03:00"
    assert opening_before(library, tuesday, 0).isoformat() == "2026-03-10T09:00:00+03:00"


def test_the_profiles_link_works_once_and_is_no_clients_turn(settings, clock):
    def code():
        return re.search(r"start=(staff-[\w-]+)", desk.post("/desk/profile/telegram").text)[1]

    with telegram_site(settings, clock) as site:
        desk = staff_at(site)
        own, stranger = TelegramChat(site, opens=False), TelegramChat(site, opens=False)

        def start(phone, payload):
            seen = len(phone.received)
            phone.api.push(phone.message(text=f"/start {payload}"))
            return eventually(lambda: phone.received[seen:])[0].text

        replaced, expired = code(), code()
        assert "устарела" in start(own, replaced)
        clock.advance(minutes=15)
        assert "устарела" in start(own, expired)
        fresh = code()
        assert "будут приходить" in start(own, fresh)
        assert "уже использована" in start(stranger, fresh)
        assert site.read(lambda each: each.execute(select(tables.conversations)).all()) == []
        assert "/unlink" in desk.get("/desk/profile").text
        number = report_loss(WebChat(site.http))
        eventually(lambda: number in own.received[-1].text)
        assert len(stranger.received) == 1


def test_a_password_is_changed_only_with_the_current_one(site):
    desk = staff_at(site)
    elsewhere, new = (
        Desk(site.http, desk.login),
        {"password": "новый пароль", "again": "новый пароль"},
    )
    change = "/desk/profile/password"
    assert "неверно" in error_of(desk.post(change, current="wrong", **new))
    assert "не совпадают" in error_of(desk.post(change, current=PASSWORD, **new | {"again": "x"}))
    assert desk.post(change, current=PASSWORD, **new).status_code == 303
    assert (desk.get("/desk").status_code, elsewhere.get("/desk").status_code) == (200, 303)
    desk = Desk(site.http, desk.login, new["password"])
    guesses = [desk.post(change, current="wrong", **new).status_code for _ in range(6)]
    assert guesses == [422] * 5 + [429]
