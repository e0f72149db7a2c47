import re
from dataclasses import replace
from datetime import date
from decimal import Decimal
from hashlib import sha256

from bot.storage import cases, policies, tables
from bot.workers.erasure import apply_retention, sweep
from bot.workers.timers import fire_due_timers
from core.records.policy import Policy
from locales import say
from tests.support.chat import PREFIX, WebChat
from tests.support.claims import PHONE, report_loss
from tests.support.desk import add_policy, staff_at
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.traces import is_stored, rows_by_table, traces

WORDS = (PHONE[2:], "111-22-33", "Образцов", "Примеркин")
PAPER, REPLY = "Накладная: Образцов".encode(), "Ответ: Примеркин".encode()
PAPER_HASH = sha256(PAPER).hexdigest()

# A new table belongs in one of these. If it can hold a client's data, `erasure.py` must reach it.
OF_CLIENTS = {
    *("cases", "chat_links", "consents", "conversations", "erasures", "files", "loose_blobs"),
    *("messages", "notes", "outbox", "policies", "spared_cases", "chat_states", "timers"),
    *("unanswered", "endpoints"),
    # Emptied as each update's turn commits.
    "parked_updates",
    # Deleted with their case, by a cascade.
    *("case_alerts", "webhook_events", "case_commands"),
    # Deleted with their file or case, by a cascade.
    *("jobs", "previews"),
}
OF_THE_OPERATOR = {
    *("alembic_version", "audit_log", "counters", "first_links", "saved_replies"),
    *("sign_in_attempts", "staff", "staff_sessions", "staff_chats", "daily_figures"),
    *("editions", "erased_payouts"),
}


def forget(chat):
    chat.say("/forget")
    return chat.press("Да, удалить")


def change_case(site, number, status, **details):
    def change(connection):
        (case,) = cases.newest(connection, tables.cases.c.number == number, 1)
        case = replace(case, status=status, details=case.details.model_copy(update=details))
        cases.update_case(connection, case, site.services.library.operator.insurer_zone)

    site.write(change)


def days_pass(site, clock, days):
    clock.advance(days=days)
    # Or a reminder could fire a step later, and pass for fresh talk.
    while site.run(fire_due_timers(site.services)):
        pass
    site.run(apply_retention(site.services))


def clients_tables(site):
    return {name for name, rows in rows_by_table(site).items() if rows} - OF_THE_OPERATOR


def get_quote(chat):
    answers = {"cargo": "цемент", "amount": "2 млн", "route": "из Москвы в Казань"}
    chat.say("/quote")
    for _ in range(12):
        if quotes := [each for each in chat.cases() if each["kind"] == "quote"]:
            return quotes[0]["number"]
        if words := answers.get(chat.last.expects):
            chat.say(words)
        else:
            chat.press(next(iter(chat.last.buttons)))
    raise AssertionError(chat.last)


def buy_policy(site, chat):
    number = get_quote(chat)
    change_case(site, number, "issued", policy_number="П-1")
    policy = Policy(
        number="П-1",
        rulebook="avangard",
        holder="Образцов",
        phone=PHONE,
        sum_insured=Decimal(2_000_000),
        ends_on=date(2026, 4, 14),
    )
    buyer = rows_by_table(site)["cases"][0].conversation_id
    site.write(lambda each: policies.save_policies(each, [policy], site.services.clock(), buyer))
    return number


def test_every_table_is_known_to_erasure(site):
    assert set(rows_by_table(site)) == OF_CLIENTS | OF_THE_OPERATOR


def test_nothing_of_a_client_is_left_in_any_table_or_file(site, chat, clock):
    chat.say("Примеркин зюзюкает бармаглота")
    number = report_loss(chat)
    chat.send("Образцов.txt", PAPER)
    chat.say("/link")
    desk = staff_at(site)
    desk.reply(number, "Примеркин, ждём акт")
    desk.act(number, "note", text="Примеркин звонил")
    change_case(site, number, "closed")
    filled = {"messages", "conversations", "cases", "files", "notes", "unanswered"}
    assert filled <= set(traces(site, *WORDS))

    assert "данные удалены" in forget(chat)
    sweep(site.services)

    assert traces(site, *WORDS) == []
    assert not is_stored(site, PAPER_HASH)
    assert clients_tables(site) == {"conversations", "erasures", "messages", "endpoints"}
    assert [each["author"] for each in chat.history()] == ["client", "bot"]
    days_pass(site, clock, 1)
    assert clients_tables(site) == set()
    assert site.http.get(f"{PREFIX}/cases", headers=chat.headers).status_code == 401


