import faulthandler
import re
import subprocess
import sys

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QGraphicsView,
    QHeaderView,
    QSlider,
    QTabBar,
)

from tests.shared_data import ROOT
from tests.ui.helpers import every_view, pump, settle
from ui.shell import crash
from ui.shell.help import HelpWindow, page_titles
from ui.shell.preferences import set_preference
from ui.theme import theme

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_every_control_has_a_name_and_every_field_a_tooltip(window):
    fields = (QAbstractSpinBox, QComboBox, QSlider)
    for place in every_view(window):
        for kind in (*fields, QAbstractButton, QAbstractItemView, QGraphicsView):
            for widget in window.findChildren(kind):
                if widget.isVisible() and not isinstance(widget, QHeaderView):
                    if isinstance(widget.parent(), QTabBar) or widget.inherits("QLineEditIconButton"):
                        continue
                    caption = widget.text() if kind is QAbstractButton else ""
                    assert widget.accessibleName() or caption, (place, widget)
                    if kind in fields:
                        assert widget.toolTip() or widget.parent().toolTip(), (place, widget.accessibleName())


def test_no_two_menu_items_share_a_shortcut(window):
    keys = [key.toString() for item in window.menuBar().findChildren(QAction) for key in item.shortcuts()]
    keys = [key for key in keys if key]
    assert {"Ctrl+O", "Ctrl+S", "Ctrl+Z", "F1"} <= set(keys)
    assert len(keys) == len(set(keys))


def test_another_theme_keeps_the_work_and_the_view(window):
    window.session.change("fit", "Horizon", horizon=90)
    window.workspace.show_tab(3).bar.setCurrentIndex(2)
    set_preference("theme", "dark")
    window.rebuild_soon()
    settle(window.session)
    assert theme().is_dark and window.palette().window().color().lightness() < 100
    assert window.workspace.current_tab().bar.currentIndex() == 2
    assert window.workspace.show_tab(0).horizon.bar.value() == 90
    assert window.session.undo_stack.canUndo()


def test_an_unexpected_error_is_logged_and_shown_and_the_work_rescued(window, monkeypatch, tmp_path):
    monkeypatch.setattr(crash, "log_path", lambda: tmp_path / "errors.log")
    monkeypatch.setattr(faulthandler, "enable", lambda _: None)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # so that it is put back
    monkeypatch.setattr(sys, "stderr", None)  # as in a windowed build
    rescued = []
    reporter = crash.CrashReporter(window, lambda: rescued.append(window.session.project))
    QTimer.singleShot(0, lambda: 1 / 0)
    settle(window.session)
    assert "ZeroDivisionError" in (tmp_path / "errors.log").read_text(encoding="utf-8")
    reporter.dialog.copy_button.click()
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    assert rescued == [window.session.project]


def test_help_opens_on_the_current_tab_and_has_every_page(window):
    window.workspace.show_tab(1)
    window.show_help()
    pump()
    manual = window.findChild(HelpWindow)
    assert manual.browser.toPlainText().startswith("What if")
    for name in page_titles():
        manual.show_page(name)
        assert len(manual.browser.toPlainText()) > 500, name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manuals_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [each for each in targets if "://" not in each and not (page.parent / each).exists()] == []


def test_the_start_loads_no_slow_library(tmp_path):
    program = f"""
import sys
from PySide6.QtCore import QStandardPaths
from ui.app import main
QStandardPaths.setTestModeEnabled(True)
assert main(["--screenshot", {str(tmp_path / "window.png")!r}]) == 0
slow = {{"scipy", "pandas", "openpyxl", "ui.forecast", "ui.explore", "ui.dynamics"}}
print(*slow & set(sys.modules))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stdout.strip()) == (0, ""), done.stderr
