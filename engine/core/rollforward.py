"""Next year's filing from this year's, as the rule's `rollforward` section describes it."""

import re
from typing import Any

from .calculation import Calculation
from .errors import InputError, Problem
from .filing import Filing, Origin
from .numbers import decimal_text


def next_filing(calculation: Calculation) -> Filing:
    """Holds what carries over. The new year's own figures are left for the filer."""
    rule, filing = calculation.definition, calculation.filing
    plan = rule.spec.rollforward
    if plan is None:
        raise InputError(filing.origin.locate(Problem(f"{rule.id} has nothing that rolls forward", "rule")))

    def figure(formula: str) -> str:
        return decimal_text(rule.value(formula, calculation.display.values))

    inputs: dict[str, Any] = {name: str(calculation.exact(name)) for name in plan.same}
    inputs |= {name: figure(carry.formula) for name, carry in plan.carry.items()}
    remarks = []
    if plan.append and calculation.holds(plan.append.when):
        columns = {name: calculation.exact(key) or () for name, key in rule.names.columns[plan.append.to].items()}
        rows = [
            dict(zip(columns, map(decimal_text, cells), strict=True)) for cells in zip(*columns.values(), strict=True)
        ]
        inputs[plan.append.to] = [*rows, {name: figure(formula) for name, formula in plan.append.row.items()}]
    elif plan.append:
        remarks.append(f"{filing.id}: no {plan.append.to} were given, so none are carried; fill them in")
    period, next_period = decimal_text(calculation.exact(plan.period)), inputs[plan.period]
    next_id, replaced = re.subn(rf"(?<!\d){period}(?!.*{period})(?!\d)", next_period, filing.id)
    changes = {"id": next_id if replaced else f"{filing.id}-{next_period}", "inputs": inputs}
    cleared: dict[str, Any] = {"effective_date": None, "report_date": None, "narrative": {}, "filed": {}}
    return filing.model_copy(update={**changes, **cleared, "origin": Origin(remarks=tuple(remarks))})
