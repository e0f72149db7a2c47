from datetime import date
from decimal import Decimal
from hashlib import sha256

import pytest
from sqlalchemy import select

from bot.desk.case.facts import form_values
from bot.storage import tables
from core.cases.clauses import find_clause, usual_grounds
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.desk import (
    OVERRIDE,
    add_policy,
    report_loss,
    staff_at,
    stored_case,
    stored_row,
    words,
)


@pytest.fixture
def desk(site):
    return staff_at(site)


@pytest.fixture
def claim(site, chat, desk):
    add_policy(site)
    number = report_loss(chat)
    desk.act(number, "policy", policy_number="тест 001")
    chat.news()
    return number


def file_ids(site):
    return site.read(lambda each: each.scalars(select(tables.files.c.id).order_by("id")).all())


def accept(desk, claim):
    desk.complete(claim)
    desk.act(claim, "worksheet", sum_insured="2000000", loss="300000")
    desk.act(claim, "accept", amount="300 000")


def test_linking_a_policy_applies_its_rules(site, chat, desk):
    add_policy(site, ends_on="2026-03-01")
    number = report_loss(chat)
    assert "no_policy" in stored_case(site, number).details.assessment.flags
    assert "нет в реестре" in desk.refused(number, "policy", policy_number="ТЕСТ-404")
    assert stored_row(site, number).assignee is None

    desk.act(number, "policy", policy_number="тест 001")
    found = stored_case(site, number).details.assessment
    assert (found.rulebook, found.verdict, found.flags) == ("avangard", "covered", ("out_of_term",))
    assert "ТЕСТ-001" in chat.news()
    assert desk.queue(q="TECT-001") == [number]
    assert found.verdict_steps[0].clause in words(desk.case(number))


def test_corrected_facts_are_judged_again_and_told(site, chat, desk, claim):
    facts = {"happened": "2026-03-02T09:30", "estimate": "1 250 000,50", "perils": ["theft", ""]}
    desk.act(claim, "facts", **facts)
    notice = stored_case(site, claim).details
    assert notice.happened.earliest.isoformat() == "2026-03-02T09:30:00+03:00"
    assert notice.estimate == Decimal("1250000.50")
    assert set(notice.assessment.flags) == {"late", "large", "theft"}
    assert stored_row(site, claim).priority == 1
    assert "1 250 000,50 ₽" in chat.news()


def test_a_form_opened_earlier_does_not_undo_newer_facts(site, chat, desk, claim, library):
    shown = form_values(library, stored_case(site, claim).details)
    form = {name: shown.getlist(name) for name in shown} | {"was": str(shown)}
    desk.act(claim, "facts", **form)
    assert not chat.news().text

    desk.act(claim, "facts", vehicle="А123ВС77")
    desk.act(claim, "facts", **form | {"place": "Образцово"})
    notice = stored_case(site, claim).details
    assert (notice.vehicle, notice.place) == ("А123ВС77", "Образцово")


def test_facts_that_cannot_be_are_refused_by_name(site, desk, claim):
    before = stored_case(site, claim)
    for fields, told in [
        ({"happened": "2026-03-12T10:00"}, "ещё не наступило"),
        ({"happened": "0001-01-01T00:00"}, "Проверьте дату"),
        ({"happened": "вчера"}, "Проверьте дату"),
        ({"happened": "2026-03-10T10:00", "happened_until": "2026-03-09T10:00"}, "раньше начала"),
        ({"learned": "2026-03-01T10:00"}, "раньше, чем оно произошло"),
        ({"estimate": "1,250"}, "«Оценка убытка» нужно число"),
        ({"estimate": "-5"}, "нужно число"),
        ({"estimate": "1e9"}, "нужно число"),
        ({"perils": "dragons"}, "нет в списке"),
        ({"zone": "Mars/Olympus"}, "нет в списке"),
        ({"contact": "12"}, "нужен телефон"),
    ]:
        assert told in desk.refused(claim, "facts", **fields), fields
    assert stored_case(site, claim) == before
    assert 'value="1e9"' in desk.attempt(claim, "facts", estimate="1e9").text


def test_a_photo_shows_its_time_place_flaw_and_hash(site, chat, desk, claim):
    photo = samples.jpeg_with_exif()
    chat.send("борт.jpg", photo)
    chat.send("ночь.jpg", samples.dark_jpeg(1))
    page = words(desk.case(claim))
    for told in ("14:30 (UTC+05:00)", "54.73510, 55.95870", sha256(photo).hexdigest(), "тёмное"):
        assert told in page


