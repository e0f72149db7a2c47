"""Run a function in a short-lived process, so that its memory and its crashes are not ours.

The function's file is run by its path, which spares the child the import of the application.
So that file imports nothing of the project, and takes and returns standard types only.
"""

import inspect
import pickle
import runpy
import subprocess
import sys
from collections.abc import Callable
from threading import BoundedSemaphore
from typing import ParamSpec, TypeVar, cast

_SECONDS = 30
_at_once = BoundedSemaphore(2)

_P = ParamSpec("_P")
_R = TypeVar("_R")


class NoAnswer(Exception):
    """The process failed or ran out of time."""


def call_in_subprocess(function: Callable[_P, _R], *args: _P.args, **kwargs: _P.kwargs) -> _R:
    task = pickle.dumps((inspect.getfile(function), function.__name__, args, kwargs))
    try:
        with _at_once:
            child = subprocess.run(
                [sys.executable, "-P", __file__],
                input=task,
                capture_output=True,
                timeout=_SECONDS,
                check=True,
            )
    except (OSError, subprocess.SubprocessError) as error:
        raise NoAnswer(f"{function.__name__}: {error}") from error
    return cast(_R, pickle.loads(child.stdout))


def _serve() -> None:
    source, name, args, kwargs = pickle.load(sys.stdin.buffer)
    pickle.dump(runpy.run_path(source)[name](*args, **kwargs), sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
