"""An unexpected error goes to a log file and a dialog, and the user's work is put aside first."""

import faulthandler
import platform
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, QStandardPaths, Qt, Signal
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QPlainTextEdit, QWidget

from sir_desktop.text import tr
from sir_desktop.version import VERSION
from ui.widgets.labels import plain_label
from ui.widgets.layouts import column

_LARGEST_LOG = 1_000_000


def log_path() -> Path:
    return (
        Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation))
        / "errors.log"
    )


class CrashReporter(QObject):
    """Takes over `sys.excepthook`, which Qt calls for errors in slots and events."""

    _caught = Signal(str)

    def __init__(self, window: QWidget, rescue_work: Callable[[], object], interactive: bool = True) -> None:
        super().__init__(window)
        self.has_reported = False
        self.dialog: CrashDialog | None = None
        self._window, self._rescue_work = window, rescue_work
        self._log = None
        with suppress(OSError):  # a read-only home must not stop the app
            path = log_path()
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists() and path.stat().st_size > _LARGEST_LOG:
                path.replace(path.with_suffix(".old"))
            self._log = path.open("a", encoding="utf-8", buffering=1)
            faulthandler.enable(self._log)
        if interactive:
            # Queued: the error may come from another thread, or from the middle of a redraw.
            self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = self._report

    def _report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        self.has_reported = True
        heading = f"{datetime.now():%Y-%m-%d %H:%M:%S}  SIR Desktop {VERSION}  {platform.platform()}"
        details = f"{heading}\n{''.join(traceback.format_exception(kind, error, trace))}"
        for stream in (self._log, sys.stderr):
            if stream:  # a windowed build has no standard error
                with suppress(OSError):
                    print(details, file=stream)
        self._caught.emit(details)

    def _show(self, details: str) -> None:
        if self.dialog and self.dialog.isVisible():
            return
        self.dialog = CrashDialog(self._window, details)
        self.dialog.show()
        self._rescue_work()


class CrashDialog(QDialog):
    def __init__(self, parent: QWidget, details: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Unexpected error"))
        self.details = QPlainTextEdit(details, readOnly=True)
        self.details.setAccessibleName(tr("Details of the error"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.copy_button = buttons.addButton(tr("Copy details"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy_button.clicked.connect(lambda: QApplication.clipboard().setText(details))
        buttons.rejected.connect(self.reject)
        explanation = tr(
            "SIR Desktop ran into a fault of its own. Your data and settings are still here: save the "
            "project and go on. If you report this, include the details below. They are also in {log}.",
            log=str(log_path()),
        )
        layout = column(self, margin=10)
        for widget in (plain_label(explanation), self.details, buttons):
            layout.addWidget(widget)
        self.resize(640, 380)
