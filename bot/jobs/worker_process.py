"""A worker in a child process that lives on between jobs.

A thread could not be stopped at its time limit, would share the interpreter's lock with turns,
and would take the server down with a decoder that crashes.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from threading import Lock

from bot.jobs.worker import Failure, Task

_COMMAND = (sys.executable, "-P", "-c", "from bot.jobs.worker import serve; serve()")


class WorkerProcess:
    """It starts with its first task. `run` and `close` block, so call them in a thread."""

    def __init__(self, build: Callable[[], object]) -> None:
        self._build = pickle.dumps(build)
        self._child: subprocess.Popen[bytes] | None = None
        self._is_killed = False
        self._starting, self._running = Lock(), Lock()

    @property
    def is_usable(self) -> bool:
        return not self._is_killed and (self._child is None or self._child.poll() is None)

    def run(self, task: Task) -> object:
        """The worker's result, or a Failure."""
        with self._running:
            child = self._started()
            if child and child.stdin and child.stdout:
                with suppress(OSError, EOFError, pickle.UnpicklingError):
                    pickle.dump((self._build, task), child.stdin)
                    child.stdin.flush()
                    return pickle.load(child.stdout)
            self.kill()
            return Failure("crash")

    def kill(self) -> None:
        """With any program that the worker has started."""
        with self._starting, suppress(ProcessLookupError, PermissionError):
            self._is_killed = True
            if self._child and self._child.returncode is None:
                if os.name == "posix":
                    os.killpg(self._child.pid, signal.SIGKILL)
                else:
                    self._child.kill()

    def close(self) -> None:
        self.kill()
        with self._running, suppress(BrokenPipeError):
            if self._child:
                self._child.__exit__(None, None, None)

    def _started(self) -> subprocess.Popen[bytes] | None:
        with self._starting:
            if self._is_killed:
                return None
            self._child = self._child or subprocess.Popen(
                _COMMAND,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                # What a library prints may quote the client.
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
                process_group=0 if os.name == "posix" else None,
            )
            return self._child
