import gc
import io
import logging
import random
import socket
import tracemalloc
from hashlib import sha256
from urllib.parse import unquote

import pytest
from PIL import Image

from bot.media.intake import MAX_FILE_BYTES
from tests.support import samples
from tests.support.chat import PREFIX, WebChat

QUOTE = "застраховать цемент по железной дороге из Вольска в Уфу, стоит 2,4 млн"
FORM = {"Content-Type": "multipart/form-data; boundary=b"}
FORM_END = b"\r\n--b--\r\n"


def form_start(disposition=b'filename="a.bin"', turn_id=b"1"):
    return (
        b'--b\r\nContent-Disposition: form-data; name="id"\r\n\r\n%s\r\n'
        b'--b\r\nContent-Disposition: form-data; name="file"; %s\r\n\r\n'
    ) % (turn_id, disposition)


def sent_files(chat):
    return [file for each in chat.history() if each["author"] == "client" for file in each["files"]]


def announce_upload(site, headers, length):
    """A connection that has sent the head of an upload, and none of its body."""
    url = site.http.base_url
    lines = [f"POST {PREFIX}/files HTTP/1.1", f"Host: {url.host}", f"Content-Length: {length}"]
    lines += [f"{name}: {value}" for name, value in (FORM | headers).items()]
    connection = socket.create_connection((url.host, url.port), timeout=30)
    connection.sendall("\r\n".join([*lines, "", ""]).encode())
    return connection


def test_files_come_back_byte_for_byte(chat):
    contents = [samples.jpeg_with_exif(), samples.pdf(), random.Random(0).randbytes(3 * 2**20)]
    for content in contents:
        chat.send("образец", content)
    assert [chat.get(each["url"]).content for each in sent_files(chat)] == contents


def test_a_file_sent_twice_under_one_id_joins_the_case_once(chat):
    chat.say("/loss")
    chat.press(next(iter(chat.last.buttons)))
    chat.say("фура перевернулась час назад")
    chat.say("+7 900 000-00-00")
    photo = samples.jpeg()
    assert chat.send("a.jpg", photo, "one").messages == chat.send("a.jpg", photo, "one").messages
    assert len(sent_files(chat)) == 1
    assert chat.cases()[0]["files"] == [{"name": "a.jpg", "sha256": sha256(photo).hexdigest()}]


def test_a_batch_gets_one_reply_and_a_timer_gives_it_if_the_rest_never_comes(site, chat, clock):
    assert chat.send("a.jpg", samples.jpeg(1), more="true").messages == []
    assert chat.send("b.jpg", samples.jpeg(2), caption="").messages
    assert chat.send("c.jpg", samples.jpeg(3), more="true").messages == []
    clock.advance(minutes=10)
    site.fire_timers()
    assert chat.news().messages


def test_no_file_name_gets_into_a_header_raw_or_makes_a_page(site, chat):
    names = [
        rb"../../up.html",
        rb"C:\\Users\\a.html",
        rb"a\"; x=\".html",
        b"a%0d%0aSet-Cookie: a=1",
        b"\xff\xfe.html",
        "накладная \u202efdp.html".encode(),
        b"x" * 1000 + b".html",
        b"",
    ]
    for number, name in enumerate(names):
        start = form_start(b'filename="%s"' % name, b"%d" % number)
        content = start + b"<html><p>sample %d" % number + FORM_END
        answer = site.http.post(f"{PREFIX}/files", content=content, headers=chat.headers | FORM)
        (file,) = answer.raise_for_status().json()["sent"]["files"]
        headers = chat.get(file["url"]).headers
        kind, _, encoded = headers["Content-Disposition"].partition("; filename*=UTF-8''")
        assert (kind, unquote(encoded)) == ("attachment", file["name"])
        assert not set(encoded) & set(' ";\r\n')
        assert not set(file["name"]) & set("/\\\u202e")
        assert 0 < len(file["name"]) <= 255
        assert headers["X-Content-Type-Options"] == "nosniff"
        assert "sandbox" in headers["Content-Security-Policy"]


