"""California's calculation as OpenFisca variables. Run as a module, it calculates one case from a cold start."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from .california import CLAIMS, FACTORS, LIFE_YEARS, PRESUMPTIVE_LOSS_RATIO, PRIMA_FACIE_RATE, cases

_AMOUNTS = ("earned_premium", "incurred_claims", "life_years", "claim_count")


def _actual_loss_ratio(case: Any, period: Any) -> Any:
    return case("incurred_claims", period) / case("earned_premium", period)


def _z(case: Any, period: Any) -> Any:
    by_claims = (case("counts_claims", period) > 0) & (case("actual_loss_ratio", period) >= 0.45)
    claims = np.searchsorted(CLAIMS, case("claim_count", period), side="right")
    life_years = np.searchsorted(LIFE_YEARS, case("life_years", period), side="right")
    return np.take(FACTORS, np.where(by_claims, claims, life_years) - 1)


def _adjusted_loss_ratio(case: Any, period: Any) -> Any:
    z = case("z", period)
    return z * case("actual_loss_ratio", period) + (1 - z) * PRESUMPTIVE_LOSS_RATIO


def _max_rate(case: Any, period: Any) -> Any:
    gap = case("adjusted_loss_ratio", period) - PRESUMPTIVE_LOSS_RATIO
    return PRIMA_FACIE_RATE * np.select([gap <= -0.05, gap >= 0.05], [1 + gap, 1 + 1.2 * gap], 1)


def engine() -> Callable[[Mapping[str, Any]], float]:
    entity = build_entity(key="case", plural="cases", label="Case", is_person=True)
    system = TaxBenefitSystem([entity])
    common = {"value_type": float, "entity": entity, "definition_period": DateUnit.YEAR}
    for name in (*_AMOUNTS, "counts_claims"):
        system.add_variable(type(name, (Variable,), dict(common)))
    for formula in (_actual_loss_ratio, _z, _adjusted_loss_ratio, _max_rate):
        system.add_variable(type(formula.__name__[1:], (Variable,), {**common, "formula": formula}))

    def calculate(case: Mapping[str, Any]) -> float:
        simulation = SimulationBuilder().build_default_simulation(system, 1)
        simulation.trace = True
        for name in _AMOUNTS:
            simulation.set_input(name, "2025", [case[name]])
        simulation.set_input("counts_claims", "2025", [case["basis"] == "claim_count"])
        return float(simulation.calculate("max_rate", "2025")[0])

    return calculate


if __name__ == "__main__":
    print(engine()(cases(1)[0]))
