"""The table as it will be loaded, so that any value can be checked against its day and its region."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import QTableView

from sir_desktop.data.inputs import MobilityChange, MobilityTable, PopulationTable, RegionLabels
from sir_desktop.days import add_days
from sir_desktop.files.readers import Reading
from sir_desktop.text import localise, tr
from ui.importing.draft import Draft
from ui.widgets.labels import explain, plain_tip
from ui.widgets.table_view import Index

_TOP = QModelIndex()


@dataclass(frozen=True)
class _Sheet:
    """Cells are made when they are shown: there can be millions."""

    titles: Sequence[str] = ()
    row_count: int = 0
    row_title: Callable[[int], str] = str
    cell: Callable[[int, int], str | float] = lambda row, column: ""


def _names(regions: RegionLabels) -> Sequence[str]:
    if regions.by_position:
        return [tr("Region {number}", number=key) for key in regions.keys]
    return regions.names or regions.keys


def _sheet_of(reading: Reading) -> _Sheet:
    table = reading.table
    if isinstance(table, MobilityTable):
        return _flows(table)
    if isinstance(table, PopulationTable):
        names, people = _names(table.regions), table.people
        return _Sheet([tr("Population")], len(names), names.__getitem__, lambda row, _: people[row])
    first_day = table.first_day
    if isinstance(table, MobilityChange):
        titles, values = [tr("Change (%)")], table.percent[:, None]
    else:
        titles, values = list(_names(table.regions)), table.values
    return _Sheet(titles, len(values), lambda row: localise(add_days(first_day, row)), values.item)


def _flows(table: MobilityTable) -> _Sheet:
    names, flows = _names(table.regions), table.flows

    def cell(row: int, column: int) -> str | float:
        return flows.people[row] if column == 2 else names[(flows.origin, flows.destination)[column][row]]

    titles = [tr("Home"), tr("Destination"), tr("Share of residents") if table.shares else tr("People")]
    return _Sheet(titles, len(flows.people), lambda row: str(row + 1), cell)


class _Model(QAbstractTableModel):
    sheet = _Sheet()

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self.sheet.row_count

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.sheet.titles)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.TextAlignmentRole):
            return None
        cell = self.sheet.cell(index.row(), index.column())
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return (
                None if isinstance(cell, str) else Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )
        if isinstance(cell, str):
            return cell
        return tr("gap") if math.isnan(cell) else localise(cell, ",.10g" if abs(cell) >= 1e6 else ",.7g")

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            return None
        across = orientation == Qt.Orientation.Horizontal
        if not 0 <= section < (self.columnCount() if across else self.rowCount()):
            return None
        title = self.sheet.titles[section] if across else self.sheet.row_title(section)
        return title if role == Qt.ItemDataRole.DisplayRole else plain_tip(title)


class Understood(QTableView):
    def __init__(self, draft: Draft) -> None:
        super().__init__(wordWrap=False)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        explain(self, tr("As it is understood"), tr("The values that will be loaded."))
        self._draft, self._model = draft, _Model(self)
        self._shown: Reading | None = None
        self.setModel(self._model)
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.verticalHeader().setMaximumWidth(260)
        draft.changed.connect(self._refresh)

    def _refresh(self) -> None:
        reading = self._draft.trial.attempt.reading
        if reading is not self._shown:
            self._model.beginResetModel()
            self._shown, self._model.sheet = reading, _sheet_of(reading) if reading else _Sheet()
            self._model.endResetModel()
            letters = 26 if len(self._model.sheet.titles) <= 3 else 16
            self.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * letters))
