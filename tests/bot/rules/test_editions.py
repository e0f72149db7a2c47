"""Editing or removing a rulebook changes no record, whichever version stored it."""

import asyncio
import io
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from datetime import UTC, date, timedelta
from itertools import count
from pathlib import Path

import pypdfium2
import pytest
from alembic import command
from sqlalchemy import MetaData, event, select, text
from sqlalchemy.exc import DBAPIError

from bot.documents import Papers, render
from bot.operations.doctor import examine
from bot.register.exporting import export_register
from bot.register.importing import BadRegister, Imported, import_register
from bot.rules import pinning
from bot.rules.editions import open_editions, with_archive
from bot.rules.loading import read_rulebook
from bot.storage import cases, tables
from bot.storage.database import Database
from bot.storage.policies import find_policy, save_policies
from bot.storage.schema import alembic_config, migrate
from core.editions import content_of, edition_id
from core.library import Library
from core.offers import quote_all
from core.pinning import is_pinned
from core.quote import Shipment
from core.records.notice import Notice, Span
from core.records.policy import Policy, number_key
from core.records.quotation import Pricing, Quotation
from core.records.settling import Worksheet
from core.schema.rulebook import Rulebook
from core.settlement import Loss
from dialogs.claims import assessed
from dialogs.flows.quote.flow import offer_of
from tests.support.chat import WebChat
from tests.support.clock import Clock
from tests.support.desk import Desk, report_loss, staff_at, stored_case, words
from tests.support.servers import running_site

NOW = Clock()()
SAMPLE = read_rulebook(Path(__file__).with_name("sample"))
# Two working days for the notice become one hour, and a month for the decision a day.
EDITED = Rulebook.model_validate_json(
    content_of(SAMPLE)
    .replace('"count":2,"unit":"working_days"', '"count":1,"unit":"hours"')
    .replace('"count":1,"unit":"months"', '"count":1,"unit":"days"')
    .replace(SAMPLE.about.name, "Переименованные")
    .replace(SAMPLE.about.insurer, "Другой страховщик")
    .replace(SAMPLE.cover.extras["mice"].title, "Другой риск")
)
POLICY = Policy(
    number="П-1", rulebook="sample", holder="ООО «Образец»", sum_insured=1000, extras=("mice",)
)
HEAD = "Полис;Правила;Страхователь;Сумма\n"
NEW_KEYS = {"edition_id", "editions", "kept_deadlines", "cargo_value", "covers_before_payment"}


def notice_under(library, policy, **facts):
    at = NOW - timedelta(hours=5)
    told = {
        "happened": Span(earliest=at, latest=at),
        "policy_number": policy and policy.number,
        "documents_complete_on": date(2026, 3, 11),
    }
    return assessed(library, Notice(notified_at=NOW, **told | facts), policy)[0]


def quotation(library):
    shipment = Shipment(cargo={"grain"}, cargo_value=1000000, mode="rail", departure_on=NOW.date())
    offers = [offer_of(each) for each in quote_all(library, shipment, "sample")]
    return Quotation(
        cargo_name="пшеница",
        origin=None,
        destination=None,
        shipment=shipment,
        offers=offers,
        valid_until=date(2026, 3, 18),
        pricing=Pricing(preliminary=offers[0], offer=offers[0]),
    )


def as_in_0_1_0(record):
    def without_new_keys(fields):
        is_policy = "holder" in fields
        new = NEW_KEYS if is_policy else NEW_KEYS - {"cargo_value"}
        return {name: value for name, value in fields.items() if name not in new}

    return json.dumps(json.loads(record.model_dump_json(), object_hook=without_new_keys))


def deadlines_of(notice):
    found = notice.assessment
    return found.rulebook, found.due, found.timeliness, found.decision_by, found.payment_by


