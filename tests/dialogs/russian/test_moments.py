from datetime import date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
import yaml

from dialogs.russian.moments import read_departure, read_moment

CASES, MIXED = (
    yaml.load((Path(__file__).parent / "cases" / name).read_text("utf-8"), yaml.CBaseLoader)
    for name in ("moments.yaml", "moments_mixed.yaml")
)
MODES = {"either": (True, False), "asked": (True,), "unasked": (False,)}
NOW = datetime.fromisoformat("2026-03-11T15:00:00+03:00")
SECOND = timedelta(seconds=1)


def short(moment):
    return moment.isoformat(" ", "minutes")[:16].removeprefix("2026-")


def describe(reading, answer):
    """The reading in the notation of the case file."""
    moment = reading.moment
    if moment is None:
        return reading.problem or "none"
    if moment.precision == "exact":
        assert moment.earliest == moment.latest
        return short(moment.earliest)
    length = moment.latest - moment.earliest
    if moment.precision == "day" and length == timedelta(days=1) - SECOND:
        return short(moment.earliest).removesuffix(" 00:00")
    if answer.startswith("~") and moment.precision == "about" and length <= timedelta(hours=1):
        return "~" + short(moment.earliest + length / 2)
    return f"{short(moment.earliest)} .. {short(moment.latest + SECOND)}"


@pytest.mark.parametrize(
    ("phrases", "expected"),
    [
        pytest.param(phrases, expected, id=f"{mode}-{kind}-{expected}")
        for mode, flags in MODES.items()
        for kind, phrases in {**CASES[mode], "mixed": MIXED[mode]}.items()
        for expected in flags
    ],
)
def test_phrases_read_as_labelled(phrases, expected):
    assert {
        text: describe(read_moment(text, NOW, expected=expected), answer)
        for text, answer in phrases.items()
    } == phrases


@pytest.mark.parametrize(
    ("now", "text", "answer"),
    [(now, *case) for now, phrases in CASES["other_nows"].items() for case in phrases.items()],
)
def test_a_phrase_is_relative_to_when_and_where_it_was_sent(now, text, answer):
    reading = read_moment(text, datetime.fromisoformat(now), expected=True)
    assert describe(reading, answer) == answer


@pytest.mark.parametrize(("text", "answer"), CASES["departures"].items())
def test_a_departure_reads_as_labelled(text, answer):
    reading = read_departure(text, NOW.date(), expected=True)
    found = reading.date.isoformat().removeprefix("2026-") if reading.date else reading.problem
    assert (found or "none") == answer


def test_a_delivery_date_is_not_a_departure():
    assert read_departure("доставить 20 марта", date(2026, 3, 11)).date is None


def test_an_hour_of_either_half_of_the_day_offers_both():
    options = read_moment("вчера в 5", NOW).options
    assert [short(option.earliest) for option in options] == ["03-10 05:00", "03-10 17:00"]


def test_hours_ago_are_real_hours_across_a_clock_change():
    now = datetime(2026, 3, 29, 3, 30, tzinfo=ZoneInfo("Europe/Berlin"))
    assert short(read_moment("час назад", now).moment.earliest) == "03-29 01:30"
