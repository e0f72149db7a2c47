"""Nothing outside a channel's folder names it."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
SOURCES = (".py", ".html", ".js", ".css", ".po")

NAMES = {
    "telegram": r"\w*telegram\w*|\bt\.me\b|телеграм",
    "web": r"channels[./]web\b|channels import .*\bweb\b",
}
# Wiring, settings and history. A channel's catalogue file counts as part of its folder.
FREE = ("bot/wiring.py", "bot/settings.py", "bot/moved_names.py", "bot/storage/migrations/")
# 0.1.0's members and arguments, which cannot move. Each count is exact, so no new use hides here.
FORCED = {
    "telegram": {
        "bot/clients/addresses.py": 11,
        "bot/documents/papers.py": 1,
        "bot/documents/rendering.py": 5,
        "bot/services.py": 7,
        "bot/storage/conversations.py": 6,
        "bot/storage/tables/_former.py": 2,
    },
    "web": {},
}


@pytest.mark.parametrize("channel", NAMES)
def test_only_its_own_folder_names_a_channel(channel):
    own = (f"bot/channels/{channel}/", f"locales/ru/LC_MESSAGES/{channel}.po")
    found = {
        path.relative_to(ROOT).as_posix(): len(named)
        for package in ("bot", "core", "dialogs", "locales")
        for path in (ROOT / package).rglob("*")
        if path.suffix in SOURCES
        and (named := re.findall(NAMES[channel], path.read_text("utf-8"), re.IGNORECASE))
    }
    assert "bot/wiring.py" in found
    assert {k: v for k, v in found.items() if not k.startswith(own + FREE)} == FORCED[channel]
