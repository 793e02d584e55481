"""Actual to expected mortality. Records are reduced to sums that add, so a study can be taken a piece at a time."""

from collections.abc import Iterable
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from .arguments import Floats, aligned, grouping, not_negative, quotient, require, sum_by, unit_interval
from .fluctuation import limited_fluctuation, normal_quantile

Basis = Literal["amount", "count"]

# Actual, A, B and C. By count every amount is 1, which makes B the same as A.
_MOMENTS = {
    "amount": ("actual", "expected", "b", "c"),
    "count": ("deaths", "expected_deaths", "expected_deaths", "c_count"),
}


def experience_sums(
    amount: ArrayLike,
    exposure: ArrayLike,
    expected_rate: ArrayLike,
    deaths: ArrayLike,
    policies: ArrayLike = 1,
    group: ArrayLike | None = None,
) -> pd.DataFrame:
    """One row for each group, or a single row labelled "all".

    A record is `policies` identical policies: `amount` and `exposure` are those of one, `deaths` counts them all.
    """
    b, f, q, d, n = aligned(
        amount=not_negative("amount", amount),
        exposure=not_negative("exposure", exposure),
        expected_rate=unit_interval("expected_rate", expected_rate),
        deaths=not_negative("deaths", deaths),
        policies=not_negative("policies", policies),
    )
    require(len(b) > 0, "amount", "holds no records")
    require(d <= n, "deaths", "more deaths than policies; for a cell of identical policies, give policies")
    chance = f * q
    require(chance <= 1, "exposure", "exposure × expected_rate is above 1; exposure is that of one policy, in years")
    count = n * chance
    due = b * count
    squares = b * due
    terms = {"policies": n, "exposure": n * f, "exposed_amount": n * f * b, "deaths": d, "expected_deaths": count}
    terms |= {"c_count": count * chance, "actual": b * d, "expected": due, "b": squares, "c": squares * chance}
    if group is None:
        sums = {name: [values.sum()] for name, values in terms.items()} | {"greatest_chance": [chance.max()]}
        return pd.DataFrame(sums, index=pd.Index(["all"], name="group"))
    codes, labels = grouping(group, len(b))
    greatest = np.zeros(len(labels))
    np.maximum.at(greatest, codes, chance)
    by_group = {name: sum_by(codes, values) for name, values in terms.items()}
    return pd.DataFrame(by_group | {"greatest_chance": greatest}, index=labels)


def add_sums(pieces: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """The sums of several batches of records, as if they had been one."""
    by_label = pd.concat(pieces).groupby(level=0, sort=False)
    return by_label.sum().assign(greatest_chance=by_label["greatest_chance"].max())


def pool(sums: pd.DataFrame) -> pd.DataFrame:
    """All the groups as one row."""
    return add_sums([sums.set_axis(pd.Index(["all"] * len(sums), name="group"))])


def moments(sums: pd.DataFrame, basis: Basis = "amount") -> tuple[Floats, Floats, Floats, Floats]:
    """Actual, then A = Σbfq, B = Σb²fq and C = Σb²f²q², for each group."""
    require(basis in _MOMENTS, "basis", "wanted amount or count")
    actual, expected, b, c = (sums[name].to_numpy(np.float64) for name in _MOMENTS[basis])
    return actual, expected, b, c


def actual_to_expected(
    sums: pd.DataFrame, standard: float, basis: Basis = "amount", confidence: float = 0.95
) -> pd.DataFrame:
    """Each group's ratio, with its standard deviation and Z by the exact and the approximate variance.

    The exact variance is binomial. Where it is not above zero, as when everyone died, it would give full
    credibility to a handful of lives; the approximate (Poisson) one then stands in, and `exact` is false.
    """
    actual, expected, b, c = moments(sums, basis)
    require(expected > 0, "expected_rate", "nothing is expected, so there is no ratio of actual to expected")
    ratio = actual / expected
    approximate = quotient(ratio * b, expected**2)
    variance = approximate - quotient(ratio**2 * c, expected**2)
    exact = (variance > approximate * 1e-9) | (actual == 0)
    sigma = np.sqrt(np.where(exact, variance, approximate))
    reach = normal_quantile(confidence) * sigma
    columns = {
        "actual": actual,
        "expected": expected,
        "ratio": ratio,
        "sigma": sigma,
        "sigma_approximate": np.sqrt(approximate),
        "z": limited_fluctuation(ratio, sigma, standard),
        "z_approximate": limited_fluctuation(ratio, np.sqrt(approximate), standard),
        # With no deaths the interval would have no width, which claims a certainty that is not there.
        "lower": np.where(actual > 0, np.maximum(ratio - reach, 0.0), np.nan),
        "upper": np.where(actual > 0, ratio + reach, np.nan),
        "exact": exact,
    }
    return pd.DataFrame(columns, index=sums.index)
