"""Keeps only the rows that have certain values, such as one state's or one age group's."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QToolButton, QWidget

from sir_desktop.files.reading.grid import Grid
from sir_desktop.text import tr
from ui.importing.columns import caption, captions, column_of, reference
from ui.importing.draft import Draft
from ui.session import Session
from ui.widgets.fields import ChoiceField
from ui.widgets.labels import explain, plain_label
from ui.widgets.layouts import clear, column, row

_MOST_VALUES = 5000  # any other can be typed


class RowFilter(QWidget):
    def __init__(self, session: Session, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._thread = session.threads.create(self, tr("Listing the values…"))
        self._shown: list[str] = []
        self.column = ChoiceField()
        self.column.setPlaceholderText(tr("Column"))
        explain(self.column, tr("Column to filter by"), tr("Read only the rows with a value in this column."))
        self.value = ChoiceField()
        self.value.setEditable(True)
        self.value.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        if (completer := self.value.completer()) and (typed := self.value.lineEdit()):
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
            typed.setPlaceholderText(tr("Value"))
        tip = tr("Choose the value to keep. Choose again to keep several.")
        explain(self.value, tr("Value to keep"), tip)
        self._conditions = column()
        layout = column(self)
        layout.addLayout(self._conditions)
        layout.addLayout(row(self.column, self.value))
        self.column.edited.connect(self._list_values)
        self.value.edited.connect(self._add)
        draft.changed.connect(self._refresh)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter adds the typed value. The dialog would take it for Load."""
        if event.key() in (Qt.Key.Key_Enter, Qt.Key.Key_Return):
            self._add(self.value.currentText().strip() or None)
        else:
            super().keyPressEvent(event)

    def _refresh(self) -> None:
        findings, chosen = self._draft.findings, self.column.current()
        self.column.offer(list(captions(findings).items()))
        self.column.put(chosen)
        self._list_values()
        texts = []
        for wanted, value in self._draft.options.where:
            place = column_of(findings, wanted)
            texts.append(f"{wanted if place is None else caption(findings, place)} = {value}")
        if texts != self._shown:
            self._shown = texts
            clear(self._conditions)
            for position, text in enumerate(texts):
                self._conditions.addWidget(self._condition(position, text))

    def _condition(self, position: int, text: str) -> QWidget:
        remove = QToolButton(autoRaise=True)
        remove.setText("×")
        explain(remove, tr("Remove the filter {filter}", filter=text), tr("Remove this filter"))
        remove.clicked.connect(lambda: self._remove(position))
        line = QWidget()
        row(plain_label(text), remove, parent=line)
        return line

    def _list_values(self) -> None:
        grid, place, header = (
            self._draft.trial.attempt.grid,
            self.column.current(),
            self._draft.findings.header,
        )
        self.value.setEnabled(grid is not None and place is not None)
        if grid is not None and place is not None:
            first = 0 if header is None else header + 1
            self._thread.request(
                lambda _: _values_of(grid, first, place),
                self._offer,
                lambda _: None,
                key=(grid, first, place),
            )

    def _offer(self, values: list[str]) -> None:
        self.value.offer([(value, value) for value in values])
        self.value.put(None)

    def _add(self, value: str | None) -> None:
        if value is not None:
            where = (*self._draft.options.where, (reference(self.column.current()), value))
            self._draft.choose(where=tuple(dict.fromkeys(where)))
            self.value.put(None)

    def _remove(self, position: int) -> None:
        where = self._draft.options.where
        self._draft.choose(where=where[:position] + where[position + 1 :])


def _values_of(grid: Grid, first_row: int, column: int) -> list[str]:
    codes = np.unique(grid.codes[first_row:, column])
    return sorted({grid.spell(code) for code in codes[codes != 0][:_MOST_VALUES]}, key=str.casefold)
