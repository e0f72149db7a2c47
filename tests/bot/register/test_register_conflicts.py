"""What tells policies apart, and what no way of writing may do to one."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date
from threading import Barrier

import pytest
from sqlalchemy import text

from bot.register.importing import BadRegister, Imported
from bot.storage import cases
from bot.storage.conversations import start_on_the_web
from bot.storage.policies import find_exact_policy, lock_policy, remove_policy, replace_policy
from bot.storage.policy_conflicts import PolicyConflict
from bot.storage.policy_staging import Snapshot, Staging
from core.money import Franchise
from core.policyholders import is_same_holder
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.settling import Payment
from tests.support.chat import WebChat
from tests.support.desk import add_policy, error_of, staff_at, words
from tests.support.waiting import eventually

POLICY = Policy(number="П-1", rulebook="dominanta", holder="ООО «Образец»", sum_insured=1000000)
PART_PAID = (Payment(amount=1, paid_on=date(2026, 3, 11)),)


def changed(**changes):
    return Policy(**dict(POLICY) | changes)


def add_client(connection, now):
    return start_on_the_web(connection, now)[0].id


def add_claim(connection, now, status, number="П-1", **facts):
    notice = Notice(notified_at=now, policy_number=number, **facts)
    return cases.open_case(connection, add_client(connection, now), notice, status, now, UTC).number


@pytest.fixture
def write(register):
    """Runs a function of a connection and the time."""
    return lambda work, *rest, **named: register.database.write_now(
        lambda connection: work(connection, register.clock(), *rest, **named)
    )


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        ("ООО «Образец»", 'ооо "ОБРАЗЕЦ"', True),
        ("ООО «Образец»", "Образец, OOO", True),
        ("ООО «Ёлка-Образец»", "Общество с ограниченной ответственностью Елка Образец", True),
        ("ПАО «Образец»", "Публичное акционерное общество «Образец»", True),
        ("ИП Примеров А. Б.", "Индивидуальный предприниматель Примеров А.Б.", True),
        ("ООО «Образец»", "АО «Образец»", False),
        ("ООО «Образец»", "ООО «Образец-2»", False),
        ("ИП Примеров А. Б.", "ИП Примеров Б. А.", False),
        ("ИП Примеров", "Примеров", False),
    ],
)
def test_holders_are_compared_by_name_unless_both_have_an_inn(one, other, is_same):
    first, second = changed(holder=one, inn="0100000004"), changed(holder=other)
    assert is_same_holder(first, second) == is_same
    assert is_same_holder(first, changed(holder=other, inn="0100000004"))
    assert not is_same_holder(first, changed(holder=other, inn="7700000016"))


def test_look_alikes_are_two_policies_and_a_loose_number_finds_only_a_lone_one(register):
    register.load(register.row({"Номер полиса": "26-1/11"}))
    assert register.find("26111").policy.number == "26-1/11"
    assert register.database.read_now(lambda c: find_exact_policy(c, "26111")) is None

    assert register.load(register.row({"Номер полиса": "26-11/1"})) == Imported(1, 0, 0)
    assert register.find("26 1 11").policy.number == "26-1/11"
    assert register.find("26.11.01").policy.number == "26-11/1"
    assert register.find("26111") is None


def test_one_file_holds_look_alikes_but_not_one_number_with_two_sums(register):
    head = "Полис;Правила;Страхователь;Сумма\n"
    assert register.load(f"{head}26-1/11;Чабб;А;1\n26-11/1;Чабб;Б;2\n").added == 2
    [fault] = register.faults(f"{head}777;Чабб;А;1\n000777;Чабб;А;2\n")
    assert "уже встречался" in fault.cause


@pytest.mark.parametrize(
    ("cells", "column"),
    [
        ({"Страхователь": "ООО «Другой»"}, "Страхователь"),
        ({"Страхователь": "ООО «Другой»", "ИНН": ""}, "Страхователь"),
        ({"Страхователь": "ООО «Другой»", "Номер полиса": "п 01"}, "Страхователь"),
        ({"ИНН": "7700000016"}, "ИНН"),
    ],
)
def test_an_import_never_takes_over_another_holders_policy(register, cells, column):
    register.load(register.row({"ИНН": "0100000004"}))
    [fault] = register.faults(register.row(cells))
    assert (fault.line, fault.column) == (2, column)
    assert "П-1 уже записан на другого страхователя: ООО «Образец», ИНН 0100000004" in fault.cause


def test_a_holder_is_renamed_under_the_same_inn(register):
    register.load(register.row({"ИНН": "0100000004"}))
    assert register.load(register.row({"ИНН": "0100000004", "Страхователь": "АО «Н»"})).updated == 1


def test_an_import_changes_no_term_of_a_policy_issued_at_the_desk(register, write):
    register.issue(changed(cargo="мебель  «Образец»"), write(add_client))
    [fault] = register.faults(register.row({"Страховая сумма": "7", "Премия": "1"}))
    assert "не меняет его условий: «Страховая сумма» и «Премия»" in fault.cause
    assert register.load(register.row({"Груз": 'Мебель "Образец"', "ИНН": "0100000004"})).updated


@pytest.mark.parametrize(
    ("status", "facts", "typed"),
    [("accepted", {}, "П-1"), ("paid", {}, "п 001"), ("review", {"payments": PART_PAID}, "п1")],
)
def test_an_import_changes_nothing_that_a_payout_rests_on(register, write, status, facts, typed):
    register.load(register.row({}))
    claim = write(add_claim, status, typed, **facts)
    for heading, value in {
        "Страховая сумма": "7",
        "Правила": "Авангард",
        "Условия": "Все риски",
        "Франшиза": "1%",
        "Начало": "01.03.2026",
        "Окончание": "30.03.2026",
    }.items():
        [fault] = register.faults(register.row({heading: value}))
        assert f"выплата ({claim}), поэтому нельзя изменить: «{heading}»" in fault.cause
    assert register.load(register.row({"Дата оплаты": "01.03.2026"})).updated == 1


def test_an_undecided_claim_or_a_look_alikes_payout_holds_nothing(register, write):
    for number in ("26-1/11", "26-11/1"):
        register.load(register.row({"Номер полиса": number}))
    write(add_claim, "paid", "26-1/11")
    write(add_claim, "review", "26-11/1")
    assert register.load(register.row({"Номер полиса": "26-11/1", "Франшиза": "1%"})).updated == 1


def stage(register, policy):
    with register.database.engine.connect() as connection:
        staging, snapshot = Staging(connection), Snapshot(connection, [policy.number])
        staging.add([(policy, snapshot.details[snapshot.find(policy.number).link])])
        staging.save(register.clock())


@pytest.mark.parametrize("save", [lambda register, policy: register.issue(policy), stage])
def test_no_way_of_saving_gets_round_the_rules(register, write, save):
    register.issue(POLICY)
    register.issue(changed(number="П-2"), write(add_client))
    write(add_claim, "accepted")
    for cause, policy in {
        "holder": changed(holder="Другой"),
        "issued": changed(number="П-2", premium=1),
        "payout": changed(franchise=Franchise(percent=1)),
    }.items():
        with pytest.raises(PolicyConflict) as raised:
            save(register, policy)
        assert [each.cause for each in raised.value.conflicts] == [cause]
    assert register.policies() == [POLICY, changed(number="П-2")]


def test_a_payout_approved_while_rows_are_checked_stops_the_import(register, write):
    register.issue(changed(number="М-5"))
    rows = "".join(f"М-{n};Доминанта;ООО Образец;7\n" for n in range(1000))
    with pytest.raises(BadRegister, match="По полису М-5 уже одобрена"):
        register.load(
            "Полис;Правила;Страхователь;Сумма\n" + rows,
            lambda _: write(add_claim, "accepted", "М-5"),
        )
    assert register.policies() == [changed(number="М-5")]


@pytest.mark.parametrize(
    "change",
    [
        lambda register: stage(register, changed(sum_insured=7)),
        lambda register: register.issue(changed(sum_insured=7)),
        lambda register: register.database.write_now(lambda c: remove_policy(c, "П-1")),
    ],
    ids=["staging", "saving", "removal"],
)
def test_a_change_waits_for_the_approval_that_holds_the_lock(register, write, change):
    database, waiting = register.database, text("SELECT count(*) FROM pg_locks WHERE NOT granted")
    register.issue(POLICY)

    def approve(connection, now):
        assert lock_policy(connection, "п 1").policy == POLICY
        rival = pool.submit(change, register)
        if not database.is_sqlite:
            eventually(lambda: rival.done() or database.read_now(lambda c: c.scalar(waiting)))
        add_claim(connection, now, "accepted")
        return rival

    with ThreadPoolExecutor(1) as pool, pytest.raises(PolicyConflict):
        write(approve).result()
    assert register.policies() == [POLICY]


def test_of_holders_who_save_one_number_at_once_one_gets_it(register):
    together = Barrier(4)

    def save(holder):
        together.wait()
        register.issue(changed(holder=holder))
        return holder

    with ThreadPoolExecutor(4) as pool:
        tries = [pool.submit(save, f"Образец {n}") for n in range(4)]
    [winner] = [e.result() for e in tries if not isinstance(e.exception(), PolicyConflict)]
    assert register.policies() == [changed(holder=winner)]


def test_a_replacement_gives_a_new_link_but_spares_a_buyer_and_a_payout(register, write):
    def replace(policy, buyer):
        return write(lambda connection, now: replace_policy(connection, policy, now, buyer))

    register.issue(POLICY)
    old, buyer, theirs = register.find("П-1"), write(add_client), changed(holder="Другой")
    new = replace(theirs, buyer)
    assert register.find("П-1") == new
    assert (new.policy, new.conversation) == (theirs, buyer)
    assert new.link != old.link
    with pytest.raises(PolicyConflict, match="уже выдан другому клиенту"):
        replace(POLICY, write(add_client))
    write(add_claim, "paid")
    with pytest.raises(PolicyConflict, match="нельзя изменить: «Страхователь»"):
        replace(POLICY, buyer)


@pytest.mark.parametrize(("last", "notes"), [("14.04.2026", 0), ("15.04.2026", 1)])
def test_a_term_beyond_the_rulebooks_is_imported_with_a_note(register, last, notes):
    term = {"Правила": "renaissance", "Начало": "01.03.2026", "Окончание": last}
    done = register.load(register.row(term))
    assert done.added == 1
    assert len(done.notes) == notes
    assert all("(46 дн.)" in each and "45 дн., п. 5.1" in each for each in done.notes)


def test_the_cargos_value_and_cover_before_payment_are_optional_columns(register):
    register.load(register.row({"Стоимость груза, тыс. руб.": "1 200", "Покрытие до оплаты": "Да"}))
    assert register.load(register.row({})).unchanged == 1
    [policy] = register.policies()
    assert (policy.cargo_value, policy.covers_before_payment) == (1200000, True)
    faults = register.faults(register.row({"Стоимость груза": "0", "Покрытие до оплаты": "иногда"}))
    assert [each.column for each in faults] == ["Стоимость груза", "Покрытие до оплаты"]
    register.load(register.row({"Стоимость груза": "", "Покрытие до оплаты": "нет"}))
    [policy] = register.policies()
    assert (policy.cargo_value, policy.covers_before_payment) == (None, False)


def test_an_admin_removes_a_policy_with_a_reason_unless_a_case_needs_it(site, clock):
    def remove(number, reason="Загружен по ошибке <b>", desk=None):
        return (desk or admin).post(f"/desk/admin/register/remove?number={number}", reason=reason)

    admin = staff_at(site, "admin")
    for number, status in {"П-1": "closed", "П-2": "new", "П-3": "paid"}.items():
        add_policy(site, number)
        site.write(lambda c, n=number, s=status: add_claim(c, clock(), s, n.replace("-", "-0")))
    link = site.read(lambda each: find_exact_policy(each, "П-1")).link
    assert "Удалить полис П-1" in words(admin.get("/desk/admin/register", number="п1"))
    assert admin.queue(q="П-2") == ["У-2026-00002"]

    assert remove("П-1", desk=staff_at(site)).status_code == 403
    assert "Укажите причину" in error_of(remove("П-1", " "))
    assert "открыты дела: У-2026-00002" in error_of(remove("П-2"))
    assert "выплата (У-2026-00003)" in error_of(remove("П-3"))
    assert "П-1" in WebChat(site.http, link=link).last

    assert "Полис удалён" in words(admin.get(remove("П-1").headers["location"]))
    assert remove("П-1").status_code == 404
    assert "П-1" not in WebChat(site.http, link=link).last
    logged = words(admin.get("/desk/admin/audit"))
    assert logged.count("Полис удалён из реестра") == 1
    assert "П-1 Причина: Загружен по ошибке <b>" in logged
