"""The dialog's right column: every choice about a file, showing what was detected until it is corrected."""

from PySide6.QtWidgets import QWidget

from sir_desktop.text import tr
from ui.importing.columns_form import ColumnsForm
from ui.importing.draft import Draft
from ui.importing.meaning_form import MeaningForm
from ui.importing.row_filter import RowFilter
from ui.importing.spelling_form import SpellingForm
from ui.session import Session
from ui.widgets.form import Section
from ui.widgets.layouts import column


class Choices(QWidget):
    def __init__(self, session: Session, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.meaning = MeaningForm(draft)
        self.columns = ColumnsForm(draft)
        self.filter = RowFilter(session, draft)
        self.spelling = SpellingForm(draft)
        self._of_cells = [
            Section(tr("Layout and columns"), self.columns),
            Section(tr("Read only some rows"), self.filter),
        ]
        layout = column(self)
        rare = Section(tr("Numbers, dates and text"), self.spelling, folded=True)
        for widget in (self.meaning, *self._of_cells, rare):
            layout.addWidget(widget)
        layout.addStretch(1)
        draft.changed.connect(self._refresh)

    def _refresh(self) -> None:
        for section in self._of_cells:
            section.setVisible(self._draft.trial.attempt.grid is not None)
