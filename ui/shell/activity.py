"""The status bar's progress and Cancel button, shown only for work that lasts."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QProgressBar, QToolButton, QWidget

from sir_desktop.text import tr
from ui.model_thread import ModelThreads
from ui.widgets.labels import explain
from ui.widgets.layouts import row

_PATIENCE_MS = 250


class Activity(QWidget):
    def __init__(self, threads: ModelThreads) -> None:
        super().__init__()
        self._threads = threads
        self._label = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(160, 12)
        self.bar.setAccessibleName(tr("Progress"))
        self.cancel = QToolButton()
        self.cancel.setText(tr("Cancel"))
        self.cancel.setShortcut(Qt.Key.Key_Escape)
        explain(self.cancel, tr("Cancel"), tr("Stop the computation (Esc)"))
        self.cancel.clicked.connect(threads.cancel)
        row(self._label, self.bar, self.cancel, parent=self)
        self._delay = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._delay.timeout.connect(self.show)
        threads.activity_changed.connect(self._update)
        self.hide()

    def _update(self) -> None:
        busy = self._threads.busy()
        if not busy:
            self._delay.stop()
            self.hide()
            return
        self._label.setText(busy[0].label)
        self.bar.setValue(round(100 * busy[0].share_done))
        if self.isHidden() and not self._delay.isActive():
            self._delay.start()
