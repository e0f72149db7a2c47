"""Serving the code in a given folder, such as a release taken from git's history."""

import json
import os
import shlex
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.speed.servers import Server, cargobot
from tests.support.waiting import eventually

TODAY = Path(__file__).resolve().parents[2]
RELEASE, RELEASE_COMMIT = "0.1.0", "018632a1a118fa03ae77f523152c41311c924269"


class NoHistory(Exception):
    pass


class WrongCode(Exception):
    """An installed copy has taken the place of the code to be measured."""


def unpack(commit: str, target: Path, repository: Path = TODAY) -> Path:
    try:
        command = ["git", "-C", repository, "archive", commit]
        archive = subprocess.run(command, capture_output=True, check=True).stdout
    except (FileNotFoundError, subprocess.CalledProcessError) as error:
        raise NoHistory(
            f"commit {commit[:7]} cannot be read from {repository}: this needs git, and a clone "
            "with its history (in a shallow one, run `git fetch --unshallow`)"
        ) from error
    target.mkdir()
    subprocess.run(["tar", "-x", "-C", target], input=archive, check=True)
    return target


@contextmanager
def served(source: Path, folder: Path) -> Iterator[Server]:
    """Its code is checked before use, and again after, since some modules load late."""
    folder.mkdir()
    program, report = folder / "cargobot", folder / "modules.json"
    launcher = Path(__file__).resolve().with_name("serve_from.py")
    command = ["env", f"PYTHONPATH={source}", sys.executable, "-P", str(launcher), str(report)]
    program.write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n')
    program.chmod(0o700)
    with cargobot(folder / "data", program=str(program)) as server:
        _check(server, source, report)
        yield server
        _check(server, source, report)


def _check(server: Server, source: Path, report: Path) -> None:
    report.unlink(missing_ok=True)
    os.kill(server.pid, signal.SIGUSR1)
    eventually(report.exists)
    for file in json.loads(report.read_text()):
        if not Path(file).is_relative_to(source):
            raise WrongCode(f"the server of {source} has loaded {file}")
