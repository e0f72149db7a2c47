"""Which tests are slow, by the list in tests/slow.txt."""

from pathlib import Path

_LINES = (Path(__file__).parent.parent / "slow.txt").read_text(encoding="utf-8").splitlines()
ENTRIES = [line for line in _LINES if line and not line.startswith("#")]


def is_slow(test_id):
    test, file = test_id.partition("[")[0], test_id.partition("::")[0]
    return (test in ENTRIES or file in ENTRIES) and f"!{test}" not in ENTRIES
