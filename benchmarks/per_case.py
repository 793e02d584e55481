"""California's calculation, one case at a time, against two other rules engines with their traces on."""

import math
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import ratefile

from . import rival_openfisca, rival_zen
from .california import cases
from .measure import verdict

CASES = 1000
ROUNDS = 9


def _ours(filing: Any) -> float:
    return float(ratefile.calculate(filing).exact("max_rate"))


def _written_out(filing: Any) -> float:
    return float(ratefile.calculate(filing).to_dict()["results"]["max_rate"])


def run(folder: Path) -> None:
    plain = cases(CASES)
    dictionaries = [{"rule": "ca-credit", "inputs": case} for case in plain]
    filings = list(ratefile.load_all(dictionaries))
    contenders: dict[str, tuple[Callable[[Any], float], Sequence[Any]]] = {
        "ratefile, trace available": (_ours, filings),
        "  from a plain dictionary": (_ours, dictionaries),
        "  with trace and notes written out": (_written_out, filings),
        "zen-engine, traced": (rival_zen.engine(), plain),
        "openfisca-core, traced": (rival_openfisca.engine(), plain),
    }
    right = list(map(_ours, filings))
    best = dict.fromkeys(contenders, math.inf)
    for _ in range(ROUNDS):
        for name, (calculate, inputs) in contenders.items():
            start = time.perf_counter()
            answers = list(map(calculate, inputs))
            best[name] = min(best[name], (time.perf_counter() - start) / CASES * 1e6)
            if not all(math.isclose(a, b, rel_tol=1e-5) for a, b in zip(answers, right, strict=True)):
                raise SystemExit(f"{name} gives other answers, so the comparison is void")
    ours, targets = best["ratefile, trace available"], {"zen-engine, traced": 3, "openfisca-core, traced": 10}
    for name, micros in best.items():
        target = targets.get(name)
        against = (
            f"   ratefile is {micros / ours:.1f} times as fast (target {target}: {verdict(micros >= target * ours)})"
            if target
            else ""
        )
        print(f"  {name:36}{micros:7.1f} µs{against}")
