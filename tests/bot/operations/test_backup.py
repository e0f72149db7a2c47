import json
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from hashlib import sha256
from threading import Event
from zipfile import ZipFile

import pytest

from bot.operations import backup
from bot.operations.archive import DATABASE, MANIFEST, BackupRefused
from bot.operations.backup import back_up
from bot.operations.restore import restore
from bot.rules.loading import SHIPPED
from bot.settings import Settings
from bot.workers.erasure import sweep
from tests.support.chat import PREFIX, WebChat
from tests.support.claims import report_loss
from tests.support.servers import cargobot, running_site

PAPER = b"sample paper"
PAPER_HASH = sha256(PAPER).hexdigest()
PAPER_NAME = f"files/{PAPER_HASH[:2]}/{PAPER_HASH}"


@pytest.fixture
def backend():
    """Backups are for the embedded install."""
    return {}


@pytest.fixture
def target(tmp_path):
    (tmp_path / "backups").mkdir()
    return tmp_path / "backups" / "one.zip"


@pytest.fixture
def empty(tmp_path):
    return Settings(_env_file=None, data_dir=tmp_path / "restored")


@pytest.fixture
def archive(chat, settings, target):
    chat.send("paper.txt", PAPER)
    back_up(settings, target)
    return target


def repack(path, changes, *, rehash=True, **manifest_fields):
    with ZipFile(path) as old:
        members = {name: old.read(name) for name in old.namelist()}
    manifest = json.loads(members.pop(MANIFEST)) | manifest_fields
    members = {name: data for name, data in (members | changes).items() if data is not None}
    if rehash:
        manifest["members"] = {name: sha256(data).hexdigest() for name, data in members.items()}
    with ZipFile(path, "w") as new:
        for name, data in (members | {MANIFEST: json.dumps(manifest)}).items():
            new.writestr(name, data)


def assert_refused(settings, path, cause):
    with pytest.raises(BackupRefused, match=cause):
        restore(settings, path)
    assert [each for each in settings.data_dir.rglob("*") if each.is_file()] == []


def test_a_busy_install_is_backed_up_and_goes_on_elsewhere(
    site, chat, data_dir, target, empty, clock
):
    number = report_loss(chat)
    chat.send("paper.txt", PAPER)
    (data_dir / "operator.yaml").write_text("name: Образец")
    shutil.copytree(SHIPPED / "avangard", data_dir / "rulebooks" / "avangard")
    busy, is_done = WebChat(site.http), Event()

    def keep_sending():
        while not is_done.wait(0.05):
            busy.send("more.txt", str(len(busy.history())).encode())

    with ThreadPoolExecutor() as threads:
        sending = threads.submit(keep_sending)
        made = cargobot(data_dir, "backup", target)
        is_done.set()
        sending.result()
    assert made.returncode == 0, made.stderr
    assert list(target.parent.iterdir()) == [target]
    assert target.stat().st_mode & 0o077 == 0

    restored = cargobot(empty.data_dir, "restore", target)
    assert restored.returncode == 0, restored.stderr
    assert (empty.data_dir / "rulebooks/avangard/about.yaml").is_file()
    history = chat.history()
    with running_site(empty, clock) as copy:
        chat.http = busy.http = copy.http
        assert copy.services.library.operator.name == "Образец"
        assert chat.history() == history
        assert chat.get(f"{PREFIX}/files/{PAPER_HASH}").content == PAPER
        assert number in chat.say("/status")
        links = [file["url"] for each in busy.history() for file in each["files"]]
        assert links
        for url in links[-20:]:
            assert sha256(busy.get(url).content).hexdigest() in url


def test_a_file_erased_during_the_copy_starts_it_again(site, chat, settings, target, monkeypatch):
    chat.send("paper.txt", PAPER)
    take = backup._take_snapshot

    def then_erase(*arguments):
        if hashes := take(*arguments):
            chat.say("/forget")
            chat.press("Да, удалить")
            sweep(site.services)
        return hashes

    monkeypatch.setattr(backup, "_take_snapshot", then_erase)
    assert back_up(settings, target) == backup.Backup(files=0, lost=[])


@pytest.mark.parametrize("harm", [lambda path: path.unlink(), lambda path: path.write_text("?")])
def test_a_lost_file_is_named_and_the_rest_is_saved(chat, settings, target, empty, harm):
    chat.send("paper.txt", PAPER)
    harm(settings.data_dir / PAPER_NAME)
    assert back_up(settings, target).lost == [PAPER_HASH]
    assert DATABASE in restore(empty, target).members


def test_a_failed_backup_leaves_nothing(site, settings, target, monkeypatch):
    def fill_the_disk(descriptor):
        raise OSError("No space left on device")

    monkeypatch.setattr(backup.os, "fsync", fill_the_disk)
    with pytest.raises(OSError, match="No space"):
        back_up(settings, target)
    assert list(target.parent.iterdir()) == []


def test_nothing_is_overwritten(archive, settings, chat):
    with pytest.raises(BackupRefused, match="name a new file"):
        back_up(settings, archive)
    with pytest.raises(BackupRefused, match="stop cargobot"):
        restore(settings, archive)
    assert chat.say("/help").messages


def test_a_damaged_archive_is_refused(archive, empty):
    whole = archive.read_bytes()
    flipped = whole[:200] + bytes([whole[200] ^ 1]) + whole[201:]
    for content in (b"", b"not a backup", whole[:-100], flipped):
        archive.write_bytes(content)
        assert_refused(empty, archive, "damaged")
    for changes in ({PAPER_NAME: b"other"}, {PAPER_NAME: None}, {"operator.yaml": b""}):
        archive.write_bytes(whole)
        repack(archive, changes, rehash=False)
        assert_refused(empty, archive, "damaged")


def test_odd_names_are_refused(archive, empty, tmp_path):
    whole, outside = archive.read_bytes(), tmp_path / "outside"
    for name in (
        str(outside),
        "../../outside",
        "rulebooks/../../../outside",
        "rulebooks/a\\b",
        ".env",
    ):
        archive.write_bytes(whole)
        repack(archive, {name: b"sample"})
        assert_refused(empty, archive, "not those of a backup")
    assert not outside.exists()


def test_a_newer_archive_is_refused(archive, empty, tmp_path):
    with ZipFile(archive) as unpacked:
        path = tmp_path / DATABASE
        unpacked.extract(DATABASE, tmp_path)
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    repack(archive, {DATABASE: path.read_bytes()})
    assert_refused(empty, archive, "newer version")
    repack(archive, {}, format=2, made_at="in another form")
    assert_refused(empty, archive, "newer version")


@pytest.mark.parametrize("command", [back_up, restore])
@pytest.mark.parametrize(
    ("setting", "advice"),
    [
        ({"database_url": "postgresql://sample@127.0.0.1/sample"}, "pg_dump"),
        ({"files_url": "s3://sample:sample@127.0.0.1/sample"}, "rclone"),
    ],
)
def test_other_backends_are_told_what_to_use(command, setting, advice, target):
    with pytest.raises(BackupRefused, match=advice):
        command(Settings(_env_file=None, **setting), target)
