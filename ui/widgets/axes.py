"""Plot axes that follow the locale. Days are plotted as numbers, so no time zone can shift them."""

import math
from collections.abc import Sequence
from datetime import date

import pyqtgraph as pg
from PySide6.QtCore import QDate, QLocale

from sir_desktop.days import DAY_ZERO, add_days, day_number, is_dated
from sir_desktop.text import localise, tr

Ticks = list[tuple[float, list[float]]]


def _round_step(at_least: float) -> float:
    """The next of 1, 2, 5, 10, 20, …"""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= at_least)


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def round_values(low: float, high: float, most_steps: int) -> list[float]:
    """Evenly spaced round numbers from `low` to `high`."""
    return _multiples(_round_step((high - low) / most_steps), low, high)


def short_number(value: float, compact: bool = False) -> str:
    if compact and 1e4 <= abs(value) < 1e6:
        return tr("{thousands:,.6g} k", thousands=value / 1e3)
    if 1e6 <= abs(value) < 1e12:
        return tr("{millions:,.6g} M", millions=value / 1e6)
    return localise(value + 0.0, ",.6g")


class NumberAxis(pg.AxisItem):
    def __init__(self, orientation: str) -> None:
        super().__init__(orientation, maxTickLength=4)
        self.enableAutoSIPrefix(False)
        self.compact = False  # "50 k", for narrow plots
        self._pixels_per_tick = 28 if orientation in ("left", "right") else 60
        self.setStyle(hideOverlappingLabels=False if orientation in ("left", "right") else 20)

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        low, high = sorted((low, high))
        if not (0 < high - low < math.inf and size > 0):
            return []
        step = _round_step((high - low) / max(size / self._pixels_per_tick, 2))
        if self.logMode and high - low < 1.5:
            decades = range(math.floor(low), math.ceil(high))
            ticks = [decade + math.log10(digit) for decade in decades for digit in (1, 2, 5)]
            return [(step, [tick for tick in ticks if low <= tick <= high])]
        step = max(step, 1) if self.logMode else step
        return [(step, _multiples(step, low, high))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [short_number(10 ** min(each, 300) if self.logMode else each, self.compact) for each in values]


class DayAxis(pg.AxisItem):
    """0 is `start`."""

    _PIXELS_PER_TICK = 68
    _PIXELS_PER_MONTH_NAME = 42
    _NARROW = 280  # pixels; below this, months go without their year

    def __init__(self, orientation: str = "bottom") -> None:
        super().__init__(orientation, maxTickLength=4)
        self.setStyle(hideOverlappingLabels=12)
        self.start = DAY_ZERO

    def set_start(self, start: date) -> None:
        if start != self.start:
            self.start = start
            self.picture = None
            self.update()

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        if not (0 < high - low < 1e5 and size > 0):
            return []
        days = (high - low) / max(size / self._PIXELS_PER_TICK, 1)
        if not is_dated(self.start):
            step, first = max(_round_step(days * 0.6), 1), day_number(self.start)
            return [(step, [tick - first for tick in _multiples(step, low + first, high + first)])]
        if days <= 21:
            step = next(step for step in (1, 2, 7, 14, 21) if step >= days)
            return [(step, _multiples(step, low, high))]
        if size < self._NARROW:
            days *= self._PIXELS_PER_MONTH_NAME / self._PIXELS_PER_TICK
        months = next((step for step in (1, 2, 3, 4, 6) if step * 30.5 >= days), 12 * math.ceil(days / 365))
        first_month, last_month = (self._month_number(day) for day in (low, high))
        counts = [int(count) for count in _multiples(months, first_month, last_month)]
        ticks = [float((date(count // 12, count % 12 + 1, 1) - self.start).days) for count in counts]
        return [(30.5 * months, [tick for tick in ticks if tick >= low])]

    def _month_number(self, day: float) -> int:
        then = add_days(self.start, math.floor(day))
        return then.year * 12 + then.month - 1

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        days = [add_days(self.start, round(value)) for value in values]
        if not is_dated(self.start):
            return [localise(day_number(day)) for day in days]
        locale = QLocale()
        if spacing < 30:
            return [locale.toString(QDate(day.year, day.month, day.day), "d MMM") for day in days]
        short = QLocale.FormatType.ShortFormat
        months = [(locale.standaloneMonthName(day.month, short), day) for day in days]
        if self.geometry().width() < self._NARROW:
            return [str(day.year) if day.month == 1 else name for name, day in months]
        return [f"{name} {day.year}" for name, day in months]
