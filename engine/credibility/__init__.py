"""Statistical credibility methods, as plain functions over numbers, arrays and frames.

Ratios and probabilities are fractions. Bad arguments raise `ratefile.InputError`.
"""

from .bayes import Posterior, beta_binomial, beta_prior, confidence_bound
from .buhlmann import BuhlmannFit, GreatestAccuracy, buhlmann_binomial, buhlmann_straub, greatest_accuracy
from .fluctuation import (
    Normalised,
    blend,
    claims_to_reach,
    full_credibility_standard,
    implied_margin,
    implied_probability,
    limited_fluctuation,
    normal_quantile,
    normalised_method,
    severity_loading,
    square_root_rule,
    years_to_reach,
)
from .mortality import actual_to_expected, add_sums, experience_sums, moments, pooled
from .simulation import Simulation, crossing, simulate
from .tables import MortalityTable, soa_table
from .vm20 import (
    Grading,
    GradingRow,
    last_sufficient_duration,
    margin_at,
    vm20_buhlmann,
    vm20_grading,
    vm20_grading_row,
    vm20_industry_margins,
    vm20_margins,
    vm20_parameter,
    vm20_percent,
    vm20_sources,
)

__all__ = [
    "BuhlmannFit",
    "Grading",
    "GradingRow",
    "GreatestAccuracy",
    "MortalityTable",
    "Normalised",
    "Posterior",
    "Simulation",
    "actual_to_expected",
    "add_sums",
    "beta_binomial",
    "beta_prior",
    "blend",
    "buhlmann_binomial",
    "buhlmann_straub",
    "claims_to_reach",
    "confidence_bound",
    "crossing",
    "experience_sums",
    "full_credibility_standard",
    "greatest_accuracy",
    "implied_margin",
    "implied_probability",
    "last_sufficient_duration",
    "limited_fluctuation",
    "margin_at",
    "moments",
    "normal_quantile",
    "normalised_method",
    "pooled",
    "severity_loading",
    "simulate",
    "soa_table",
    "square_root_rule",
    "vm20_buhlmann",
    "vm20_grading",
    "vm20_grading_row",
    "vm20_industry_margins",
    "vm20_margins",
    "vm20_parameter",
    "vm20_percent",
    "vm20_sources",
    "years_to_reach",
]
