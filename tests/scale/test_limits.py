"""Limits on requests, files and rates: the refusal past each, and room for real use below it."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from bot.channels.web import own_data as privacy
from bot.channels.web import routes, transfers
from bot.media import intake
from bot.operations import guards
from bot.storage import rate_limits
from locales import say
from tests.support import samples
from tests.support.chat import PREFIX, WebChat, plain
from tests.support.claims import report_loss
from tests.support.desk import staff_at

FLEET = 100


@pytest.fixture(autouse=True)
def one_window(monkeypatch):
    """Everything in a test falls in the same minute."""
    monkeypatch.setattr(rate_limits, "time", lambda: 0)


def test_a_fleet_behind_one_address_reports_within_a_minute(site):
    def report(n):
        driver = WebChat(site.http)
        for words in ("час назад фура перевернулась", "да", f"8900000{n:04}"):
            driver.say(words)
        return driver.last

    with ThreadPoolExecutor(8) as pool:
        assert all("№ У-" in each for each in pool.map(report, range(FLEET)))


def test_a_flood_of_new_chats_does_not_stop_those_already_open(site, chat, monkeypatch):
    monkeypatch.setattr(routes, "NEW_CHATS", replace(routes.NEW_CHATS, name="sample", count=1))

    first, second = site.http.post(PREFIX), site.http.post(PREFIX)

    assert (first.status_code, second.status_code) == (200, 429)
    assert second.headers["Retry-After"]
    assert report_loss(chat)


@pytest.mark.parametrize(
    ("module", "rate", "path"),
    [
        (transfers, "DOWNLOADS", "files/{sha256}"),
        (transfers, "DOWNLOADS", "documents/notice/{number}"),
        (privacy, "EXTRACTS", "documents/my_data/all"),
    ],
)
def test_downloads_past_the_rate_are_refused(site, chat, monkeypatch, module, rate, path):
    number = report_loss(chat)
    chat.send("a.bin", b"sample")
    url = f"{PREFIX}/{path}".format(number=number, **chat.cases()[0]["files"][0])
    monkeypatch.setattr(module, rate, replace(getattr(module, rate), count=1))

    assert [site.http.get(url, headers=chat.headers).status_code for _ in "12"] == [200, 429]


def test_uploads_count_against_the_rate_of_turns(site, chat, monkeypatch):
    monkeypatch.setattr(transfers, "TURNS", replace(transfers.TURNS, count=1))
    form = {"data": {"id": "1"}, "files": {"file": ("a.bin", b"x")}, "headers": chat.headers}

    assert [site.http.post(f"{PREFIX}/files", **form).status_code for _ in "12"] == [200, 429]


def test_a_file_one_byte_too_large_is_not_kept_and_its_sender_is_told(chat, monkeypatch):
    monkeypatch.setattr(intake, "MAX_FILE_BYTES", 1000)
    report_loss(chat)

    chat.send("fits.bin", bytes(1000))
    answer = chat.send("over.bin", bytes(1001))

    assert plain(say("file.too_large", name="over.bin", limit=intake.MAX_FILE_MB)) in answer
    assert [each["name"] for each in chat.cases()[0]["files"]] == ["fits.bin"]


# Starlette leaves the temporary file of an unfinished part for the collector to close.
@pytest.mark.filterwarnings("ignore:Unclosed file <tempfile.Spooled:ResourceWarning")
@pytest.mark.parametrize(
    ("path", "media_type"),
    [("messages", "application/json"), ("files", "multipart/form-data; boundary=b")],
)
def test_a_body_that_states_no_length_is_counted(site, chat, monkeypatch, path, media_type):
    monkeypatch.setattr(guards, "MAX_BODY_BYTES", 1000)
    monkeypatch.setattr(guards, "MAX_FILE_BYTES", 1000)
    start = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'
    headers = chat.headers | {"Content-Type": media_type}

    answer = site.http.post(f"{PREFIX}/{path}", content=iter([start, bytes(2000)]), headers=headers)

    assert (answer.status_code, "larger than" in answer.text) == (413, True)


def test_a_reply_from_staff_holds_at_most_ten_files(site, chat):
    number, desk = report_loss(chat), staff_at(site)
    files = [("files", (f"{n}.mp4", samples.video(n))) for n in range(11)]

    assert desk.attempt(number, "reply", text="Файлы", files=files).status_code in (400, 422)
    assert chat.news().files == []
    desk.act(number, "reply", text="Файлы", files=files[:10])
    assert len(chat.news().files) == 10
