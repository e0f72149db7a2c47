"""Files that a client sends."""

from hashlib import sha256

import pytest

from bot.channels import inbox
from bot.channels.telegram import downloads, polling
from bot.media.store import StoreFailed
from bot.storage import evidence, tables
from bot.storage.tables import parked_updates
from locales import say
from tests.support import samples
from tests.support.telegram import Phone, TelegramChat, site_on
from tests.support.telegram_api import TOKEN
from tests.support.telegram_rules import MB
from tests.support.waiting import eventually


def kept(chat):
    own = tables.files.c.conversation_id == chat.conversation
    return [each.upload for each in chat.site.read(lambda c: evidence.clients_files(c, own))]


def stall(api, photo):
    api.stalled.add(photo["message"]["photo"][-1]["file_id"])
    return photo


def parked_rows(site):
    return site.read(lambda each: each.execute(parked_updates.select()).all())


def test_an_album_of_ten_is_kept_byte_for_byte_with_one_reply(site, chat, clock):
    chat.reach_claim()
    photos = [samples.jpeg(seed, (320, 240)) for seed in range(10)]
    assert chat.post(*(chat.photo(each, media_group_id="7") for each in photos)).messages == []
    clock.advance(seconds=2)
    site.fire_timers()
    assert chat.news().text.count("10 файлов") == 1
    (claim,) = chat.cases()
    assert [each["sha256"] for each in claim["files"]] == [sha256(p).hexdigest() for p in photos]


def test_an_album_waits_for_a_photo_that_comes_late_and_slowly(site, chat, monkeypatch):
    monkeypatch.setattr(inbox, "_REST_OF_ALBUM_SECONDS", 2)
    api = site.telegram
    first, second = (chat.photo(samples.jpeg(seed), media_group_id="7") for seed in (1, 2))
    api.push(first)
    eventually(lambda: api.count("file") == 1)
    api.push(stall(api, second))
    eventually(lambda: api.count("file") == 2)
    assert kept(chat) == []
    monkeypatch.setattr(inbox, "_REST_OF_ALBUM_SECONDS", 0)
    api.stalled.clear()
    eventually(lambda: len(kept(chat)) == 2)


def test_every_kind_of_file_is_kept_under_a_sensible_name(chat):
    timed, sized = {"duration": 3}, {"duration": 3, "width": 9, "height": 9}
    updates = [
        chat.photo(samples.jpeg()),
        chat.message(document=chat.file(samples.heic(), file_name="IMG_0001.HEIC")),
        chat.message(document=chat.file(samples.pdf(), mime_type="application/pdf")),
        chat.message(document=chat.file(samples.xml(), file_name="../../ЭТрН.xml")),
        chat.message(video=chat.file(samples.video(1), mime_type="video/mp4", **sized)),
        chat.message(video_note=chat.file(samples.video(2), length=9, **timed)),
        chat.message(voice=chat.file(samples.voice(1), mime_type="audio/ogg", **timed)),
        chat.message(audio=chat.file(samples.voice(2), file_name="звонок.ogg", **timed)),
    ]
    chat.post(*updates)
    ids = [each["message"]["message_id"] for each in updates]
    assert [(each.name, each.kind) for each in kept(chat)] == [
        (f"фото-{ids[0]}.jpg", "photo"),
        ("IMG_0001.HEIC", "photo"),
        (f"файл-{ids[2]}.pdf", "document"),
        ("ЭТрН.xml", "document"),
        (f"видео-{ids[4]}.mp4", "video"),
        (f"видео-{ids[5]}.mp4", "video"),
        (f"голосовое-{ids[6]}.ogg", "voice"),
        ("звонок.ogg", "voice"),
    ]


def test_a_caption_is_heard_and_a_resend_is_not_fetched_again(site, chat):
    photo = chat.photo(samples.jpeg(), caption="фура перевернулась, груз повреждён")
    assert chat.post(photo).expects == "consent"
    assert chat.post(photo).messages == []
    assert site.telegram.count("getFile") == 1


def test_an_edit_can_change_the_caption_or_the_photo(chat):
    chat.post(photo := chat.photo(samples.jpeg(1), caption="пломба"))
    assert say("repair.edited") in chat.post(chat.edit(photo, caption="пломба сорвана"))
    assert len(kept(chat)) == 1
    chat.post(chat.edit(photo, photo=chat.photo(samples.jpeg(2))["message"]["photo"]))
    assert len(kept(chat)) == 2


