import json
from contextlib import ExitStack, contextmanager
from itertools import islice

import pytest

from bot.channels.web import streams
from bot.storage import tables
from tests.support.chat import PREFIX, WebChat
from tests.support.page import write_as_staff
from tests.support.waiting import eventually


@contextmanager
def listening(chat, query="", **headers):
    with chat.http.stream(
        "GET", f"{PREFIX}/events{query}", headers=chat.headers | headers
    ) as open_:
        yield open_


def events(response):
    event_id = None
    for line in response.iter_lines():
        if line.startswith("id: "):
            event_id = int(line[4:])
        elif line.startswith("data: "):
            message = json.loads(line[6:])
            assert message["seq"] == event_id
            yield message


def token_of(chat):
    return chat.headers["Authorization"].split()[1]


def test_the_stream_gives_the_history_and_then_only_this_chats_news(site, chat):
    history, other = chat.history(), WebChat(site.http)
    with listening(chat) as response:
        assert response.headers["Content-Type"].startswith("text/event-stream")
        heard = events(response)
        assert list(islice(heard, len(history))) == history
        write_as_staff(site, token_of(other), "for another")
        write_as_staff(site, token_of(chat), "line one\n\nline two")
        assert next(heard)["text"] == "line one\n\nline two"


@pytest.mark.parametrize(
    ("query", "headers"), [("?after=2", {}), ("?after=1", {"Last-Event-ID": "2"})]
)
def test_a_stream_resumes_after_the_last_event_seen(chat, query, headers):
    chat.say("/help")
    chat.say("/status")
    missed = chat.history(2)
    with listening(chat, query, **headers) as response:
        assert list(islice(events(response), len(missed))) == missed


def test_a_revoked_tokens_stream_ends_and_tells_nothing_more(site, chat):
    seen = chat.history()[-1]["seq"]
    conversation = site.read(lambda each: each.scalar(tables.conversations.select()))
    with listening(chat, f"?after={seen}") as response:
        site.write(lambda each: each.execute(tables.endpoints.delete()))
        write_as_staff(site, conversation, "after the revocation")
        assert list(events(response)) == []


def test_a_stream_does_not_live_for_ever(chat, monkeypatch):
    monkeypatch.setattr(streams, "_LIFE_SECONDS", 0.05)
    monkeypatch.setattr(streams, "_QUIET_SECONDS", 0.01)
    with listening(chat) as response:
        assert response.read().endswith(b":\n\n")


def test_open_streams_are_capped_by_chat_and_overall(site, chat, monkeypatch):
    monkeypatch.setattr(streams, "MOST_OF_A_CHAT", 2)
    monkeypatch.setattr(streams, "MOST_OF_A_PROCESS", 3)
    other = WebChat(site.http)
    with ExitStack() as stack:
        opened = [stack.enter_context(listening(each)) for each in (chat, chat, chat, other, other)]
        assert [each.status_code for each in opened] == [200, 200, 429, 200, 429]
        assert opened[2].headers["Retry-After"]
        assert chat.say("/help").messages

    def has_both_places():
        with listening(chat) as first, listening(chat) as second:
            return first.is_success and second.is_success

    eventually(has_both_places)


def test_a_bad_last_event_id_is_refused_and_holds_no_place(chat, monkeypatch):
    monkeypatch.setattr(streams, "MOST_OF_A_CHAT", 1)
    for _ in range(2):
        with listening(chat, **{"Last-Event-ID": "x"}) as response:
            assert response.status_code == 422
            assert b"last-event-id" in response.read()
