import json
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta
from functools import partial

import pytest
from fastapi import Depends, FastAPI, HTTPException

from bot import app
from bot.channels.web import access, routes
from bot.channels.web.shapes import Said
from bot.storage import cases, tables
from bot.storage.conversations import WebToken
from bot.storage.messages import Body
from tests.support.chat import PREFIX, WebChat
from tests.support.servers import running_site

QUOTE = "застраховать цемент по железной дороге из Вольска в Уфу, стоит 2,4 млн"


def own_texts(chat):
    return [each["text"] for each in chat.history() if each["author"] == "client"]


def begin_notice(chat):
    assert chat.say("/loss").expects == "consent"
    chat.press(next(iter(chat.last.buttons)))


def test_the_same_id_repeats_the_answer_and_does_nothing(chat):
    first = chat.say(QUOTE, "one").messages
    assert chat.say(QUOTE, "one").messages == first
    assert chat.say("/cancel", "one").messages == first
    assert own_texts(chat) == [QUOTE]
    assert [each["kind"] for each in chat.cases()] == ["quote"]


def test_the_answer_is_the_same_however_the_json_is_labelled(site, chat):
    body = json.dumps({"id": 7, "text": QUOTE, "zone": "Asia/Omsk"})

    def send(kind):
        headers = {**chat.headers, "Content-Type": kind}
        return site.http.post(f"{PREFIX}/messages", content=body, headers=headers)

    bare, labelled = send("application/json"), send("application/json; charset=utf-8")
    assert (bare.status_code, bare.content) == (200, labelled.content)


def test_a_guard_on_the_application_holds_on_the_routes_of_a_turn(settings, clock, monkeypatch):
    def refuse():
        raise HTTPException(403, "sample guard")

    monkeypatch.setattr(app, "FastAPI", partial(FastAPI, dependencies=[Depends(refuse)]))
    with running_site(settings, clock) as site:
        for path in (PREFIX, f"{PREFIX}/messages"):
            headers = {"Authorization": "Bearer sample"}
            answer = site.http.post(path, json={"id": 1, "text": "/help"}, headers=headers)
            assert (answer.status_code, answer.json()) == (403, {"detail": "sample guard"})


def test_the_same_id_sent_many_times_at_once_is_taken_once(chat):
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda _: chat.say(QUOTE, "one").messages, range(8)))
    assert answers[0]
    assert answers == [answers[0]] * 8
    assert own_texts(chat) == [QUOTE]
    assert len(chat.cases()) == 1


def test_three_answers_sent_at_once_each_get_a_turn_of_their_own(chat):
    begin_notice(chat)
    said = ["фура перевернулась", "сегодня в 14:00", "+7 900 000-00-00"]
    with ThreadPoolExecutor(3) as pool:
        answers = dict(zip(said, pool.map(chat.say, said), strict=True))
    history = chat.history()
    assert [each["seq"] for each in history] == list(range(1, len(history) + 1))
    assert sorted(own_texts(chat)[-3:]) == sorted(said)
    for text, answer in answers.items():
        seq = next(each["seq"] for each in history if each["text"] == text)
        assert answer.messages == history[seq : seq + len(answer.messages)]


def test_three_answers_in_a_row_fill_three_fields(chat):
    begin_notice(chat)
    asked = [chat.say(each).expects for each in ("фура перевернулась", "сегодня в 14:00")]
    chat.say("+7 900 000-00-00")
    assert asked == ["moment", "phone"]
    assert [each["kind"] for each in chat.cases()] == ["claim"]


def test_an_answer_carries_the_clients_message_as_history_shows_it(site, chat):
    body = {"id": 7, "text": "/help"}
    answer = site.http.post(f"{PREFIX}/messages", json=body, headers=chat.headers).json()
    assert answer["sent"]["id"] == "7"
    assert chat.history(answer["sent"]["seq"] - 1) == [answer["sent"], *answer["messages"]]


def test_conversations_share_no_ids_history_or_cases(site, chat):
    other = WebChat(site.http)
    chat.say(QUOTE, "one")
    other.say("/help", "one")
    assert own_texts(other) == ["/help"]
    assert other.cases() == []


@pytest.mark.parametrize("headers", [{}, {"Authorization": "Bearer x"}, {"Authorization": "x"}])
def test_every_route_but_the_first_needs_a_token(site, headers):
    paths = site.http.get("/openapi.json").json()["paths"]
    guarded = [(m, p) for p in paths if p.startswith(f"{PREFIX}/") for m in paths[p]]
    assert len(guarded) >= 8
    for method, path in guarded:
        url = path.format(sha256="0" * 64, kind="quote", number="1")
        body = {"id": "1", "text": "x"} if method == "post" else None
        response = site.http.request(method, url, headers=headers, json=body)
        assert response.status_code == 401, path
        assert "Authorization" in response.json()["detail"]
        assert "401" in paths[path][method]["responses"]


