"""`ratefile calc` on one filing against OpenFisca on one case, each in a new process."""

import statistics
import sys
from pathlib import Path

from ratefile.core.resources import SAMPLES

from .measure import RATEFILE, cost_of, verdict

ROUNDS = 51


def run(folder: Path) -> None:
    commands = (
        (*RATEFILE, "calc", SAMPLES / "ca-credit-1-life.yaml"),
        (sys.executable, "-m", "benchmarks.rival_openfisca"),
    )
    rounds = [[cost_of(*command).seconds for command in commands] for _ in range(ROUNDS)]
    ours, theirs = map(statistics.median, zip(*rounds, strict=True))
    print(f"  ratefile calc   {ours:.3f} s")
    print(
        f"  openfisca-core  {theirs:.3f} s   ratefile takes {ours / theirs:.2f} of that (target 1: "
        f"{verdict(ours <= theirs)})"
    )
