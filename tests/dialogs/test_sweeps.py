"""Checks that run over every peril, and over every way into a dialogue."""

import re

import pytest

from tests.support.chat import WebChat
from tests.support.desk import order_quote, staff_at

VERDICT = re.compile(
    r"— (покрывается|не покрывается|решает специалист|только за доплату).*\(п\. ", re.S
)
FRAMES = ("покрывается ли {}?", "а если {}", "{} входит?")
LAY_NOUNS = """
дтп|авария|переворот|угон|воровство|хищение|грабеж|разбой|бой|бой стекла|царапины|вмятины|подмочка
|намокание|ржавчина|плесень|недостача|утечка|град|ураган|молния|потоп|мороз|жара|конденсат|война
|терроризм|забастовка|конфискация|задержка|порча|возгорание|поджог|крысы|мошенники|разморозка
""".replace("\n", "").split("|")
CONTEXTS = {
    "no context": [],
    "mid-quote": ["хочу застраховать мебель", "1 млн"],
    "after a quote": ["застраховать стекло фурой из Тулы в Омск на 1 млн"],
}
ANSWERS = {
    "cargo": "мебель",
    "amount": "1 млн",
    "route": "из Тулы в Омск",
    "event": "украли груз",
    "moment": "вчера",
    "place": "под Тулой",
    "policy": "АБ-12345",
    "phone": "89000000001",
    "name": "ООО Образец",
    "text": "не знаю",
}


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize("context", CONTEXTS)
def test_a_plain_question_on_any_peril_gets_a_verdict_and_its_clause(chat, library, context, frame):
    titles = [e.title for e in library.vocabulary.perils.values() if e.role != "circumstance"]
    for text in CONTEXTS[context]:
        chat.say(text)
    cases = chat.cases()

    replies = {each: chat.say(frame.format(each)).text for each in (*titles, *LAY_NOUNS)}

    assert [k for k, text in replies.items() if not VERDICT.search(text) or "112" in text] == []
    assert chat.cases() == cases


@pytest.mark.parametrize(
    "opening",
    [
        "/quote",
        "застраховать картину",
        "застраховать наличные",
        "доски в Уфу на 1 млн и цемент в Омск",
        "/loss",
        "машина не приехала",
        "хочу отказаться от полиса",
        "есть период охлаждения?",
        "что такое франшиза",
        "что не покрывается",
        "покрывается ли кража",
    ],
)
def test_the_first_button_of_every_choice_leads_to_an_end(chat, opening):
    heard = chat.say(opening)
    for _ in range(25):
        first = next(iter(heard.buttons), None)
        if heard.expects == "file" or first == "Рассчитать страховку":
            break
        is_choice = heard.expects in ("choice", "consent")
        heard = chat.press(first) if is_choice else chat.say(ANSWERS[heard.expects])

    assert heard.expects == "file" or next(iter(heard.buttons)) == "Рассчитать страховку"


def test_the_drivers_card_is_sent_again_only_to_the_chat_that_bought_the_policy(site, chat):
    desk, number = staff_at(site, "underwriter"), order_quote(chat)
    desk.act(number, "confirm", premium="43999.20", how_to_pay="По счёту")
    dates = {"starts_on": "2026-03-12", "ends_on": "2026-04-11", "paid_on": "2026-03-11"}
    desk.act(number, "issue", policy_number="ТЕСТ-777", holder="ООО «Образец»", **dates)
    chat.news()

    heard = chat.say("пришлите ссылку для водителя")

    assert "ТЕСТ-777" in heard
    assert chat.get(heard.files[0]["url"]).content.startswith(b"%PDF")
    assert WebChat(site.http).say("ссылку для водителя по полису ТЕСТ-777").files == []
