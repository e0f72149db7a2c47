import re
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from bot.desk.admin.releasing import release_cases_of
from bot.desk.auth import accounts
from bot.storage.messages import Body
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.desk import Desk, report_loss, staff_at, stored_row, words
from tests.support.servers import client_for, running_site
from tests.support.telegram import TelegramChat, telegram_site


@pytest.fixture
def desk(site):
    return staff_at(site)


def call_a_person(chat):
    chat.say("/human")
    return chat.cases()[-1]["number"]


def is_bot_silent(chat):
    return not chat.say("что такое франшиза?").text


def test_a_reply_takes_the_case_and_reaches_the_client_with_its_files(site, chat, desk):
    number, form = call_a_person(chat), samples.pdf()
    desk.reply(number, "Добрый день", [("бланк.pdf", form)])
    assert desk.member.name in chat.news()
    assert (chat.last.messages[-1]["author"], chat.last.messages[-1]["text"]) == (
        "staff",
        "Добрый день",
    )
    assert chat.get(chat.last.files[0]["url"]).content == form
    assert chat.cases()[0]["files"] == []
    assert desk.queue(view="mine") == [number]
    assert stored_row(site, number).waiting_since is None
    assert is_bot_silent(chat)
    assert stored_row(site, number).waiting_since is not None


def test_a_double_submit_sends_once(chat, desk):
    number = call_a_person(chat)
    for text in ("Раз", "Раз", "Два"):
        desk.act(number, "reply", text=text, nonce="same")
        desk.act(number, "note", text=f"Заметка {text}", nonce="same")
    assert [each["text"] for each in chat.history() if each["author"] == "staff"] == ["Раз", "Два"]
    assert words(desk.case(number)).count("Заметка Раз") == 1


def test_a_reply_that_is_refused_sends_nothing_and_keeps_its_text(site, chat, desk):
    number = call_a_person(chat)
    assert "Напишите" in desk.refused(number, "reply", text=" ")
    assert "4096" in desk.refused(number, "reply", text="я" * 4097)
    response = desk.attempt(number, "reply", text="Долго писал", files={"files": ("a.pdf", b"")})
    assert (response.status_code, "Долго писал</textarea>" in response.text) == (422, True)
    assert not chat.news().text
    assert stored_row(site, number).assignee is None


def test_notes_stay_among_staff(site, chat, desk):
    number = call_a_person(chat)
    desk.act(number, "note", text="Только для своих")
    assert "Только для своих" in words(staff_at(site, "admin").case(number))
    assert "Только для своих" not in str(chat.history())
    assert stored_row(site, number).waiting_since is not None


def test_files_and_a_new_loss_are_taken_while_the_bot_is_silent(chat, desk):
    desk.act(call_a_person(chat), "take")
    chat.send("фото.jpg", samples.jpeg())
    assert len(chat.cases()[0]["files"]) == 1
    assert report_loss(chat) in desk.queue(view="unassigned")


def test_giving_back_resumes_the_draft(chat, desk):
    assert chat.say("застраховать мебель фурой").expects == "amount"
    number = call_a_person(chat)
    desk.act(number, "take")
    desk.act(number, "give-back")
    assert chat.news().expects == "amount"
    assert desk.queue(view="mine") == [number]


def test_the_bot_comes_back_when_no_case_of_the_chat_is_held(site, chat, desk):
    claim, question = report_loss(chat), call_a_person(chat)
    colleague = staff_at(site, "underwriter")
    desk.act(claim, "take")
    colleague.act(question, "take")
    colleague.act(question, "close")
    assert is_bot_silent(chat)
    desk.act(claim, "close", reason="Образец")
    assert not is_bot_silent(chat)


def test_two_people_cannot_both_take_a_case(site, settings, clock):
    """Each has a server of their own on the one database."""
    desks = [staff_at(site, login="first")]
    staff_at(site, login="second")
    start = Barrier(2)

    def take(desk, number):
        start.wait()
        return desk.attempt(number, "take").status_code

    with (
        running_site(settings, clock) as other,
        client_for(other.address) as http,
        ThreadPoolExecutor(2) as pool,
    ):
        desks.append(Desk(http, "second"))
        for _ in range(8):
            chat = WebChat(site.http)
            number = call_a_person(chat)
            answers = list(pool.map(take, desks, [number] * 2))
            assert sorted(answers) == [303, 409]
            assert number in desks[answers.index(303)].queue(view="mine")
            assert len(chat.news().messages) == 1


def test_a_colleagues_case_is_passed_on_by_them_or_an_admin(site, chat, desk):
    number, colleague = call_a_person(chat), staff_at(site, login="colleague")
    desk.act(number, "take")
    for action in ("reply", "give-back", "assign", "close"):
        assert desk.member.name in colleague.refused(number, action, text="Можно мне?")
    assert "нет" in desk.refused(number, "assign", assignee="999")

    desk.act(number, "assign", assignee=colleague.member.id)
    assert colleague.member.name in chat.news()
    assert (desk.queue(view="mine"), colleague.queue(view="mine")) == ([], [number])
    staff_at(site, "admin").act(number, "assign", assignee="")
    assert desk.queue(view="unassigned") == [number]
    assert not is_bot_silent(chat)


