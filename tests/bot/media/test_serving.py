import asyncio
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import pytest
from starlette.requests import ClientDisconnect

from bot.media.serving import file_response


@pytest.mark.parametrize("messages_sent", [0, 2, 100], ids=["at once", "midway", "never"])
def test_the_local_copy_goes_when_a_download_is_dropped(tmp_path, messages_sent):
    path, sent = tmp_path / "copy", []

    @contextmanager
    def local_copy(sha256):
        path.write_bytes(bytes(2**20))
        try:
            yield path
        finally:
            path.unlink()

    async def send(message):
        if len(sent) == messages_sent:
            raise OSError
        sent.append(message)

    async def download():
        upload = SimpleNamespace(sha256="", name="a", media_type="video/mp4", size=2**20)
        response = await file_response(SimpleNamespace(local_copy=local_copy), upload)
        with suppress(ClientDisconnect):
            await response({"type": "http", "asgi": {"spec_version": "2.4"}}, None, send)
        assert not path.exists()

    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(download())
