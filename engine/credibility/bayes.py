"""A claim rate with a beta prior, and the confidence bound that is sometimes offered in its place."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arguments import Floats, not_negative, open_fraction, positive, require, unit_interval
from .fluctuation import normal_quantile


@dataclass(frozen=True)
class Posterior:
    """A beta distribution, and the weight `z` that its mean gives to the observed rate."""

    a: Floats
    b: Floats
    mean: Floats
    deviation: Floats
    z: Floats


def beta_binomial(claims: ArrayLike, exposure: ArrayLike, a: float, b: float) -> Posterior:
    seen, trials = not_negative("claims", claims), not_negative("exposure", exposure)
    require(seen <= trials, "claims", "more claims than policies exposed")
    size = positive("a", a) + positive("b", b) + trials
    mean = (a + seen) / size
    return Posterior(a + seen, b + trials - seen, mean, np.sqrt(mean * (1 - mean) / (size + 1)), trials / size)


def beta_prior(mean: float, deviation: float) -> tuple[float, float]:
    """The parameters a and b of the beta distribution with this mean and standard deviation."""
    size = open_fraction("mean", mean) * (1 - mean) / float(positive("deviation", deviation)) ** 2 - 1
    require(size > 0, "deviation", f"a rate with this mean has a deviation below {(mean * (1 - mean)) ** 0.5:.6g}")
    return mean * size, (1 - mean) * size


def confidence_bound(claims: ArrayLike, exposure: ArrayLike, rate: float, probability: float = 0.9) -> Floats:
    """The upper end of the two-sided interval about the observed rate, with the variance taken at `rate`."""
    trials, presumed = positive("exposure", exposure), unit_interval("rate", rate)
    reach = normal_quantile(probability) * np.sqrt(presumed * (1 - presumed) / trials)
    return np.minimum(1.0, not_negative("claims", claims) / trials + reach)
