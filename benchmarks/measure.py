"""Timing a whole command."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass

RATEFILE = (sys.executable, "-m", "ratefile")


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost_of(*command: object) -> Cost:
    """Wall time and peak memory. The output is thrown away, and a failure stops the benchmark."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"
