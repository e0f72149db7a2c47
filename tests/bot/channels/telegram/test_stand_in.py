"""The stand-in refuses what Telegram would, or the other tests prove nothing."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.servers import client_for
from tests.support.telegram_api import TOKEN
from tests.support.telegram_rules import UPLOAD_LIMIT
from tests.support.waiting import eventually


def call(api, method, files=None, **fields):
    with client_for(api.address) as http:
        return http.post(f"/bot{TOKEN}/{method}", data={"chat_id": 1} | fields, files=files)


def inline(**button):
    return json.dumps({"inline_keyboard": [[{"text": "a"} | button]]})


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({"text": "🚚" * 2048}, 200),
        ({"text": "🚚" * 2048 + "a"}, 400),
        ({"text": " "}, 400),
        ({"text": "a <", "parse_mode": "HTML"}, 400),
        ({"text": "a", "reply_markup": inline(callback_data="я" * 32)}, 200),
        ({"text": "a", "reply_markup": inline(callback_data="я" * 32 + "a")}, 400),
        ({"text": "a", "reply_markup": inline()}, 400),
        ({"text": "a", "reply_markup": '{"inline_keyboard": [], "remove_keyboard": true}'}, 400),
    ],
)
def test_limits_of_a_message(api, fields, status):
    assert call(api, "sendMessage", **fields).status_code == status


def test_limits_of_a_document(api):
    def status(size, caption):
        files = {"document_bytes": ("a.bin", bytes(size))}
        fields = {"document": "attach://document_bytes", "caption": caption}
        return call(api, "sendDocument", files, **fields).status_code

    assert [status(1, "a" * 1024), status(1, "a" * 1025)] == [200, 400]
    assert status(UPLOAD_LIMIT + 1, "a") == 413


def test_only_an_offset_confirms_and_a_second_poll_ends_the_first(api):
    update = api.push({"message": {}})
    assert call(api, "getUpdates").json() == call(api, "getUpdates", offset=update).json()
    with ThreadPoolExecutor() as pool:
        first = pool.submit(call, api, "getUpdates", offset=update + 1, timeout=30)
        eventually(lambda: api.is_confirmed(update))
        assert call(api, "getUpdates").json()["result"] == []
        assert first.result().status_code == 409
