"""Whether the forecast beats persistence and whether mobility helps, and how sure that is."""

import math
from dataclasses import dataclass

import numpy as np

from sir_desktop.analysis.forecast.forecaster import Method
from sir_desktop.analysis.forecast.scores import Scores, mean_known, ratio
from sir_desktop.analysis.student import quantiles
from sir_desktop.arrays import Floats
from sir_desktop.text import tr

JUDGED = slice(2)  # the horizons of 7 and 14 days
FEWEST_ORIGINS = 8
_BLOCK_WEEKS = 4  # neighbouring origins share outcomes and waves, so they are drawn together
_DRAWS = 2000
_SEED = 0


@dataclass(frozen=True)
class ErrorRatio:
    """One model's absolute error over another's, with a 90% interval. NaN where that cannot be said."""

    value: float
    low: float
    high: float

    # An interval that is shown as reaching 1.00 does not count as clear.
    @property
    def is_lower(self) -> bool:
        return round(self.high, 2) < 1

    @property
    def is_higher(self) -> bool:
        return round(self.low, 2) > 1


@dataclass(frozen=True)
class Verdict:
    """Over all regions, 7 and 14 days ahead."""

    origins: int  # those with an outcome
    against_persistence: ErrorRatio
    against_isolated: ErrorRatio | None  # None without travel
    coverage: float  # of the 90% band

    def sentences(self) -> list[str]:
        return [*self.findings(), *self.about_bands()]

    def about_bands(self) -> list[str]:
        if not self.origins:
            return []
        return [tr("The 90% band held {share:.0%} of the outcomes.", share=self.coverage)]

    def findings(self) -> list[str]:
        if not self.origins:
            return [
                tr(
                    "Nothing can be scored: no count lies 7 or 14 days after an origin. "
                    "Start earlier, and on a weekday that has counts."
                )
            ]
        words = []
        if self.origins < FEWEST_ORIGINS:
            words.append(
                tr(
                    "The backtest has too few weeks for a verdict: {count}, where it needs {fewest}.",
                    fewest=FEWEST_ORIGINS,
                    count=self.origins,
                )
            )
        words.append(_about_persistence(self.against_persistence))
        if self.against_isolated and not math.isnan(self.against_isolated.value):
            words.append(_about_mobility(self.against_isolated))
        return words


def judge(scores: dict[Method, Scores], has_mobility: bool) -> Verdict:
    errors = {method: each.absolute_error[:, JUDGED] for method, each in scores.items()}
    scored = np.isfinite(errors[Method.MOBILITY]).any(axis=(1, 2))
    own, isolated, persistence = (np.nansum(errors[method][scored], axis=(1, 2)) for method in Method)
    return Verdict(
        origins=int(scored.sum()),
        against_persistence=error_ratio(own, persistence),
        against_isolated=error_ratio(own, isolated) if has_mobility else None,
        coverage=float(mean_known(scores[Method.MOBILITY].in_90[:, JUDGED])),
    )


def error_ratio(errors: Floats, others: Floats) -> ErrorRatio:
    """From each origin's summed errors, by resampling whole origins in circular blocks."""
    count, value = len(errors), float(ratio(errors.sum(), others.sum()))
    if count < FEWEST_ORIGINS or not value > 0:
        return ErrorRatio(value, math.nan, math.nan)
    length = min(_BLOCK_WEEKS, count // 4)
    blocks = math.ceil(count / length)
    firsts = np.random.default_rng(_SEED).integers(count, size=(_DRAWS, blocks, 1))
    drawn = ((firsts + np.arange(length)) % count).reshape(_DRAWS, -1)[:, :count]
    ratios = ratio(errors[drawn].sum(axis=1), others[drawn].sum(axis=1))
    # Plain percentiles of the draws are too narrow for few blocks, so their spread goes with Student's t.
    spread = np.log(ratios[ratios > 0]).std() * math.sqrt(blocks / (blocks - 1))
    low, high = value * np.exp(spread * quantiles(np.array([0.05, 0.95]), blocks - 1))
    return ErrorRatio(value, float(low), float(high))


def _about_persistence(errors: ErrorRatio) -> str:
    if math.isnan(errors.value):
        return tr("The forecast is no better than persistence, which made no error at all.")
    if math.isnan(errors.low):
        return tr("So far the forecast's error is {value:.2f} times that of persistence.", value=errors.value)
    figures = vars(errors)
    if errors.is_lower:
        return tr(
            "The forecast beats persistence: its error is {value:.2f} times as large "
            "(90% interval {low:.2f} to {high:.2f}).",
            **figures,
        )
    if errors.is_higher:
        return tr(
            "The forecast is no better than persistence, but clearly worse: its error is {value:.2f} times "
            "as large (90% interval {low:.2f} to {high:.2f}).",
            **figures,
        )
    return tr(
        "The forecast is no better than persistence, as far as these weeks show: its error is {value:.2f} "
        "times as large (90% interval {low:.2f} to {high:.2f}).",
        **figures,
    )


def _about_mobility(errors: ErrorRatio) -> str:
    if math.isnan(errors.low):
        return tr(
            "So far the error with mobility is {value:.2f} times that of isolated regions.",
            value=errors.value,
        )
    figures = vars(errors)
    if errors.is_lower:
        return tr(
            "Mobility helps: the error is {value:.2f} times that of isolated regions "
            "(90% interval {low:.2f} to {high:.2f}).",
            **figures,
        )
    if errors.is_higher:
        return tr(
            "Mobility makes the forecast worse: the error is {value:.2f} times that of isolated regions "
            "(90% interval {low:.2f} to {high:.2f}).",
            **figures,
        )
    return tr(
        "Mobility makes no clear difference: the error is {value:.2f} times that of isolated regions "
        "(90% interval {low:.2f} to {high:.2f}).",
        **figures,
    )
