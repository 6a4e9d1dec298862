"""Draws resources/icon.svg in each system's format. Run this file after changing it, to renew icon.png."""

from pathlib import Path

from environment import ROOT
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

_PIXELS = {".png": 256, ".ico": 256, ".icns": 1024}


def draw_icon(path: Path) -> Path:
    reader = QImageReader(str(ROOT / "resources" / "icon.svg"))
    reader.setScaledSize(QSize(_PIXELS[path.suffix], _PIXELS[path.suffix]))
    if not reader.read().save(str(path)):
        raise OSError(f"Qt could not write {path}.")
    return path


if __name__ == "__main__":
    draw_icon(ROOT / "resources" / "icon.png")
