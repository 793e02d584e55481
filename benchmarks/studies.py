"""A mortality study of one and ten million policy records, beside `pandas.read_csv` on the same files."""

import contextlib
import io
import multiprocessing
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from .measure import RATEFILE, Cost, cost_of, verdict

MILLION = 1_000_000
REPEATS = 7


def write_records(path: Path, millions: int) -> None:
    import numpy as np
    import pandas as pd

    random = np.random.default_rng(0)
    rates = np.round(0.0004 * np.exp(0.085 * random.integers(0, 55, MILLION)), 6)
    exposure = np.where(random.random(MILLION) < 0.8, 1, np.round(random.uniform(0.01, 1, MILLION), 4))
    records = {
        "group": random.choice([f"{number:02}" for number in range(1, 21)], MILLION),
        "amount": np.ceil(random.lognormal(5, 1, MILLION)).astype(int) * 1000,
        "exposure": exposure,
        "expected_rate": rates,
        "deaths": (random.random(MILLION) < 0.9 * exposure * rates).astype(int),
    }
    header, body = pd.DataFrame(records).to_csv(index=False, lineterminator="\n").split("\n", 1)
    with path.open("w", encoding="ascii") as file:
        file.writelines([header + "\n", *[body] * millions])


def _timed(contender: str, path: str, tiny: str) -> float:
    """The work alone: a run on one record comes first, to load whatever start-up would."""
    import pandas as pd

    from ratefile.cli.commands import program

    def study(file: str) -> None:
        with contextlib.redirect_stdout(io.StringIO()):
            if program()(["study", "mortality", file, "--json"], standalone_mode=False):
                raise SystemExit(f"{file} was refused")

    work = study if contender == "study" else pd.read_csv
    work(tiny)
    start = time.perf_counter()
    work(path)
    return time.perf_counter() - start


def run(folder: Path) -> None:
    (tiny := folder / "tiny.csv").write_text("group,amount,exposure,expected_rate,deaths\n01,1000,1,0.01,0\n")
    alone = []
    for millions in (1, 10):
        # In another process: a child's peak memory starts from its parent's, which must stay small.
        writer = multiprocessing.Process(target=write_records, args=(path := folder / f"{millions}.csv", millions))
        writer.start()
        writer.join()
        commands = {
            "study": (*RATEFILE, "study", "mortality", path, "--json"),
            "read_csv": (sys.executable, "-c", "import pandas, sys; pandas.read_csv(sys.argv[1])", path),
        }
        whole: dict[str, list[Cost]] = {name: [] for name in commands}
        work: dict[str, list[float]] = {name: [] for name in commands}
        # Taken in turn, so that a busy spell on the machine falls on both.
        for _ in range(REPEATS):
            for name, command in commands.items():
                whole[name].append(cost_of(*command))
                work[name].append(float(subprocess.check_output([sys.executable, "-m", __name__, name, path, tiny])))
        print(f"  {millions * MILLION:,} records")
        for name in commands:
            print(
                f"    {name:9} {median(work[name]):5.2f} s after start-up, "
                f"{median(cost.seconds for cost in whole[name]):5.2f} s in all, "
                f"{max(cost.megabytes for cost in whole[name]):5.0f} MB"
            )
        alone.append(median(work["study"]))
        ratio = alone[-1] / median(work["read_csv"])
        small = all(cost.megabytes < 1000 for cost in whole["study"])
        print(f"    ratio {ratio:.2f} (target 2: {verdict(ratio <= 2)}); under 1 GB: {verdict(small)}", flush=True)
    print(f"  ten times the records took {alone[1] / alone[0]:.1f} times as long, after start-up")


if __name__ == "__main__":
    print(_timed(*sys.argv[1:]))
