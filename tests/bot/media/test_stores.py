import socket
import subprocess
import sys
import tracemalloc
from contextlib import closing
from hashlib import sha256
from urllib.parse import unquote

import pytest
import urllib3

from bot.media import s3
from bot.media.store import StoreFailed, open_store
from bot.settings import BadUrl, Settings

CONTENT = b"sample"
HASH = sha256(CONTENT).hexdigest()


def store_at(address):
    return closing(open_store(Settings(_env_file=None, files_url=address)))


@pytest.fixture(params=["folder", "file URL", "s3"])
def store(request, tmp_path):
    folder = tmp_path / "the files"
    address = {"folder": str(folder), "file URL": folder.as_uri()}.get(request.param)
    with store_at(address or request.getfixturevalue("s3_server").new_bucket()) as opened:
        yield opened


@pytest.fixture
def source(tmp_path):
    (tmp_path / "source").write_bytes(CONTENT)
    return tmp_path / "source"


def test_bytes_are_kept_until_they_are_deleted(store, source):
    assert store.check()
    for _ in range(2):
        store.put(source, HASH)
    with store.local_copy(HASH) as path:
        assert path.read_bytes() == CONTENT
    for _ in range(2):
        store.delete(HASH)
    with pytest.raises(StoreFailed), store.local_copy(HASH):
        pass


def test_a_large_file_is_streamed_under_the_prefix(s3_server, source):
    content, address = bytes(range(256)) * (12 * 2**12), s3_server.new_bucket()
    source.write_bytes(content)
    with store_at(address) as store:
        tracemalloc.start()
        try:
            store.put(source, HASH)
            with store.local_copy(HASH) as path:
                peak = tracemalloc.get_traced_memory()[1]
                assert path.read_bytes() == content
        finally:
            tracemalloc.stop()
    assert peak < len(content) / 4
    assert not path.exists()
    assert s3_server.keys(address) == [f"files/{HASH[:2]}/{HASH}"]


def test_a_missing_bucket_is_named(s3_server, source):
    with store_at(f"s3://sample:sample@127.0.0.1:{s3_server.port}/absent?tls=off") as store:
        with pytest.raises(StoreFailed, match="no bucket absent"):
            store.check()
        with pytest.raises(StoreFailed, match="NoSuchBucket"):
            store.put(source, HASH)


def test_a_silent_server_times_out_and_has_seen_only_our_keys(source, monkeypatch):
    monkeypatch.setattr(s3, "_TIMEOUT", urllib3.Timeout(0.1))
    for name in ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY", "AWS_SESSION_TOKEN"):
        monkeypatch.setenv(name, "ambient")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        host = f"127.0.0.1:{silent.getsockname()[1]}"
        with (
            store_at(f"s3://own-key:own%2Fsecret@{host}/bucket?tls=off&region=ru-1") as store,
            pytest.raises(StoreFailed, match="Timeout"),
        ):
            store.put(source, HASH)
        with silent.accept()[0] as connection:
            request = unquote(connection.recv(2**16).decode())
    assert "Credential=own-key/" in request
    assert "/ru-1/s3/" in request
    assert "ambient" not in request


@pytest.mark.parametrize(
    "address",
    [
        "s3://127.0.0.1/bucket",
        "s3://key@127.0.0.1/bucket",
        "s3://key:hush@127.0.0.1",
        "s3://key:hush/hush@127.0.0.1/bucket",
        "s3://key:hush@127.0.0.1/bucket?tsl=off",
        "https://key:hush@127.0.0.1/bucket",
        "file://relative",
    ],
)
def test_a_bad_url_is_refused_without_being_quoted(address):
    with pytest.raises(BadUrl, match="CARGOBOT_FILES_URL") as refusal:
        store_at(address)
    assert "hush" not in str(refusal.value)


def test_the_client_is_imported_only_for_s3():
    code = "import sys, bot.server; sys.exit('minio' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
