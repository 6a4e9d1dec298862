"""The tab's two pieces of work for its model thread."""

from sir_desktop.analysis.forecast.backtest import Backtest, backtest_with
from sir_desktop.analysis.forecast.forecaster import Forecaster
from sir_desktop.analysis.forecast.outlook import Forecast, forecast_with
from sir_desktop.data.dataset import Dataset
from sir_desktop.progress import Progress
from sir_desktop.settings.forecast import ForecastSettings


class Work:
    """Keeps the last forecaster, so that another date, or an interrupted backtest, reuses its runs."""

    def __init__(self) -> None:
        self._kept: Forecaster | None = None

    def forecast(self, dataset: Dataset, settings: ForecastSettings, progress: Progress) -> Forecast:
        return forecast_with(self._forecaster(dataset, settings), settings, progress)

    def backtest(self, dataset: Dataset, settings: ForecastSettings, progress: Progress) -> Backtest:
        return backtest_with(self._forecaster(dataset, settings), settings, progress)

    def _forecaster(self, dataset: Dataset, settings: ForecastSettings) -> Forecaster:
        if self._kept is None or not self._kept.serves(dataset, settings):
            self._kept = Forecaster(dataset, settings)
        return self._kept
