"""A short drill, and the proof that its audit can fail."""

import pytest

from benchmarks.drill.running import drill


@pytest.mark.parametrize(("shape", "kills", "outages"), [("sqlite", 4, 1), ("postgresql", 6, 4)])
def test_nothing_is_lost_or_doubled(tmp_path, shape, kills, outages):
    outcome = drill(tmp_path, shape, kills, seed=1)

    assert outcome.faults == []
    counts = outcome.counts
    assert counts["kills"] == kills
    assert sum(name.startswith("outages") for name in counts) == outages
    assert counts["kills that cut off a web request"] > 0
    assert counts["notices in Telegram"] > 0
    assert counts["files"] == 2 * (counts["notices on the web"] + counts["notices in Telegram"])


@pytest.mark.parametrize(
    ("plant", "finding"),
    [
        ("forget-keys", "not there once each"),
        ("skip-saves", "an answer was given that is not in the transcript"),
        ("cut-files", "missing or changed"),
        ("drop-replies", "a Telegram reply is missing"),
    ],
)
def test_a_planted_fault_is_found(tmp_path, plant, finding):
    outcome = drill(tmp_path, "sqlite", kills=0, seed=1, plant=plant)

    assert any(finding in each for each in outcome.faults), outcome.faults
