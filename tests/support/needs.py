"""Programs that some tests need. Without one a test skips, except in CI, where it fails."""

import os
import shutil
from pathlib import Path

import pytest


def program(*names, also_in=()):
    path = os.pathsep.join([os.environ.get("PATH", ""), *map(str, also_in)])
    for name in names:
        if found := shutil.which(name, path=path):
            return Path(found)
    reason = f"{names[0]} is not installed"
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and CI may not skip")
    pytest.skip(reason)


def chromium():
    return program("chromium", "chromium-browser", "google-chrome")
