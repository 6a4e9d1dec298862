"""What each course comes to by the horizon, as figures and as tables."""

from dataclasses import dataclass

import numpy as np

from sir_desktop.analysis.what_if.course import Course
from sir_desktop.analysis.what_if.projection import Projection
from sir_desktop.arrays import Floats
from sir_desktop.days import is_dated
from sir_desktop.model.compartments import VACCINATED
from sir_desktop.settings.what_if import Quantity
from sir_desktop.table import Cell, Column, Table
from sir_desktop.text import tr

ARRIVED = 1.0  # people infectious at once


@dataclass(frozen=True, eq=False)
class Outcome:
    """Each array is [region], or [1] for all regions together. NaN: it does not happen."""

    peak_day: Floats
    peak: Floats
    arrival_day: Floats
    total_infected: Floats
    susceptible: Floats
    averted: Floats
    percent_from_travel: Floats
    dead: Floats
    vaccinated: Floats


def outcome(course: Course, baseline: Course, by_region: bool = False) -> Outcome:
    def ends(of: Course) -> Floats:
        return (of.states if by_region else of.totals[..., None])[:, [0, -1]]

    def last(quantity: Quantity, of: Course = course) -> Floats:
        return of.measure(quantity, ends(of))[-1]

    infected = course.people("I") if by_region else course.curve(Quantity.INFECTED)[:, None]
    peak = infected.max(axis=0)
    return Outcome(
        peak_day=np.where(peak > 0, infected.argmax(axis=0), np.nan),
        peak=peak,
        arrival_day=np.where(peak >= ARRIVED, (infected >= ARRIVED).argmax(axis=0), np.nan),
        total_infected=last(Quantity.TOTAL_INFECTED),
        susceptible=last(Quantity.SUSCEPTIBLE),
        averted=last(Quantity.TOTAL_INFECTED, baseline) - last(Quantity.TOTAL_INFECTED),
        percent_from_travel=last(Quantity.FROM_TRAVEL),
        dead=last(Quantity.DEAD),
        vaccinated=course.model.people(ends(course), VACCINATED)[-1],
    )


def total_table(projection: Projection) -> Table:
    rows = [[title, *cells[0]] for title, cells in _cells(projection, by_region=False)]
    return Table(tr("Scenarios"), [Column(tr("Scenario")), *_columns(projection).values()], rows)


def region_table(projection: Projection) -> Table:
    """Each region's scenarios stand together."""
    by_scenario = _cells(projection, by_region=True)
    rows = [
        [name, title, *cells[region]]
        for region, name in enumerate(projection.outbreak.dataset.names)
        for title, cells in by_scenario
    ]
    columns = [Column(tr("Region")), Column(tr("Scenario")), *_columns(projection).values()]
    return Table(tr("Scenarios by region"), columns, rows)


def _cells(projection: Projection, by_region: bool) -> list[tuple[str, list[tuple[Cell, ...]]]]:
    """For each course, its title and the cells of each of its rows."""
    dated = is_dated(projection.outbreak.first_day)

    def cells(field: str, values: Floats) -> list[Cell]:
        if not field.endswith("_day"):
            return list(values.tolist())
        return [None if np.isnan(day) else projection.day(day) if dated else int(day) for day in values]

    fields = _columns(projection)
    outcomes = [outcome(course, projection.baseline, by_region) for course in projection.courses]
    return [
        (title, list(zip(*(cells(field, getattr(each, field)) for field in fields), strict=True)))
        for title, each in zip(projection.titles, outcomes, strict=True)
    ]


def _columns(projection: Projection) -> dict[str, Column]:
    """By the field of Outcome that each shows."""
    people = people_format(projection)
    columns = {
        "peak_day": Column(tr("Peak day"), tip=tr("The day with the most infectious, up to the horizon.")),
        "peak": Column(tr("Peak size"), people, tr("The most people infectious at once.")),
        "arrival_day": Column(tr("Arrival"), tip=tr("The first day with at least one person infectious.")),
        "total_infected": Column(
            tr("Total infected"), people, tr("Those infected at the start, and every infection since.")
        ),
        "susceptible": Column(
            tr("Still susceptible"), people, tr("Those who can be infected at the horizon.")
        ),
        "averted": Column(
            tr("Cases averted"), people, tr("The baseline's total infected less this scenario's.")
        ),
    }
    rows = {row for course in projection.courses for row in course.model.rows}
    if projection.outbreak.has_travel:
        tip = tr("The share of new infections that were caused by a resident of another region.")
        columns["percent_from_travel"] = Column(tr("From travel, %"), ".1f", tip)
    if "D" in rows:
        columns["dead"] = Column(tr("Deaths"), people, tr("Deaths from the disease up to the horizon."))
    if VACCINATED in rows:
        columns["vaccinated"] = Column(
            tr("Doses"), people, tr("The doses that reached a susceptible person.")
        )
    return columns


def people_format(projection: Projection) -> str:
    """Small populations keep decimals, which a class can check against the formulas."""
    return "z,.2f" if projection.outbreak.dataset.require_population().sum() <= 10_000 else "z,.0f"
