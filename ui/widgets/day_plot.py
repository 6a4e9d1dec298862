"""One panel of curves over days. Its items are reused, and its height follows the days in view."""

import math
from collections.abc import Callable, Iterator
from datetime import date
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QTransform
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem, QGraphicsRectItem, QGraphicsSimpleTextItem

from sir_desktop.arrays import Floats
from ui.theme import theme, tint
from ui.widgets.axes import DayAxis, NumberAxis, short_number
from ui.widgets.panels import Band, Line, Panel
from ui.widgets.plot import CurveItem
from ui.widgets.styles import Stroke, Style

_HEADROOM = 1.04
_MARK_HEIGHT = 9  # pixels
_NARROW = 330
_LOG_DECADES = 7  # below the highest value; what is smaller still runs off the plot


class DayPlot(pg.GraphicsWidget):
    """Lighter than a PlotItem, which builds a hidden settings form for every plot.

    Add items of your own to `box`, with `ignoreBounds=True`; x is in days from the start.
    """

    def __init__(self) -> None:
        super().__init__()
        self.panel = Panel("", ())
        self._arranged_for: object = None
        self.box = pg.ViewBox(self, enableMenu=False, defaultPadding=0)
        self.box.setMouseEnabled(x=True, y=False)
        self.box.disableAutoRange()
        self.left, self.right, self.bottom = NumberAxis("left"), NumberAxis("right"), DayAxis()
        for axis in (self.left, self.right, self.bottom):
            axis.setParentItem(self)
        self.left.linkToView(self.box)
        self.bottom.linkToView(self.box)
        self.right.hide()
        self._title = QGraphicsSimpleTextItem(self)
        self._title.setBrush(QColor(theme().ink))
        font = self._title.font()
        font.setBold(True)
        self._title.setFont(font)
        self._shade = self._add(QGraphicsRectItem(), depth=-3)
        self._shade.setPen(Qt.PenStyle.NoPen)
        self._shade.setBrush(tint(theme().faint_ink, 0.11))
        self._level = self._add(CurveItem(Style("level", "", theme().faint_ink, Stroke.DASHED)), depth=-1)
        self._items: dict[tuple[Style, int], Any] = {}
        self._peak_marks: dict[tuple[Style, int], Any] = {}
        self._lines: list[tuple[Line, Any, Any]] = []
        self._logarithmic = False

    def show_panel(self, start: date, panel: Panel, logarithmic: bool) -> None:
        """Call `show_days` next."""
        self.panel, self._logarithmic = panel, logarithmic
        self.bottom.set_start(start)
        if self.left.logMode != logarithmic:
            self.left.logMode, self.left.picture = logarithmic, None
        self.right.setVisible(not logarithmic and any(line.on_right_axis for line in panel.lines))
        spare_items, spare_marks = self._items, self._peak_marks
        self._items, self._peak_marks, self._lines = {}, {}, []
        for band in panel.bands:
            self._fill_band(self._reuse(self._items, spare_items, band.style, _band_item, -2), band)
        for line in panel.lines:
            item = self._reuse(self._items, spare_items, line.style, _line_item, 0)
            self._fill_line(item, line)
            mark = line.mark_peak and self._reuse(self._peak_marks, spare_marks, line.style, _peak_mark, 1)
            self._lines.append((line, item, mark))
        for item in (*spare_items.values(), *spare_marks.values()):
            self.box.removeItem(item)
        self._level.setVisible(panel.level is not None)
        self._arrange()

    def show_days(self, first: float, last: float) -> None:
        low, high = self._height_range(first, last)
        margin = max(self.panel.top_margin, _MARK_HEIGHT if self._peak_marks else 0)
        high = low + (high - low) / (1 - min(margin / max(self.box.height(), 1), 0.5))
        self.box.setRange(xRange=(first, last), yRange=(low, high), padding=0)
        shade_from, shade_to = self.panel.shaded or (0, 0)
        self._shade.setRect(QRectF(shade_from, low, shade_to - shade_from, high - low))
        if self.panel.level is not None:
            self._level.setData(np.array([first, last]), self._heights(np.full(2, self.panel.level)))
        on_right = self.right.isVisible()
        right_top = _HEADROOM * max((_highest(line.values) for line in self._right_lines()), default=1)
        if on_right:
            self.right.setRange(low / high * right_top, right_top)
        for line, item, mark in self._lines:
            if line.on_right_axis:
                item.setTransform(QTransform.fromScale(1, high / right_top if on_right else 1))
            if mark:
                self._mark_peak(mark, line, last)

    def _add(self, item: Any, depth: int) -> Any:
        self.box.addItem(item, ignoreBounds=True)
        item.setZValue(depth)
        return item

    def _reuse(
        self, used: dict[Any, Any], spare: dict[Any, Any], style: Style, make: Callable[..., Any], depth: int
    ) -> Any:
        key = (style, sum(each == style for each, _ in used))
        used[key] = spare.pop(key) if key in spare else self._add(make(style), depth)
        return used[key]

    def _heights(self, values: Floats) -> Floats:
        """pyqtgraph's own log mode would move curves only, and not points or bands."""
        return np.log10(np.where(values > 0, values, np.nan)) if self._logarithmic else values

    def _fill_line(self, item: Any, line: Line) -> None:
        days, heights = line.first_day + np.arange(len(line.values), dtype=float), self._heights(line.values)
        if line.style.stroke == Stroke.POINTS:
            item.setData(days[np.isfinite(heights)], heights[np.isfinite(heights)])
        else:
            item.setData(days, np.ascontiguousarray(heights, float), connect="finite")
        item.resetTransform()

    def _fill_band(self, item: QGraphicsPathItem, band: Band) -> None:
        high = self._heights(band.high)
        low = self._heights(np.maximum(band.low, 1e-9) if self._logarithmic else band.low)
        known = np.isfinite(low) & np.isfinite(high)
        path = item.path()
        path.clear()
        for stretch in np.split(np.arange(len(known)), np.flatnonzero(np.diff(known)) + 1):
            if len(stretch) and known[stretch[0]]:
                days = band.first_day + np.concatenate([stretch, stretch[::-1]]).astype(float)
                path.addPath(pg.arrayToQPath(days, np.concatenate([low[stretch], high[stretch][::-1]])))
        item.setPath(path)

    def _right_lines(self) -> Iterator[Line]:
        return (line for line in self.panel.lines if line.on_right_axis and not self._logarithmic)

    def _height_range(self, first: float, last: float) -> tuple[float, float]:
        right = list(self._right_lines())
        arrays = [(line.values, line.first_day) for line in self.panel.lines if line not in right]
        for band in self.panel.bands:
            arrays += [(band.low, band.first_day), (band.high, band.first_day)] * band.sets_range
        parts = [
            values[max(math.floor(first) - day, 0) : max(int(last) + 1 - day, 0)] for values, day in arrays
        ]
        values = np.concatenate([*parts, [np.nan if self.panel.level is None else self.panel.level]])
        values = values[np.isfinite(values) & (values > 0 if self._logarithmic else True)]
        if not len(values):
            return 0, 1
        if self._logarithmic:
            high = math.log10(values.max())
            return max(math.log10(values.min()), high - _LOG_DECADES) - 0.15, high + 0.15
        return min(float(values.min()), 0) * _HEADROOM, _highest(values) * _HEADROOM

    def _mark_peak(self, mark: QGraphicsItem, line: Line, last: float) -> None:
        """Only a real peak: a curve that is still rising, or only falls, has none."""
        values = line.values[: max(int(last) + 1 - line.first_day, 0)]
        peak = int(np.argmax(np.nan_to_num(values, nan=-np.inf))) if len(values) else 0
        mark.setVisible(0 < peak < len(values) - 1)
        if mark.isVisible():
            mark.setPos(line.first_day + peak, float(self._heights(values[peak])))

    def resizeEvent(self, event: Any) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Fixed margins: plots line up, and do not jitter as their numbers change."""
        wanted = (self.rect(), self.right.isVisibleTo(self), self.panel.title)
        if wanted == self._arranged_for:  # arranging makes the axes draw themselves anew
            return
        self._arranged_for = wanted
        metrics = QFontMetrics(self._title.font())
        compact = self.left.compact = self.right.compact = self.rect().width() < _NARROW
        samples = (short_number(-800_000, compact), short_number(-8000))
        side, line = max(map(metrics.horizontalAdvance, samples)) + 10, metrics.height()
        area = self.rect().adjusted(
            side, line + 5, -(side if self.right.isVisibleTo(self) else 16), -line - 8
        )
        if area.isEmpty():
            return
        self.box.setGeometry(area)
        self.left.setWidth(side)
        self.right.setWidth(side)
        self.bottom.setHeight(line + 8)
        self.left.setGeometry(QRectF(0, area.top(), side, area.height()))
        self.right.setGeometry(QRectF(area.right(), area.top(), side, area.height()))
        self.bottom.setGeometry(QRectF(side, area.bottom(), area.width(), line + 8))
        self._title.setText(
            metrics.elidedText(self.panel.title, Qt.TextElideMode.ElideRight, int(self.rect().width() - side))
        )
        self._title.setPos(side, 2)


def _highest(values: Floats) -> float:
    """Never too small to be a plot's height."""
    highest = float(np.fmax.reduce(values, initial=0))
    return highest if highest > 1e-12 else 1.0


def _line_item(style: Style) -> Any:
    if style.stroke == Stroke.POINTS:
        return pg.ScatterPlotItem(size=4, pen=None, brush=style.colour)
    return CurveItem(style)


def _band_item(style: Style) -> QGraphicsPathItem:
    item = QGraphicsPathItem()
    item.setPen(Qt.PenStyle.NoPen)
    item.setBrush(tint(style.colour, style.opacity))
    return item


def _peak_mark(style: Style) -> QGraphicsPathItem:
    triangle = pg.arrayToQPath(np.array([0.0, -4, 4, 0]), np.array([-1.0, -8, -8, -1]))
    item = QGraphicsPathItem(triangle)
    item.setPen(Qt.PenStyle.NoPen)
    item.setBrush(QColor(style.colour))
    item.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations)
    return item
