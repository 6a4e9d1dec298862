"""What a forecast learns from earlier ones: how far regions go their own way, and how wrong it gets.

Past arrays are [origin, horizon, region, …] at the `CHECKED_HORIZONS`; an outcome still to come is NaN.
"""

from statistics import NormalDist

import numpy as np

from sir_desktop.arrays import Floats, Ints
from sir_desktop.data.series import WEEK

QUANTILES = np.array([0.05, 0.25, 0.5, 0.75, 0.95])
MEDIAN = 2
CHECKED_HORIZONS = np.array([3, 7, 14, 21, 28])
MEMORY_WEEKS = 26
SMALL_COUNT = 50.0  # below about this, errors grow with the root of a count; above, with the count

_NORMAL = np.array([NormalDist().inv_cdf(quantile) for quantile in QUANTILES])
_LEVELS = np.array([0.9, 0.5])
_USUAL_WIDTHS = np.array([0.55, 0.21])  # half the 90% and 50% bands a week ahead, on the even scale
_USUAL_GROWTH = 0.7  # the power of the horizon with which they widen
_USUAL_WEEKS = 4  # how many weeks of the user's own errors the usual widths are worth
_POOLED_WEEKS = 20  # likewise, all regions' errors against one region's own
_DECISIVE_LOSS = 0.3  # a candidate's weight falls by e for this much extra error, in whole weeks' errors


def candidate_weights(past: Floats, outcomes: Floats) -> Floats:
    """[candidate], the last axis of `past`: more for those with less error. Each week counts alike."""
    errors = np.nansum(np.abs(past - outcomes[..., None]), axis=2)
    relative = errors / np.maximum(errors.mean(axis=-1, keepdims=True), 1e-9)
    losses = relative.mean(axis=1).sum(axis=0)
    weights = np.exp((losses.min() - losses) / _DECISIVE_LOSS)
    return weights / weights.sum()


def with_bands(medians: Floats, horizons: Ints, past: Floats, outcomes: Floats) -> Floats:
    """[quantile, horizon, region]: `medians` with bands as wide as the errors of `past` call for."""
    errors = np.abs(_even(past) - _even(outcomes))
    # Weeks without cases are forecast without error, and would narrow the bands of the weeks that matter.
    errors[(past < 0.5) & (outcomes == 0)] = np.nan
    difficulty = _difficulty(errors)
    outer, inner = _half_widths(errors / difficulty, horizons)
    steps = np.array([-outer, -inner, 0 * inner, inner, outer])[..., None] * difficulty
    bands = SMALL_COUNT * np.sinh(np.maximum(_even(medians) + steps, 0) / 2) ** 2
    # No band is narrower than the chance in counting the days to come.
    unreported = np.sqrt(np.minimum(horizons / WEEK, 1))[:, None]
    chance = np.maximum(np.sqrt(medians) + _NORMAL[:, None, None] * unreported / 2, 0) ** 2
    bands[:MEDIAN] = np.minimum(np.minimum(bands, chance), medians)[:MEDIAN]
    bands[MEDIAN:] = np.maximum(np.maximum(bands, chance), medians)[MEDIAN:]
    bands[MEDIAN] = medians
    return bands


def _even(cases: Floats) -> Floats:
    """The scale on which errors are about equally large: a root for small counts, the logarithm for large."""
    return 2 * np.arcsinh(np.sqrt(cases / SMALL_COUNT))


def _difficulty(errors: Floats) -> Floats:
    """[region]: its errors against all regions', drawn toward 1."""
    known = np.isfinite(errors)
    typical = np.nansum(errors, axis=(0, 2)) / np.maximum(known.sum(axis=(0, 2)), 1)
    relative = np.nansum(errors / np.maximum(typical, 1e-9)[:, None], axis=(0, 1))
    pooled = _POOLED_WEEKS * len(CHECKED_HORIZONS)
    return (relative + pooled) / (known.sum(axis=(0, 1)) + pooled)


def _half_widths(errors: Floats, horizons: Ints) -> Floats:
    """[level, horizon]: past errors' quantiles, drawn toward the usual widths while there are few."""
    checked, factors = [], []
    for horizon, of_horizon in zip(CHECKED_HORIZONS, errors.swapaxes(0, 1), strict=True):
        known = np.isfinite(of_horizon)
        if weeks := known.any(axis=1).sum():
            own = np.quantile(of_horizon[known], _LEVELS, method="weibull") / _usual(horizon)[:, 0]
            checked.append(horizon)
            factors.append((weeks * own + _USUAL_WEEKS) / (weeks + _USUAL_WEEKS))
    if not checked:
        return _usual(horizons)
    outer, inner = _usual(horizons) * [np.interp(horizons, checked, row) for row in np.transpose(factors)]
    return np.array([outer, np.minimum(inner, outer)])


def _usual(horizons: Ints) -> Floats:
    return _USUAL_WIDTHS[:, None] * (horizons / WEEK) ** _USUAL_GROWTH
