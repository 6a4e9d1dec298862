"""The outcome of every scenario, in total and by region."""

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QLineEdit, QTabWidget

from sir_desktop.table import Table
from sir_desktop.text import tr
from ui.widgets.labels import explain
from ui.widgets.table_view import TableView


class OutcomeTables(QTabWidget):
    scenario_chosen = Signal(int)
    region_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(documentMode=True, tabBarAutoHide=True)
        self.totals = TableView(tr("Scenarios"))
        self.regions = TableView(tr("Scenarios by region"))
        self.search = QLineEdit(placeholderText=tr("Search regions"), clearButtonEnabled=True)
        explain(
            self.search, tr("Search regions"), tr("Type part of a name. Click a row to plot that region.")
        )
        self.addTab(self.totals, tr("In total"))
        self.setCornerWidget(self.search)
        self.search.textChanged.connect(self._search)
        self.totals.clicked.connect(self._choose_scenario)
        self.regions.clicked.connect(self._choose_region)

    def show_tables(self, totals: Table, regions: Table) -> None:
        has_regions = len(regions.rows) > len(totals.rows)
        if has_regions and self.count() == 1:
            self.addTab(self.regions, tr("By region"))
        elif not has_regions:
            self.removeTab(1)
        self.search.setVisible(has_regions)
        self.totals.show_table(totals)
        self.regions.show_table(regions)

    def wanted_height(self) -> int:
        return self.totals.full_height() + (self.tabBar().sizeHint().height() if self.count() > 1 else 0)

    def _search(self, text: str) -> None:
        self.setCurrentWidget(self.regions)
        self.regions.search(text)

    def _choose_scenario(self, index: QModelIndex) -> None:
        if position := self.totals.table_row(index):  # the baseline has nothing to edit
            self.scenario_chosen.emit(position - 1)

    def _choose_region(self, index: QModelIndex) -> None:
        self.region_chosen.emit(self.regions.table_row(index) // len(self.totals.rows.table.rows))
