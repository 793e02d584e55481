"""Expected figures are read from VM-20 9.C of January 1, 2024."""

import numpy as np
import pytest

from ratefile import InputError, credibility
from ratefile.credibility.vm20 import last_sufficient_duration, margin_at, vm20_grading_row, vm20_percent


def test_issue_age_35_at_96_percent_has_nine_sixteenths_at_duration_47():
    grading = credibility.vm20_grading(0.96, 30, 35)
    assert (grading.sufficient_data_period, grading.start, grading.end) == (30, 40, 55)
    assert grading.company_weight([1, 40, 41, 47, 55, 56, 90]).tolist() == [1, 1, 15 / 16, 9 / 16, 1 / 16, 0, 0]


@pytest.mark.parametrize(
    ("z", "last", "age", "figures"),
    [
        (0.25, 30, 35, (10, 12, 18)),
        (0.96, 30, 55, (30, 40, 45)),
        (0.96, 30, 70, (30, 30, 30)),
        (0.96, 30, 104, (30, 0, 0)),
        (0.20, 0, 35, (0, 2, 8)),
        (0.1999, 30, 35, (0, 0, 0)),
    ],
)
def test_the_period_is_capped_by_the_table_and_by_age(z, last, age, figures):
    grading = credibility.vm20_grading(z, last, age)
    assert (grading.sufficient_data_period, grading.start, grading.end) == figures


def test_the_company_may_grade_earlier_but_not_later():
    assert credibility.vm20_grading(0.96, 30, 35, 10, 19).company_weight(15) == 0.5
    assert credibility.vm20_grading(0.96, 30, 35, end=20).start == 20
    for choice in ({"start": 41}, {"end": 56}, {"start": 30, "end": 29}):
        with pytest.raises(InputError, match="at most"):
            credibility.vm20_grading(0.96, 30, 35, **choice)


def test_the_last_sufficient_duration_ignores_an_earlier_dip():
    assert last_sufficient_duration({1: 80, 2: 12, 3: 50, 4: 49}) == 3
    assert last_sufficient_duration({1: 49}) == 0


@pytest.mark.parametrize(("z", "percent"), [(0.195, None), (0.2, 20), (0.2249, 22), (0.285, 29), (0.575, 58), (1, 100)])
def test_rounding(z, percent):
    assert vm20_percent(z) == percent


@pytest.mark.parametrize(
    ("method", "z", "age", "margin"),
    [
        ("buhlmann", 0.20, 45, 0.204),
        ("buhlmann", 0.225, 46, 0.200),
        ("buhlmann", 0.98, 60, 0.029),
        ("buhlmann", 1.0, 106, 0.006),
        ("limited-fluctuation", 0.92, 0, 0.044),
        ("limited-fluctuation", 0.93, 105, 0.012),
    ],
)
def test_margins_on_the_edges_of_their_bands(method, z, age, margin):
    assert margin_at(credibility.vm20_margins(method, z), age) == margin


@pytest.mark.parametrize("method", ["buhlmann", "limited-fluctuation"])
def test_every_percent_has_margins_that_never_rise_and_a_grading_row(method):
    table = np.array([list(credibility.vm20_margins(method, z / 100).values()) for z in range(20, 101)])
    assert table.shape == (81, 32)
    assert (np.diff(table, axis=0) <= 0).all()
    assert (np.diff(table, axis=1) <= 0).all()
    assert (table[0] <= list(credibility.vm20_industry_margins().values())).all()
    caps = [vm20_grading_row(z / 100).cap for z in range(20, 101)]
    assert caps == sorted(caps)


def test_the_buhlmann_approximation():
    a, b, c = 790_000, 44_150_000_000, 883_000_000
    assert credibility.vm20_buhlmann(a, b, c) == pytest.approx(a / (a + (1.09 * b - 1.204 * c) / (0.019604 * a)))
