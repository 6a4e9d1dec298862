"""Small data sets with known answers."""

from datetime import date

import numpy as np

from sir_desktop.data.dataset import Dataset
from sir_desktop.data.inputs import Measure
from sir_desktop.data.series import Series
from sir_desktop.model.flows import Flows

FIRST_DAY = date(2021, 1, 1)


def dataset_of(values, measure=Measure.DAILY, population=100_000, matrix=None, deaths=None):
    values = np.array(values, float).reshape(len(values), -1)
    names = tuple(f"R{region}" for region in range(values.shape[1]))
    return Dataset(
        names,
        names,
        None if population is None else np.broadcast_to(np.array(population, float), len(names)),
        None if matrix is None else Flows.from_matrix(matrix).between_regions(),
        Series(FIRST_DAY, values, Measure(measure)),
        deaths,
    )


def bumps(centres, heights, width=12, days=400):
    day = np.arange(days)[:, None]
    return (np.array(heights) * np.exp(-(((day - np.array(centres)) / width) ** 2) / 2)).sum(axis=1)


def once_a_week(values):
    thinned = np.full_like(values, np.nan, dtype=float)
    thinned[6::7] = values[6::7]
    return thinned
