"""A themed plot of numbers against numbers, and a curve that is bold yet quick."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtGui import QPaintEngine, QPainter, QPen, QTransform

from ui.widgets.axes import NumberAxis
from ui.widgets.styles import Style

_BOLD_OFFSETS = ((-0.35, -0.35), (0.35, -0.35), (-0.35, 0.35), (0.35, 0.35))


class CurveItem(pg.PlotCurveItem):
    """On screen a bold curve is four hairlines side by side, which Qt draws far faster than one wide line."""

    def __init__(self, style: Style) -> None:
        super().__init__(pen=style.pen(), connect="finite")
        self._bold = style.bold

    def paint(self, painter: QPainter, *_: Any) -> None:
        path, pen = self.getPath(), self.opts["pen"]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if painter.paintEngine().type() != QPaintEngine.Type.Raster:  # SVG and PDF have real line widths
            pen = QPen(pen)
            pen.setCosmetic(False)
            pen.setWidthF(1.8 if self._bold else 1)
            path = painter.transform().map(path)
            painter.setTransform(QTransform())
            painter.strokePath(path, pen)
            return
        painter.setPen(pen)
        to_screen = painter.transform()
        for right, down in _BOLD_OFFSETS if self._bold else ((0, 0),):
            painter.setTransform(to_screen * QTransform.fromTranslate(right, down))
            painter.drawPath(path)


class Plot(pg.PlotWidget):
    """`name` is for screen readers. The labels are markup: escape users' text with `html.escape`."""

    def __init__(self, name: str, x_label: str = "", y_label: str = "") -> None:
        axes = {side: NumberAxis(side) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        self.setAccessibleName(name)
        self.hideButtons()
        self.setMouseEnabled(False, False)
        self.plotItem.layout.setContentsMargins(2, 8, 12, 2)
        for side, label in (("bottom", x_label), ("left", y_label)):
            if label:
                self.setLabel(side, label)
