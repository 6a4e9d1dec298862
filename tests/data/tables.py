"""Small tables, written out in a line."""

from dataclasses import fields, is_dataclass
from datetime import date

import numpy as np

from sir_desktop.data.inputs import (
    Measure,
    MobilityChange,
    MobilityTable,
    PopulationTable,
    RegionLabels,
    SeriesTable,
)
from sir_desktop.model.flows import Flows

FIRST_DAY = date(2021, 3, 1)
TOWNS = ("Aach", "Bonn", "Celle")
TRIPS = ((900, 60, 40), (10, 1970, 20), (300, 0, 2700))  # rows sum to 1000, 2000, 3000


def labels(keys, names=()):
    """A number stands for that many regions without labels."""
    if isinstance(keys, int):
        return RegionLabels(tuple(str(number + 1) for number in range(keys)), by_position=True)
    return RegionLabels(tuple(keys), tuple(names))


def matrix(keys=TOWNS, rows=TRIPS, names=(), shares=False):
    return MobilityTable("trips.csv", labels(keys, names), Flows.from_matrix(rows), shares)


def cases(keys=TOWNS, rows=None, names=(), measure=Measure.ACTIVE, per_100k=False, first_day=FIRST_DAY):
    """By default, ten days on which the n-th region has n infected."""
    regions = labels(keys, names)
    values = (
        np.tile(np.arange(1.0, len(regions.keys) + 1), (10, 1)) if rows is None else np.array(rows, float)
    )
    return SeriesTable("cases.csv", regions, first_day, values, measure, per_100k)


def people(keys=TOWNS, counts=(5000, 6000, 7000), names=()):
    return PopulationTable("people.csv", labels(keys, names), np.array(counts, float))


def change(first_day=FIRST_DAY, percent=(-10, -20)):
    return MobilityChange("change.csv", first_day, np.array(percent, float))


def contents(value):
    """Nested plain values that are equal only where types and every bit of the arrays are."""
    if is_dataclass(value):
        return type(value), {field.name: contents(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, np.ndarray):
        return value.dtype.str, value.shape, value.tobytes()
    return tuple(map(contents, value)) if isinstance(value, tuple) else value
