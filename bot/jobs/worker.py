"""What runs inside a worker's process. It imports nothing of the project, to start quickly."""

import os
import pickle
import shutil
import signal
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any, NoReturn


@dataclass(frozen=True)
class Task:
    payload: dict[str, Any]
    scratch: Path
    """A folder that is removed when the attempt ends."""

    @property
    def file(self) -> Path:
        """A copy of the job's file, if it is about one."""
        return self.scratch / "file"


class DoNotRetry(Exception):
    """A worker raises it, or a subclass named for the cause, if another attempt cannot help."""


@dataclass(frozen=True)
class Failure:
    fault: str
    """`timeout`, `crash`, `lost`, or an error's class: its text could quote the client."""
    is_final: bool = False
    where: str = ""

    @classmethod
    def of(cls, error: Exception) -> "Failure":
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        return cls(type(error).__name__, isinstance(error, DoNotRetry), where)


def serve() -> NoReturn:
    """Answer each pickled request on standard input, with the worker that the first one builds."""
    # A library that prints must not garble the answers, nor a program that it starts read ours.
    source, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in (sys.stdin, sys.stdout):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream.fileno())
    requests: SimpleQueue[tuple[bytes, Task]] = SimpleQueue()

    def listen() -> None:
        task = None
        try:
            while True:
                build, task = pickle.load(source)
                requests.put((build, task))
        finally:
            _leave(task)

    Thread(target=listen, daemon=True).start()
    worker: Callable[[Task], object] | None = None
    while True:
        build, task = requests.get()
        try:
            worker = worker or pickle.loads(build)()
            answer = pickle.dumps(worker(task))
        except Exception as error:
            answer = pickle.dumps(Failure.of(error))
        answers.write(answer)
        answers.flush()


def _leave(task: Task | None) -> NoReturn:
    """The server has died, so nobody else will remove the client's bytes or stop the work."""
    if task:
        shutil.rmtree(task.scratch, ignore_errors=True)
    if os.name == "posix":
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(1)
