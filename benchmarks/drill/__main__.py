"""Usage: python -m benchmarks.drill --kills 200 --seed 1. Exits with 1 if anything was lost."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path
from time import monotonic

from benchmarks.drill.plants import PLANTS
from benchmarks.drill.rig import SHAPES
from benchmarks.drill.running import drill

_MOST_SHOWN = 20


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.drill")
    parser.add_argument("--kills", type=int, default=200, help="in all, shared between the shapes")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--shape", choices=SHAPES, help="only this one")
    parser.add_argument("--plant", choices=PLANTS, help="a fault that the audit should find")
    given = parser.parse_args()
    shapes = [given.shape] if given.shape else SHAPES
    if given.kills < len(shapes):
        parser.error("--kills: at least one for each shape")
    is_clean = True
    for place, shape in enumerate(shapes):
        kills = len(range(place, given.kills, len(shapes)))
        folder, began = Path(tempfile.mkdtemp(prefix="cargobot-drill-")), monotonic()
        outcome = drill(folder, shape, kills, given.seed, given.plant)
        print(f"{shape}: seed {given.seed}, {monotonic() - began:.0f} s, code in {outcome.code}")
        for name, count in sorted(outcome.counts.items(), key=lambda each: each[0].lower()):
            print(f"{count:8}  {name}")
        print(f"{len(outcome.faults):8}  faults", *outcome.faults[:_MOST_SHOWN], sep="\n")
        if outcome.faults:
            print(f"The server's log and data are kept in {folder}")
            is_clean = False
        else:
            shutil.rmtree(folder)
        sys.stdout.flush()
    return 0 if is_clean else 1


if __name__ == "__main__":
    sys.exit(main())
