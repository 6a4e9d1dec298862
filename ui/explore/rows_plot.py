"""A plot with a named row for each region: all rows at once, or as many as are legible, to scroll through."""

import math
from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication, QScrollBar, QWidget

from sir_desktop.text import tr
from ui.widgets.axes import Ticks
from ui.widgets.layouts import row
from ui.widgets.trace_plot import TracePlot

_WIDEST_NAME = 150


class _NameAxis(pg.AxisItem):
    def __init__(self, metrics: QFontMetrics) -> None:
        super().__init__("left", maxTickLength=3)
        self.setStyle(hideOverlappingLabels=False)
        self._metrics = metrics
        self._names: Sequence[str] = ()

    def show_names(self, names: Sequence[str]) -> None:
        self._names, self.picture = names, None
        longest = sorted(names, key=len)[-10:]
        self.setWidth(min(max(map(self._metrics.horizontalAdvance, longest)), _WIDEST_NAME) + 14)
        self.update()

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        low, high = sorted((low, high))
        step = max(math.ceil((high - low) * self._metrics.height() / max(size, 1)), 1)
        return [
            (
                step,
                list(range(max(math.ceil(low), 0) + step // 2, min(int(high) + 1, len(self._names)), step)),
            )
        ]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        elide = Qt.TextElideMode.ElideRight
        return [
            self._metrics.elidedText(self._names[int(value)], elide, _WIDEST_NAME + 1) for value in values
        ]


class RowsPlot(QWidget):
    """Row 0 is at the top, at y = 0."""

    scrolled = Signal()
    crowded = Signal(bool)  # whether there are more rows than can be named at once

    def __init__(self, name: str, bottom_axis: pg.AxisItem | None = None) -> None:
        super().__init__()
        self.plot = TracePlot(name)
        self._axis = _NameAxis(self.fontMetrics())
        self.plot.setAxisItems({"left": self._axis, **({"bottom": bottom_axis} if bottom_axis else {})})
        self.plot.box.invertY()
        self.bar = QScrollBar()
        self.bar.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.bar.setAccessibleName(tr("Scroll through the regions"))
        self._count = 1
        self._is_legible = False
        self._wanted_row: float | None = None
        row(self.plot, self.bar, parent=self).setSpacing(0)
        self.plot.viewport().installEventFilter(self)
        self.plot.box.sigResized.connect(self._fit_rows)
        self.bar.valueChanged.connect(self._scroll)
        self.bar.actionTriggered.connect(self._let_go)

    @property
    def rows_in_view(self) -> tuple[float, float]:
        return self.bar.value() - 0.5, self.bar.value() + self.bar.pageStep() - 0.5

    def show_names(self, names: Sequence[str]) -> None:
        self._count = len(names)
        self._axis.show_names(names)
        self._fit_rows()

    def set_legible(self, is_legible: bool) -> None:
        self._is_legible = is_legible
        self._fit_rows()

    def reveal(self, wanted_row: float) -> None:
        """It stays in view through changes of size, until the user scrolls."""
        self._wanted_row = wanted_row
        self._fit_rows()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return event.type() == QEvent.Type.Wheel and QApplication.sendEvent(self.bar, event)

    def _let_go(self) -> None:
        self._wanted_row = None

    def _fit_rows(self, *_: Any) -> None:
        legible = max(int(self.plot.box.height() / (self.fontMetrics().height() + 1)), 1)
        shown = min(legible, self._count) if self._is_legible else self._count
        self.crowded.emit(legible < self._count)
        self.bar.setPageStep(shown)
        self.bar.setMaximum(self._count - shown)
        self.bar.setVisible(shown < self._count)
        first, last = self.rows_in_view
        if self._wanted_row is not None and not first < self._wanted_row < last:
            self.bar.setValue(round(self._wanted_row - shown / 2))
        self._scroll()

    def _scroll(self) -> None:
        self.plot.box.setYRange(*self.rows_in_view, padding=0)
        self.scrolled.emit()
