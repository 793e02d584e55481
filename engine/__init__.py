"""A rules engine for US insurance rate filings."""

import importlib
from types import ModuleType

from .api import build, calculate, calculate_frame, check, compare, load, load_all, rollforward, rules
from .core.calculation import Calculation
from .core.catalogue import Catalogue
from .core.errors import InputError, RatefileError, RuleError, SetupError
from .core.filing import Filing
from .core.version import VERSION as __version__

__all__ = [
    "Calculation",
    "Catalogue",
    "Filing",
    "InputError",
    "RatefileError",
    "RuleError",
    "SetupError",
    "__version__",
    "build",
    "calculate",
    "calculate_frame",
    "check",
    "compare",
    "load",
    "load_all",
    "rollforward",
    "rules",
]


def __getattr__(name: str) -> ModuleType:
    """`ratefile.credibility` brings numpy and pandas with it, so it is imported on first use."""
    if name == "credibility":
        return importlib.import_module(".credibility", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
