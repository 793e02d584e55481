"""Hachemeister's (1975) claims data, against the results of R's actuar 3.3-2."""

from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from ratefile import InputError, credibility

DATA = pd.read_csv(ROOT / "examples" / "studies" / "hachemeister.csv")


def test_hachemeister_agrees_with_actuar():
    fit = credibility.buhlmann_straub(DATA["group"], DATA["ratio"], DATA["weight"])
    structure = (1683.7134370473, 89638.7262327551, 139120025.92528549)
    assert (fit.collective, fit.between, fit.within) == pytest.approx(structure, rel=1e-12)
    z = [0.9847404019, 0.9276352180, 0.8984753552, 0.7279092094, 0.9587911494]
    assert fit.groups["z"].tolist() == pytest.approx(z, abs=1e-10)
    estimates = [2055.1653500649, 1523.7062780125, 1793.4436036813, 1442.9665490160, 1603.2854044617]
    assert fit.groups["estimate"].tolist() == pytest.approx(estimates, abs=1e-9)


def test_unweighted_agrees_with_actuar():
    first = credibility.buhlmann_straub(DATA["group"], DATA["ratio"]).groups.iloc[0]
    assert (first["z"], first["estimate"]) == pytest.approx((0.9496143051, 2044.0409926102), abs=1e-9)


def test_an_unbalanced_panel_worked_by_hand():
    # Means 3 and 10 with weights 4 and 2; v = (1×9 + 3×1) / 1 = 12; M = 16/3; a = (196/3 − 12) / (8/3) = 20.
    fit = credibility.buhlmann_straub(list("aabb"), [0, 4, 10, 99], [1, 3, 2, 0], "exposure-weighted")
    assert (fit.within, fit.between, fit.collective) == pytest.approx((12, 20, 16 / 3))
    assert fit.groups["z"].tolist() == pytest.approx([20 / 23, 10 / 13])
    assert fit.groups["estimate"]["a"] == pytest.approx(20 / 23 * 3 + 3 / 23 * 16 / 3)


def test_a_negative_variance_between_groups_gives_no_credibility():
    fit = credibility.buhlmann_straub(list("aabb"), [1, 9, 2, 10])
    assert fit.between < 0
    assert fit.k is None
    assert fit.groups[["z", "estimate"]].to_numpy().tolist() == [[0, 5.5], [0, 5.5]]


def test_identical_ratios_give_no_credibility():
    fit = credibility.buhlmann_straub(list("aabbcc"), [0.1] * 6, [3, 7, 11, 13, 0.3, 17])
    assert fit.groups["z"].tolist() == [0, 0, 0]


@pytest.mark.parametrize(("groups", "message"), [("aa", "one group"), ("ab", "one period")])
def test_too_little_data_is_refused(groups, message):
    with pytest.raises(InputError, match=message):
        credibility.buhlmann_straub(list(groups), [1, 2])


def test_the_binomial_form_of_practice_note_3_2():
    fit = credibility.buhlmann_binomial(["first", "second"], [1000, 2000], [21, 69], "exposure-weighted")
    assert (fit.within, fit.between) == pytest.approx((0.029079, 0.000069316), rel=1e-5)
    assert fit.groups.loc["first", ["z", "estimate"]].tolist() == pytest.approx([0.70447, 0.023660], rel=2e-5)


def test_greatest_accuracy_against_the_printed_formula_in_fractions():
    e, b, c = (list(map(Fraction, values)) for values in ([40, 90, 25], [130, 200, 110], [3, 5, 2]))
    actual, t = [70, 60, 10], sum(e)
    mu = sum(actual) / t
    b_term, c_term = (sum(x / y for x, y in zip(values, e, strict=True)) - sum(values) / t for values in (b, c))
    spread = sum(y * (x / y - mu) ** 2 for x, y in zip(actual, e, strict=True))
    s2 = (spread - mu * b_term + mu**2 * c_term) / (t - sum(y**2 for y in e) / t - c_term)
    z = [float(e[h] / (e[h] + (mu * b[h] - (mu**2 + s2) * c[h]) / (s2 * e[h]))) for h in range(3)]
    fit = credibility.greatest_accuracy(actual, e, b, c)
    assert fit.z == pytest.approx(z, rel=1e-12)
    assert fit.estimate[0] == pytest.approx(z[0] * 1.75 + (1 - z[0]) * 140 / 155)


def test_greatest_accuracy_recovers_a_known_variance():
    random = np.random.default_rng(1)
    lives, rate = np.array([300, 1000, 5000, 800, 2500]), 0.1
    deaths = random.binomial(lives, rate * random.uniform(0.7, 1.3, (20_000, 5)))
    fit = credibility.greatest_accuracy(deaths, lives * rate, lives * rate, lives * rate**2)
    assert fit.variance.mean() == pytest.approx(0.6**2 / 12, rel=0.02)
    assert (fit.z[fit.variance < 0] == 0).all()
    assert (fit.variance < 0).any()
