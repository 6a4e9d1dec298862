"""Every region's curve as a row, with similar regions next to each other."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from sir_desktop.analysis.explore.curves import Curves
from sir_desktop.analysis.explore.similarity import compare_regions
from sir_desktop.arrays import Floats
from sir_desktop.days import add_days
from sir_desktop.errors import InputError
from sir_desktop.progress import Progress, unwatched
from sir_desktop.table import Column, Table
from sir_desktop.text import tr

BRIGHTEST = 0.995  # the share of values below the top of the colour scale


@dataclass(frozen=True, eq=False)
class HeatMap:
    regions: tuple[str, ...]  # by row
    names: tuple[str, ...]
    unit: str
    first_day: date
    values: Floats  # [day, row]
    shown: Floats  # the same, with a weekly value on all days of its week
    top: float  # of the colour scale

    def sentence(self) -> str:
        if not np.nanmax(self.values):
            return tr("There are no cases in this period.")
        day, row = np.unravel_index(np.nanargmax(self.values), self.values.shape)
        return tr(
            "The highest value is {value:,.1f}, in {region} on {day}.",
            value=float(self.values[day, row]),
            region=self.names[row],
            day=add_days(self.first_day, int(day)),
        )

    def table(self) -> Table:
        columns = [Column(tr("Date")), *(Column(name, ",.2f") for name in self.names)]
        rows = [(add_days(self.first_day, day), *values) for day, values in enumerate(self.values.tolist())]
        return Table(tr("Heat map: {unit}", unit=self.unit), columns, rows)


def heat_map(curves: Curves, own_peak: bool = False, progress: Progress = unwatched) -> HeatMap:
    """Of the 7-day means; `own_peak` shows each in percent of its highest."""
    dataset = curves.dataset
    if not np.isfinite(curves.mean).any():
        raise InputError(tr("The heat map shows 7-day means, which take at least a week of case counts."))
    if own_peak:
        peaks = np.fmax.reduce(curves.mean)
        values, unit = (
            100 * curves.mean / np.where(peaks > 0, peaks, 1),
            tr("percent of the region's own peak"),
        )
    elif dataset.population is None:
        values, unit = curves.mean, curves.unit(per_100k=False)
    else:
        values, unit = curves.comparable(), curves.comparable_unit()
    order = _similar_together(curves, progress)
    values = values[:, order]
    return HeatMap(
        regions=tuple(dataset.regions[region] for region in order),
        names=tuple(dataset.names[region] for region in order),
        unit=unit,
        first_day=curves.first_day,
        values=values,
        shown=curves.held(values),
        top=float(np.nanquantile(values, BRIGHTEST) or np.nanmax(values) or 1),
    )


def _similar_together(curves: Curves, progress: Progress) -> list[int]:
    everyone = range(len(curves.dataset.regions))
    try:
        similarity = compare_regions(curves, progress)
    except InputError:  # nothing to compare
        return list(everyone)
    return list(dict.fromkeys([*similarity.members[similarity.tree.order].tolist(), *everyone]))
