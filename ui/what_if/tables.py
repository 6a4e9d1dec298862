"""The outcome of every scenario, in total and by region."""

from PySide6.QtCore import QModelIndex, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QTabWidget

from sir_desktop.table import Table
from sir_desktop.text import tr
from ui.widgets.labels import explain
from ui.widgets.table_view import TableView

_SLOW_UPDATE_MS = 250
_TALLEST = 230


class OutcomeTables(QTabWidget):
    scenario_chosen = Signal(int)
    region_chosen = Signal(int)
    height_wanted = Signal(int)  # only when it changes, so that a height chosen by the user stays

    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.totals = TableView(tr("Scenarios"))
        self.regions = TableView(tr("Scenarios by region"))
        self._in_total = self._by_region = Table("", (), ())
        self._height = 0
        self._later = QTimer(self, singleShot=True, interval=_SLOW_UPDATE_MS)
        self._later.timeout.connect(self._fill)
        self.search = QLineEdit(placeholderText=tr("Search regions"), clearButtonEnabled=True)
        explain(
            self.search, tr("Search regions"), tr("Type part of a name. Click a row to plot that region.")
        )
        self.addTab(self.totals, tr("In total"))
        self.addTab(self.regions, tr("By region"))
        self.setCornerWidget(self.search)
        self.currentChanged.connect(self._fill)
        self.search.textChanged.connect(self._search)
        self.totals.clicked.connect(self._choose_scenario)
        self.regions.clicked.connect(self._choose_region)

    def show_tables(self, totals: Table, regions: Table, *, at_once: bool) -> None:
        """During a drag they change a few times a second only, which leaves the time to the curves."""
        self._in_total, self._by_region = totals, regions
        if at_once:
            self._fill()
        elif not self._later.isActive():
            self._later.start()

    def _fill(self) -> None:
        has_regions = len(self._by_region.rows) > len(self._in_total.rows)
        self.setTabVisible(1, has_regions)
        self.tabBar().setVisible(has_regions)
        self.search.setVisible(has_regions)
        self.totals.show_table(self._in_total)
        shown = self.totals
        if self.currentWidget() is self.regions:
            shown = self.regions
            shown.show_table(self._by_region)
        height = min(shown.full_height() + has_regions * self.tabBar().sizeHint().height(), _TALLEST)
        if height != self._height:
            self._height = height
            self.height_wanted.emit(height)

    def _search(self, text: str) -> None:
        self.setCurrentWidget(self.regions)
        self.regions.search(text)

    def _choose_scenario(self, index: QModelIndex) -> None:
        if position := self.totals.table_row(index):  # the baseline has nothing to edit
            self.scenario_chosen.emit(position - 1)

    def _choose_region(self, index: QModelIndex) -> None:
        self.region_chosen.emit(self.regions.table_row(index) // len(self.totals.rows.table.rows))