class Office:
    """A database, and processes that start on it with one own rulebook or none."""

    def __init__(self, database, shipped):
        self.database, self.shipped = database, shipped

    def files(self, own=None):
        shipped = self.shipped
        books = {**shipped.rulebooks, **({own.id: own} if own else {})}
        return Library(shipped.vocabulary, shipped.law, books, shipped.operator)

    def store_as_0_1_0(self, policies, details=()):
        def store(connection):
            command.upgrade(alembic_config(connection), "0007")
            old = MetaData()
            old.reflect(connection)
            chat = {"state": "{}", "last_seq": 0, "created_at": NOW, "active_at": NOW}
            connection.execute(old.tables["conversations"].insert(), chat)
            for each in policies:
                row = {"key": number_key(each.number), "link": each.number, "updated_at": NOW}
                row["details"] = as_in_0_1_0(each)
                connection.execute(old.tables["policies"].insert(), row)
            for serial, each in enumerate(details):
                row = {"number": f"Д-{serial}", "conversation_id": 1, "registered_at": NOW}
                row |= {"kind": each.kind, "status": "review", "details": as_in_0_1_0(each)}
                row["policy_key"] = number_key(each.policy_number or "") or None
                connection.execute(old.tables["cases"].insert(), row)

        self.database.write_now(store)

    def start(self, own=None):
        migrate(self.database)
        self.library = open_editions(self.database, self.files(own), NOW)
        return self.library

    def cases(self):
        return [cases.case_of(each) for each in self.rows(tables.cases)]

    def rows(self, table):
        ordered = select(table).order_by(*table.primary_key)
        return self.database.read_now(lambda each: each.execute(ordered).all())

    def policy(self, number="П-1"):
        found = self.database.read_now(lambda each: find_policy(each, number or ""))
        return found and found.policy

    def corrected(self, notice, **facts):
        notice = notice.model_copy(update={"place": "Тула", **facts})
        return assessed(self.library, notice, self.policy(notice.policy_number))[0]

    def load(self, content):
        source = io.BytesIO(content.encode() if isinstance(content, str) else content)
        return import_register(self.database, self.library, source, NOW)

    def export(self):
        target = io.BytesIO()
        export_register(self.database, self.library, target)
        return target.getvalue()

    def papers(self):
        texts = []
        for case in self.cases():
            papers = Papers(self.library, case, (), self.policy(), policy_is_own=True)
            kind = "quote" if case.details.kind == "quote" else "notice"
            with pypdfium2.PdfDocument(render(kind, papers)) as pdf:
                texts.append("".join(page.get_textpage().get_text_bounded() for page in pdf))
        return texts


@pytest.fixture
def office(settings, library):
    with closing(Database(settings.database)) as database:
        yield Office(database, library)


def test_a_rulebook_read_back_is_the_same_edition(library):
    for book in (*library.rulebooks.values(), SAMPLE):
        again = Rulebook.model_validate_json(content_of(book))
        assert (again, edition_id(again)) == (book, edition_id(book))
    assert edition_id(EDITED) != edition_id(SAMPLE)


def test_a_stored_edition_cannot_be_changed(office):
    office.start()
    before = office.rows(tables.editions)
    for statement in ("UPDATE editions SET content = ''", "DELETE FROM editions"):
        with pytest.raises(DBAPIError, match="immutable"):
            office.database.write_now(lambda each, sql=statement: each.execute(text(sql)))
    if office.database.is_sqlite:
        over = text("REPLACE INTO editions SELECT id, rulebook, '', stored_at FROM editions")
        office.database.write_now(lambda each: each.execute(over))
    assert len(before) == 5
    assert office.rows(tables.editions) == before


def test_an_edition_stored_later_by_another_process_is_read_inside_a_write(office):
    ours, edition = office.start(), edition_id(SAMPLE)
    assert ours.pinned(edition, "sample") is None
    office.start(SAMPLE)
    assert office.database.write_now(lambda _: ours.pinned(edition, "sample")) == SAMPLE
    assert ours.pinned(edition, "sample") is ours.pinned(edition, "sample")


@pytest.mark.parametrize("later", [EDITED, None], ids=["edited", "removed"])
def test_no_record_paper_or_export_changes_with_the_rulebook(office, later):
    first = office.files(SAMPLE)
    details = [notice_under(first, POLICY), notice_under(first, None), quotation(first)]
    office.store_as_0_1_0([POLICY.model_copy(update={"policyholder": "company"})], details)
    office.start(SAMPLE)
    before = office.cases(), office.papers(), office.export()
    assert SAMPLE.about.insurer in before[1][0]

    office.start(later)

    assert (office.cases(), office.papers(), office.export()) == before
    for case in office.cases()[:2]:
        assert office.corrected(case.details).assessment == case.details.assessment
    assert office.load(before[2]) == Imported(0, 0, 1)
    assert office.load(f"{HEAD}П-1;{SAMPLE.about.name};ООО Образец;7\n").updated == 1
    assert office.policy().edition_id == edition_id(SAMPLE)


def test_an_import_stores_and_pins_todays_edition_for_a_new_policy_or_rulebook(office):
    office.start()
    office.library = office.files(SAMPLE)
    office.load(f"{HEAD}П-1;sample;Образец;7\nП-2;Чабб;Образец;7\n")
    office.library = office.files(EDITED)
    office.load(f"{HEAD}П-1;sample;Образец;8\nП-2;sample;Образец;7\n")
    office.library = with_archive(office.database, office.files())
    pins = [office.policy(each).edition_id for each in ("П-1", "П-2")]
    assert [office.library.pinned(each, "sample") for each in pins] == [SAMPLE, EDITED]
    with pytest.raises(BadRegister, match="Таких правил нет"):
        office.load(f"{HEAD}П-3;sample;Образец;7\n")


