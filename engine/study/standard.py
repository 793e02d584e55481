"""The standard for full credibility, from a probability and a margin or as stated."""

from ..credibility.fluctuation import (
    full_credibility_standard,
    implied_margin,
    implied_probability,
    normal_quantile,
    severity_loading,
)
from . import literature
from .figures import number, stated_percent
from .options import POSITIVE, PROBABILITY, VALUE, Options, refused
from .result import Study

_DEFAULT_PROBABILITY, _DEFAULT_MARGIN = 0.9, 0.05


def read_standard(options: Options, study: Study, *, severity: bool = False) -> float:
    """In claims. Adds its work and its results to the study."""
    stated = options.number("standard", "Claims for full credibility", POSITIVE)
    if stated and "probability" in options and "margin" in options:
        raise refused("standard", "--probability and --margin already set the standard; give two of the three at most")
    if stated is None:
        probability = options.number("probability", "Probability", PROBABILITY, _DEFAULT_PROBABILITY)
        margin = options.number("margin", "Margin of error", PROBABILITY, _DEFAULT_MARGIN)
        base, quantile = full_credibility_standard(probability, margin), show_quantile(study, probability)
        filled = f"({number(quantile)} / {number(margin)})^(2)"
        study.show("Claims for full credibility", "n₀ = (z / r)^(2)", filled, number(base), cite="Risks 2018, 2.1")
        study.sources.append(literature.RISKS)
    elif "margin" in options:
        base, margin = stated, options.needed("margin", "Margin of error", PROBABILITY)
        probability = implied_probability(base, margin)
        filled = f"2 × Φ({number(margin)} × √({number(base)})) − 1"
        shown = stated_percent(min(round(probability, 4), 0.9999))
        study.show("Probability that the standard implies", "p = 2 × Φ(r × √(n₀)) − 1", filled, shown)
    else:
        base, probability = stated, options.number("probability", "Probability", PROBABILITY, _DEFAULT_PROBABILITY)
        margin, quantile = implied_margin(base, probability), show_quantile(study, probability)
        filled = f"{number(quantile)} / √({number(base)})"
        study.show("Margin that the standard implies", "r = z / √(n₀)", filled, stated_percent(round(margin, 4)))
    standard = base
    if severity and (cv := options.number("cv", "Coefficient of variation of claim size", VALUE, 0.0)):
        standard = base * severity_loading(cv)
        filled = f"{number(base)} × (1 + {number(cv)}^(2))"
        study.show("Loaded for claim size", "n₀ × (1 + CV^(2))", filled, number(standard), cite="Common-Sense Actuary")
        study.sources.append(literature.COMMON_SENSE)
        study.results |= {"standard_before_severity": base}
    study.results |= {"standard": standard, "probability": probability, "margin": margin}
    return standard


def show_quantile(study: Study, probability: float) -> float:
    quantile = normal_quantile(probability)
    filled = f"Φ^(−1)({number((1 + probability) / 2)})"
    study.show("Normal quantile, two-sided", "z = Φ^(−1)((1 + p) / 2)", filled, number(quantile))
    return quantile
