"""Tells whether a screenshot of the two-city example shows its fitted curves."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor, QImage
from scipy import ndimage

from ui.theme import DARK, LIGHT

_CITIES = 2
_COLOUR_TOLERANCE = 40  # of 255, for each of red, green and blue
_GAP = 0.015  # between dashes, of the window's width
# A curve's least size, of the window's. The legend's samples and the small plot of the loss fall short.
_LEAST_WIDTH, _LEAST_HEIGHT = 0.2, 0.1


def has_curves(screenshot: Path) -> bool:
    """Both fitted variants in both cities, in either theme."""
    pixels = _pixels(screenshot)
    return any(
        all(_count_curves(pixels, colour) >= _CITIES for colour in theme.series[:2])
        for theme in (LIGHT, DARK)
    )


def _pixels(path: Path) -> NDArray[np.int16]:
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGBA8888)
    if image.isNull():
        raise OSError(f"{path} is not a picture.")
    channels = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return channels[..., :3].astype(np.int16)


def _count_curves(pixels: NDArray[np.int16], colour: str) -> int:
    """A curve is a long, tall and thin run of the colour."""
    height, width, _ = pixels.shape
    wanted = QColor(colour)
    marked = np.abs(pixels - [wanted.red(), wanted.green(), wanted.blue()]).max(axis=2) <= _COLOUR_TOLERANCE
    runs, _ = ndimage.label(ndimage.maximum_filter(marked, size=round(_GAP * width)))
    boxes = [marked[box] for box in ndimage.find_objects(runs)]
    return sum(
        box.shape[0] >= _LEAST_HEIGHT * height and box.shape[1] >= _LEAST_WIDTH * width and box.mean() < 0.1
        for box in boxes
    )