def test_documents_are_asked_for_rejected_and_accepted(site, chat, desk, claim):
    desk.act(claim, "ask", document=["invoice"], other="Фото пломбы")
    assert "Счета на груз (п. " in chat.news()
    assert "Фото пломбы" in chat.last
    assert "запрошен" in words(desk.case(claim))

    chat.send("счёт.pdf", samples.pdf())
    review = {"file": file_ids(site), "label": "invoice", "verdict": "rejected"}
    assert "Причина" in desk.refused(claim, "review", **review)
    desk.act(claim, "review", **review, reason="Нет печати")
    assert "Нет печати" in chat.news()
    assert "Счета на груз" in chat.say("/status")

    chat.send("счёт-2.pdf", samples.pdf("Stamped"))
    desk.act(claim, "review", file=file_ids(site)[1:], label="invoice", verdict="accepted")
    assert "счёт-2.pdf" in chat.news()
    assert "Счета на груз" in chat.press("Список документов")
    assert "Счета на груз" not in chat.say("/status")


def test_an_optional_document_joins_the_clients_checklist_once_asked_for(site, chat, desk, claim):
    assert "Чеки на расходы" not in chat.say("/status")

    desk.act(claim, "ask", document=["cost_receipts"])

    assert "Чеки на расходы" in chat.say("/status")


def test_another_clients_file_cannot_be_reached_through_this_case(site, desk, claim):
    WebChat(site.http).send("чужое.jpg", samples.jpeg())
    (foreign,) = file_ids(site)
    assert "нет в списке" in desk.refused(claim, "review", file=foreign, verdict="accepted")
    assert desk.get(f"/desk/cases/{claim}/files/{foreign}").status_code == 404


def test_a_complete_file_starts_the_insurers_clock(site, chat, desk, claim, clock):
    assert "не может быть позже" in desk.refused(claim, "complete", complete_on="2026-03-12")
    desk.complete(claim)
    case = stored_case(site, claim)
    # Ten working days, by clause 13.2.
    assert (case.status, case.details.assessment.decision_by) == ("review", date(2026, 3, 25))
    assert "25 марта 2026 (п. 13.2)" in chat.news()

    for now, overdue in (("2026-03-25T23:59:00+03:00", []), ("2026-03-26T00:00:01+03:00", [claim])):
        clock.set(now)
        desk.sign_in()
        assert desk.queue(view="overdue") == overdue

    desk.act(claim, "incomplete", reason="Нет акта")
    assert "Нет акта" in chat.news()
    assert desk.queue(view="overdue") == []


def test_the_worksheet_shows_each_step_and_tells_the_client_nothing(site, chat, desk, claim):
    inputs = {"cargo_value": "2 500 000", "franchise_percent": "1", "override": OVERRIDE}
    assert "«Убыток, ₽»" in desk.refused(claim, "worksheet", **inputs)
    assert "либо" in desk.refused(claim, "worksheet", **inputs, franchise_amount="5")
    assert "пределов" in desk.refused(claim, "worksheet", franchise_percent="101")
    desk.act(claim, "worksheet", **inputs, loss="500000", salvage="50000")
    # (500,000 - 50,000) x 2,000,000 / 2,500,000 - 20,000
    sheet = stored_case(site, claim).details.worksheet
    assert sheet.payout == 340_000
    assert "360 000 ₽" in words(desk.case(claim))
    assert not chat.news().text


def test_a_sum_needs_a_complete_file_and_steps_or_a_reason(site, chat, desk, claim):
    assert "этапе" in desk.refused(claim, "accept", amount="100", reason="Образец")
    desk.complete(claim)
    desk.act(claim, "worksheet", sum_insured="2000000", loss="300000")
    assert "не следует из расчёта" in desk.refused(claim, "accept", amount="3000000")
    assert "больше страховой" in desk.refused(claim, "accept", amount="3000000", reason="Так")
    chat.news()
    desk.act(claim, "accept", amount="300000")
    assert stored_case(site, claim).details.decided_on == date(2026, 3, 11)
    assert "300 000 ₽" in chat.news()
    assert "Как посчитано" not in chat.last


def test_a_claim_stays_open_until_all_is_paid(site, chat, desk, claim):
    accept(desk, claim)
    assert "этапе" in desk.refused(claim, "close", reason="Образец")
    for _ in range(2):
        desk.act(claim, "pay", amount="100000", paid_on="2026-03-11", nonce="twice")
    assert "Осталось перечислить 200 000 ₽" in chat.news()
    assert desk.queue() == [claim]
    assert "только 200 000 ₽" in desk.refused(claim, "pay", amount="200001", paid_on="2026-03-11")
    desk.act(claim, "pay", amount="200000", paid_on="2026-03-11")
    assert (desk.queue(), desk.queue(view="ended", status="paid")) == ([], [claim])

    desk.act(claim, "reopen", reason="Нашлись чеки", confirmed="on")
    desk.complete(claim)
    assert "уже выплачено" in desk.refused(claim, "accept", amount="300000")
    desk.act(claim, "accept", amount="350000", reason="Нашлись чеки", override=OVERRIDE)
    desk.act(claim, "pay", amount="50000", paid_on="2026-03-11")
    assert stored_case(site, claim).status == "paid"