def test_the_upgrade_pins_everything_once_and_changes_nothing_else(office):
    library = office.files(SAMPLE)
    sheet = Worksheet(rulebook="chubb", edition="2019", loss=Loss(), payout=1, steps=())
    details = [notice_under(library, POLICY), notice_under(library, None, worksheet=sheet)]
    office.store_as_0_1_0([POLICY], details := [*details, quotation(library)])

    office.start(SAMPLE)

    pinned = [each.details for each in office.cases()]
    assert list(map(as_in_0_1_0, pinned)) == list(map(as_in_0_1_0, details))
    assert (pinned[0], pinned[2]) == (details[0], details[2])
    assert pinned[1].worksheet.edition_id == library.editions["chubb"]
    assert office.policy().edition_id == edition_id(SAMPLE)
    assert office.rows(tables.webhook_events) == office.rows(tables.messages) == []
    statements = []
    event.listen(
        office.database.engine, "before_cursor_execute", lambda *a: statements.append(a[2])
    )
    office.start(SAMPLE)
    assert [each for each in statements if "details" in each or "BEGIN" in each] == []


def test_deadlines_outlive_an_edit_made_before_the_upgrade_while_their_facts_do(office):
    notice = notice_under(office.files(SAMPLE), POLICY)
    office.store_as_0_1_0([POLICY], [notice])
    office.start(EDITED)
    [case] = office.cases()

    assert deadlines_of(case.details) == deadlines_of(notice)
    assert deadlines_of(office.corrected(case.details, policy_number="п 1")) == deadlines_of(notice)
    moved = office.corrected(case.details, documents_complete_on=date(2026, 3, 12)).assessment
    assert (moved.timeliness, moved.decision_by) == ("on_time", date(2026, 3, 13))
    at = NOW - timedelta(hours=4)
    retimed = office.corrected(case.details, happened=Span(earliest=at, latest=at)).assessment
    assert (retimed.timeliness, retimed.decision_by) == ("late", notice.assessment.decision_by)


def test_a_decision_on_a_claim_with_kept_deadlines_gets_its_day_of_payment(office):
    policy = POLICY.model_copy(update={"rulebook": "chubb", "extras": ()})
    notice = notice_under(office.files(), policy, documents_complete_on=None)
    other = notice.assessment.model_copy(update={"due": NOW})
    office.store_as_0_1_0([policy], [notice.model_copy(update={"assessment": other})])
    office.start()

    found = office.corrected(office.cases()[0].details, decided_on=date(2026, 3, 11)).assessment

    assert (found.due, found.payment_by) == (NOW, date(2026, 3, 18))


def test_a_record_waits_for_a_rulebook_removed_before_the_upgrade(office, settings):
    library = office.files(SAMPLE)
    notice = notice_under(library, POLICY)
    policy = POLICY.model_copy(update={"policyholder": "company"})
    office.store_as_0_1_0([policy], [notice, quotation(library)])

    office.start()

    claim, quote = office.cases()
    assert office.policy().edition_id is None
    assert [each.rulebook for each in quote.details.offers if not each.edition_id] == ["sample"]
    claim = replace(claim, details=office.corrected(claim.details))
    assert deadlines_of(claim.details) == deadlines_of(notice)
    assert "no_rulebook" in claim.details.assessment.flags
    office.database.write_now(lambda each: cases.update_case(each, claim, UTC))
    assert office.load(office.export()) == Imported(0, 0, 1)
    with pytest.raises(BadRegister, match="Правил «sample» больше нет"):
        office.load(office.export().replace(b"mice", b"rats"))
    office.start()
    assert editions_finding(settings).splitlines() == [
        f"{each} lack the rulebook sample: put its folder back in rulebooks/ and restart"
        for each in ("policies (1, such as П-1)", "cases (2, such as Д-0, Д-1)")
    ]

    office.start(SAMPLE)

    assert office.policy().edition_id == edition_id(SAMPLE)
    assert all(is_pinned(each.details) for each in office.cases())
    assert office.corrected(office.cases()[0].details).assessment == notice.assessment
    assert editions_finding(settings) == "no record lacks its rulebook"


def editions_finding(settings):
    async def find():
        return {each.subject: each.text async for each in examine(settings, NOW)}["editions"]

    return asyncio.run(find())


