"""Every transcript, through the web chat's routes."""

import pytest

from tests.support.chat import WebChat
from tests.support.servers import running_site
from tests.support.transcripts import Play, set_the_scene, transcripts


@pytest.mark.parametrize("transcript", list(transcripts()))
def test_on_the_web(transcript, settings, clock):
    set_the_scene(transcript, settings, clock)
    with running_site(settings, clock) as site:
        Play(site, clock, lambda: WebChat(site.http)).run(transcript)
