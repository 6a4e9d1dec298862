"""Buttons for the data dialogs."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton

from sir_desktop.text import tr
from ui.widgets.labels import explain


def button(text: str, tip: str, action: Callable[[], object]) -> QPushButton:
    """Enter, which ends a search or a cell's edit, does not press it."""
    made = QPushButton(text, autoDefault=False)
    explain(made, text, tip)
    made.clicked.connect(lambda: action())
    return made


def apply_or_cancel(dialog: QDialog) -> QDialogButtonBox:
    box, role = QDialogButtonBox(), QDialogButtonBox.ButtonRole
    apply = button(tr("Apply"), tr("Use these changes."), dialog.accept)
    apply.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves an open cell for `accept` to check
    box.addButton(apply, role.ApplyRole)
    box.addButton(
        button(tr("Cancel"), tr("Close without changing anything."), dialog.reject), role.RejectRole
    )
    return box
