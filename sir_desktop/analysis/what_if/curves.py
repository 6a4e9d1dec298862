"""The daily values of every course, as tables to export."""

import numpy as np

from sir_desktop.analysis.what_if.course import Course
from sir_desktop.analysis.what_if.outcome import people_format
from sir_desktop.analysis.what_if.projection import Projection
from sir_desktop.arrays import Floats
from sir_desktop.settings.what_if import Quantity
from sir_desktop.table import Cell, Column, Table
from sir_desktop.text import tr


def quantity_title(quantity: Quantity) -> str:
    return {
        Quantity.INFECTED: tr("Infectious"),
        Quantity.NEW_INFECTIONS: tr("New infections a day"),
        Quantity.TOTAL_INFECTED: tr("Total infected"),
        Quantity.SUSCEPTIBLE: tr("Susceptible"),
        Quantity.EXPOSED: tr("Infected, not yet infectious"),
        Quantity.IMMUNE: tr("Recovered or vaccinated"),
        Quantity.DEAD: tr("Deaths from the disease"),
        Quantity.FROM_TRAVEL: tr("Infections so far from travel, %"),
    }[quantity]


def quantities(projection: Projection) -> list[Quantity]:
    """Those that the model has."""
    rows = {row for course in projection.courses for row in course.model.rows}
    present = {
        Quantity.EXPOSED: "E" in rows,
        Quantity.IMMUNE: "R" in rows,
        Quantity.DEAD: "D" in rows,
        Quantity.FROM_TRAVEL: projection.outbreak.has_travel,
    }
    return [quantity for quantity in Quantity if present.get(quantity, True)]


def compartment_letters(course: Course) -> list[str]:
    """S, I and R, and those of M, E and D that the model has."""
    return [letter for letter in "MSEIRD" if letter in "SIR" or letter in course.model.compartments]


def daily_totals_table(projection: Projection) -> Table:
    shown = quantities(projection)
    columns = [
        *(Column(quantity_title(quantity), people_format(projection)) for quantity in shown),
        Column(tr("Reproduction number"), ".3f"),
    ]
    blocks = [
        np.column_stack([*(course.curve(quantity) for quantity in shown), course.reproduction])
        for course in projection.courses
    ]
    return _daily_table(tr("Daily totals"), projection, columns, blocks)


def daily_regions_table(projection: Projection) -> Table:
    columns = [Column(name, people_format(projection)) for name in projection.outbreak.dataset.names]
    blocks = [course.people("I") for course in projection.courses]
    return _daily_table(tr("Infectious by region"), projection, columns, blocks)


def _daily_table(title: str, projection: Projection, columns: list[Column], blocks: list[Floats]) -> Table:
    rows: list[list[Cell]] = [
        [name, projection.day(day), *values]
        for name, block in zip(projection.titles, blocks, strict=True)
        for day, values in enumerate(block.tolist())
    ]
    return Table(title, [Column(tr("Scenario")), Column(tr("Day")), *columns], rows)
