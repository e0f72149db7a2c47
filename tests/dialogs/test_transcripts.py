"""Every transcript, through both channels, with the same outcome."""

import pytest

from tests.support.chat import WebChat
from tests.support.servers import running_site
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.transcripts import Play, set_the_scene, transcripts

pytestmark = pytest.mark.parametrize("transcript", list(transcripts()))


def test_on_the_web(transcript, settings, clock):
    set_the_scene(transcript, settings, clock)
    with running_site(settings, clock) as site:
        Play(site, clock, lambda: WebChat(site.http)).run(transcript)


def test_in_telegram(transcript, settings, clock):
    set_the_scene(transcript, settings, clock)
    with telegram_site(settings, clock) as site:
        Play(site, clock, lambda: TelegramChat(site)).run(transcript)
