"""Rows that each set one of the reading options."""

from collections.abc import Mapping
from typing import Any

from sir_desktop.text import tr
from ui.importing.draft import Draft
from ui.widgets.fields import CheckField, ChoiceField
from ui.widgets.form import AnyField, Form


class OptionForm(Form):
    """A subclass adds its rows, and fills them in `refresh`."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.draft = draft
        self.rows.setRowWrapPolicy(self.rows.RowWrapPolicy.DontWrapRows)
        draft.changed.connect(self.refresh)

    def refresh(self) -> None:
        raise NotImplementedError

    def add_option(self, option: str, label: str, field: AnyField, tip: str) -> AnyField:
        field.edited.connect(lambda value: self.draft.choose(**{option: value}))
        return self.add(None, label, field, tip)

    def add_check(self, option: str, label: str, tip: str) -> CheckField:
        return self.add_option(option, label, CheckField(label), tip)

    def offer(
        self, field: ChoiceField, choices: Mapping[Any, str], chosen: Any, detected: Any = None
    ) -> None:
        """The first entry leaves the choice to detection, and shows its result. No choices hide the row."""
        self.show_row(field, bool(choices))
        automatic = tr("Automatic")
        if chosen is None and detected in choices:
            automatic = tr("{choice} (detected)", choice=choices[detected])
        field.offer([(None, automatic), *choices.items()])
        field.put(chosen)
