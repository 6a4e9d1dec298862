"""Widgets as PNG and SVG, one below the other."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtWidgets import QGraphicsView, QWidget

from sir_desktop.files.atomic import write_atomically
from ui.theme import theme


def picture(widgets: Sequence[QWidget], scale: float = 2) -> QImage:
    image = QImage(_size(widgets) * scale, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(scale)
    _paint(widgets, image)
    return image


def save_png(widgets: Sequence[QWidget], path: Path, scale: float = 2) -> None:
    buffer = open_buffer()
    QImageWriter(buffer, b"png").write(picture(widgets, scale))
    save_buffer(buffer, path)


def save_svg(widgets: Sequence[QWidget], path: Path) -> None:
    """Through Qt's generator, since pyqtgraph's own SVG exporter raises."""
    from PySide6.QtSvg import QSvgGenerator

    buffer, generator = open_buffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setSize(_size(widgets))
    generator.setViewBox(QRect(QPoint(), _size(widgets)))
    generator.setResolution(widgets[0].logicalDpiX())
    _paint(widgets, generator)
    save_buffer(buffer, path)


def open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def save_buffer(buffer: QBuffer, path: Path) -> None:
    write_atomically(path, bytes(buffer.data().data()))


def _size(widgets: Sequence[QWidget]) -> QSize:
    return QSize(max(each.width() for each in widgets), sum(each.height() for each in widgets))


def _paint(widgets: Sequence[QWidget], device: QPaintDevice) -> None:
    with QPainter(device) as painter:
        painter.fillRect(QRect(QPoint(), _size(widgets)), QColor(theme().paper))
        top = 0
        for widget in widgets:
            with _sharp_points(widget):
                flags = QWidget.RenderFlag.DrawChildren
                if widget.isWindow():
                    flags |= QWidget.RenderFlag.DrawWindowBackground
                QWidget.render(widget, painter, QPoint(0, top), renderFlags=flags)
            top += widget.height()


@contextmanager
def _sharp_points(widget: QWidget) -> Iterator[None]:
    """Points are normally copied from a bitmap at the screen's resolution."""
    views = [
        each for each in (widget, *widget.findChildren(QGraphicsView)) if isinstance(each, QGraphicsView)
    ]
    points = [item for view in views for item in view.items() if isinstance(item, pg.ScatterPlotItem)]
    for item in points:
        item.setExportMode(True, {"antialias": True})
    try:
        yield
    finally:
        for item in points:
            item.setExportMode(False)
