"""Light and dark colours. Widgets read them when built; the window is rebuilt when they change."""

from dataclasses import dataclass

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    is_dark: bool
    window: str
    paper: str  # behind plots, tables and fields
    ink: str
    faint_ink: str  # axes and secondary text
    accent: str
    # Okabe and Ito's colour-blind-safe set: blue, vermilion, green, purple, orange, sky blue; then two more
    series: tuple[str, ...]
    note: str  # the backgrounds of messages
    warning: str
    error: str

    def colour(self, index: int) -> str:
        return self.series[index % len(self.series)]


LIGHT = Theme(
    is_dark=False,
    window="#f2f3f5",
    paper="#ffffff",
    ink="#1c1f24",
    faint_ink="#5b6470",
    accent="#0072b2",
    series=("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b4c9a", "#7f7f7f"),
    note="#e1eefa",
    warning="#fdf1cf",
    error="#fbdfdc",
)
DARK = Theme(
    is_dark=True,
    window="#2a2d32",
    paper="#1b1d21",
    ink="#e8eaed",
    faint_ink="#a6adb7",
    accent="#2f7fb8",
    series=("#56b4e9", "#f08a3c", "#2fc79b", "#e29bc4", "#f0e442", "#7d93ff", "#b79ae6", "#b0b0b0"),
    note="#20394f",
    warning="#4d4019",
    error="#572a27",
)

# Fusion outlines with a darker shade of the window, in which an empty check box vanishes.
_DARK_OUTLINES = f"""
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {{
    border: 1px solid {DARK.faint_ink}; border-radius: 2px; background: {DARK.paper};
}}"""

_current = LIGHT


def theme() -> Theme:
    return _current


def tint(colour: str, opacity: float) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(opacity)
    return tinted


def apply_theme(name: str) -> None:
    """`name` is "light", "dark" or "system"."""
    global _current
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
    QApplication.setPalette(_palette(_current))
    application = QApplication.instance()
    if isinstance(application, QApplication) and (_current.is_dark or application.styleSheet()):
        application.setStyleSheet(_DARK_OUTLINES if _current.is_dark else "")
    pg.setConfigOptions(background=_current.paper, foreground=_current.faint_ink, antialias=True)


def _palette(colours: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.window), QColor(colours.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        (texts, colours.ink),
        ((role.Base, role.ToolTipBase), colours.paper),
        ((role.AlternateBase,), colours.window),
        ((role.Highlight, role.Accent), colours.accent),
        ((role.HighlightedText,), "#ffffff"),
        ((role.PlaceholderText,), colours.faint_ink),
        ((role.Link, role.LinkVisited), colours.series[0]),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, tint(colours.ink, 0.45))
    return palette
