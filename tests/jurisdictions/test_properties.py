"""Seeded properties: credibility is well behaved, and a case exactly on a threshold goes as fractions say."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jurisdictions.case_files import Variation, case_files, spec_of

import ratefile

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=40)

EXPOSURES = ("life_years", "claim_count", "policies_in_force", "subscribers")
# Spread over every order of size at which some rule's credibility moves.
sizes = st.sampled_from([1, 250, 2500, 80_000]).flatmap(lambda most: st.decimals(0, most, places=2))
two_sizes = st.tuples(sizes, sizes).map(sorted)
# A factor of 7, 11 or 13 in the premium keeps nearly every loss ratio from terminating.
scales = st.builds(lambda prime, size: prime * size, st.sampled_from([7, 11, 13]), st.integers(1, 9999))
CENT = Fraction(1, 100)


def sized(rule_id: str, variation: Variation, size: Decimal) -> ratefile.Calculation:
    """The case file's base, with every measure of exposure that it has set to one size."""
    inputs = case_files()[rule_id].inputs(variation)
    inputs |= {name: size for name in EXPOSURES if name in inputs}
    return ratefile.calculate({"rule": rule_id, "inputs": inputs, "readings": variation.readings})


def variations(rule_id: str) -> list[Variation]:
    """The base, under each reading, and at each column of the rule's step tables."""
    readings = spec_of(rule_id).readings.items()
    return [
        Variation(),
        *(Variation(readings={name: option}) for name, reading in readings for option in reading.options),
        *(column for table in case_files()[rule_id].brackets for column in table.columns),
    ]


@pytest.mark.parametrize("rule_id", [rule_id for rule_id in case_files() if "z" in spec_of(rule_id).results])
@seeded
@given(pair=two_sizes)
def test_z_lies_within_0_and_1_and_never_falls_as_exposure_grows(rule_id: str, pair: list[Decimal]) -> None:
    for variation in variations(rule_id):
        smaller, larger = (sized(rule_id, variation, size).exact("z") for size in pair)
        assert 0 <= smaller <= larger <= 1


@pytest.mark.parametrize("rule_id", [rule_id for rule_id in case_files() if "z" in spec_of(rule_id).results])
def test_z_runs_from_none_to_full(rule_id: str) -> None:
    for variation in variations(rule_id):
        assert [sized(rule_id, variation, Decimal(size)).exact("z") for size in (0, 10**9)] == [0, 1]


@pytest.mark.parametrize(
    ("rule_id", "allowance", "credible_from"),
    [("medsupp-refund", "tolerance", Decimal("500.01")), ("us-mlr", "credibility_adjustment", Decimal(1000))],
)
@seeded
@given(pair=two_sizes)
def test_an_allowance_never_rises_as_exposure_grows(
    rule_id: str, allowance: str, credible_from: Decimal, pair: list[Decimal]
) -> None:
    smaller, larger = (sized(rule_id, Variation(), credible_from + size).exact(allowance) for size in pair)
    assert 0 <= larger <= smaller <= Fraction("0.15")


def written(value: Fraction) -> str:
    scaled = value * 10**12
    assert scaled.denominator == 1, f"{value} cannot be written in a filing"
    return format(Decimal(scaled.numerator).scaleb(-12), "f")


def around(rule_id: str, name: str, on: Fraction, **inputs: Any) -> list[str]:
    """The outcomes with one amount a cent under, on and a cent over a figure."""
    texts = {key: written(value) if isinstance(value, Fraction) else value for key, value in inputs.items()}
    base = case_files()[rule_id].base | texts
    filings = ({"rule": rule_id, "inputs": base | {name: written(on + step)}} for step in (-CENT, 0, CENT))
    return [ratefile.calculate(filing).outcome for filing in filings]


def claims_for(adjusted: Fraction, z: Fraction, complement: Fraction, premium: Fraction) -> Fraction:
    return (adjusted - (1 - z) * complement) / z * premium


# Life years and the Z that they earn in every credit table. Dividing by any of these leaves a recurring decimal.
credit_rows = st.sampled_from(
    [(size, Fraction(z)) for size, z in [(6600, "0.55"), (7600, "0.6"), (9600, "0.65"), (11600, "0.7"), (25600, "0.9")]]
)


@seeded
@given(row=credit_rows, scale=scales, lives=st.sampled_from([("single", "0.5447"), ("joint", "0.5424")]))
def test_california_thresholds(row: tuple[int, Fraction], scale: int, lives: tuple[str, str]) -> None:
    (life_years, z), presumptive = row, Fraction(lives[1])
    premium = 100 * z * scale
    for margin, outcomes in (
        (Fraction("-0.05"), ["decrease", "decrease", "no_change"]),
        (Fraction("0.05"), ["no_change", "increase", "increase"]),
    ):
        claims = claims_for(presumptive + margin, z, presumptive, premium)
        inputs = {"earned_premium": premium, "life_years": life_years, "lives": lives[0]}
        assert around("ca-credit", "incurred_claims", claims, **inputs) == outcomes


@seeded
@given(row=credit_rows, scale=scales, cents=st.integers(66, 99))
def test_texas_floor(row: tuple[int, Fraction], scale: int, cents: int) -> None:
    (life_years, z), proposed = row, cents * CENT
    premium = 100 * z * scale
    claims = claims_for(Fraction("0.48") * proposed / Fraction("0.50"), z, Fraction("0.60"), premium)
    inputs = {"earned_premium": premium, "life_years": life_years, "proposed_rate": proposed}
    outcomes = around("tx-credit", "incurred_claims", claims, **inputs)
    assert outcomes == ["fails_standard", "meets_standard", "meets_standard"]


