"""Turns results into panels. Days count from the data's first day, and the region None is the total."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sir_desktop.analysis.forecast.backtest import Backtest
from sir_desktop.analysis.forecast.forecaster import Method
from sir_desktop.analysis.forecast.learning import MEDIAN
from sir_desktop.analysis.forecast.outlook import DAYS_AHEAD, Forecast
from sir_desktop.analysis.forecast.summary import shown_methods
from sir_desktop.arrays import Floats, Ints
from sir_desktop.data.series import WEEK
from sir_desktop.settings.forecast import WEEKLY_HORIZONS
from sir_desktop.text import tr
from ui.theme import theme
from ui.widgets.panels import Band, Line, Panel
from ui.widgets.styles import Stroke, Style

_DAYS_BEFORE = 8 * WEEK
_MOST_POINTS = 150  # more would merge into a thick line
_LOOKS = {
    Method.MOBILITY: (1, Stroke.SOLID),
    Method.ISOLATED: (0, Stroke.DASHED),
    Method.PERSISTENCE: (2, Stroke.DOTTED),
}


@dataclass(frozen=True)
class Picture:
    panels: Sequence[Panel]
    days: tuple[float, float]


def case_picture(result: Forecast, regions: Sequence[int | None]) -> Picture:
    origin = (result.origin - result.first_day).days
    first, last = max(origin - _DAYS_BEFORE, 0), origin + len(DAYS_AHEAD)
    panels = []
    for region in regions:
        quantiles = {
            key: _pick(each.regional, each.total, region) for key, each in result.predictions.items()
        }
        panel = _case_panel(result, region, quantiles, origin + 1, last - first)
        panels.append(replace(panel, shaded=(origin, last)))
    return Picture(panels, (first, last))


def backtest_picture(
    result: Forecast, tested: Backtest, horizon: int, regions: Sequence[int | None]
) -> Picture:
    """Each forecast stands on the day that it was made for."""
    ends = np.array([(origin - result.first_day).days + horizon for origin in tested.origins])
    first, last = max(int(ends[0]) - horizon - WEEK, 0), int(ends[-1]) + WEEK
    position = WEEKLY_HORIZONS.index(horizon)
    panels = []
    for region in regions:
        weekly = {
            key: _pick(tested.regional[key], tested.total[key], region)[:, :, position] for key in Method
        }
        joined = {key: _joined(ends, values) for key, values in weekly.items()}
        panels.append(_case_panel(result, region, joined, int(ends[0]) - 1, last - first))
    return Picture(panels, (first, last))


def reproduction_picture(result: Forecast, regions: Sequence[int | None]) -> Picture:
    style = Style("reproduction", tr("R in the week to each day"), theme().colour(6), bold=True)
    panels = []
    for region in regions:
        quantiles = _pick(result.reproduction, result.total_reproduction, region)
        bands = _bands(style.colour, quantiles, 0)
        panels.append(
            Panel(_name(result, region), [Line(style, quantiles[MEDIAN])], bands, level=1, spec=".2f")
        )
    known = np.flatnonzero(np.isfinite(result.total_reproduction[MEDIAN]))
    last = result.total_reproduction.shape[1] - 1
    return Picture(panels, (min(int(known[0]), last - 1) if len(known) else 0, last))


def _case_panel(
    result: Forecast, region: int | None, quantiles: dict[Method, Floats], first_day: int, days_in_view: int
) -> Panel:
    observed = _pick(result.observed, result.observed_total, region)
    is_dense = days_in_view > _MOST_POINTS and np.isfinite(observed).mean() > 0.8
    stroke = Stroke.SOLID if is_dense else Stroke.POINTS
    lines = [Line(Style("observed", tr("Observed 7-day cases"), theme().ink, stroke), observed)]
    methods = shown_methods(result.has_mobility)
    for method in methods:
        colour, stroke = _LOOKS[method]
        style = Style(method, method.label, theme().colour(colour), stroke, bold=method == methods[0])
        lines.append(Line(style, quantiles[method][MEDIAN], first_day))
    bands = _bands(lines[1].style.colour, quantiles[methods[0]], first_day)
    return Panel(_name(result, region), lines, bands, spec=",.0f")


def _bands(colour: str, quantiles: Floats, first_day: int) -> list[Band]:
    inner = Style("inner", tr("50% band"), colour, Stroke.BAND, opacity=0.24)
    outer = Style("outer", tr("90% band"), colour, Stroke.BAND, opacity=0.13)
    return [
        Band(inner, quantiles[1], quantiles[-2], first_day),
        Band(outer, quantiles[0], quantiles[-1], first_day, sets_range=False),
    ]


def _joined(days: Ints, quantiles: Floats) -> Floats:
    """Straight lines between weekly values, and a day more at each end so that a single one shows."""
    return np.array([np.interp(np.arange(days[0] - 1, days[-1] + 2), days, row) for row in quantiles])


def _pick(regional: Floats, total: Floats, region: int | None) -> Floats:
    return total if region is None else regional[..., region]


def _name(result: Forecast, region: int | None) -> str:
    return tr("All regions") if region is None else result.names[region]
