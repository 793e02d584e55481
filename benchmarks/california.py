"""The cases, and the figures of the rule, that the rival engines are given: closed-end single life, Class B."""

import random

PRESUMPTIVE_LOSS_RATIO = 0.5447
PRIMA_FACIE_RATE = 0.51
LIFE_YEARS = (0, 1800, 2400, 3000, 4600, 5600, 6600, 7600, 9600, 11600, 14600, 17600, 20600, 25600, 30600, 40000)
CLAIMS = (0, 9, 12, 15, 23, 28, 33, 38, 48, 58, 73, 88, 103, 128, 153, 200)
FACTORS = (0, 0.25, 0.30, 0.35, 0.45, 0.50, 0.55, 0.60, 0.65, 0.70, 0.75, 0.80, 0.85, 0.90, 0.95, 1)


def cases(count: int) -> list[dict[str, str | int]]:
    rng = random.Random(1)
    found: list[dict[str, str | int]] = []
    for _ in range(count):
        life_years = rng.randint(500, 45_000)
        premium = life_years * rng.randint(35, 50)
        choices = {"coverage": "life", "class": "B", "basis": rng.choice(["life_years", "claim_count"])}
        amounts = {"earned_premium": premium, "incurred_claims": round(premium * rng.uniform(0.25, 0.9))}
        found.append(
            {**choices, **amounts, "life_years": life_years, "claim_count": life_years // rng.randint(150, 250)}
        )
    return found
