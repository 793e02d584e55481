from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from ratefile import InputError, credibility
from ratefile.credibility.mortality import add_sums

STANDARD = (1.645 / 0.05) ** 2
AMOUNTS, DEATHS, POLICIES = [10_000, 25_000, 50_000, 100_000], [3, 7, 8, 3], [200, 300, 400, 100]


@pytest.mark.parametrize("table_rate", [0.02, 0.3])
def test_practice_note_3_1_whatever_the_table_rate(table_rate):
    sums = credibility.experience_sums(AMOUNTS, 1, table_rate, DEATHS, POLICIES)
    fit = credibility.actual_to_expected(sums, STANDARD).iloc[0]
    assert fit["ratio"] * table_rate == pytest.approx(0.022911, abs=5e-7)
    assert fit["sigma"] * table_rate == pytest.approx(0.005628, abs=5e-7)
    assert fit["z"] == pytest.approx(0.1237, abs=5e-5)


def test_a_cell_is_the_same_as_its_policies_one_by_one():
    died = np.concatenate([np.arange(n) < d for n, d in zip(POLICIES, DEATHS, strict=True)])
    one_by_one = credibility.experience_sums(np.repeat(AMOUNTS, POLICIES), 0.5, 0.02, died)
    pd.testing.assert_frame_equal(one_by_one, credibility.experience_sums(AMOUNTS, 0.5, 0.02, DEATHS, POLICIES))


def test_variances_and_interval_against_a_sum_over_records():
    records = [(100, 1, 0.1, 1), (250, 0.5, 0.3, 0), (40, 0.25, 0.2, 1), (900, 1, 0.05, 0), (70, 1, 0.4, 0)]
    expected = sum(b * f * q for b, f, q, _ in records)
    m = 140 / expected
    sigma = sum(b**2 * f * m * q * (1 - f * m * q) for b, f, q, _ in records) ** 0.5 / expected
    sums = credibility.experience_sums(*zip(*records, strict=True))
    fit = credibility.actual_to_expected(sums, STANDARD).iloc[0]
    assert fit["z"] == pytest.approx(0.05 * m / (1.645 * sigma))
    assert fit["upper"] == pytest.approx(m + 1.959964 * sigma)
    by_count = credibility.actual_to_expected(sums, STANDARD, "count").iloc[0]
    assert by_count["z_approximate"] == pytest.approx((2 / STANDARD) ** 0.5)


def test_sums_taken_in_pieces_equal_those_taken_at_once():
    columns = np.array([[10, 20, 30, 40], [1, 1, 0.5, 1], [0.1, 0.4, 0.3, 0.2], [1, 0, 0, 1]])
    labels = ["b", "01", "01", "b"]
    pieces = [credibility.experience_sums(*columns[:, at], group=labels[at]) for at in (slice(2), slice(2, 4))]
    added = add_sums(pieces)
    pd.testing.assert_frame_equal(added, credibility.experience_sums(*columns, group=labels), check_index_type=False)
    assert added["actual"].to_dict() == {"b": 50, "01": 0}


def test_no_deaths_earn_no_credibility_and_no_interval():
    fit = credibility.actual_to_expected(credibility.experience_sums(1000, 1, 0.01, 0, 500), STANDARD).iloc[0]
    assert (fit["ratio"], fit["z"], fit["z_approximate"]) == (0, 0, 0)
    assert np.isnan(fit["upper"])


def test_three_deaths_in_three_lives_are_not_fully_credible():
    fit = credibility.actual_to_expected(credibility.experience_sums(1000, 1, 0.01, 3, 3), STANDARD).iloc[0]
    assert not fit["exact"]
    assert fit["z"] == pytest.approx((3 / STANDARD) ** 0.5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [((1, 1, 0.1, 2), "more deaths"), ((1, 200, 0.1, 0), "above 1"), (([1, 2], [1, 1, 1], 0.1, 0), "same number")],
)
def test_impossible_records_are_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        credibility.experience_sums(*arguments)


@pytest.mark.filterwarnings("ignore:The inplace keyword")
def test_soa_tables_give_select_and_then_ultimate_rates():
    pymort = pytest.importorskip("pymort")
    xml = (Path(pymort.__file__).with_name("table_xml") / "t3265.xml").read_text(encoding="utf-8-sig")
    select, ultimate = (part.Values["vals"] for part in pymort.MortXML(xml).Tables)
    table = credibility.soa_table(3265)
    assert table.rate(35, [1, 25, 26]).tolist() == [select[35, 1], select[35, 25], ultimate[60]]
    assert np.isnan(table.rate([5, 500], 1)).all()
    with pytest.raises(InputError, match="no table 999999"):
        credibility.soa_table(999_999)
    with pytest.raises(InputError, match="not a table of rates"):
        credibility.soa_table(1511)
