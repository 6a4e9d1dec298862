"""Observed counts, and the ways to look at them whatever they measure."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from sir_desktop.arrays import Floats
from sir_desktop.data.inputs import Measure
from sir_desktop.days import add_days

WEEK = 7


@dataclass(frozen=True, eq=False)
class Series:
    """Every array is [day, region] from `first_day`, in people. NaN is a gap, and gaps are never filled."""

    first_day: date
    values: Floats
    measure: Measure

    @property
    def last_day(self) -> date:
        return add_days(self.first_day, len(self.values) - 1)

    def index(self, day: date) -> int:
        return (day - self.first_day).days

    def until(self, day: date) -> "Series":
        """The series as it stood on `day`."""
        return replace(self, values=self.values[: max(self.index(day) + 1, 0)])

    def infected(self) -> Floats:
        """What stands for I: the active cases, or else the new cases of the last 7 days."""
        if self.measure == Measure.DAILY:
            return np.maximum(trailing_week(self.values).sum(axis=-1), 0)
        if self.measure == Measure.CUMULATIVE:
            return np.maximum(_change_over(self.values, WEEK), 0)
        return self.values


def trailing_week(values: Floats) -> Floats:
    """[day, …, 7]: each day with the six before it; those before the first day are NaN."""
    padded = np.concatenate([np.full((WEEK, *values.shape[1:]), np.nan), values])
    return sliding_window_view(padded, WEEK, axis=0)[1:]


def _change_over(values: Floats, days: int) -> Floats:
    change = np.full_like(values, np.nan)
    change[days:] = values[days:] - values[:-days]
    return change
