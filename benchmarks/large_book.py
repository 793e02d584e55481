"""`calc --json` on 10,000 and on 100,000 rows: memory, and whether time grows in line."""

import csv
from pathlib import Path

from .california import cases
from .measure import RATEFILE, cost_of, verdict


def run(folder: Path) -> None:
    costs = []
    for count in (10_000, 100_000):
        rows = [{"id": f"case-{number}", "rule": "ca-credit", **case} for number, case in enumerate(cases(count))]
        with (book := folder / f"{count}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        del rows
        costs.append(cost := cost_of(*RATEFILE, "calc", book, "--json"))
        print(f"  {count:>7,} rows  {cost.seconds:7.1f} s  {cost.megabytes:5.0f} MB", flush=True)
    small, large = costs
    ratio = large.seconds / small.seconds
    print(
        f"  time ratio {ratio:.1f} (target 11: {verdict(ratio <= 11)}); under 1 GB: {verdict(large.megabytes < 1000)}"
    )
