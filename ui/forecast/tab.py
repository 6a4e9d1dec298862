"""The forecast, the reproduction number and the backtest: three views of the same regions."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QPushButton, QSplitter, QTabBar, QWidget

from sir_desktop.analysis.forecast import score_tables, summary
from sir_desktop.analysis.forecast.backtest import Backtest
from sir_desktop.analysis.forecast.outlook import Forecast, UnusableOrigin
from sir_desktop.data.dataset import Dataset
from sir_desktop.errors import InputError
from sir_desktop.progress import Cancelled
from sir_desktop.settings.forecast import WEEKLY_HORIZONS, ForecastView
from sir_desktop.table import Table
from sir_desktop.text import tr
from ui.forecast.controls import ForecastControls
from ui.forecast.curves import Picture, backtest_picture, case_picture, reproduction_picture
from ui.forecast.report import forecast_report
from ui.forecast.work import Work
from ui.report import Report
from ui.session import Session
from ui.tab import Tab
from ui.widgets.fields import CheckField, ChoiceField
from ui.widgets.form import bind
from ui.widgets.labels import explain, plain_label
from ui.widgets.layouts import FlowLayout, column, row
from ui.widgets.plot_grid import PlotGrid
from ui.widgets.region_table import MOST_PLOTS, RegionTable, plotted_regions
from ui.widgets.table_view import TableView


class ForecastTab(Tab):
    """The forecast is computed first and shown at once; the longer backtest follows on the same thread."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        # Each result is None unless it belongs to the key beside it.
        self.forecast: Forecast | None = None
        self._forecast_key: object = None
        self.backtest: Backtest | None = None
        self._backtest_problem: Exception | None = None
        self._backtest_key: object = None
        self._dataset: Dataset | None = None
        self._drawn: object = None
        self._work = Work()
        self.fields = ForecastControls(session)
        self.controls.addWidget(self.fields)
        self.results.addWidget(self._build_switches())
        self.results.addWidget(self._build_plots(), 1)
        self.results.addWidget(self._build_summary())
        self.results_widget.hide()

    def refresh(self) -> None:
        dataset, settings = self.session.dataset, self.session.project.forecast
        self._drop_what_is_stale()
        self.fields.refresh(
            self.forecast.origin if self.forecast else None, self.backtest.origins if self.backtest else ()
        )
        if dataset is None:
            self.wait_for(self.session.data_problem)
        elif self.forecast is None:
            self.model_thread.label = tr("Forecasting…")
            work = partial(self._work.forecast, dataset, settings)
            self.compute(work, partial(self._take_forecast, self._forecast_key), key=self._forecast_key)
        else:
            if self.backtest is None and self._backtest_problem is None:
                self.model_thread.label = tr("Running the backtest…")
                key = self._backtest_key
                take = partial(self._take_backtest, key)
                self.model_thread.request(
                    partial(self._work.backtest, dataset, settings), take, take, key=key
                )
            self._draw(self.forecast)

    def remedy(self, problem: Exception) -> tuple[str, Callable[[], object]] | None:
        if isinstance(problem, UnusableOrigin):
            return tr("Use all the data"), self.fields.use_all_data
        return super().remedy(problem)

    def report(self) -> Report | None:
        settings = self.session.project.forecast
        if self.forecast is None or (settings.view == ForecastView.BACKTEST and self.backtest is None):
            return None
        return forecast_report(self.forecast, self.backtest, settings, self.fields.describe(), [self.plots])

    def _drop_what_is_stale(self) -> None:
        dataset, settings = self.session.dataset, self.session.project.forecast
        if (
            dataset is not self._dataset
        ):  # another setting keeps the old picture for a moment; other data do not
            self._dataset, self._drawn = dataset, None
            self.show_results(notes=[tr("Forecasting…")])
            self.results_widget.hide()
        forecast_key = (dataset, settings.model_only(), settings.origin)
        if forecast_key != self._forecast_key:
            self.forecast, self._forecast_key = None, forecast_key
        backtest_key = (dataset, settings.model_only(), settings.backtest_from, settings.backtest_to)
        if backtest_key != self._backtest_key:
            self.backtest, self._backtest_problem, self._backtest_key = None, None, backtest_key

    def _take_forecast(self, key: object, result: Forecast) -> None:
        if key == self._forecast_key:
            self.forecast = result
        self.model_thread.forget()
        self.refresh()

    def _take_backtest(self, key: object, outcome: Backtest | Exception) -> None:
        if key == self._backtest_key:
            if isinstance(outcome, Backtest):
                self.backtest = outcome
            else:
                self._backtest_problem = outcome
        self.model_thread.forget()
        self.refresh()

    def _run_backtest_again(self) -> None:
        self._backtest_problem = None
        self.refresh()

    def _build_switches(self) -> QWidget:
        self.views = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        explain(
            self.views, tr("View"), tr("What comes next, how fast it spreads, and how past forecasts did")
        )
        for title in (tr("Next four weeks"), tr("Reproduction number"), tr("Backtest")):
            self.views.addTab(title)
        self.views.currentChanged.connect(self._choose_view)
        self.horizon = ChoiceField([(days, tr("{days} days ahead", days=days)) for days in WEEKLY_HORIZONS])
        explain(self.horizon, tr("Horizon"), tr("The horizon of the regions' table and the backtest's plots"))
        bind(self.session, "forecast", "shown_horizon", self.horizon)
        self.table_kind = ChoiceField([(False, tr("Table by horizon")), (True, tr("Table by region"))])
        explain(self.table_kind, tr("Table"), tr("What the table below the plots lists"))
        self.table_kind.edited.connect(self.refresh)
        self.logarithmic = CheckField(tr("Log scale"))
        explain(self.logarithmic, tr("Log scale"), tr("Steady growth becomes a straight line"))
        bind(self.session, "view", "logarithmic", self.logarithmic)
        for choice in (self.horizon, self.table_kind):
            choice.setSizeAdjustPolicy(ChoiceField.SizeAdjustPolicy.AdjustToContents)
        bar = QWidget()
        layout = FlowLayout(bar)
        for widget in (self.views, self.horizon, self.table_kind, self.logarithmic):
            layout.addWidget(widget)
        return bar

    def _build_plots(self) -> QWidget:
        self.plots = PlotGrid(tr("Observed and forecast cases"))
        self.regions = RegionTable()
        self.regions.chosen.connect(self._plot_regions)
        splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        splitter.addWidget(self.plots)
        splitter.addWidget(self.regions)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([490, 470])
        return splitter

    def _build_summary(self) -> QWidget:
        self.headline, self.details, self.caveat = (
            plain_label(bold=True),
            plain_label(),
            plain_label(faint=True),
        )
        self.again = QPushButton(tr("Run the backtest"))
        explain(self.again, self.again.text(), tr("Go on from where it stopped"))
        self.again.clicked.connect(self._run_backtest_again)
        self.table = TableView(tr("Results"))
        words = column()
        words.setSpacing(2)
        for label in (self.headline, self.details, self.caveat):
            words.addWidget(label)
        beside = row()
        beside.addLayout(words, 1)
        beside.addWidget(self.again)
        area = QWidget()
        layout = column(area)
        layout.addLayout(beside)
        layout.addWidget(self.table)
        return area

    def _draw(self, result: Forecast) -> None:
        settings, view = self.session.project.forecast, self.session.project.view
        drawing = (result, self.backtest, self._backtest_problem, settings, view, self.table_kind.current())
        if drawing == self._drawn:
            return
        self._drawn = drawing
        tested = self.backtest if settings.view == ForecastView.BACKTEST else None
        self.show_results(notes=(tested or result).warnings)
        with QSignalBlocker(self.views):
            self.views.setCurrentIndex(list(ForecastView).index(settings.view))
        plotted = plotted_regions(result.regions, view.plotted_regions, np.nansum(result.observed, axis=0))
        picture = self._picture(result, tested, [None] * (len(result.regions) > 1) + plotted)
        self.plots.show_panels(result.first_day, picture.panels, picture.days, logarithmic=view.logarithmic)
        self._write_sentences(result)
        horizon = settings.shown_horizon
        if tested:
            self._fill_tables(
                score_tables.by_horizon(tested), score_tables.by_region(tested, horizon), plotted
            )
        else:
            self._fill_tables(summary.horizon_table(result), summary.region_table(result, horizon), plotted)

    def _picture(self, result: Forecast, tested: Backtest | None, regions: list[int | None]) -> Picture:
        settings = self.session.project.forecast
        if tested:
            return backtest_picture(result, tested, settings.shown_horizon, regions)
        if settings.view == ForecastView.REPRODUCTION:
            return reproduction_picture(result, regions)
        return case_picture(result, regions)

    def _write_sentences(self, result: Forecast) -> None:
        settings, problem = self.session.project.forecast, self._backtest_problem
        verdict = self.backtest.verdict.sentences() if self.backtest else [_about_missing_backtest(problem)]
        if settings.view == ForecastView.BACKTEST:
            lead, details = " ".join(verdict[:2]), " ".join(verdict[2:])
            caveat = score_tables.about_origins(self.backtest) if self.backtest else ""
        elif settings.view == ForecastView.REPRODUCTION:
            lead, details = summary.about_reproduction(result), ""
            caveat = summary.meaning_of_reproduction(result)
        else:
            lead, details = summary.about_cases(result, settings.shown_horizon), " ".join(verdict[:2])
            caveat = summary.assumptions(result)
        for label, text in ((self.headline, lead), (self.details, details), (self.caveat, caveat)):
            label.setText(text)
            label.setVisible(bool(text))
        self.again.setVisible(problem is not None and not isinstance(problem, InputError))

    def _fill_tables(self, by_horizon: Table, by_region: Table, plotted: list[int]) -> None:
        is_many = len(by_region.rows) > MOST_PLOTS
        self.regions.setVisible(is_many)
        self.table_kind.setVisible(not is_many)
        if is_many:
            self.regions.show_table(by_region, plotted)
        self.table.show_table(by_region if self.table_kind.current() and not is_many else by_horizon)
        self.table.setFixedHeight(self.table.full_height())

    def _choose_view(self, index: int) -> None:
        self.session.change("forecast", tr("View"), merge="forecast view", view=list(ForecastView)[index])

    def _plot_regions(self, rows: list[int]) -> None:
        if self._dataset:
            keys = tuple(self._dataset.regions[row] for row in rows)
            self.session.change("view", tr("Plotted regions"), plotted_regions=keys)


def _about_missing_backtest(problem: Exception | None) -> str:
    if problem is None:
        return tr("The backtest is running…")
    if isinstance(problem, Cancelled):
        return tr("The backtest was cancelled.")
    return str(problem) if isinstance(problem, InputError) else tr("The backtest failed unexpectedly.")
