from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from PIL import Image

from bot.jobs import runner
from bot.media import photos
from bot.operations.backup import back_up
from bot.operations.restore import restore
from bot.settings import Settings
from bot.storage import tables
from tests.support import samples
from tests.support.chat import WebChat
from tests.support.claims import report_loss
from tests.support.desk import staff_at
from tests.support.servers import running_site
from tests.support.traces import rows_by_table
from tests.support.waiting import eventually


@pytest.fixture(autouse=True)
def _quick_polls(monkeypatch):
    monkeypatch.setattr(runner, "_POLL_SECONDS", 0.02)


@pytest.fixture
def decoded(monkeypatch):
    """The previews that the server's own process makes."""
    made, thumbnail = [], photos.thumbnail
    monkeypatch.setattr(photos, "thumbnail", lambda *given: made.append(1) or thumbnail(*given))
    return made


def send_photo(chat):
    chat.send("фото.jpg", samples.jpeg_with_exif(orientation=6))
    return [file for each in chat.history() for file in each["files"]][-1]["preview_url"]


def rows(site, table):
    return site.read(lambda each: each.execute(table.select()).all())


def test_the_job_makes_what_the_chat_and_the_desk_then_serve(site, chat, clock, decoded):
    number, url = report_loss(chat), send_photo(chat)
    clock.advance(seconds=5)
    ((file, jpeg),) = eventually(lambda: rows(site, tables.previews))
    picture = Image.open(BytesIO(jpeg))
    assert (picture.size, dict(picture.getexif())) == ((480, 640), {})
    assert chat.get(url).content == jpeg
    assert staff_at(site).get(f"/desk/cases/{number}/files/{file}/preview").content == jpeg
    assert decoded == []
    assert site.http.get(url, headers=WebChat(site.http).headers).status_code == 404


def test_a_preview_is_not_the_clients_activity(site, chat, clock):
    send_photo(chat)
    site.write(lambda each: each.execute(tables.timers.delete()))
    before = rows(site, tables.conversations)
    clock.advance(hours=1)
    eventually(lambda: rows(site, tables.previews))
    assert rows(site, tables.conversations) == before


@pytest.mark.parametrize("has_job", [True, False], ids=["before its job", "stored by 0.1.0"])
def test_a_preview_made_on_demand_is_kept(site, chat, decoded, has_job):
    url = send_photo(chat)
    if not has_job:
        site.write(lambda each: each.execute(tables.jobs.delete()))
    with ThreadPoolExecutor(6) as threads:
        (jpeg,) = {each.content for each in threads.map(chat.get, [url] * 6)}
    assert len(decoded) in (1, 2)
    assert [each.jpeg for each in rows(site, tables.previews)] == [jpeg]
    assert [each.due_at for each in rows(site, tables.jobs)] == [None] * has_job


def test_only_a_whole_photo_gets_a_job(site, chat):
    chat.send("акт.txt", b"sample")
    chat.send("обрыв.jpg", samples.jpeg()[:2000])
    assert rows(site, tables.jobs) == []


def test_forgetting_a_client_takes_their_previews_and_jobs(site, chat):
    other = WebChat(site.http)
    chat.get(send_photo(chat))
    kept = other.get(url := send_photo(other)).content
    chat.send("ещё.png", samples.png())
    chat.say("/forget")
    chat.press("Да, удалить")
    left = rows_by_table(site)
    assert [each.conversation_id for each in left["jobs"]] == [2]
    assert [each.file_id for each in left["previews"]] == [2]
    assert other.get(url).content == kept


def test_a_photo_erased_while_its_preview_is_made_leaves_none(site, chat, monkeypatch):
    url, thumbnail = send_photo(chat), photos.thumbnail

    def forgetting(*given):
        jpeg = thumbnail(*given)
        chat.say("/forget")
        chat.press("Да, удалить")
        # On SQLite it takes the erased file's id.
        WebChat(site.http).send("чужое.jpg", samples.jpeg(7))
        return jpeg

    monkeypatch.setattr(photos, "thumbnail", forgetting)
    chat.get(url)
    assert rows(site, tables.previews) == []


def test_a_backup_holds_previews_and_waiting_jobs(site, chat, settings, clock, backend, tmp_path):
    if backend:
        pytest.skip("backups are for the embedded install")
    jpeg = chat.get(send_photo(chat)).content
    chat.send("ещё.png", samples.png())
    back_up(settings, tmp_path / "backup.zip")
    elsewhere = Settings(_env_file=None, data_dir=tmp_path / "restored")
    restore(elsewhere, tmp_path / "backup.zip")
    with running_site(elsewhere, clock) as restored:
        assert rows(restored, tables.previews) == [(1, jpeg)]
        clock.advance(seconds=5)
        eventually(lambda: len(rows(restored, tables.previews)) == 2)
