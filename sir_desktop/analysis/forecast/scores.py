"""How good each forecast was."""

from dataclasses import dataclass

import numpy as np

from sir_desktop.analysis.forecast.learning import MEDIAN, QUANTILES
from sir_desktop.arrays import Floats


@dataclass(frozen=True, eq=False)
class Scores:
    """Each is [origin, horizon, region], and NaN where there is no forecast or no outcome."""

    absolute_error: Floats  # of the median, in cases
    interval_score: Floats  # the weighted interval score, in cases
    in_50: Floats  # 1 where the 50% band holds the outcome, else 0
    in_90: Floats


def score(quantiles: Floats, outcomes: Floats) -> Scores:
    excess = outcomes - quantiles
    levels = QUANTILES[:, None, None, None]
    unknown = np.isnan(excess[MEDIAN])
    return Scores(
        absolute_error=np.abs(excess[MEDIAN]),
        # For a median and central intervals, that score is twice the mean quantile loss.
        interval_score=2 * np.maximum(levels * excess, (levels - 1) * excess).mean(axis=0),
        in_50=np.where(unknown, np.nan, (excess[1] >= 0) & (excess[-2] <= 0)),
        in_90=np.where(unknown, np.nan, (excess[0] >= 0) & (excess[-1] <= 0)),
    )


def mean_known(values: Floats, axis: int | tuple[int, ...] | None = None) -> Floats:
    """The mean without gaps; NaN, and no warning, where all are gaps."""
    return ratio(np.nansum(values, axis=axis), np.isfinite(values).sum(axis=axis))


def ratio(above: Floats | np.float64, below: Floats) -> Floats:
    """NaN where there is nothing to divide by."""
    return above / np.where(below > 0, below, np.nan)
