"""A mortality study of one and ten million policy records, beside `pandas.read_csv` on the same files."""

import multiprocessing
import sys
from pathlib import Path

from .measure import RATEFILE, Cost, cost_of, verdict

MILLION = 1_000_000
REPEATS = 5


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


def best_of_each(*commands: tuple[object, ...]) -> list[Cost]:
    """Taken in turn, so that a busy spell on the machine falls on them all."""
    rounds = [[cost_of(*command) for command in commands] for _ in range(REPEATS)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds, strict=True)]


def run(folder: Path) -> None:
    (tiny := folder / "tiny.csv").write_text("group,amount,exposure,expected_rate,deaths\n01,1000,1,0.01,0\n")
    start, importing = best_of_each(
        (*RATEFILE, "study", "mortality", tiny, "--json"), (sys.executable, "-c", "import pandas")
    )
    print(f"  start-up: study {start.seconds:.2f} s, import pandas {importing.seconds:.2f} s")
    print("  records      study   read_csv  whole commands  after start-up  study memory  read_csv memory")
    work = []
    for millions in (1, 10):
        # In another process: a child's peak memory starts from its parent's, which must stay small.
        writer = multiprocessing.Process(target=write_records, args=(path := folder / f"{millions}.csv", millions))
        writer.start()
        writer.join()
        study, reading = best_of_each(
            (*RATEFILE, "study", "mortality", path, "--json"),
            (sys.executable, "-c", "import pandas, sys; pandas.read_csv(sys.argv[1])", path),
        )
        work.append(study.seconds - start.seconds)
        ratio = work[-1] / (reading.seconds - importing.seconds)
        print(
            f"  {millions * MILLION:>10,}  {study.seconds:5.2f} s   {reading.seconds:6.2f} s"
            f"  {study.seconds / reading.seconds:13.2f}x  {ratio:13.2f}x"
            f"  {study.megabytes:9.0f} MB  {reading.megabytes:12.0f} MB"
            f"   twice read_csv plus start-up: {verdict(ratio <= 2)}; under 1 GB: {verdict(study.megabytes < 1000)}",
            flush=True,
        )
    print(f"  ten times the records took {work[1] / work[0]:.1f} times as long, after start-up")
