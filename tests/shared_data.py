"""Data sets built without the product's readers, so that a reader's fault cannot hide a model's."""

import csv
from datetime import date
from functools import cache
from pathlib import Path

import numpy as np

from sir_desktop.data.dataset import Dataset
from sir_desktop.data.inputs import Measure, MobilityChange
from sir_desktop.data.series import Series
from sir_desktop.model.flows import Flows

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "resources" / "examples"
SHARED_DATA = ROOT.parent / "shared" / "data"


def _rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def _table(path):
    """Column names, the first row's label, and the numbers."""
    header, *rows = _rows(path)
    values = np.array([[float(cell or "nan") for cell in row[1:]] for row in rows])
    return tuple(header[1:]), rows[0][0], values


def _series(path, measure):
    regions, first, values = _table(path)
    return regions, Series(date.fromisoformat(first), values, measure)


@cache
def two_cities():
    regions, cases = _series(EXAMPLES / "altenkirchen-koblenz-incidence.csv", Measure.ACTIVE)
    flows = Flows.from_matrix(_table(EXAMPLES / "altenkirchen-koblenz-mobility.csv")[2])
    return Dataset(regions, regions, flows.diagonal(), flows.between_regions(), cases)


@cache
def seven_districts(year=2020, with_change=False):
    folder = SHARED_DATA / "rhineland-seven"
    regions, cases = _series(folder / "cases.csv", Measure.DAILY)
    flows = Flows.from_matrix(_table(EXAMPLES / f"rhineland-seven-mobility-{year}.csv")[2])
    _, first, percent = _table(folder / "mobility-change.csv")
    change = MobilityChange("change", date.fromisoformat(first), percent[:, 0]) if with_change else None
    return Dataset(regions, regions, flows.row_sums(), flows.between_regions(), cases, mobility_change=change)


@cache
def germany():
    folder = SHARED_DATA / "germany"
    regions, cases = _series(folder / "cases.csv", Measure.DAILY)
    people = {key: float(count) for key, _, count in _rows(folder / "population.csv")[1:]}
    position = {key: index for index, key in enumerate(regions)}
    edges = [(position[a], position[b], float(n)) for a, b, n in _rows(folder / "commuters.csv")[1:]]
    flows = Flows.from_edges(len(regions), *zip(*edges, strict=True)).between_regions()
    return Dataset(regions, regions, np.array([people[key] for key in regions]), flows, cases)


@cache
def europe():
    folder = SHARED_DATA / "europe"
    regions, cases = _series(folder / "cases-cumulative.csv", Measure.CUMULATIVE)
    _, deaths = _series(folder / "deaths-cumulative.csv", Measure.CUMULATIVE)
    people = {name: float(count) for name, count in _rows(folder / "population.csv")[1:]}
    return Dataset(regions, regions, np.array([people[name] for name in regions]), None, cases, deaths)
