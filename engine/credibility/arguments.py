"""Checks on what callers pass, so that bad input is refused by name instead of coming back as NaN."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ..core.errors import InputError, Problem

Floats = NDArray[np.float64]


def require(holds: Any, name: str, message: str) -> None:
    if not np.all(holds):
        raise InputError(Problem(message, name))


def finite(name: str, values: ArrayLike) -> Floats:
    try:
        array = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError(Problem("wanted numbers", name)) from None
    require(np.isfinite(array), name, "holds a blank or infinite value")
    return array


def not_negative(name: str, values: ArrayLike) -> Floats:
    array = finite(name, values)
    require(array >= 0, name, "must not be negative")
    return array


def positive(name: str, values: ArrayLike) -> Floats:
    array = finite(name, values)
    require(array > 0, name, "must be above 0")
    return array


def unit_interval(name: str, values: ArrayLike) -> Floats:
    array = finite(name, values)
    require((array >= 0) & (array <= 1), name, "must be a fraction from 0 to 1")
    return array


def open_fraction(name: str, value: float) -> float:
    require(0 < value < 1, name, f"found {value}; wanted a fraction above 0 and below 1")
    return value


def aligned(**arrays: ArrayLike) -> list[Floats]:
    """The arrays at one length, with a single number standing for every row."""
    try:
        return list(np.broadcast_arrays(*(np.atleast_1d(np.asarray(array, np.float64)) for array in arrays.values())))
    except ValueError:
        raise InputError(Problem("wanted the same number of values in each", ", ".join(arrays))) from None


def grouping(group: ArrayLike, length: int) -> tuple[NDArray[np.intp], "pd.Index[Any]"]:
    """Each row's group as a number, and the labels in the order in which they first appear."""
    codes, labels = pd.Series(group).factorize()
    require(len(codes) == length, "group", "wanted one label for each row")
    require(codes >= 0, "group", "holds a blank label")
    return codes, pd.Index(list(labels), name="group", dtype=object, tupleize_cols=False)


def sum_by(codes: NDArray[np.intp], values: Floats) -> Floats:
    return np.asarray(np.bincount(codes, values), np.float64)


def quotient(top: ArrayLike, bottom: ArrayLike, otherwise: float = 0.0) -> Floats:
    """top / bottom where the bottom is above zero."""
    above, below = np.broadcast_arrays(np.asarray(top, np.float64), np.asarray(bottom, np.float64))
    result: Floats = np.divide(above, below, out=np.full(above.shape, otherwise), where=below > 0)
    return result
