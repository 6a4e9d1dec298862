"""The Forecast tab's settings, in the left column."""

from datetime import date

from PySide6.QtWidgets import QPushButton, QWidget

from sir_desktop.settings.forecast import (
    LEAST_REPORTING_SHARE,
    MODEL_FIELDS,
    RECOVERY_RATES,
    ForecastSettings,
)
from sir_desktop.text import tr
from ui.session import Session
from ui.widgets.fields import DayField, NumberField
from ui.widgets.form import Form, Section
from ui.widgets.labels import explain
from ui.widgets.layouts import column


class ForecastControls(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._dates, self._model = Form(session, "forecast"), Form(session, "forecast")
        self._add_date_fields()
        self._add_model_fields()
        self.reset_dates = QPushButton(tr("Use all the data"))
        explain(
            self.reset_dates, self.reset_dates.text(), tr("Forecast from the last count, and test every week")
        )
        self.reset_dates.clicked.connect(self.use_all_data)
        self._dates.rows.addRow(self.reset_dates)
        self.reset_model = QPushButton(tr("Restore defaults"))
        explain(self.reset_model, self.reset_model.text(), tr("Go back to the forecast's own assumptions"))
        self.reset_model.clicked.connect(self._restore_defaults)
        self._model.rows.addRow(self.reset_model)
        layout = column(self)
        layout.addWidget(Section(tr("Dates"), self._dates))
        layout.addWidget(Section(tr("Assumptions"), self._model))

    def refresh(self, origin: date | None, tested: tuple[date, ...]) -> None:
        """Where the settings leave a date open, show the one that was used."""
        settings, dataset = self._session.project.forecast, self._session.dataset
        cases = dataset.cases if dataset else None
        self._dates.setEnabled(cases is not None)
        if cases:
            self.origin.put(settings.origin or origin or cases.last_day)
            self.first.put(settings.backtest_from or (tested[0] if tested else cases.first_day))
            self.last.put(settings.backtest_to or (tested[-1] if tested else cases.last_day))
        self.away_share.setEnabled(dataset is not None and dataset.flows is not None)
        self.reset_dates.setEnabled(any((settings.origin, settings.backtest_from, settings.backtest_to)))
        self.reset_model.setEnabled(settings.model_only() != ForecastSettings())

    def describe(self) -> list[tuple[str, str]]:
        return [*self._dates.describe(), *self._model.describe()]

    def use_all_data(self) -> None:
        self._session.change("forecast", tr("Dates"), origin=None, backtest_from=None, backtest_to=None)

    def _restore_defaults(self) -> None:
        defaults = ForecastSettings()
        fields = {name: getattr(defaults, name) for name in MODEL_FIELDS}
        self._session.change("forecast", tr("Assumptions"), **fields)

    def _add_date_fields(self) -> None:
        add = self._dates.add
        self.origin = add(
            "origin",
            tr("Forecast from"),
            DayField(),
            tr("The last day that the forecast uses. Pick an earlier one to see it beside what came next."),
        )
        self.first = add(
            "backtest_from",
            tr("Backtest from"),
            DayField(),
            tr("The backtest forecasts from this day, and again every 7 days"),
        )
        self.last = add(
            "backtest_to", tr("Backtest to"), DayField(), tr("The backtest makes no forecast after this day")
        )

    def _add_model_fields(self) -> None:
        add = self._model.add
        self.recovery_rate = add(
            "recovery_rate",
            tr("Recovery rate γ"),
            NumberField(*RECOVERY_RATES, decimals=3, step=0.05, unit=tr("a day")),
            tr("1/γ is the time from one infection to those it causes. The Fit tab has its own γ."),
        )
        self.away_share = add(
            "away_share",
            tr("Contacts at work τ"),
            NumberField(0, 1, decimals=3, step=0.05),
            tr("The share of contacts, from 0 to 1, made where people spend the day"),
        )
        self.reporting_share = add(
            "reporting_share",
            tr("Share reported"),
            NumberField(LEAST_REPORTING_SHARE, 1, decimals=3, step=0.05),
            tr(
                "The share of infections, from 0 to 1, that become reported cases. "
                "The lower it is, the sooner susceptible people run short."
            ),
        )
        self.relaxation_rate = add(
            "relaxation_rate",
            tr("Trend fades by"),
            NumberField(0, 1, decimals=3, step=0.01, unit=tr("a day")),
            tr("How fast β returns to the value that holds cases level. At 0, the latest week's β stays."),
        )
