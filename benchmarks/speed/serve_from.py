"""`cargobot`, which on SIGUSR1 lists the files of the modules that it has loaded.

Usage: PYTHONPATH=SOURCE python -P serve_from.py REPORT ARGUMENT...
"""

import json
import signal
import sys
from pathlib import Path

from bot.cli import main

_PACKAGES = ("bot", "core", "dialogs", "locales")


def _report(path: Path) -> None:
    own = [each for name, each in sys.modules.copy().items() if name.split(".")[0] in _PACKAGES]
    files = [file for each in own if (file := vars(each).get("__file__"))]
    path.with_suffix(".part").write_text(json.dumps(files))
    path.with_suffix(".part").replace(path)


if __name__ == "__main__":
    report = Path(sys.argv.pop(1))
    signal.signal(signal.SIGUSR1, lambda *_: _report(report))
    main()
