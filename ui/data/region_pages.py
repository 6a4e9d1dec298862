"""The two pages of the regions dialog. They show a Review, and signal the choices that the user changes."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QLineEdit, QWidget

from sir_desktop.data.inputs import RegionChoices
from sir_desktop.data.labels import searchable
from sir_desktop.data.matching import Region
from sir_desktop.data.selection import Unmatched
from sir_desktop.table import Column, Table
from sir_desktop.text import tr
from ui.data.buttons import button
from ui.data.region_review import Review
from ui.widgets.fields import CheckField, ChoiceField
from ui.widgets.labels import explain, plain_label
from ui.widgets.layouts import column, row
from ui.widgets.table_view import TableView


class MatchPage(QWidget):
    chosen = Signal(object)  # RegionChoices

    def __init__(self) -> None:
        super().__init__()
        self._review: Review | None = None
        self._choices = RegionChoices()
        self.hint = plain_label()
        self.unmatched = _one_row_view(tr("Regions without a partner"))
        self.unmatched.selectionModel().selectionChanged.connect(self._offer_partners)
        self.partner = ChoiceField()
        self.partner.setPlaceholderText(tr("Choose the same region in the other file"))
        self.partner.edited.connect(self._enable_buttons)
        explain(self.partner, tr("Partner"), tr("The other file’s free regions, near matches first."))
        self.match = button(
            tr("Match"), tr("Treat the selected region and this one as the same."), self._match
        )
        self.match_all = button(
            tr("Take all near matches"),
            tr("Match each region with the near match in the table, unless two regions compete for it."),
            self._match_all,
        )
        self.matches = _one_row_view(tr("Your matches"))
        self.matches.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.unmatch = button(tr("Remove match"), tr("Take back the selected match."), self._unmatch)
        self.common_only = CheckField(tr("Go on with the regions that every file has"))
        explain(self.common_only, self.common_only.text(), tr("The regions without a partner are left out."))
        self.common_only.edited.connect(lambda on: self.chosen.emit(replace(self._choices, common_only=on)))
        layout = column(self, margin=8)
        layout.addWidget(self.hint)
        layout.addWidget(self.unmatched, 5)
        layout.addLayout(row(self.partner, self.match, self.match_all))
        layout.addWidget(self.matches, 2)
        last = row(self.common_only)
        last.addStretch()
        last.addWidget(self.unmatch)
        layout.addLayout(last)

    def show_choices(self, choices: RegionChoices) -> None:
        self._choices = choices
        self.common_only.put(choices.common_only)
        columns = [Column(tr("Your match")), Column(tr("Same as"))]
        self.matches.show_table(Table("", columns, choices.same_as))
        self._enable_buttons()

    def show_review(self, review: Review) -> None:
        self._review = review
        titles = (tr("Region"), tr("Near match"), tr("Found in"), tr("Missing from"))
        rows = [
            (
                each.region.full_name,
                each.near[0].full_name if each.near else "",
                each.found_in,
                each.missing_from,
            )
            for each in review.unmatched
        ]
        self.unmatched.show_table(Table("", [Column(title) for title in titles], rows))
        self.hint.setText(
            tr("These regions are not in every file. Select one and choose its partner, or leave them out.")
            if rows
            else tr("No region is waiting for a partner.")
        )
        if _selected(self.unmatched) is None:
            self.unmatched.selectRow(0)
        self.match_all.setEnabled(bool(review.suggestions()))
        self._offer_partners()

    def _entry(self) -> Unmatched | None:
        at = _selected(self.unmatched)
        return None if at is None or self._review is None else self._review.unmatched[at]

    def _offer_partners(self) -> None:
        entry, partners = self._entry(), []
        if entry and self._review and self._review.selection:
            free = self._review.selection.possible_partners(entry.region)
            others = [region for region in free if region not in entry.near]
            partners = [*entry.near, *sorted(others, key=lambda region: searchable(region.name))]
        self.partner.offer([(region, region.full_name) for region in partners])
        self.partner.put(entry.near[0] if entry and entry.near else None)
        self.partner.setEnabled(bool(partners))
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self.match.setEnabled(self.partner.current() is not None)
        self.unmatch.setEnabled(_selected(self.matches) is not None)

    def _match(self) -> None:
        if entry := self._entry():
            self._add([(entry.region, self.partner.current())])

    def _match_all(self) -> None:
        if self._review:
            self._add(self._review.suggestions())

    def _add(self, pairs: Sequence[tuple[Region, Region]]) -> None:
        same_as = (*self._choices.same_as, *((region.key, partner.key) for region, partner in pairs))
        self.chosen.emit(replace(self._choices, same_as=tuple(dict.fromkeys(same_as))))

    def _unmatch(self) -> None:
        if (at := _selected(self.matches)) is not None:
            pairs = self._choices.same_as
            self.chosen.emit(replace(self._choices, same_as=pairs[:at] + pairs[at + 1 :]))


class SubsetPage(QWidget):
    chosen = Signal(object)  # RegionChoices

    def __init__(self) -> None:
        super().__init__()
        self._choices = RegionChoices()
        self._regions: list[Region] = []
        self._rows: list[tuple[str, str, str]] = []
        self._spellings: list[str] = []
        self._listed: list[int] = []  # the regions that the search leaves
        self.search = QLineEdit(placeholderText=tr("Search by name or key"), clearButtonEnabled=True)
        explain(self.search, tr("Search regions"), tr("Type part of a name or of a key."))
        self.search.textChanged.connect(self._list)
        self.only_ticked = CheckField(tr("Only ticked"))
        explain(self.only_ticked, self.only_ticked.text(), tr("List only the regions that are ticked."))
        self.only_ticked.edited.connect(self._list)
        self.view = _one_row_view(tr("Regions"))
        self.view.clicked.connect(self._toggle)
        space = QShortcut(Qt.Key.Key_Space, self.view, context=Qt.ShortcutContext.WidgetShortcut)
        space.activated.connect(lambda: self._toggle(self.view.currentIndex()))
        self.tick_listed = button(
            tr("Tick all listed"), tr("Add every region in the list."), self._tick_listed
        )
        self.untick_all = button(tr("Untick all"), tr("Use all regions again."), lambda: self._choose([]))
        layout = column(self, margin=8)
        layout.addWidget(plain_label(tr("Tick the regions to work with. With none ticked, all are used.")))
        layout.addLayout(row(self.search, self.only_ticked))
        layout.addWidget(self.view, 1)
        buttons = row(self.tick_listed, self.untick_all)
        buttons.addStretch()
        layout.addLayout(buttons)

    def show_choices(self, choices: RegionChoices) -> None:
        self._choices = choices
        self.untick_all.setEnabled(bool(choices.subset))
        self._list()

    def show_review(self, review: Review) -> None:
        selection = review.selection
        self._regions = selection.candidates if selection else []
        answers = {True: tr("yes"), False: tr("no")}
        self._rows = [
            (region.name, region.key, answers[bool(selection and selection.is_common(region))])
            for region in self._regions
        ]
        self._spellings = [" ".join(map(searchable, (each.name, *each.labels))) for each in self._regions]
        self._list()

    def _list(self) -> None:
        wanted, subset = searchable(self.search.text()), set(self._choices.subset)
        ticked = {at for at, region in enumerate(self._regions) if region.key in subset}
        listed = sorted(ticked) if self.only_ticked.current() else range(len(self._regions))
        self._listed = [at for at in listed if wanted in self._spellings[at]]
        self.view.rows.checked_rows = {place for place, at in enumerate(self._listed) if at in ticked}
        columns = [Column(tr("Region")), Column(tr("Key")), Column(tr("In all files"))]
        self.view.show_table(Table("", columns, [self._rows[at] for at in self._listed]))

    def _toggle(self, index: QModelIndex) -> None:
        if index.isValid():
            key, subset = self._regions[self._listed[self.view.table_row(index)]].key, self._choices.subset
            self._choose([each for each in subset if each != key] if key in subset else [*subset, key])

    def _tick_listed(self) -> None:
        self._choose([*self._choices.subset, *(self._regions[at].key for at in self._listed)])

    def _choose(self, keys: Sequence[str]) -> None:
        self.chosen.emit(replace(self._choices, subset=tuple(dict.fromkeys(keys))))


def _one_row_view(name: str) -> TableView:
    view = TableView(name)
    view.setSelectionMode(TableView.SelectionMode.SingleSelection)
    view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    return view


def _selected(view: TableView) -> int | None:
    rows = view.selectionModel().selectedRows()
    return view.table_row(rows[0]) if rows else None
