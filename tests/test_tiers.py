"""The list of slow tests names only tests that exist, and is obeyed."""

import re
from pathlib import Path

from tests.support import tiers

ROOT = Path(__file__).parent.parent


def matches_a_test(entry):
    file, _, name = entry.removeprefix("!").partition("::")
    if not (ROOT / file).is_file() or (entry.startswith("!") and file not in tiers.ENTRIES):
        return False
    defined = re.findall(r"^def (test_\w+)", (ROOT / file).read_text(encoding="utf-8"), re.M)
    return name in defined if name else bool(defined)


def test_every_entry_matches_a_test():
    assert [each for each in tiers.ENTRIES if not matches_a_test(each)] == []


def test_an_entry_names_a_file_a_test_or_an_exception(monkeypatch):
    monkeypatch.setattr(tiers, "ENTRIES", ["a.py", "!a.py::test_kept", "b.py::test_one"])
    slow = ["a.py::test_any", "b.py::test_one", "b.py::test_one[x::y]"]
    quick = ["a.py::test_kept[1]", "b.py::test_one_more", "c.py::test_one"]

    assert [each for each in slow + quick if tiers.is_slow(each)] == slow
