"""Widgets as PNG and SVG, one below the other."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtWidgets import QGraphicsView, QWidget

from sir_desktop.files.atomic import write_atomically
from ui.theme import theme

_FONT_FAMILY = re.compile(r'(font-family="[^"]+)')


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
    """Through Qt's generator, since pyqtgraph's own SVG exporter raises.

    The generator does not clip, so each plot's curves are drawn apart and put into a clipped group.
    """
    boxes = list(_plot_boxes(widgets))
    shown = [item for box, _ in boxes for item in box.childItems() if item.isVisible()]
    for item in shown:
        item.hide()
    try:
        document = _svg(widgets, partial(_paint, widgets)).rpartition("</svg>")[0]
    finally:
        for item in shown:
            item.show()
    for number, (box, area) in enumerate(boxes):
        curves = _svg(widgets, partial(_paint_box, box, area)).partition("</defs>")[2].rpartition("</svg>")[0]
        place = f'x="{area.x()}" y="{area.y()}" width="{area.width()}" height="{area.height()}"'
        document += f'<clipPath id="plot{number}"><rect {place}/></clipPath>'
        document += f'<g clip-path="url(#plot{number})">{curves}</g>\n'
    # SVG Tiny, which the generator declares, has no clipPath.
    document = document.replace('version="1.2" baseProfile="tiny"', 'version="1.1"', 1)
    document = _FONT_FAMILY.sub(r"\1, sans-serif", document)  # for computers that lack this one's font
    write_atomically(path, f"{document}</svg>\n".encode())


def _svg(widgets: Sequence[QWidget], paint: Callable[[QPaintDevice], None]) -> str:
    from PySide6.QtSvg import QSvgGenerator

    buffer, generator = open_buffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setSize(_size(widgets))
    generator.setViewBox(QRect(QPoint(), _size(widgets)))
    generator.setResolution(widgets[0].logicalDpiX())
    paint(generator)
    return bytes(buffer.data().data()).decode()


def _plot_boxes(widgets: Sequence[QWidget]) -> Iterator[tuple[pg.ViewBox, QRectF]]:
    """Each with its place in the picture."""
    top = 0
    for widget in widgets:
        for view in _views(widget):
            corner = view.viewport().mapTo(widget, QPoint(0, top))
            for item in view.items():
                if isinstance(item, pg.ViewBox) and item.isVisible() and view.isVisible():
                    yield item, view.viewportTransform().mapRect(item.sceneBoundingRect()).translated(corner)
        top += widget.height()


def _paint_box(box: pg.ViewBox, area: QRectF, device: QPaintDevice) -> None:
    with QPainter(device) as painter, _sharp_points(box.getViewWidget()):
        box.scene().prepareForPaint()
        box.scene().render(painter, area, box.sceneBoundingRect())


def _views(widget: QWidget) -> list[QGraphicsView]:
    return [each for each in (widget, *widget.findChildren(QGraphicsView)) if isinstance(each, QGraphicsView)]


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
    items = [item for view in _views(widget) for item in view.items()]
    points = [item for item in items if isinstance(item, pg.ScatterPlotItem)]
    for item in points:
        item.setExportMode(True, {"antialias": True})
    try:
        yield
    finally:
        for item in points:
            item.setExportMode(False)