def test_an_approval_can_be_taken_back_without_resetting_the_clock(site, chat, desk, claim):
    accept(desk, claim)
    desk.act(claim, "revise", reason="Ошиблись в сумме")
    case = stored_case(site, claim)
    assert (case.status, case.details.assessment.decision_by) == ("review", date(2026, 3, 25))
    assert "Ошиблись в сумме" in chat.news()
    assert "этапе" in desk.refused(claim, "pay", amount="300000", paid_on="2026-03-11")


def test_a_refusal_needs_a_clause_of_the_policys_rulebook(site, chat, desk, claim):
    assert "Заполните" in desk.refused(claim, "refuse", reason="Образец")
    assert "«99.9»" in desk.refused(claim, "refuse", clause="99.9", reason="Образец")
    assert "Пункта" in desk.refused(claim, "refuse", clause="3.5.5", rulebook="chubb", reason="Так")
    desk.act(claim, "refuse", clause="п. 10.6 (А)", reason="Сообщили через год")
    case = stored_case(site, claim)
    assert (case.status, case.details.decision.clause) == ("declined", "10.6(а)")
    assert "п. 10.6(а)" in chat.news()
    assert "Сообщили через год" in chat.last

    desk.act(claim, "reopen", reason="Появились новые сведения")
    assert stored_case(site, claim).details.decided_on is None
    assert "пересматривается" in words(desk.case(claim))


def test_clauses_are_found_as_people_write_them(library):
    avangard = library.rulebooks["avangard"]
    assert find_clause(library, avangard, "ст. 961 ГК РФ") == "ГК 961"
    assert find_clause(library, avangard, "ст. 105 УК РФ") is None
    for book in library.rulebooks.values():
        grounds = list(usual_grounds(book))
        assert [find_clause(library, book, each) for each in grounds] == grounds


def test_every_rulebook_has_a_page_and_a_worksheet(site, desk, claim, library):
    for rulebook in library.rulebooks:
        add_policy(site, rulebook, rulebook=rulebook)
        desk.act(claim, "policy", policy_number=rulebook)
        desk.act(claim, "worksheet", loss="12345")
        assert stored_case(site, claim).details.worksheet.rulebook == rulebook
        assert "12 345 ₽" in words(desk.case(claim))


def test_reports_of_one_event_link_both_ways(site, chat, desk):
    first, second = report_loss(chat), report_loss(WebChat(site.http))
    unrelated = report_loss(WebChat(site.http), phone="+7 900 000-00-09")
    assert second in words(desk.case(first))
    assert first in words(desk.case(second))
    assert unrelated not in words(desk.case(first))


@pytest.mark.parametrize("answer", ["yes", "no"])
def test_an_international_trip_puts_a_translation_on_the_checklist(site, chat, answer):
    desk, number = staff_at(site), report_loss(chat)
    add_policy(site, "БАЛ-1", rulebook="balance")
    desk.act(number, "policy", policy_number="БАЛ-1")
    desk.act(number, "facts", international=answer)
    assert ("Заверенный перевод" in desk.case(number).text) == (answer == "yes")


def test_the_adjuster_sees_a_time_that_the_client_changed_and_what_it_was(site, chat):
    number, desk = report_loss(chat), staff_at(site, login="second")
    chat.press("Остальное потом")
    chat.say("ошибся, это было 2 марта")
    assert "клиент исправил время" in words(desk.get("/desk"))
    page = words(desk.case(number))
    assert "Было: 11 марта 2026 в 10:00 по Москве. Стало: 2 марта 2026." in page
    assert "до этого: сообщил вовремя" in page
    assert "сообщил поздно" in page


def test_a_draft_that_knew_fewer_fields_of_a_notice_still_adds_to_its_claim(site, chat):
    number = report_loss(chat)

    def as_the_first_release_left_it(conversation):
        for name in ("editions", "kept_deadlines", "set_aside"):
            del conversation.state.draft.saved["notice"][name]

    client = stored_row(site, number).conversation_id
    site.run(site.services.turns.run(client, as_the_first_release_left_it))
    chat.say("АБ-12345")

    assert stored_case(site, number).details.policy_number == "АБ-12345"
