"""The Society of Actuaries' published mortality tables, by their id at mort.soa.org."""

import functools
import importlib.util
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from ..core.errors import InputError, Problem, SetupError
from .arguments import Floats, aligned, not_negative, positive


@dataclass(frozen=True)
class MortalityTable:
    """`select` is by issue age and duration, and `ultimate` by attained age. A rate that it lacks is NaN."""

    id: int
    name: str
    select: Floats
    ultimate: Floats

    def ultimate_rate(self, attained_age: ArrayLike) -> Floats:
        ages = not_negative("attained_age", attained_age)
        return self.ultimate[np.minimum(ages, len(self.ultimate) - 1).astype(np.intp)]

    def rate(self, issue_age: ArrayLike, duration: ArrayLike) -> Floats:
        """The select rate, or after the select period the ultimate one. The first policy year is duration 1."""
        ages, years = aligned(issue_age=not_negative("issue_age", issue_age), duration=positive("duration", duration))
        last_age, period = self.select.shape[0] - 1, self.select.shape[1] - 1
        chosen = self.select[np.minimum(ages, last_age).astype(np.intp), np.minimum(years, period).astype(np.intp)]
        return np.where(years <= period, chosen, self.ultimate_rate(np.maximum(ages + years - 1, 0)))


@functools.cache
def soa_table(table_id: int) -> MortalityTable:
    package = importlib.util.find_spec("pymort")
    if not package or not package.origin:
        raise SetupError("The SOA's tables need pymort. To install it: pip install pymort")
    import pymort

    # pymort's own loaders leave the encoding to the platform, or use an API that Python has deprecated.
    path = Path(package.origin).with_name("table_xml") / f"t{table_id}.xml"
    if not path.is_file():
        raise InputError(Problem(f"pymort has no table {table_id}; the ids are listed at mort.soa.org", "table"))
    with warnings.catch_warnings():
        # It also draws a deprecation warning from pandas for every issue age.
        warnings.simplefilter("ignore")
        source = pymort.MortXML(path.read_text(encoding="utf-8-sig"))
    name = " ".join(source.ContentClassification.TableName.split())
    shapes = [[axis.AxisName for axis in part.MetaData.AxisDefs] for part in source.Tables]
    rates = all(part.MetaData.ScalingFactor == 0 and part.Values["vals"].between(0, 1).all() for part in source.Tables)
    factors = source.ContentClassification.ContentType in ("Projection Scale", "Selection Factors")
    if factors or not rates or shapes not in ([["Age"]], [["Age", "Duration"], ["Age"]]):
        raise InputError(Problem(f"table {table_id} ({name}) is not a table of rates by age and duration", "table"))
    by_age = source.Tables[-1].Values["vals"]
    # One spare row of NaN answers for every age beyond the table.
    ultimate = np.full(by_age.index.max() + 2, np.nan)
    ultimate[by_age.index] = by_age
    select = np.full((1, 1), np.nan)
    if len(source.Tables) > 1:
        values = source.Tables[0].Values["vals"]
        ages, durations = (values.index.get_level_values(level) for level in (0, 1))
        # Some tables number the first policy year 0.
        durations = durations + 1 - durations.min()
        select = np.full((ages.max() + 2, durations.max() + 1), np.nan)
        select[ages, durations] = values
    return MortalityTable(table_id, name, select, ultimate)
