"""Usage: python -m benchmarks.speed [PART...]. Linux only. Exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path
from time import monotonic

from benchmarks.speed.parts import PARTS
from benchmarks.speed.rounds import CLIENTS


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := [each for each in names if each not in PARTS]:
        parser.error(f"no part is named {unknown[0]}")
    sys.stdout.reconfigure(line_buffering=True)
    print(f"{CLIENTS} clients, {os.cpu_count()} cores, Python {platform.python_version()}")
    began, is_met = monotonic(), True
    for name in names:
        print(f"{name}: {PARTS[name].__doc__} Load average {os.getloadavg()[0]:.1f}.")
        with tempfile.TemporaryDirectory(prefix="cargobot-speed-") as folder:
            is_met &= PARTS[name](Path(folder))
    print(f"{monotonic() - began:.0f} s in all")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
