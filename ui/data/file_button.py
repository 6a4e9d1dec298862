"""A button that shows a loaded file's name, however long, and loads another."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy

from sir_desktop.text import tr
from ui.widgets.labels import explain, plain_caption

_PADDING = 14


class FileButton(QPushButton):
    def __init__(self, title: str, tip: str) -> None:
        super().__init__(autoDefault=False)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._title, self._tip = title, tip
        self.show_file(None)

    def show_file(self, source: str | None) -> None:
        self.source = source
        action = tr("{file} is loaded. Click to load another file.", file=source) if source else ""
        explain(self, self._title, f"{self._tip}\n{action}".strip())
        self._fit_text()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def _fit_text(self) -> None:
        text, room = self.source or tr("Load a file…"), self.width() - _PADDING
        self.setText(plain_caption(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, room)))