def test_a_file_over_telegrams_limit_is_confirmed_and_sent_to_the_web(site, chat):
    answer = chat.send("видео.mp4", bytes(20 * MB + 1))
    assert "20 МБ" in answer
    assert site.address in answer
    assert site.telegram.count("getFile") == 1


def test_a_file_over_our_own_limit_is_not_fetched(site, chat):
    huge = chat.file(b"", file_name="видео.mp4", file_size=101 * MB)
    assert "100 МБ" in chat.post(chat.message(document=huge))
    assert site.telegram.count("getFile") == 0


def test_a_local_server_allows_more_but_only_from_its_own_folder(site, chat, tmp_path):
    site.telegram.local_folder = tmp_path / TOKEN
    site.telegram.local_folder.mkdir()
    chat.send("видео.mp4", bytes(20 * MB + 1))
    site.telegram.local_folder = tmp_path
    assert say("file.not_fetched", name="a.pdf") in chat.send("a.pdf", samples.pdf())
    assert [each.size for each in kept(chat)] == [20 * MB + 1]


@pytest.mark.parametrize("method", ["getFile", "file"])
def test_a_failed_download_is_retried_and_then_the_sender_is_told(site, chat, method, caplog):
    site.telegram.fail(method, 500, times=2)
    chat.send("a.pdf", samples.pdf("a"))
    site.telegram.fail(method, 500, times=5)
    assert say("file.not_fetched", name="b.pdf") in chat.send("b.pdf", samples.pdf("b"))
    assert [each.name for each in kept(chat)] == ["a.pdf"]
    assert "could not be fetched" in caplog.text
    assert TOKEN.partition(":")[2] not in caplog.text


def test_a_download_that_stalls_is_given_up(site, chat, monkeypatch):
    monkeypatch.setattr(downloads, "_SILENCE_SECONDS", 0.05)
    assert "не удалось получить" in chat.post(stall(site.telegram, chat.photo(b"sample")))


def test_a_slow_download_shows_a_sign_and_holds_up_only_its_own_chat(site, chat, clock):
    api, other = site.telegram, Phone(site.telegram, clock)
    slow = api.push(stall(api, chat.photo(samples.jpeg())), chat.message(text="/quote"))
    eventually(
        lambda: ("sendChatAction", {"chat_id": str(chat.id), "action": "typing"}) in api.calls
    )
    api.push(other.message(text="/quote"))
    eventually(lambda: other.received)
    assert len(chat.stored()) == 2
    assert not api.is_confirmed(slow - 1)
    api.stalled.clear()
    eventually(lambda: api.is_confirmed(slow))
    assert chat.news().expects == "cargo"
    assert len(kept(chat)) == 1


def test_a_slow_chat_does_not_hide_the_next_page_and_survives_a_restart(
    api, settings, clock, monkeypatch
):
    monkeypatch.setattr(polling, "_PARK_AFTER_SECONDS", 0)
    slow, other = Phone(api, clock), Phone(api, clock)
    photo = stall(api, slow.photo(samples.jpeg()))
    filler = [other.message(pinned_message={}) for _ in range(100)]
    last = api.push(photo, slow.message(text="/quote"), *filler, other.message(text="/quote"))
    with site_on(api, settings, clock) as site:
        eventually(lambda: api.is_confirmed(last) and other.received)
        assert len(parked_rows(site)) == 2
    api.stalled.clear()
    with site_on(api, settings, clock) as site:
        eventually(lambda: not parked_rows(site))
        chat = TelegramChat(site, chat=slow.id, opens=False)
        assert len(kept(chat)) == 1
        assert chat.history()[-1]["expects"] == "cargo"


def test_nothing_is_confirmed_while_the_file_store_fails(site, chat, monkeypatch):
    def failing(source, digest):
        raise StoreFailed("disk full")

    with monkeypatch.context() as broken:
        broken.setattr(site.services.files, "put", failing)
        update = site.telegram.push(chat.photo(samples.jpeg()))
        polls = site.telegram.count("getUpdates")
        eventually(lambda: site.telegram.count("file") > 6)
        eventually(lambda: site.telegram.count("getUpdates") > polls + 1)
        assert not site.telegram.is_confirmed(update)
    eventually(lambda: site.telegram.is_confirmed(update))
    assert len(kept(chat)) == 1
