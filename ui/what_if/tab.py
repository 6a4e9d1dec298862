"""Scenarios beside their baseline: the editor, the plots, the tables and the findings."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from sir_desktop.analysis.what_if import curves, sentences
from sir_desktop.analysis.what_if.outbreak import fit_only
from sir_desktop.analysis.what_if.outcome import region_table, total_table
from sir_desktop.analysis.what_if.projection import Projection, run_scenarios
from sir_desktop.data.dataset import Dataset
from sir_desktop.errors import InputError
from sir_desktop.model.reproduction import FEW_REGIONS
from sir_desktop.progress import Progress, unwatched
from sir_desktop.settings.fit import MAX_HORIZON, Settings
from sir_desktop.settings.what_if import Quantity, WhatIfSettings
from sir_desktop.table import Table
from sir_desktop.text import localise, tr
from ui.report import Report
from ui.session import Session
from ui.tab import Tab
from ui.what_if.charts import Charts
from ui.what_if.model_editor import ModelEditor
from ui.what_if.plan import Plan
from ui.what_if.scenario_panel import ScenarioPanel
from ui.what_if.start_form import StartForm
from ui.what_if.tables import OutcomeTables
from ui.widgets.fields import CheckField, ChoiceField
from ui.widgets.form import Section, bind
from ui.widgets.horizon_bar import HorizonBar
from ui.widgets.labels import explain, plain_label
from ui.widgets.layouts import column, row


@dataclass(frozen=True)
class _Inputs:
    """All that the numbers depend on."""

    settings: WhatIfSettings
    dataset: Dataset | None
    fit: Settings | None


@dataclass(frozen=True, eq=False)
class _Result:
    inputs: _Inputs
    projection: Projection
    totals: Table
    regions: Table
    findings: list[str]  # one for each course
    warnings: list[str]


def _work_out(inputs: _Inputs, previous: Projection | None, with_r: bool, progress: Progress) -> _Result:
    projection = run_scenarios(
        inputs.settings, inputs.dataset, inputs.fit, progress, previous=previous, with_reproduction=with_r
    )
    tables = total_table(projection), region_table(projection)
    return _Result(
        inputs, projection, *tables, sentences.findings(projection), sentences.warnings(projection)
    )


class WhatIfTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Running scenarios…"))
        self._result: _Result | None = None
        self._drawn: object = None
        self._only_r_is_running = False
        self.plan = Plan(session, self)
        self.plan.selection_changed.connect(self.refresh)
        self._build_controls()
        self.results.addWidget(self._build_switches())
        self.results.addWidget(self._build_results(), 1)
        self.horizon = HorizonBar(
            tr("How many days to run. It moves no intervention and alters no earlier day.")
        )
        bind(session, "what_if", "horizon", self.horizon.field)
        self.footer.addWidget(self.horizon)

    @property
    def projection(self) -> Projection | None:
        return self._result.projection if self._result else None

    def refresh(self) -> None:
        self.horizon.put(self.plan.settings.horizon, MAX_HORIZON)
        self.start.refresh()
        self.model_editor.set_options(self.start.model)
        self.scenarios.refresh()
        self.charts.show_interventions()
        if inputs := self._inputs():
            self._request(inputs)
            self._draw()
        else:
            self.wait_for(self.session.data_problem)

    def remedy(self, problem: Exception) -> tuple[str, Callable[[], object]] | None:
        if isinstance(problem, InputError) and not self.plan.settings.use_closed:
            return tr("Use typed values"), self._use_typed_values
        return super().remedy(problem)

    def report(self) -> Report | None:
        result = self._result
        if result is None or result.inputs != self._inputs():
            return None
        projection, outbreak = result.projection, result.projection.outbreak

        def daily_tables() -> list[Table]:
            whole = _work_out(result.inputs, projection, True, unwatched).projection
            return [curves.daily_totals_table(whole), curves.daily_regions_table(whole)]

        by_region = [result.regions] if len(outbreak.dataset.regions) > 1 else []
        return Report(
            title=tr("What if"),
            sentences=[*result.findings, *sentences.background(outbreak), *result.warnings],
            settings=[
                *self.start.describe(),
                *self.model_editor.describe(),
                *sentences.setting_rows(projection),
                (tr("Horizon, days"), localise(projection.horizon)),
            ],
            results=[result.totals, *by_region],
            plots=[self.charts],
            curves=daily_tables,
        )

    def _build_controls(self) -> None:
        self.start = StartForm(self.session)
        self.scenarios = ScenarioPanel(self.plan)
        self.model_editor = ModelEditor()
        self.model_editor.options_changed.connect(self.start.set_model)
        self.controls.addWidget(self.start)
        self.controls.addWidget(Section(tr("Scenarios"), self.scenarios))
        self.controls.addWidget(Section(tr("Compartments"), self.model_editor))

    def _build_switches(self) -> QWidget:
        self.quantity, self.region = ChoiceField(), ChoiceField()
        self.logarithmic = CheckField(tr("Log scale"))
        for name, field, label, tip in (
            ("quantity", self.quantity, tr("Plots show"), tr("What to plot beside the reproduction number")),
            ("region", self.region, tr("Plotted region"), tr("Plot all regions together, or one of them")),
            ("logarithmic", self.logarithmic, tr("Log scale"), tr("Steady growth becomes a straight line")),
        ):
            explain(field, label, tip)
            field.edited.connect(partial(self._change_view, name, label))
            field.setMaximumWidth(260)
        bar = QWidget()
        layout = row(self.quantity, self.region, self.logarithmic, parent=bar)
        layout.addStretch()
        return bar

    def _build_results(self) -> QWidget:
        self.charts = Charts(self.plan)
        self.finding, self.background = plain_label(bold=True), plain_label(faint=True)
        self.tables = OutcomeTables()
        self.tables.scenario_chosen.connect(self.plan.select)
        self.tables.region_chosen.connect(self._plot_region)
        upper = QWidget()
        layout = column(upper)
        layout.setSpacing(2)
        layout.addWidget(self.charts, 1)
        layout.addWidget(self.finding)
        layout.addWidget(self.background)
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._splitter.addWidget(upper)
        self._splitter.addWidget(self.tables)
        self._splitter.setStretchFactor(0, 1)
        self._table_height = 0
        return self._splitter

    def _inputs(self) -> _Inputs | None:
        """None while the data are missing."""
        settings, dataset = self.plan.settings, self.session.dataset
        settings = replace(settings, quantity=None, region=None, logarithmic=False)
        if settings.use_closed:
            return _Inputs(settings, None, None)
        return _Inputs(settings, dataset, fit_only(self.session.project.fit)) if dataset else None

    def _request(self, inputs: _Inputs) -> None:
        """With many regions R takes far longer than the curves, so it follows once they are drawn."""
        is_many = inputs.dataset is not None and len(inputs.dataset.regions) > FEW_REGIONS
        only_r = is_many and self._result is not None and self._result.inputs == inputs
        is_dragging = self.charts.is_dragging or self.horizon.bar.isSliderDown()
        self.compute(
            partial(_work_out, inputs, self.projection, only_r or not is_many),
            self._take,
            key=(inputs, only_r),
            interrupt=self._only_r_is_running or not is_dragging,
        )
        self._only_r_is_running = only_r

    def _take(self, result: _Result) -> None:
        self._result = result
        self.plan.last_outbreak = result.projection.outbreak
        self.show_results(result.warnings)
        self.tables.show_tables(result.totals, result.regions)
        self.background.setText(" ".join(sentences.background(result.projection.outbreak)))
        self._fit_table()
        self.refresh()

    def _fit_table(self) -> None:
        """Only when its rows change, so that a height chosen by the user stays."""
        height = min(self.tables.wanted_height(), 240)
        if height != self._table_height:
            self._table_height = height
            self._splitter.setSizes([self._splitter.height() - height - self._splitter.handleWidth(), height])

    def _draw(self) -> None:
        result, settings = self._result, self.plan.settings
        if result is None:
            return
        self.finding.setText(result.findings[min(self.plan.scenario_index + 1, len(result.findings) - 1)])
        drawing = (result, settings.quantity, settings.region, settings.logarithmic)
        if drawing == self._drawn:
            return
        self._drawn = drawing
        dataset, present = result.projection.outbreak.dataset, curves.quantities(result.projection)
        quantity = settings.quantity if settings.quantity in (*present, None) else Quantity.INFECTED
        region = dataset.regions.index(settings.region) if settings.region in dataset.regions else None
        titled = [(each, curves.quantity_title(each)) for each in present]
        self.quantity.offer([*titled, (None, tr("All compartments"))])
        self.quantity.put(quantity)
        by_name = sorted(zip(dataset.regions, dataset.names, strict=True), key=lambda pair: pair[1])
        self.region.offer([(None, tr("All regions")), *by_name])
        self.region.put(None if region is None else settings.region)
        self.region.setVisible(len(dataset.regions) > 1)
        self.logarithmic.put(settings.logarithmic)
        self.charts.show_projection(result.projection, quantity, region, settings.logarithmic)

    def _change_view(self, name: str, text: str, value: object) -> None:
        self.session.change("what_if", text, merge=("what_if", name), **{name: value})

    def _plot_region(self, position: int) -> None:
        if self.projection:
            self._change_view(
                "region", tr("Plotted region"), self.projection.outbreak.dataset.regions[position]
            )

    def _use_typed_values(self) -> None:
        self.session.change("what_if", tr("Start from"), use_closed=True)
