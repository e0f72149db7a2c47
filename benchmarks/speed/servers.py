"""The processes under test, on loopback, and what Linux says they use."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tests.support.servers import Process, environment
from tests.support.waiting import eventually

_START_SECONDS = 180


@dataclass(frozen=True)
class Server:
    pid: int
    port: int = 0

    @property
    def cpu_seconds(self) -> float:
        user, system = Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def megabytes(self, measure: str = "VmRSS") -> float:
        """`VmRSS` is resident now, and `VmHWM` is its peak."""
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.search(rf"{measure}:\s*(\d+)", status)[1]) * 1024 / 10**6

    def forget_peak(self) -> None:
        Path(f"/proc/{self.pid}/clear_refs").write_text("5")


@contextmanager
def cargobot(data_dir: Path, **settings: str) -> Iterator[Server]:
    with Process(data_dir, rate_limits="off", **settings) as running:
        eventually(lambda: "is warm" in running.output, _START_SECONDS)
        yield Server(running.process.pid, running.port)


@contextmanager
def baseline(name: str, folder: Path, *arguments: str) -> Iterator[Server]:
    """A module of this package, which prints its port, or 0, when it is ready."""
    command = [sys.executable, "-m", f"{__package__}.{name}", folder / f"{name}.db", *arguments]
    with subprocess.Popen(command, env=environment(folder), stdout=subprocess.PIPE) as process:
        try:
            yield Server(process.pid, int(process.stdout.readline()))
        finally:
            process.kill()