def test_a_policy_saved_unpinned_takes_the_edition_that_its_claim_was_judged_by(office):
    office.store_as_0_1_0([])
    notice = notice_under(office.start(SAMPLE), POLICY)
    office.database.write_now(lambda each: save_policies(each, [POLICY], NOW))
    office.database.write_now(lambda each: cases.open_case(each, 1, notice, "new", NOW, UTC))

    office.start(EDITED)
    office.database.write_now(lambda each: save_policies(each, [POLICY], NOW))

    assert office.policy().edition_id == edition_id(SAMPLE)


def test_pinning_survives_a_kill_a_rival_a_live_change_and_a_spoilt_row(office, monkeypatch):
    notice = notice_under(office.files(SAMPLE), POLICY)
    office.store_as_0_1_0([POLICY], [notice] * 9)
    monkeypatch.setattr(pinning, "_BATCH", 2)
    pin, calls = pinning.pin_case, count(1)

    def change(number, details):
        own = tables.cases.update().filter_by(number=number).values(details=details)
        office.database.write_now(lambda each: each.execute(own))

    def troubled(*given):
        if (call := next(calls)) == 1:
            change("Д-0", as_in_0_1_0(notice.model_copy(update={"place": "Тула"})))
        if call == 5:
            raise KeyboardInterrupt
        return pin(*given)

    monkeypatch.setattr(pinning, "pin_case", troubled)
    with pytest.raises(KeyboardInterrupt):
        office.start(SAMPLE)
    assert [n for n, each in enumerate(office.cases()) if is_pinned(each.details)] == [1, 2, 3]

    change("Д-8", "{}")
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(office.start, [SAMPLE, SAMPLE]))
    *whole, spoilt = office.rows(tables.cases)
    live, *rest = [cases.case_of(each).details for each in whole]
    assert (live.place, is_pinned(live), rest) == ("Тула", True, [notice] * 7)
    assert spoilt.details == "{}"
    [line] = office.database.read_now(lambda each: pinning.unpinned_report(each, office.library))
    assert "Д-8) could not be read" in line


def test_policies_that_now_share_a_key_each_answer_to_their_own_spelling(office):
    holders = {"777": "Первый", "000777": "Второй"}
    plain = {"rulebook": "chubb", "sum_insured": 1}
    office.store_as_0_1_0([Policy(number=n, holder=h, **plain) for n, h in holders.items()])
    office.start()

    assert {each: office.policy(each).holder for each in holders} == holders
    assert office.policy("0777") is None
    assert office.load(office.export()) == Imported(0, 0, 2)
    assert office.load(f"{HEAD}777;Чабб;Первый;2\n000777;Чабб;Второй;3\n") == Imported(0, 2, 0)
    assert [office.policy(each).sum_insured for each in holders] == [2, 3]
    assert {each.link for each in office.rows(tables.policies)} == set(holders)
    with pytest.raises(BadRegister, match="несколько полисов: 000777 и 777"):
        office.load(f"{HEAD}0777;Чабб;Первый;2\n")


def test_a_loosely_typed_claim_keeps_its_policy_when_a_look_alike_arrives(office):
    policy = Policy(number="26-1/11", rulebook="chubb", holder="Первый", sum_insured=1)
    typed = ("26111", "26 1 11", "нет-1")
    notices = [notice_under(office.files(), policy, policy_number=each) for each in typed]
    office.store_as_0_1_0([policy], notices)
    office.start()
    office.load(f"{HEAD}26-11/1;Чабб;Второй;1\n26111;Чабб;Третий;1\n")

    numbers = [each.details.policy_number for each in office.cases()]
    assert numbers == ["26-1/11", "26 1 11", "нет-1"]
    assert [office.policy(each) for each in numbers] == [policy, policy, None]


def test_the_server_starts_and_shows_a_claim_after_its_rulebook_is_removed(sample, settings, clock):
    with running_site(settings, clock) as site:
        admin = staff_at(site, "admin")
        rows = f"{HEAD}ТЕСТ-001;sample;ООО «Образец»;1000\n".encode()
        admin.post("/desk/admin/register", files={"file": ("r.csv", rows)}).raise_for_status()
        link = site.read(lambda each: find_policy(each, "ТЕСТ-001")).link
        number = report_loss(WebChat(site.http, link=link))
        before = stored_case(site, number).details.assessment
    shutil.rmtree(sample)

    with running_site(settings, clock) as site:
        admin = Desk(site.http, "admin")
        assert "Правила Образец" in words(admin.get("/desk/admin/register", number="ТЕСТ-001"))
        assert number in words(admin.case(number))
        notice = stored_case(site, number).details
        policy = site.read(lambda each: find_policy(each, "ТЕСТ-001")).policy
        assert assessed(site.services.library, notice, policy)[0].assessment == before
    assert before.edition_id == edition_id(SAMPLE)