def test_a_preview_is_small_and_tells_no_place(chat):
    photo = samples.encoded(samples.picture(size=(3000, 2000)), exif=samples.exif())
    chat.send("a.jpg", photo)
    chat.send("b.pdf", samples.pdf())
    picture, paper = sent_files(chat)
    preview = Image.open(io.BytesIO(chat.get(picture["preview_url"]).content))
    assert max(preview.size) == 640
    assert not preview.getexif()
    assert paper["preview_url"] is None
    assert chat.http.get(f"{paper['url']}/preview", headers=chat.headers).status_code == 404


def test_another_chat_cannot_fetch_a_file_its_preview_or_a_document(site, chat):
    chat.say(QUOTE)
    chat.send("a.jpg", samples.jpeg())
    (file,), (case,), other = sent_files(chat), chat.cases(), WebChat(site.http)
    for url in (file["url"], file["preview_url"], f"{PREFIX}/documents/quote/{case['number']}"):
        assert chat.get(url).content
        assert site.http.get(url, headers=other.headers).status_code == 404


def test_a_bad_form_is_refused_by_the_name_of_its_field(site, chat):
    file = {"file": ("a.bin", b"x")}
    for request, field in [
        ({"files": file}, "id"),
        ({"files": file, "data": {"id": "1", "more": "perhaps"}}, "more"),
        ({"files": file, "data": {"id": "1", "caption": "x" * 4097}}, "caption"),
        ({"files": file | {"id": (None, "1"), "file": (None, "words")}}, "file"),
        ({"data": {"id": "1"}}, "file"),
        ({"json": {"id": "1"}}, "id"),
    ]:
        response = site.http.post(f"{PREFIX}/files", headers=chat.headers, **request)
        assert (response.status_code, response.json()["detail"][0]["field"]) == (422, field)
    assert sent_files(chat) == []


# Starlette leaves the temporary file of an unfinished part for the collector to close.
@pytest.mark.filterwarnings("ignore:Unclosed file <tempfile.Spooled:ResourceWarning")
def test_a_form_that_is_cut_short_or_garbled_stores_nothing(site, chat):
    for headers, content in [
        (FORM, form_start() + b"half of a photo"),
        (FORM, b"no form at all"),
        (FORM, form_start() + b"x\r\n" + form_start() + b"y" + FORM_END),
        ({"Content-Type": "multipart/form-data"}, form_start() + b"x" + FORM_END),
    ]:
        answer = site.http.post(f"{PREFIX}/files", content=content, headers=chat.headers | headers)
        assert answer.status_code in (400, 422), content
    gc.collect()
    assert sent_files(chat) == []


def test_a_signal_lost_in_mid_upload_is_no_error_and_the_id_stays_free(site, chat, caplog):
    with announce_upload(site, chat.headers, 10_000) as connection:
        connection.sendall(form_start() + b"half")
    chat.send("a.bin", b"whole", "1")
    assert [chat.get(each["url"]).content for each in sent_files(chat)] == [b"whole"]
    assert [each for each in caplog.records if each.levelno >= logging.ERROR] == []


def test_an_unknown_token_or_a_huge_file_is_refused_before_the_body_is_sent(site, chat):
    for headers, length, status in [
        ({"Authorization": "Bearer x"}, 50 * 2**20, b"401"),
        (chat.headers, 2 * MAX_FILE_BYTES, b"413"),
    ]:
        with announce_upload(site, headers, length) as connection:
            assert connection.recv(100).split()[1] == status


def test_a_50_mb_upload_is_never_held_in_memory(site, chat):
    def body():
        yield form_start()
        yield from [bytes(2**16)] * (50 * 16)
        yield FORM_END

    chat.send("warm.bin", b"x")
    tracemalloc.start()
    try:
        answer = site.http.post(f"{PREFIX}/files", content=body(), headers=chat.headers | FORM)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert answer.json()["sent"]["files"][0]["url"].endswith(sha256(bytes(50 * 2**20)).hexdigest())
    assert peak < 20 * 2**20
