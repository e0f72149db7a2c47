"""Every transcript has the same outcome against the engine and through both channels."""

import pytest

from tests.support.chat import WebChat
from tests.support.direct import DirectChat
from tests.support.servers import bare_site, running_site
from tests.support.telegram import TelegramChat, telegram_site
from tests.support.transcripts import Play, features, sample_of, set_the_scene, transcripts

ALL = list(transcripts())
SAMPLE = sample_of(ALL)

through_each_channel = pytest.mark.parametrize(
    ("start", "client"),
    [
        pytest.param(running_site, lambda site: WebChat(site.http), id="on_the_web"),
        pytest.param(telegram_site, TelegramChat, id="in_telegram"),
    ],
)


def play(transcript, start, client, settings, clock):
    set_the_scene(transcript, settings, clock)
    with start(settings, clock) as site:
        Play(site, clock, lambda: client(site)).run(transcript)


@pytest.mark.parametrize("transcript", ALL)
def test_against_the_engine(transcript, sqlite_settings, clock):
    # Staff answer through the desk's forms, which need a server.
    start = running_site if "staff_says" in features(transcript) else bare_site
    play(transcript, start, DirectChat, sqlite_settings, clock)


@through_each_channel
@pytest.mark.parametrize("transcript", SAMPLE)
def test_the_sample(transcript, start, client, settings, clock):
    play(transcript, start, client, settings, clock)


@through_each_channel
@pytest.mark.parametrize("transcript", [each for each in ALL if each not in SAMPLE])
def test_the_rest(transcript, start, client, settings, clock):
    play(transcript, start, client, settings, clock)


def test_the_sample_has_every_kind_of_step():
    kinds = {name.removeprefix("do_") for name in vars(Play) if name.startswith("do_")}

    assert kinds <= {each for sampled in SAMPLE for each in features(*sampled.values)}