def test_a_telegram_chat_is_told_and_then_its_id_goes(settings, clock):
    with telegram_site(settings, clock) as site:
        chat = TelegramChat(site)
        change_case(site, report_loss(chat), "closed")
        (file,) = chat.say("/mydata").files
        assert PHONE in file["content"].decode()
        chat.say("удалите мои данные")
        assert "данные удалены" in chat.press("Да, удалить")
        days_pass(site, clock, 1)
        assert clients_tables(site) == set()
        assert traces(site, *WORDS, str(chat.id)) == []


def test_an_open_claim_stays_until_it_ends(site, chat, clock):
    chat.say("меня зовут Примеркин")
    clock.advance(minutes=1)
    number = report_loss(chat)
    chat.send("paper.txt", PAPER)
    assert number in chat.say("/forget")
    assert number in chat.press("Да, удалить")
    sweep(site.services)
    assert traces(site, "Примеркин") == []
    assert any("Образцов" in each["text"] for each in chat.history())

    chat.send("more.txt", b"sample")
    days_pass(site, clock, 400)
    assert len(chat.cases()[0]["files"]) == 2
    assert is_stored(site, PAPER_HASH)
    staff_at(site).reply(number, "Решение", files=[("reply.txt", REPLY)])
    change_case(site, number, "paid")
    days_pass(site, clock, 1)
    days_pass(site, clock, 13)
    assert chat.cases()
    days_pass(site, clock, 1)
    assert traces(site, *WORDS) == []
    assert clients_tables(site) == set()
    assert not is_stored(site, sha256(REPLY).hexdigest())


def test_a_policy_stays_while_it_can_be_claimed_on(site, chat, clock):
    chat.say("меня зовут Примеркин")
    buy_policy(site, chat)
    answer = forget(chat)
    assert "П-1" in answer
    assert "14 апреля 2028" in answer
    sweep(site.services)
    assert traces(site, "Примеркин") == []
    clock.set("2028-04-14T12:00:00+03:00")
    days_pass(site, clock, 0)
    days_pass(site, clock, 14)
    assert "policies" in clients_tables(site)
    days_pass(site, clock, 14)
    assert traces(site, *WORDS) == []
    assert clients_tables(site) == set()


def test_a_drivers_open_claim_keeps_the_policy_past_its_time(site, chat, clock):
    buy_policy(site, chat)
    change_case(site, report_loss(WebChat(site.http)), "review", policy_number="П-1")
    days_pass(site, clock, 2000)
    assert "П-1" in forget(chat)
    assert "policies" in clients_tables(site)


def test_consent_is_asked_again_and_a_new_claim_outlives_the_old_request(site, chat, clock):
    old = report_loss(chat)
    forget(chat)
    change_case(site, old, "closed")
    days_pass(site, clock, 7)
    assert chat.say("/loss").expects == "consent"
    new = report_loss(chat, "груз украли, видел Примеркин", "+79002223344")
    days_pass(site, clock, 14)
    assert [each["number"] for each in chat.cases()] == [new]
    assert traces(site, "Образцов", PHONE) == []
    assert "messages" in traces(site, "Примеркин")


def test_another_client_keeps_their_case_and_the_same_bytes(site, chat):
    other = WebChat(site.http)
    report_loss(other)
    for each in (chat, other):
        each.send("paper.txt", PAPER)
    before = other.history()
    forget(chat)
    sweep(site.services)
    assert other.history() == before
    assert other.get(f"{PREFIX}/files/{PAPER_HASH}").content == PAPER


def test_only_a_fresh_button_erases(site, chat):
    chat.say("/loss")
    chat.say("отзываю согласие")
    assert "кнопкой" in chat.say("да")
    assert rows_by_table(site)["consents"] == []
    assert chat.press("Не удалять").expects == "consent"
    assert "удалены" not in chat.press("Да, удалить")
    assert chat.history()[0]["seq"] == 1