@seeded
@given(row=credit_rows, scale=scales)
def test_minnesota_rounds_an_exact_tie_up(row: tuple[int, Fraction], scale: int) -> None:
    life_years, z = row
    premium = 100 * z * scale
    claims = claims_for(Fraction("0.505"), z, Fraction("0.50"), premium)
    outcomes = around("mn-credit", "incurred_claims", claims, earned_premium=premium, life_years=life_years)
    assert outcomes == ["no_change", "increase", "increase"]


@seeded
@given(z=st.sampled_from(["0.3", "0.35", "0.6", "0.7", "0.9"]).map(Fraction), scale=scales)
def test_north_carolina_corridor(z: Fraction, scale: int) -> None:
    premium = 100 * z * scale
    inputs = {"earned_premium": premium, "claim_count": 1082 * z * z, "class_claim_count": 1082}
    for factor, outcomes in (
        (Fraction("0.95"), ["decrease", "decrease", "no_change"]),
        (Fraction("1.05"), ["no_change", "increase", "increase"]),
    ):
        claims = claims_for(factor * Fraction("0.60"), z, Fraction("0.55"), premium)
        assert around("nc-credit", "incurred_claims", claims, **inputs) == outcomes


@seeded
@given(claim_count=st.integers(1, 1081), scale=scales)
def test_north_carolina_unemployment_with_an_irrational_z(claim_count: int, scale: int) -> None:
    inputs = {"earned_premium": scale, "claim_count": claim_count}
    outcomes = around("nc-credit-unemployment", "incurred_claims", Fraction("0.60") * scale, **inputs)
    assert outcomes == ["fails_standard", "meets_standard", "meets_standard"]


@seeded
@given(scale=scales, joint=scales)
def test_maine_as_expected(scale: int, joint: int) -> None:
    inputs = {"earned_premium": scale, "joint_earned_premium": joint, "joint_incurred_claims": 0}
    expected = Fraction("0.63") * scale + Fraction("0.75") * joint
    assert around("me-credit-life", "incurred_claims", expected, **inputs) == ["decrease", "no_change", "increase"]


@seeded
@given(recent=st.integers(1, 999), older=st.integers(1, 999), scale=scales)
def test_refund_gates(recent: int, older: int, scale: int) -> None:
    """Worksheet rows 1 and 2 give a recurring Ratio 1; the premium is a multiple of its denominator."""
    weights = Fraction("2.770") * recent, Fraction("4.175") * older
    benchmark = (weights[0] * Fraction("0.442") + weights[1] * Fraction("0.493")) / sum(weights)
    premium = sum(weights) * scale
    inputs = {
        **dict.fromkeys(["current_premium", "current_claims", "new_issue_premium", "new_issue_claims"], 0),
        **dict.fromkeys(["refunds_last_year", "refunds_previous"], 0),
        "past_premium": premium,
        "life_years": 2500,
        "issues": [{"year": 2024, "issue_premium": recent}, {"year": 2023, "issue_premium": older}],
    }
    on_benchmark = (benchmark - Fraction("0.075")) * premium
    outcomes = around("medsupp-refund", "past_claims", on_benchmark, premium_in_force=0, **inputs)
    assert outcomes == ["refund", "no_refund", "no_refund"]
    on_de_minimis = on_benchmark - Fraction("0.005") * premium * benchmark
    outcomes = around("medsupp-refund", "past_claims", on_de_minimis, premium_in_force=premium, **inputs)
    assert outcomes == ["refund", "refund", "no_refund"]


@seeded
@given(life_years=st.integers(1000, 2499), scale=scales)
def test_federal_ratio_rounds_an_exact_tie_up(life_years: int, scale: int) -> None:
    adjustment = Fraction("0.083") - Fraction("0.031") * Fraction(life_years - 1000, 1500)
    numerator = (Fraction("0.7995") - adjustment) * 1500 * scale
    outcomes = around("us-mlr", "numerator", numerator, denominator=1500 * scale, life_years=life_years)
    assert outcomes == ["refund", "no_refund", "no_refund"]


@seeded
@given(subscribers=st.integers(501, 1999), scale=scales)
def test_florida_hmo_at_no_change(subscribers: int, scale: int) -> None:
    z, trend = Fraction(subscribers - 500, 1500), Fraction("0.06")
    premium = (subscribers - 500) * (1 + trend) * scale
    claims = (1 - (1 - z) * trend / z) * Fraction("0.8") / (1 + trend) * premium
    inputs = {"subscribers": subscribers, "earned_premium": premium, "target_loss_ratio": "0.8"}
    outcomes = around("fl-hmo", "incurred_claims", claims, indicated_change=None, **inputs)
    assert outcomes == ["decrease", "no_change", "increase"]


@pytest.mark.parametrize("rule_id", ["fl-medsupp", "tx-medsupp"])
@seeded
@given(percents=st.tuples(st.integers(-9, -1), st.integers(0, 30), st.integers(0, 9)), scale=scales)
def test_the_future_test_at_no_change(rule_id: str, percents: tuple[int, int, int], scale: int) -> None:
    """A falling trend puts the past above the minimum, so that the future test binds."""
    trend, lapse, interest = (percent * CENT for percent in percents)
    inputs = {"medical_trend": trend, "lapse_rate": lapse, "interest_rate": interest}
    outcomes = around(
        rule_id, "incurred_claims", Fraction("0.65") * scale, earned_premium=(1 + trend) * scale, **inputs
    )
    assert outcomes == ["decrease", "no_change", "increase"]
