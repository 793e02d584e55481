"""Sections 3.7 and 3.8 of the Academy's Credibility Practice Note."""

import pytest

from ratefile import InputError, credibility
from ratefile.credibility.bayes import beta_prior


def test_no_claims_in_a_million():
    assert credibility.beta_binomial(0, 1_000_000, 1, 999).mean == pytest.approx(1 / 1_001_000, rel=1e-12)


def test_the_regulators_posterior_and_the_compromise():
    posterior = credibility.beta_binomial(8, 5000, 16, 3984)
    assert (posterior.a, posterior.b, posterior.z) == pytest.approx((24, 8976, 5 / 9))
    assert credibility.confidence_bound(8, 5000, 0.004) == pytest.approx(0.00307, abs=5e-6)


def test_a_prior_from_its_moments():
    assert beta_prior(0.5, 12**-0.5) == pytest.approx((1, 1))
    with pytest.raises(InputError, match=r"deviation below 0\.5"):
        beta_prior(0.5, 0.6)
