"""A deletion against an upload of the same bytes."""

from concurrent.futures import ThreadPoolExecutor, wait
from io import BytesIO
from threading import Event

import pytest

from bot.media.intake import take_in
from bot.media.store import StoreFailed
from bot.workers import erasure
from bot.workers.erasure import sweep
from tests.support.traces import is_stored

CONTENT = b"sample bytes"


@pytest.fixture(autouse=True)
def _no_sweeps_but_ours(monkeypatch):
    monkeypatch.setattr(erasure, "_SWEEP_SECONDS", 3600)


def upload(site):
    """Stored, with its turn yet to commit."""
    return take_in(site.services.files, BytesIO(CONTENT), "a.txt").upload.sha256


def send_and_forget(chat):
    chat.send("a.txt", CONTENT)
    chat.say("/forget")
    chat.press("Да, удалить")


def test_an_upload_under_way_keeps_the_bytes_until_it_is_abandoned(site, chat, clock):
    sha256 = upload(site)
    send_and_forget(chat)
    sweep(site.services)
    assert is_stored(site, sha256)
    clock.advance(hours=25)
    sweep(site.services)
    assert not is_stored(site, sha256)


def test_an_upload_waits_for_a_deletion_under_way(site, chat, monkeypatch):
    send_and_forget(chat)
    store, is_deleting, may_go_on = site.services.files, Event(), Event()
    delete = store.delete

    def slowly(sha256):
        is_deleting.set()
        may_go_on.wait(30)
        delete(sha256)

    monkeypatch.setattr(store, "delete", slowly)
    with ThreadPoolExecutor() as threads:
        sweeping = threads.submit(sweep, site.services)
        assert is_deleting.wait(30)
        uploading = threads.submit(upload, site)
        wait([uploading], timeout=0.3)
        may_go_on.set()
        sweeping.result()
    assert is_stored(site, uploading.result())


def test_a_deletion_that_fails_is_tried_again(site, chat, monkeypatch):
    def fail(sha256):
        raise StoreFailed(sha256)

    send_and_forget(chat)
    with monkeypatch.context() as patch:
        patch.setattr(site.services.files, "delete", fail)
        with pytest.raises(StoreFailed) as failure:
            sweep(site.services)
    assert is_stored(site, str(failure.value))
    sweep(site.services)
    assert not is_stored(site, str(failure.value))


def test_a_store_that_is_away_is_not_waited_for_inside_a_transaction(site, chat, monkeypatch):
    def fail():
        raise StoreFailed("silent")

    send_and_forget(chat)
    deleted = []
    monkeypatch.setattr(site.services.files, "check", fail)
    monkeypatch.setattr(site.services.files, "delete", deleted.append)
    with pytest.raises(StoreFailed):
        sweep(site.services)
    assert deleted == []
