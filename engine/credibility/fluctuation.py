"""Limited fluctuation credibility. Each function takes numbers or arrays, and answers in kind."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Floats, aligned, finite, not_negative, open_fraction, positive, quotient, unit_interval


def normal_quantile(probability: float) -> float:
    """Two-sided: 1.645 for 90%."""
    return -NormalDist().inv_cdf((1 - open_fraction("probability", probability)) / 2)


def severity_loading(cv: float) -> float:
    """What claims of unequal size multiply the standard by. `cv` is their standard deviation over their mean."""
    return 1 + float(not_negative("cv", cv)) ** 2


def full_credibility_standard(probability: float = 0.9, margin: float = 0.05, cv: float = 0.0) -> float:
    """The claims needed for experience to fall within `margin` of its mean with this probability. Not rounded."""
    return (normal_quantile(probability) / open_fraction("margin", margin)) ** 2 * severity_loading(cv)


def implied_probability(standard: float, margin: float) -> float:
    """The chance that a count with this mean falls within `margin` of it, by the normal approximation."""
    return math.erf(open_fraction("margin", margin) * math.sqrt(float(positive("standard", standard)) / 2))


def implied_margin(standard: float, probability: float) -> float:
    return normal_quantile(probability) / math.sqrt(float(positive("standard", standard)))


def square_root_rule(claims: ArrayLike, standard: float) -> Floats:
    return np.minimum(1.0, np.sqrt(not_negative("claims", claims) / positive("standard", standard)))


def limited_fluctuation(mean: ArrayLike, deviation: ArrayLike, standard: float) -> Floats:
    """Z = min(1, r m / (z σ)) for an estimate with a known standard deviation; `standard` is (z / r) squared."""
    # An estimate as precise as this one is worth (m / σ) squared claims of equal size.
    means = not_negative("mean", mean)
    precision = quotient(means, not_negative("deviation", deviation), otherwise=np.inf)
    return np.minimum(1.0, np.where(means > 0, precision, 0.0) / np.sqrt(positive("standard", standard)))


def claims_to_reach(z: ArrayLike, standard: float) -> Floats:
    return unit_interval("z", z) ** 2 * positive("standard", standard)


def years_to_reach(z: ArrayLike, claims_per_year: float, standard: float) -> Floats:
    return claims_to_reach(z, standard) / positive("claims_per_year", claims_per_year)


def blend(z: ArrayLike, observed: ArrayLike, complement: ArrayLike) -> Floats:
    weight = unit_interval("z", z)
    return weight * finite("observed", observed) + (1 - weight) * finite("complement", complement)


@dataclass(frozen=True)
class Normalised:
    """`blended` and `estimate` are by segment, before and after scaling by `factor`."""

    blended: Floats
    estimate: Floats
    factor: float
    total_estimate: float


def normalised_method(
    actual: ArrayLike, expected: ArrayLike, z: ArrayLike, total_z: float, complement: ArrayLike = 1.0
) -> Normalised:
    """Blends each segment's ratio, then scales them all to reproduce the blended ratio of the whole."""
    paid, due, weights, others = aligned(
        actual=not_negative("actual", actual), expected=positive("expected", expected), z=z, complement=complement
    )
    blended = blend(weights, paid / due, others)
    whole = float(blend(total_z, paid.sum() / due.sum(), np.average(others, weights=due)))
    factor = float(quotient(whole, np.average(blended, weights=due), otherwise=1.0))
    return Normalised(blended, blended * factor, factor, whole)
