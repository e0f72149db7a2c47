"""The process that gets killed.

Each one is forked from a parent that has imported this module, so a restart skips the imports,
the dictionaries and the rulebooks. The rest of `cargobot serve` runs as it always does.
"""

import gc
import os
import tempfile
from datetime import UTC, datetime
from pathlib import Path

import bot.channels.telegram.channel
from benchmarks.drill.plants import PLANTS
from bot import server, services
from bot.rules.loading import load_library
from bot.settings import Settings
from dialogs.russian import subjects
from dialogs.russian.reading import Reading
from locales import say

_LIBRARY = load_library()
subjects.warm(_LIBRARY)
_SAMPLE = Reading(say("warm_up.sample"), datetime.now(UTC))
_ = _SAMPLE.intent, _SAMPLE.event, _SAMPLE.cargo, _SAMPLE.route(expected=False)
gc.freeze()


def serve(settings: Settings, port: int, log: Path, plant: str | None) -> None:
    with log.open("a") as output:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
    print(f"Code: {Path(bot.__file__).parents[1]}", flush=True)
    # A kill leaves temporary files behind.
    tempfile.tempdir = str(log.parent)
    services.load_library = lambda _: _LIBRARY
    if plant:
        PLANTS[plant]()
    server.serve(settings, "127.0.0.1", port)
