"""Limited fluctuation against greatest accuracy in a universe whose true ratios are known (Risks 2018, 6, 144)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .arguments import Floats, require
from .buhlmann import greatest_accuracy
from .fluctuation import blend, square_root_rule
from .tables import MortalityTable

MULTIPLIERS = np.linspace(0.73, 1.30, 20)
YEARS = 20
# The paper gives each class its own age distribution without saying which. These are drawn from the seed.
ISSUE_AGES = np.arange(25, 65, 5)
_AGE_MIX = 5.0


@dataclass(frozen=True)
class Simulation:
    """`curves` has a row for each class and sample size, with means over the trials."""

    true_ratios: Floats
    overall_ratio: float
    curves: pd.DataFrame


def simulate(
    table: MortalityTable,
    sizes: Sequence[int],
    standard: float,
    stricter_standard: float,
    *,
    lives: int = 50_000,
    trials: int = 2_000,
    seed: int = 0,
) -> Simulation:
    """Each trial draws `size` lives from every class, without replacement, and treats the classes as companies."""
    require(len(sizes) > 0 and 0 < min(sizes) <= max(sizes) <= lives, "sizes", "wanted samples no larger than a class")
    require(trials > 0, "trials", "wanted at least one")
    random = np.random.default_rng(seed)
    rates = table.rate(ISSUE_AGES[:, None], np.arange(1, YEARS + 1))
    require(np.isfinite(rates), "table", f"has no rates for issue ages {ISSUE_AGES[0]} to {ISSUE_AGES[-1]}")
    tabular = 1 - np.prod(1 - rates, axis=-1)
    true = 1 - np.prod(1 - np.minimum(MULTIPLIERS[:, None, None] * rates, 1), axis=-1)
    entrants = random.multinomial(lives, random.dirichlet(np.full(len(ISSUE_AGES), _AGE_MIX), len(MULTIPLIERS)))
    died = random.binomial(entrants, true)
    true_ratios = died.sum(axis=1) / (entrants @ tabular)
    overall = float(died.sum() / (entrants @ tabular).sum())
    # Lives of one age and fate are interchangeable, so a sample is a draw of counts and not of lives.
    urns: NDArray[np.int64] = np.hstack([died, entrants - died])
    chances = np.tile(tabular, 2)
    curves = []
    for size in sizes:
        drawn = np.stack([random.multivariate_hypergeometric(urn, size, trials) for urn in urns], axis=1)
        claims, expected = drawn[..., : len(ISSUE_AGES)].sum(axis=-1), drawn @ chances
        fit = greatest_accuracy(claims, expected, expected, drawn @ chances**2)
        classical = square_root_rule(claims, standard)
        by_trial = {
            "claims": claims,
            "estimate": fit.estimate,
            "greatest_accuracy": fit.z,
            "limited_fluctuation": classical,
            "limited_fluctuation_stricter": square_root_rule(claims, stricter_standard),
            "benchmark": np.abs(fit.ratio - true_ratios) < np.abs(overall - true_ratios),
            "greatest_accuracy_error": (fit.estimate - true_ratios) ** 2,
            "limited_fluctuation_error": (blend(classical, fit.ratio, fit.mean[:, None]) - true_ratios) ** 2,
        }
        means = {name: np.mean(values, axis=0) for name, values in by_trial.items()}
        curves.append(pd.DataFrame({"group": np.arange(1, len(urns) + 1), "size": size, **means}))
    return Simulation(true_ratios, overall, pd.concat(curves, ignore_index=True))


def crossing(claims: Floats, z: Floats, standard: float) -> float | None:
    """The claims at which the square-root rule overtakes the curve `z`, if it does so within the curve's range."""
    grid = np.linspace(claims[0], claims[-1], 20_001)
    ahead = square_root_rule(grid, standard) >= np.interp(grid, claims, z)
    return float(grid[np.flatnonzero(~ahead)[-1] + 1]) if ahead[-1] and not ahead.all() else None
