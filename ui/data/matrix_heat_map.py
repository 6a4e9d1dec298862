"""The matrix as colours. Only what is in view is drawn, and never more cells than there are pixels."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication

from sir_desktop.text import tr
from ui.data.matrix_model import MatrixModel
from ui.widgets.axes import Ticks, short_number

_MOST_SQUARES = 400  # along a side
_LABEL_PIXELS = 100
_MOST_DECADES = 6


class _RegionAxis(pg.AxisItem):
    """As many names as there is room for."""

    def __init__(self, orientation: str, names: Sequence[str]) -> None:
        super().__init__(orientation, maxTickLength=3)
        self._names = names
        self._metrics = QFontMetrics(QApplication.font())
        self.setStyle(hideOverlappingLabels=False)
        self._room = (
            self._metrics.height() + 4
            if orientation == "left"
            else _LABEL_PIXELS * (0.35 if len(names) < 10 else 0.7)
        )

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        low, high = sorted((low, high))
        if not (size > 0 and high > low):
            return []
        step = max(math.ceil((high - low) * self._room / size), 1)
        first = math.ceil(max(low - 0.5, 0) / step) * step
        return [
            (step, [at + 0.5 for at in range(first, min(math.floor(high + 0.5), len(self._names)), step)])
        ]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        width = _LABEL_PIXELS
        if self.orientation != "left":
            width = int(self.width() * spacing / abs(self.range[1] - self.range[0])) - 4
        return [
            self._metrics.elidedText(self._names[int(at)], Qt.TextElideMode.ElideRight, width)
            for at in values
        ]


class MatrixHeatMap(pg.PlotWidget):
    pointed = Signal(int, int)  # row, column
    picked = Signal(int, int)

    def __init__(self, model: MatrixModel) -> None:
        axes = {side: _RegionAxis(side, model.names) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        self.setAccessibleName(tr("Heat map of the mobility matrix"))
        self._cells = model.cells
        size = self._cells.size
        self.hideButtons()
        self.invertY()
        self.setLabel("left", tr("Home"))
        self.setLabel("bottom", tr("Destination"))
        self.setLimits(xMin=0, xMax=size, yMin=0, yMax=size, minXRange=min(size, 4), minYRange=min(size, 4))
        self.image = pg.ImageItem(axisOrder="row-major")
        self.addItem(self.image)
        self._scale = self._colour_scale(tr("Share of residents") if model.shares else tr("People"))
        self._redraw = QTimer(self, singleShot=True, interval=15)
        self._redraw.timeout.connect(self._draw)
        self.show_all()
        self.plotItem.vb.sigRangeChanged.connect(self._draw_soon)
        self.scene().sigMouseMoved.connect(self._point)
        self.scene().sigMouseClicked.connect(self._click)
        model.edited.connect(self._draw_soon)
        self._draw()

    def show_all(self) -> None:
        self.setRange(xRange=(0, self._cells.size), yRange=(0, self._cells.size), padding=0)

    def _colour_scale(self, unit: str) -> pg.ColorBarItem:
        scale = pg.ColorBarItem(
            colorMap=pg.colormap.get("viridis"), interactive=False, colorMapMenu=False, width=12
        )
        scale.setImageItem(self.image, insert_in=self.plotItem)
        scale.getAxis("left").setLabel(unit)
        scale.axis.setWidth(60)
        self.plotItem.layout.setContentsMargins(2, 10, 2, 2)
        return scale

    def _draw_soon(self) -> None:
        if not self._redraw.isActive():
            self._redraw.start()

    def _draw(self) -> None:
        size = self._cells.size
        columns, rows = (
            range(max(int(low), 0), min(math.ceil(high), size)) for low, high in self.viewRange()
        )
        step = math.ceil(max(len(rows), len(columns)) / _MOST_SQUARES)
        picture = self._cells.picture(rows, columns, step)
        logarithms = np.log10(picture, out=np.full_like(picture, np.nan), where=picture > 0)
        low, high = _decades(*self._cells.extremes())
        self.image.setImage(logarithms, levels=(low, high))
        self.image.setRect(
            QRectF(columns.start, rows.start, picture.shape[1] * step, picture.shape[0] * step)
        )
        self._scale.setLevels((low, high))
        self._scale.axis.setTicks([[(power, short_number(10.0**power)) for power in range(low, high + 1)]])

    def _cell_at(self, scene_point: QPointF) -> tuple[int, int] | None:
        view = self.plotItem.vb
        if not view.sceneBoundingRect().contains(scene_point):
            return None
        point, last = view.mapSceneToView(scene_point), self._cells.size - 1
        return min(max(int(point.y()), 0), last), min(max(int(point.x()), 0), last)

    def _point(self, scene_point: QPointF) -> None:
        if cell := self._cell_at(scene_point):
            self.pointed.emit(*cell)

    def _click(self, event: Any) -> None:
        if event.double():
            self.show_all()
        elif cell := self._cell_at(event.scenePos()):
            self.picked.emit(*cell)


def _decades(smallest: float, largest: float) -> tuple[int, int]:
    """The powers of ten that the colours span."""
    high = math.ceil(math.log10(largest))
    return min(max(math.floor(math.log10(smallest)), high - _MOST_DECADES), high - 1), high
