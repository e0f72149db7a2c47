import html
import random
import re
from datetime import UTC, timedelta

import pytest
from sqlalchemy import event

from bot.desk.case.dossier import read_dossier
from bot.desk.queue import listing
from bot.desk.queue.filters import QueueFilter
from bot.storage import cases, conversations
from core.records.notice import Notice
from core.records.requests import ChangeRequest, Question
from dialogs.claims import assessed
from tests.support import samples
from tests.support.desk import report_loss, staff_at, words


@pytest.fixture
def desk(site):
    return staff_at(site)


@pytest.fixture
def add(site, clock, library):
    def add(details=None, status="new", hours_ago=0, **facts):
        at = clock() - timedelta(hours=hours_ago)
        details = details or assessed(library, Notice(notified_at=at, **facts), None)[0]

        def write(connection):
            conversation, _ = conversations.start_on_the_web(connection, at)
            return cases.open_case(connection, conversation.id, details, status, at, UTC).number

        return site.write(write)

    return add


def every_page(desk, address):
    while address:
        page = desk.get(address).text
        yield from re.findall(r'class="which"><b>([^<]+)', page)
        following = re.search(r'rel="next" href="([^"]+)"', page)
        address = following and html.unescape(following.group(1))


def test_injury_theft_a_large_loss_and_a_near_deadline_come_first(desk, add):
    fresh, older = add(), add(hours_ago=2)
    large, theft = add(estimate=5_000_000), add(perils=["theft"], hours_ago=1)
    near, injury = add(Question(), hours_ago=20), add(injury=True)
    assert desk.queue() == [injury, near, theft, large, older, fresh]


def test_an_answered_case_yields_to_a_waiting_one_until_its_deadline_nears(desk, add, clock):
    answered, waiting = add(hours_ago=3), add()
    desk.complete(answered)
    assert desk.queue() == [waiting, answered]
    desk.reply(waiting, "Образец")
    assert desk.queue() == [answered, waiting]
    clock.advance(days=60)
    fresh = add(estimate=5_000_000)
    desk.sign_in()
    assert desk.queue() == [answered, fresh, waiting]
    assert "срок истёк" in words(desk.get("/desk"))


def test_views_and_filters(desk, add):
    mine, late, question = add(), add(hours_ago=25), add(Question())
    closed = add(status="closed")
    desk.act(mine, "take")
    assert desk.queue(view="mine") == desk.queue(status="in_progress") == [mine]
    assert desk.queue(view="unassigned") == [late, question]
    assert desk.queue(view="overdue") == [late]
    assert desk.queue(view="ended") == [closed]
    assert desk.queue(kind="question") == [question]
    assert desk.queue(view="?", kind="?", status="?", after="9" * 99) == desk.queue()
    assert "Открытые 3 Мои 1 Ничьи 2 Просроченные 1" in words(desk.get("/desk"))


def test_each_case_says_why_it_came(desk, add, clock):
    change = ChangeRequest(notified_at=clock(), policy_number=None, contact=None, description="Ой")
    for details, why in [
        (None, "Сообщение об убытке"),
        (Question(reason="person"), "Просит специалиста"),
        (Question(reason="failure"), "Помощник не справился"),
        (change, "Изменение условий"),
    ]:
        number = add(details)
        assert f"{number} {why}" in words(desk.get("/desk"))
        assert f"{number} {why}" in words(desk.case(number))


def test_search_by_number_policy_phone_and_plate(desk, add):
    add(policy_number="АВ-77/002", contact="+79000000002", vehicle="А124ВС77")
    wanted = add(
        status="closed", policy_number="АВ-77/001", contact="+79000000001", vehicle="А123ВС777"
    )
    for typed in (
        *(wanted, "у-2026-2", "Y 2026 00002", "№ 2", "00002"),
        *("ab 77 001", "8 (900) 000-00-01", "9000000001", "a123bc 777", "А123ВС"),
    ):
        assert desk.queue(q=typed) == [wanted], typed
    for typed in ("%", "_", "Р-2026-00002", "'; --", "\0", "9" * 200):
        assert desk.queue(q=typed) == [], typed


def test_pages_hold_every_case_once_and_in_order(desk, add, monkeypatch):
    chance = random.Random(1)
    for _ in range(40):
        facts = chance.choice([{}, {"injury": True}, {"perils": ["theft"]}])
        status = chance.choice(["new", "new", "new", "paid", "closed"])
        add(status=status, hours_ago=chance.choice([0, 3, 8, 9, 30]), **facts)
    views = ("/desk", "/desk?view=ended", "/desk?view=overdue")
    monkeypatch.setattr(listing, "PAGE", 100)
    whole = [list(every_page(desk, each)) for each in views]
    assert len(whole[0]) + len(whole[1]) == 40
    monkeypatch.setattr(listing, "PAGE", 2)
    assert [list(every_page(desk, each)) for each in views] == whole


def test_queries_do_not_grow_with_cases_files_or_messages(site, chat, desk, add, clock):
    number = report_loss(chat)

    def queries(connection):
        statements = []
        event.listen(connection, "before_cursor_execute", lambda *each: statements.append(each))
        listing.read_page(connection, QueueFilter(), desk.member, clock())
        read_dossier(connection, number, clock())
        return len(statements)

    before = site.read(queries)
    for each in range(4):
        add(same_event_as=number)
        chat.send(f"{each}.pdf", samples.pdf(str(each)))
        desk.act(number, "note", text="Образец")
    assert site.read(queries) == before > 0
