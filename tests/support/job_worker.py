"""A worker that does what its job's payload says. It imports little, since each process must."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

from bot.jobs.worker import DoNotRetry


class Unreadable(DoNotRetry):
    pass


class SampleWorker:
    def __init__(self, folder):
        self._folder, self._tasks = Path(folder), 0

    def __call__(self, task):
        """`steps` has a word for each attempt, and the last one repeats."""
        name, steps = task.payload["name"], task.payload["steps"]
        step = steps[min(len(starts(self._folder, name)), len(steps) - 1)]
        self._tasks += 1
        (task.scratch / "made").write_text(name)
        start = {"name": name, "pid": os.getpid(), "server": os.getppid()}
        if step == "spawn":
            waiting = [sys.executable, "-c", "import signal; signal.pause()"]
            start["program"] = subprocess.Popen(waiting).pid
        with (self._folder / "starts").open("a") as record:
            print(json.dumps(start | {"scratch": str(task.scratch)}), file=record)
        print("chatter that is no part of the answer", flush=True)
        self._take(step, name)
        text = task.file.read_text() if task.file.exists() else None
        return {"text": text, "nth": self._tasks, "server": start["server"]}

    def _take(self, step, name):
        if step == "raise":
            raise ValueError("a client's words")
        if step == "refuse":
            raise Unreadable
        if step == "crash":
            os.kill(os.getpid(), signal.SIGKILL)
        while step in ("hold", "spawn") and not (self._folder / f"go-{name}").exists():
            time.sleep(0.01)


def starts(folder, name=None):
    record = Path(folder, "starts")
    lines = record.read_text().split("\n")[:-1] if record.exists() else []
    return [each for each in map(json.loads, lines) if name in (None, each["name"])]
