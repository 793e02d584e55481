"""Mortality credibility, margins and grading under the NAIC Valuation Manual. Every number is read from its tables."""

import csv
import functools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..core.resources import JURISDICTIONS
from .arguments import Floats, not_negative, positive, require, unit_interval

Method = Literal["limited-fluctuation", "buhlmann"]


@functools.cache
def _rows(name: str) -> dict[str, dict[str, str]]:
    """A table's rows by their first cell."""
    with (JURISDICTIONS / "naic" / "vm20" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return {row.pop(next(iter(row))): row for row in csv.DictReader(file)}


def vm20_sources() -> Mapping[str, Mapping[str, str]]:
    """The label, citation, edition, evidence mark and remark of each part."""
    return _rows("sources")


def vm20_parameter(name: str) -> float:
    return float(_rows("parameters")[name]["value"])


def _band(bands: Mapping[str, object], value: int) -> str:
    """Which of headings such as 20-22, 98 and 99+ holds the value."""

    def holds(band: str) -> bool:
        low, _, high = band.rstrip("+").partition("-")
        return int(low) <= value <= (math.inf if band.endswith("+") else int(high or low))

    return next(filter(holds, bands))


def vm20_buhlmann(a: ArrayLike, b: ArrayLike, c: ArrayLike) -> Floats:
    """The prescribed approximation, from `experience_sums`' expected, b and c. Actual deaths do not enter it."""
    expected = positive("a", a)
    spread = vm20_parameter("buhlmann_b") * not_negative("b", b) - vm20_parameter("buhlmann_c") * not_negative("c", c)
    require(spread > 0, "expected_rate", "the rates are so near 1 that the Bühlmann approximation gives no factor")
    return expected / (expected + spread / (vm20_parameter("buhlmann_a") * expected))


def vm20_percent(z: float) -> int | None:
    """The whole percent at which the tables are read, or None if company rates may not be used.

    The floor is tested before rounding, and a tie rounds up. The manual settles neither.
    """
    if float(unit_interval("z", z)) < vm20_parameter("least_credibility"):
        return None
    return int((Decimal(str(float(z))) * 100).to_integral_value(ROUND_HALF_UP))


def vm20_margins(method: Method, z: float) -> dict[str, float]:
    """The least margins on company rates by band of attained age. Empty if company rates may not be used."""
    require(method in ("limited-fluctuation", "buhlmann"), "method", "wanted limited-fluctuation or buhlmann")
    percent = vm20_percent(z)
    rows = _rows(f"margins-{method}")
    return {} if percent is None else {ages: _fraction(row[_band(row, percent)]) for ages, row in rows.items()}


def vm20_industry_margins() -> dict[str, float]:
    return {ages: _fraction(row["margin"]) for ages, row in _rows("margins-industry").items()}


def margin_at(margins: Mapping[str, float], attained_age: int) -> float:
    require(bool(margins), "z", "the credibility is too low for company rates, so they have no margin")
    require(attained_age >= 0 and attained_age % 1 == 0, "attained_age", "wanted a whole number of years")
    return margins[_band(margins, attained_age)]


def _fraction(percent: str) -> float:
    return float(Decimal(percent) / 100)


def last_sufficient_duration(claims_by_duration: Mapping[int, float]) -> int:
    """The last policy duration with enough claims, whatever dips come before it; 0 if there is none."""
    enough = vm20_parameter("sufficient_claims")
    return max((int(duration) for duration, claims in claims_by_duration.items() if claims >= enough), default=0)


@dataclass(frozen=True)
class GradingRow:
    """The manual's columns A, B and C: the cap on the sufficient data period, and the years after it."""

    band: str
    cap: int
    years_to_begin: int
    years_to_end: int


def vm20_grading_row(z: float) -> GradingRow | None:
    percent = vm20_percent(z)
    if percent is None:
        return None
    band = _band(_rows("grading"), percent)
    return GradingRow(band, *(int(_rows("grading")[band][column]) for column in "ABC"))


@dataclass(frozen=True)
class Grading:
    """Policy durations, from issue. Company rates count in full through `start`, and not at all after `end`."""

    sufficient_data_period: int
    latest_start: int
    latest_end: int
    start: int
    end: int

    def company_weight(self, duration: ArrayLike) -> Floats:
        return np.clip((self.end + 1 - positive("duration", duration)) / (self.end + 1 - self.start), 0.0, 1.0)


def vm20_grading(
    z: float, last_duration: int, issue_age: int, start: int | None = None, end: int | None = None
) -> Grading:
    """`start` and `end` are the company's choices, E and G. Each defaults to the latest that is allowed."""
    not_negative("last_duration", last_duration)
    not_negative("issue_age", issue_age)
    row = vm20_grading_row(z) or GradingRow("", 0, 0, 0)
    period = min(row.cap, last_duration)
    years_left = max(int(vm20_parameter("limiting_age")) - issue_age, 0)
    latest_start, latest_end = (min(period + years, years_left) for years in (row.years_to_begin, row.years_to_end))
    end = latest_end if end is None else end
    require(
        0 <= end <= latest_end, "end", f"found {end}; company rates may count through duration {latest_end} at most"
    )
    limit = min(latest_start, end)
    start = limit if start is None else start
    require(0 <= start <= limit, "start", f"found {start}; full weight may last through duration {limit} at most")
    return Grading(period, latest_start, latest_end, start, end)