def test_erasing_a_held_question_gives_the_chat_back_to_the_bot(site, chat):
    chat.say("/human")
    (question,) = chat.cases()
    staff_at(site).reply(question["number"], "Слушаю")
    assert question["number"] in chat.say("удалите мои данные")
    chat.say("Да, удалить")
    assert chat.cases() == []
    assert chat.say("привет").messages


def test_refusing_consent_erases_what_was_typed(site, chat):
    chat.send("paper.txt", PAPER)
    assert chat.say(f"фура перевернулась, я Образцов, телефон {PHONE}").expects == "consent"
    chat.press("Не даю")
    sweep(site.services)
    assert traces(site, *WORDS) == []
    assert not is_stored(site, PAPER_HASH)


def test_refusing_consent_leaves_an_earlier_claim_its_transcript(site, chat, clock):
    report_loss(chat)
    forget(chat)
    clock.advance(minutes=1)
    assert chat.say("/loss груз украли, видел Примеркин").expects == "consent"
    chat.press("Не даю")
    sweep(site.services)
    assert traces(site, "Примеркин") == []
    assert "messages" in traces(site, "Образцов")


def test_a_chat_with_only_a_quote_goes_soon_and_a_case_after_years(site, chat, clock):
    get_quote(WebChat(site.http))
    number = report_loss(chat)
    days_pass(site, clock, 90)
    assert len(rows_by_table(site)["conversations"]) == 2
    days_pass(site, clock, 1)
    assert len(rows_by_table(site)["conversations"]) == 1

    days_pass(site, clock, 2000)
    assert "messages" in traces(site, "Образцов"), "the claim is open"
    staff_at(site).reply(number, "Закрываем")
    change_case(site, number, "closed")
    days_pass(site, clock, 1096)
    assert chat.cases()
    days_pass(site, clock, 1)
    assert clients_tables(site) == set()
    assert traces(site, *WORDS) == []


def test_an_active_chat_loses_only_what_is_old(site, chat, clock):
    change_case(site, report_loss(chat), "closed")
    clock.advance(days=1090)
    chat.say("меня зовут Примеркин")
    days_pass(site, clock, 10)
    assert traces(site, *WORDS[:3]) == []
    assert chat.history()[0]["text"] == "меня зовут Примеркин"


def test_the_copy_holds_the_clients_data_and_nobody_elses(site, chat):
    report_loss(WebChat(site.http), "груз украли, видел Примеркин", "+79002223344")
    number = report_loss(chat)
    chat.send("paper.txt", PAPER)
    code = re.search(r"open=(\S+)", chat.say("/link").text).group(1)
    staff_at(site).act(number, "note", text="Примеркин звонил")
    (file,) = chat.say("какие данные обо мне вы храните?").files
    text = chat.get(file["url"]).text
    for own in (PHONE, "Образцов", number, PAPER_HASH, "обработку персональных", "заметок: 1"):
        assert own in text
    assert "Примеркин" not in text
    assert code not in text
    assert site.http.get(file["url"]).status_code == 401


def test_the_copy_tells_nothing_of_a_policy_known_only_by_its_number(site):
    def claim_under(number, phone, **terms):
        add_policy(site, number, **terms)
        chat = WebChat(site.http)
        claim = report_loss(chat, "груз украли", phone)
        desk.act(claim, "policy", policy_number=number)
        text = chat.get(chat.say("/mydata").files[0]["url"]).text
        told = text[text.index(say("privacy.file.cases") + "\n\n- number") :]
        return told.replace(number, "").replace(claim, "").replace(phone, "").splitlines()

    desk = staff_at(site)
    wide = claim_under("770011", "+79001110011", cover="all_risks", mode="road")
    assert claim_under("770022", "+79001110022", cover="wreck_only", mode="rail") == wide


def test_in_hand_over_mode_the_copy_is_given_on_the_web_only(settings, clock):
    with telegram_site(settings, clock, telegram_handover=True) as site:
        answer = TelegramChat(site).say("/mydata")
        assert answer.files == []
        web = WebChat(site.http, link=re.search(r"open=(\S+)", answer.text).group(1))
        assert "/mydata" in web.get(web.last.files[0]["url"]).text
