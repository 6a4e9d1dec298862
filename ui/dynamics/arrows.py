"""A direction field: arrows of one length on the screen, however the axes are scaled."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QTransform

from sir_desktop.arrays import Floats
from ui.theme import theme, tint

# Tail, tip, barb, tip, barb of an arrow that points to the right, in pixels.
_SHAPE = np.array([-7, 7, 3 + 2.5j, 7, 3 - 2.5j, np.nan])


class Arrows(pg.GraphicsObject):
    def __init__(self) -> None:
        super().__init__()
        self._points = self._directions = np.zeros((0, 2))
        self.setZValue(-1)

    def show_field(self, points: Floats, directions: Floats) -> None:
        """Both are [arrow, x y]."""
        moving = directions.any(axis=1)
        self._points, self._directions = points[moving], directions[moving]
        self.update()

    def boundingRect(self) -> QRectF:
        return self.viewRect() or QRectF()

    def viewRangeChanged(self) -> None:
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: Any) -> None:
        to_screen = painter.transform()
        scale = np.array([to_screen.m11(), 1j * to_screen.m22()])
        centres = self._points @ scale + complex(to_screen.dx(), to_screen.dy())
        outline = (
            centres[:, None] + np.exp(1j * np.angle(self._directions @ scale))[:, None] * _SHAPE
        ).ravel()
        painter.setTransform(QTransform())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pg.mkPen(tint(theme().faint_ink, 0.6)))
        painter.drawPath(pg.arrayToQPath(outline.real, outline.imag, connect="finite"))