BAD_MESSAGES = [
    ({"text": "x"}, "id"),
    ({"id": "", "text": "x"}, "id"),
    ({"id": "x" * 129, "text": "x"}, "id"),
    ({"id": "1"}, "text"),
    ({"id": "1", "text": ""}, "text"),
    ({"id": "1", "text": 5}, "text"),
    ({"id": "1", "text": "x" * 4097}, "text"),
    ({"id": "1", "text": "x", "button": "y"}, "button"),
    ({"id": "1", "location": {"latitude": 91, "longitude": 0}}, "location.latitude"),
    ({"id": "1", "text": "x", "typed_at": "2026-03-11T15:00:00"}, "typed_at"),
    ([], "body"),
]


def test_bad_input_is_refused_by_the_name_of_its_field(site, chat):
    for body, field in BAD_MESSAGES:
        response = site.http.post(f"{PREFIX}/messages", json=body, headers=chat.headers)
        assert response.status_code == 422, body
        assert field in response.json()["message"]
    for after in ("-1", "x", str(2**63)):
        response = site.http.get(f"{PREFIX}/messages?after={after}", headers=chat.headers)
        assert (response.status_code, response.json()["detail"][0]["field"]) == (422, "after")
    assert own_texts(chat) == []


def test_a_broken_or_huge_body_is_refused(site, chat):
    headers = chat.headers | {"Content-Type": "application/json"}
    for content, status in [(b"{", 422), (b"\xff\xfe\xfd", 400), (b" " * (2**20 + 1), 413)]:
        response = site.http.post(f"{PREFIX}/messages", content=content, headers=headers)
        assert response.status_code == status
        assert "body" in response.text


def test_odd_text_and_an_unknown_zone_do_not_lose_a_message(site, chat):
    content = rb'{"id": "\u0000", "text": "a\u0000b\ud800", "zone": "Nowhere/Town"}'
    headers = chat.headers | {"Content-Type": "application/json"}
    site.http.post(f"{PREFIX}/messages", content=content, headers=headers).raise_for_status()
    assert own_texts(chat) == ["a\ufffdb\ufffd"]


def test_a_flood_is_refused_for_that_chat_alone(site, chat, monkeypatch):
    monkeypatch.setattr(routes, "TURNS", access.Rate("turns", 2, 10**9))
    body = {"id": "1", "text": "/help"}
    answers = [site.http.post(f"{PREFIX}/messages", json=body, headers=chat.headers) for _ in "123"]
    assert [each.status_code for each in answers] == [200, 200, 429]
    assert answers[-1].headers["Retry-After"]
    assert WebChat(site.http).say("/help").messages


def test_a_long_history_comes_in_pages(site, chat):
    token = WebToken(chat.headers["Authorization"].split()[1])

    def fill(conversation):
        while conversation.last_seq < 1005:
            conversation.append("staff", Body(text="sample"))

    site.run(site.services.turns.run(token, fill))
    pages = [chat.get(f"{PREFIX}/messages?after={after}").json() for after in (0, 5, 1000)]
    assert [(len(each["messages"]), each["more"]) for each in pages] == [
        (1000, True),
        (1000, False),
        (5, False),
    ]


def test_a_queued_hour_ago_counts_from_typing_and_the_notice_from_arrival(site, chat, clock):
    begin_notice(chat)
    typed_at = clock()
    clock.advance(minutes=20)
    chat.post({"text": "фура перевернулась час назад", "typed_at": typed_at.isoformat()})
    chat.post({"text": "+7 900 000-00-00", "typed_at": typed_at.isoformat()})
    (claim,) = site.read(lambda each: cases.newest(each, tables.cases.c.kind == "claim", 2))
    assert claim.registered_at == clock()
    assert "14:00" in " ".join(each["text"] for each in chat.history())


@pytest.mark.parametrize(
    ("typed_at", "device_time", "minutes_ago"),
    [
        ("2026-03-11T14:30:00+03:00", None, 30),
        ("2001-01-01T00:00:00Z", "2001-01-01T00:45:00Z", 45),
        ("2026-03-11T15:30:00+03:00", None, None),
        ("2001-01-01T00:00:00Z", None, None),
        ("0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00", None),
        (None, "2026-03-11T15:00:00+03:00", None),
    ],
)
def test_the_time_of_typing_survives_a_wrong_device_clock(typed_at, device_time, minutes_ago):
    now = datetime.fromisoformat("2026-03-11T15:00:00+03:00")
    said = Said(id="1", text="x", typed_at=typed_at, device_time=device_time)
    assert said.written_at(now) == (minutes_ago and now - timedelta(minutes=minutes_ago))
