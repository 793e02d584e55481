"""A fictional carrier's national refund season, as a book.

`python -m benchmarks.season 1000 > examples/national-refunds-2025.csv` remakes the shipped one.
"""

import csv
import itertools
import random
import sys
from typing import TextIO

from ratefile.core.spelling import states

YEAR = 2025
FIRST_ISSUES = 2006
# Massachusetts, Minnesota and Wisconsin have their own plan designs.
STATES = [code for code in states() if code not in ("AS", "GU", "MP", "PR", "VI", "MA", "MN", "WI")]
TYPES = {"individual": 1.0, "group": 0.25, "individual_select": 0.15}
PLANS = {"G": 1.0, "F": 0.8, "N": 0.45, "C": 0.12, "D": 0.06, "A": 0.04, "B": 0.03}


def form(rng: random.Random, state: str, kind: str, plan: str) -> dict[str, object]:
    """Cohorts that lapse and take rate increases, with loss ratios that rise as selection wears off."""
    opened = rng.randint(2010 if plan == "N" else FIRST_ISSUES, YEAR - 2)
    size = 900_000 * random.Random(state).lognormvariate(-0.6, 0.8) * TYPES[kind] * PLANS[plan]
    level = rng.gauss(0.80, 0.12) * (1.1 if kind == "group" else 1)
    issues = {year: round(size * rng.uniform(0.6, 1.4)) for year in range(opened, YEAR + 1)}
    premium, claims, life_years = {}, {}, 0.0
    for year in issues:
        earned = {age: issues[year - age] * (1.9 * 0.93**age if age else 1) for age in range(year - opened + 1)}
        premium[year] = round(sum(earned.values()))
        claims[year] = round(
            sum(amount * level * min(0.7 + 0.08 * age, 1.05) for age, amount in earned.items()) * rng.gauss(1, 0.04)
        )
        life_years += (premium[year] - issues[year] * (year == YEAR)) / (2100 * 0.96 ** (YEAR - year))
    return {
        "id": f"{state}-{kind}-{plan}-{YEAR}".lower().replace("_", "-"),
        **{"rule": "medsupp-refund", "state": state, "type": kind, "plan": plan, "calendar_year": YEAR},
        **{"current_premium": premium.pop(YEAR), "current_claims": claims.pop(YEAR)},
        **{"new_issue_premium": issues[YEAR], "new_issue_claims": round(issues[YEAR] * level * 0.7)},
        **{"past_premium": sum(premium.values()), "past_claims": sum(claims.values())},
        **{"refunds_last_year": 0, "refunds_previous": 0, "life_years": round(life_years)},
        "premium_in_force": round(premium[YEAR - 1] * 1.1 + issues[YEAR]),
        **{f"issue_premium_{year}": issues.get(year, "") for year in range(YEAR - 1, FIRST_ISSUES - 1, -1)},
        **{"company_name": "Sunrise Example Senior Health Company", "company_naic_code": "03456"},
        **{"company_address": "1 Example Plaza", "actuary_name": "[Name of signer]"},
        **{"actuary_title": "[Title]", "actuary_phone": "555-0100"},
    }


def write_season(file: TextIO, count: int) -> None:
    rng = random.Random(YEAR)
    blocks = list(itertools.product(STATES, TYPES, PLANS))
    forms = [form(rng, *blocks[index]) for index in sorted(rng.sample(range(len(blocks)), count))]
    writer = csv.DictWriter(file, list(forms[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(forms)


if __name__ == "__main__":
    write_season(sys.stdout, int(sys.argv[1]))