def test_a_disabled_colleagues_clients_are_not_left_in_silence(site, chat, desk, clock):
    number = call_a_person(chat)
    desk.act(number, "take")
    site.write(lambda each: accounts.set_disabled(each, desk.member.id, clock()))
    site.run(release_cases_of(site.services, desk.member.id))
    assert stored_row(site, number).assignee is None
    assert not is_bot_silent(chat)


def test_a_case_still_held_by_a_disabled_account_can_be_taken(site, chat, desk, clock):
    number, colleague = call_a_person(chat), staff_at(site, login="colleague")
    desk.act(number, "take")
    site.write(lambda each: accounts.set_disabled(each, desk.member.id, clock()))
    colleague.act(number, "take")
    assert colleague.member.name in chat.news()
    assert colleague.queue(view="mine") == [number]


def test_the_client_rates_an_ended_case_and_nobody_elses(site, chat, desk):
    number = call_a_person(chat)
    chat.post({"button": f"rate:{number}:5"})
    desk.act(number, "close")
    WebChat(site.http).post({"button": f"rate:{number}:1"})
    chat.post({"button": f"rate:{number}:9"})
    assert stored_row(site, number).rating is None

    desk.act(number, "reopen")
    desk.act(number, "close")
    assert sum(each.startswith("rate:") for each in chat.news().buttons.values()) == 5
    assert "Спасибо" in chat.press("4 — хорошо")
    assert "оценка клиента: 4 из 5" in words(desk.case(number))


def test_saved_replies_are_shared_and_filled_in(site, chat, desk):
    number = call_a_person(chat)
    assert desk.post("/desk/replies", title="Привет", text="Старый").status_code == 303
    assert desk.post("/desk/replies", title="Привет", text="Чужой").status_code == 409
    desk.post("/desk/replies", title="Привет", text="Это [имя], дело [номер]", edits="on")
    admin = staff_at(site, "admin")
    page = admin.get(f"/desk/cases/{number}", saved=1)
    assert f"Это {admin.member.name}, дело {number}</textarea>" in page.text
    admin.post("/desk/replies/delete", title="Привет")
    assert "Привет" not in words(desk.get("/desk/replies"))


def test_a_long_transcript_is_read_back_a_part_at_a_time(site, chat, desk):
    number = call_a_person(chat)

    def chatter(conversation):
        for each in range(250):
            conversation.append("client", Body(text=f"строка {each}."))

    site.run(site.services.turns.run(stored_row(site, number).conversation_id, chatter))
    page = desk.case(number).text
    assert ("строка 249." in page, "строка 50." in page, "строка 49." in page) == (
        True,
        True,
        False,
    )
    earlier = page.partition('class="more"><a href="')[2].partition('"')[0]
    assert "строка 49." in desk.get(earlier).text


def test_delivery_to_telegram_is_shown_as_sent_or_failed(settings, clock):
    with telegram_site(settings, clock) as site:
        chat, desk = TelegramChat(site), staff_at(site)
        number = call_a_person(chat)
        desk.reply(number, "Первое")
        assert "Первое" in chat.news()
        assert "· доставлено" in words(desk.case(number))
        site.telegram.blocked.add(chat.id)
        desk.reply(number, "Второе")
        assert "Второе" not in chat.news()
        assert "· не доставлено" in words(desk.case(number))


def test_a_client_whose_case_has_ended_has_a_way_back_to_staff(site, chat):
    desk, number = staff_at(site), report_loss(chat)
    desk.act(number, "close", reason="Нет документов")
    assert "Позвать специалиста" in chat.news().buttons
    desk.reply(number, "Пришлите накладную")
    assert "Позвать специалиста" in chat.news().buttons
    chat.press("Позвать специалиста")
    (question,) = desk.queue()
    assert number in desk.case(question).text


def test_an_objection_to_a_closed_case_reaches_staff_and_is_no_new_loss(site, chat):
    desk, number = staff_at(site), report_loss(chat)
    chat.press("Остальное потом")
    desk.act(number, "close", reason="Нет документов")

    chat.say("не согласен с закрытием, документы я отправлял")

    assert [each["kind"] for each in chat.cases()] == ["claim", "question"]
    assert desk.queue() == [chat.cases()[1]["number"]]


def test_a_file_sent_after_closing_reaches_staff_and_a_new_loss_is_still_taken(site, chat):
    desk, number = staff_at(site), report_loss(chat)
    chat.press("Остальное потом")
    desk.act(number, "close", reason="Нет документов")

    chat.send("накладная.pdf", samples.pdf())

    assert (chat.cases()[1]["kind"], len(chat.cases()[1]["files"])) == ("question", 1)
    assert chat.say("украли груз").expects == "moment"


def test_every_paper_in_the_transcript_opens(site, chat):
    desk, number = staff_at(site), report_loss(chat)
    (copy,) = chat.say("/mydata").files
    page = desk.case(number).text
    assert copy["name"] in page
    addresses = set(re.findall(r'href="([^"]*/papers/[^"]*)"', page))
    assert {desk.get(each).status_code for each in addresses} == {200}
