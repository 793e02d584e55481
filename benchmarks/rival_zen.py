"""California's calculation as a ZEN decision graph."""

import json
from collections.abc import Callable, Mapping
from itertools import pairwise

import zen

from .california import CLAIMS, FACTORS, LIFE_YEARS, PRESUMPTIVE_LOSS_RATIO, PRIMA_FACIE_RATE


def _expressions(name: str, **formulas: str) -> dict[str, object]:
    listed = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
    return {"id": name, "name": name, "type": "expressionNode", "content": {"passThrough": True, "expressions": listed}}


def engine() -> Callable[[Mapping[str, object]], float]:
    rows = [
        {"_id": f"{measure}{bound}", "measure": f'"{measure}"', "exposure": f">= {bound}", "z": str(z)}
        for measure, bounds in (("life", LIFE_YEARS), ("claims", CLAIMS))
        for bound, z in reversed(list(zip(bounds, FACTORS, strict=True)))
    ]
    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": name, "name": name, "field": name} for name in ("measure", "exposure")],
        "outputs": [{"id": "z", "name": "z", "field": "z"}],
        "rules": rows,
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        _expressions(
            "experience",
            plr=str(PRESUMPTIVE_LOSS_RATIO),
            pfr=str(PRIMA_FACIE_RATE),
            alr="incurred_claims / earned_premium",
            measure='basis == "claim_count" and $.alr >= 0.45 ? "claims" : "life"',
            exposure='$.measure == "claims" ? claim_count : life_years',
        ),
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        _expressions(
            "rate",
            clr="z * alr + (1 - z) * plr",
            outcome='$.clr <= plr - 0.05 ? "decrease" : $.clr >= plr + 0.05 ? "increase" : "no_change"',
            max_rate='$.outcome == "decrease" ? pfr * (1 - (plr - $.clr)) '
            ': $.outcome == "increase" ? pfr * (1 + 1.2 * ($.clr - plr)) : pfr',
        ),
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": f"to-{b['id']}", "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda case: float(decision.evaluate(case, {"trace": True})["result"]["max_rate"])
