"""Writes tables as users do, without the product's own writers, and flattens what was read."""

import csv
import io
from datetime import date, timedelta
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import numpy as np
from openpyxl import Workbook

from sir_desktop.data.inputs import MobilityChange, MobilityTable, PopulationTable
from sir_desktop.days import day_code

SAMPLES = Path(__file__).parent / "samples"  # made-up tables, saved by LibreOffice


def days_from(first, count, step=1):
    return [date.fromisoformat(first) + timedelta(step * offset) for offset in range(count)]


def as_text(rows, separator=",", line_end="\n", decimal="."):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(
        [str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    return text.getvalue()


def as_workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def repacked(workbook, edit_sheet=bytes):
    """With the first sheet's XML edited, and without the time stamps that would differ from run to run."""
    content = io.BytesIO()
    with ZipFile(io.BytesIO(workbook)) as old, ZipFile(content, "w") as new:
        for name in sorted(set(old.namelist()) - {"docProps/core.xml"}):
            part = edit_sheet(old.read(name)) if name.endswith("sheet1.xml") else old.read(name)
            new.writestr(ZipInfo(name), part, ZIP_DEFLATED)
    return content.getvalue()


def values_of(reading):
    """By (origin, destination), (day, region), region or day."""
    table, labels = reading.table, reading.labels
    if isinstance(table, MobilityTable):
        edges = zip(table.flows.origin, table.flows.destination, table.flows.people, strict=True)
        return {(labels[home], labels[away]): people for home, away, people in edges}
    if isinstance(table, PopulationTable):
        return dict(zip(labels, table.people, strict=True))

    def day(offset):
        return day_code(table.first_day + timedelta(int(offset)))

    if isinstance(table, MobilityChange):
        return {day(offset): table.percent[offset] for offset in np.flatnonzero(np.isfinite(table.percent))}
    return {(day(d), labels[r]): table.values[d, r] for d, r in np.argwhere(np.isfinite(table.values))}
