"""The file as it is, coloured by how it is read. A cell's menu corrects the reading."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QAbstractItemView, QLabel, QMenu, QTableView, QWidget

from sir_desktop.files.readers import Attempt
from sir_desktop.text import tr
from ui.importing.cells import CellsModel, Part, part_colour, part_names
from ui.importing.columns import reference
from ui.importing.columns_form import ColumnsForm
from ui.importing.draft import Draft
from ui.theme import theme
from ui.widgets.labels import explain, plain_caption
from ui.widgets.layouts import FlowLayout, clear, column, row

_FITTED_COLUMNS = 30
_SAMPLED_ROWS = 30
_WIDEST_COLUMN = 190


class Preview(QWidget):
    def __init__(self, draft: Draft, columns: ColumnsForm) -> None:
        super().__init__()
        self._draft, self._columns = draft, columns
        self._shown: Attempt | None = None
        self.cells = CellsModel(draft.trial.attempt)
        self.table = QTableView(wordWrap=False)
        self.table.setTabKeyNavigation(False)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * 12))
        self.table.verticalHeader().setMinimumWidth(self.fontMetrics().horizontalAdvance("0000"))
        explain(self.table, tr("The file’s cells"), tr("Right-click a cell to say how it is to be read."))
        for widget in (self.table, self.table.horizontalHeader()):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(self._open_cell_menu)
        self.table.horizontalHeader().customContextMenuRequested.connect(self._open_column_menu)
        legend = QWidget()
        self._legend = FlowLayout(legend)
        layout = column(self)
        layout.addWidget(self.table, 1)
        layout.addWidget(legend)
        draft.changed.connect(self._refresh)

    def menu_for(self, row: int | None, column: int) -> QMenu:
        draft, grid, menu = self._draft, self.cells.grid, QMenu(self)
        for text, action in self._columns.uses_of(column):
            menu.addAction(text, action)
        if row is not None and grid is not None:
            menu.addSeparator()
            menu.addAction(tr("This row holds the titles"), lambda: draft.choose(header_row=row + 1))
            if row != draft.findings.header and column in draft.findings.titles:
                where = (*draft.options.where, (reference(column), grid.text(row, column)))
                text = tr("Read only the rows with “{value}”", value=grid.excerpt(row, column))
                menu.addAction(plain_caption(text), lambda: draft.choose(where=tuple(dict.fromkeys(where))))
        return menu

    def _open_cell_menu(self, point: QPoint) -> None:
        index = self.table.indexAt(point)
        if index.isValid():
            _pop_up(self.menu_for(index.row(), index.column()), self.table.viewport().mapToGlobal(point))

    def _open_column_menu(self, point: QPoint) -> None:
        header = self.table.horizontalHeader()
        if (column := header.logicalIndexAt(point)) >= 0:
            _pop_up(self.menu_for(None, column), header.mapToGlobal(point))

    def _refresh(self) -> None:
        attempt = self._draft.trial.attempt
        if attempt is self._shown:
            return
        self._shown, selection = attempt, self.table.selectionModel()
        cells = CellsModel(attempt)
        self.table.setModel(cells)
        self.cells = cells
        if selection is not None:
            selection.deleteLater()
        self.table.setEnabled(attempt.grid is not None)
        self._fit_columns()
        self._scroll_to_what_matters()
        clear(self._legend)
        for part in cells.parts():
            self._legend.addWidget(_legend_entry(part))

    def _fit_columns(self) -> None:
        """To the table's own cells: a title above it would make its first column very wide."""
        findings, metrics, header = self.cells.findings, self.fontMetrics(), self.table.horizontalHeader()
        read = range(self.cells.rowCount()) if findings.rows is None else findings.rows
        rows = [*read[:_SAMPLED_ROWS], *([] if findings.header is None else [findings.header])]
        for place in range(min(self.cells.columnCount(), _FITTED_COLUMNS)):
            texts = (self.cells.index(int(each), place).data() for each in rows)
            widest = round(1.15 * max(map(metrics.horizontalAdvance, texts), default=0)) + 14  # bold is wider
            self.table.setColumnWidth(place, max(min(widest, _WIDEST_COLUMN), header.sectionSizeHint(place)))

    def _scroll_to_what_matters(self) -> None:
        findings, hint = self.cells.findings, QAbstractItemView.ScrollHint
        self.table.doItemsLayout()
        if self.cells.fault:
            faulty_row, faulty_column = self.cells.fault
            index = self.cells.index(faulty_row, min(faulty_column, self.cells.columnCount() - 1))
            self.table.scrollTo(index, hint.PositionAtCenter)
        elif findings.rows is not None and len(findings.rows):
            first = int(findings.rows[0])
            is_near_titles = findings.header is not None and first - findings.header < 10
            top = findings.header if is_near_titles and findings.header is not None else first
            self.table.scrollTo(self.cells.index(max(top - 2, 0), 0), hint.PositionAtTop)


def _pop_up(menu: QMenu, point: QPoint) -> None:
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    menu.popup(point)


def _legend_entry(part: Part) -> QWidget:
    swatch = QPixmap(14, 14)
    swatch.fill(theme().paper)
    with QPainter(swatch) as painter:
        painter.setPen(theme().faint_ink)
        painter.setBrush(part_colour(part))
        painter.drawRect(0, 0, 13, 13)
    entry = QWidget()
    row(QLabel(pixmap=swatch), QLabel(part_names()[part]), parent=entry)
    return entry
