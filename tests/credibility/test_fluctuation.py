"""Expected figures are those of the Academy's Credibility Practice Note (2008) unless another source is named."""

import numpy as np
import pytest

from ratefile import InputError, credibility
from ratefile.credibility.fluctuation import claims_to_reach, implied_margin, implied_probability, severity_loading


@pytest.mark.parametrize(("margin", "standard"), [(0.05, 1082.2), (0.03, 3006.2)])
def test_full_standards_of_the_risks_paper(margin, standard):
    assert credibility.full_credibility_standard(0.9, margin) == pytest.approx(standard, abs=0.05)


def test_the_common_sense_actuary():
    assert 1082 * severity_loading(0.7) == pytest.approx(1612, abs=0.5)
    assert credibility.square_root_rule([50, 100], 1082) == pytest.approx([0.21, 0.30], abs=0.005)
    assert np.ceil(credibility.years_to_reach(0.5, 50, 1082)) == 6
    assert credibility.years_to_reach(0.5, 50, 1612) == pytest.approx(8.06)


def test_two_hundred_claims_are_within_ten_percent_84_percent_of_the_time():
    assert implied_probability(200, 0.10) == pytest.approx(0.84, abs=0.005)
    assert implied_margin(3007, 0.9) == pytest.approx(0.03, abs=1e-5)


def test_the_table_of_claims_for_each_factor():
    claims = claims_to_reach(np.arange(1, 11) / 10, 3007)
    assert claims.round().tolist() == [30, 120, 271, 481, 752, 1083, 1473, 1924, 2436, 3007]


def test_the_square_root_rule_stops_at_one():
    assert credibility.square_root_rule([0, 1082, 5000], 1082).tolist() == [0, 1, 1]


def test_a_mortality_ratio_with_a_known_variance():
    z = credibility.limited_fluctuation(0.9506, 0.0011**0.5, credibility.full_credibility_standard(0.95, 0.05))
    assert z == pytest.approx(0.7312, abs=5e-5)
    assert credibility.blend(0.7306, 0.9506, 1) == pytest.approx(0.9638, abs=2e-4)


def test_the_normalised_method():
    z = credibility.square_root_rule([69, 443, 835, 1347], 3007)
    assert z == pytest.approx([0.1515, 0.3838, 0.5270, 0.6693], abs=5e-5)
    expected = [15713, 180477, 281162]
    method = credibility.normalised_method([6932, 67840, 149044], expected, z[:3], z[3], [0.4296, 0.7, 0.8])
    assert method.factor == pytest.approx(0.90729, abs=5e-6)
    assert method.estimate == pytest.approx([0.3914, 0.5222, 0.5968], abs=5e-5)
    assert method.estimate @ expected == pytest.approx(268196, abs=1)


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: credibility.full_credibility_standard(90), "probability"),
        (lambda: credibility.full_credibility_standard(1), "probability"),
        (lambda: credibility.full_credibility_standard(0.9, 0), "margin"),
        (lambda: credibility.square_root_rule([1, np.nan], 1082), "claims"),
        (lambda: credibility.square_root_rule(-1, 1082), "claims"),
        (lambda: credibility.blend(1.2, 1, 1), "z"),
        (lambda: credibility.years_to_reach(0.5, 0, 1082), "claims_per_year"),
    ],
)
def test_bad_arguments_are_refused_by_name(call, name):
    with pytest.raises(InputError, match=f"^{name}: "):
        call()
