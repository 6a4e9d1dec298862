"""The scroll bar, with its spin box, that says how many days to show."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QLabel, QScrollBar, QWidget

from sir_desktop.settings.fit import USUAL_HORIZON
from sir_desktop.text import tr
from ui.theme import theme
from ui.widgets.fields import NumberField
from ui.widgets.labels import explain
from ui.widgets.layouts import row


class HorizonBar(QWidget):
    """Bind `field` to a setting; the scroll bar follows it once `put` is called."""

    def __init__(self, tip: str) -> None:
        super().__init__()
        self.bar = QScrollBar(Qt.Orientation.Horizontal)
        self.bar.setRange(1, USUAL_HORIZON)
        self.bar.setPageStep(7)
        self.bar.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.bar.setStyleSheet(_look())
        self.field = NumberField(1, USUAL_HORIZON)
        self.field.setFixedWidth(72)
        for control in (self.bar, self.field):
            explain(control, tr("Horizon"), tip)
        self.line = row(QLabel(tr("Horizon, days")), parent=self)
        self.line.addWidget(self.bar, 1)
        self.line.addWidget(self.field)
        self.bar.valueChanged.connect(self.field.setValue)

    def put(self, days: int, longest: int) -> None:
        with QSignalBlocker(self.bar), QSignalBlocker(self.field):
            if longest != self.bar.maximum():
                self.bar.setMaximum(longest)
                self.field.setMaximum(longest)
            self.bar.setValue(days)
            self.field.put(days)


def _look() -> str:
    """It is the main control, and a plain scroll bar would pass for part of the frame."""
    colours = theme()
    return f"""
    QScrollBar {{ height: 16px; background: {colours.paper}; border: 1px solid {colours.faint_ink}; }}
    QScrollBar:focus {{ border-color: {colours.accent}; }}
    QScrollBar::handle {{ min-width: 36px; margin: 1px; border-radius: 3px; background: {colours.accent}; }}
    QScrollBar::sub-page {{ background: {colours.note}; }}
    QScrollBar::add-page {{ background: none; }}
    QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; }}"""
