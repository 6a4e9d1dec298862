"""A dialog that chooses the regions of an intervention."""

from collections.abc import Collection

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QListWidget, QListWidgetItem, QWidget

from sir_desktop.data.dataset import Dataset
from sir_desktop.text import tr
from ui.widgets.labels import explain, plain_label
from ui.widgets.layouts import column


class RegionPicker(QDialog):
    chosen = Signal(object)  # the keys; none stands for all regions

    def __init__(self, parent: QWidget, dataset: Dataset, ticked: Collection[str], is_route: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose regions"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._is_route = is_route
        self.search = QLineEdit(placeholderText=tr("Search regions"), clearButtonEnabled=True)
        explain(self.search, tr("Search regions"), tr("Type part of a name"))
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Regions"))
        self.items: dict[str, QListWidgetItem] = {}
        for key, name in sorted(zip(dataset.regions, dataset.names, strict=True), key=lambda pair: pair[1]):
            self.items[key] = item = QListWidgetItem(name, self.list)
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
        self._count = plain_label(faint=True)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.ok = buttons.button(standard.Ok)
        buttons.addButton(tr("Untick all"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(
            self._untick
        )
        layout = column(self, margin=10)
        for widget in (self.search, self.list, self._count, buttons):
            layout.addWidget(widget)
        self.resize(380, 440)
        buttons.accepted.connect(self._choose)
        buttons.rejected.connect(self.reject)
        self.search.textChanged.connect(self._filter)
        self.list.itemChanged.connect(self._show_count)
        self._show_count()

    def _ticked(self) -> tuple[str, ...]:
        return tuple(key for key, item in self.items.items() if item.checkState() == Qt.CheckState.Checked)

    def _filter(self, text: str) -> None:
        for item in self.items.values():
            item.setHidden(text.strip().casefold() not in item.text().casefold())

    def _untick(self) -> None:
        for key in self._ticked():
            self.items[key].setCheckState(Qt.CheckState.Unchecked)

    def _show_count(self) -> None:
        count = len(self._ticked())
        self.ok.setEnabled(count >= 2 or not self._is_route)
        if self._is_route:
            self._count.setText(tr("Tick both ends of the route. With more, all routes between them close."))
        elif count:
            self._count.setText(tr("Regions ticked: {count:,}", count=count))
        else:
            self._count.setText(tr("With none ticked, it applies to all regions."))

    def _choose(self) -> None:
        self.chosen.emit(self._ticked())
        self.accept()
