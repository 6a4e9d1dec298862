"""The three models' forecast from one origin. The forecast and the backtest both call this, so they agree."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from sir_desktop.analysis.forecast.history import History, known_on
from sir_desktop.analysis.forecast.learning import (
    CHECKED_HORIZONS,
    MEMORY_WEEKS,
    candidate_weights,
    with_bands,
)
from sir_desktop.analysis.forecast.projection import OWN_SHARES, Estimate, estimate, project
from sir_desktop.arrays import Floats, Ints
from sir_desktop.data.dataset import Dataset
from sir_desktop.data.inputs import Measure
from sir_desktop.data.series import WEEK
from sir_desktop.model.couplings import Coupling, Mixing, daily_mixing
from sir_desktop.model.flows import Flows
from sir_desktop.model.network import Network
from sir_desktop.progress import Progress
from sir_desktop.settings.forecast import WEEKLY_HORIZONS, ForecastSettings
from sir_desktop.text import tr

WEEKS_AHEAD = np.array(WEEKLY_HORIZONS)
_COUNTLESS = 1e12  # stands in for an unknown population, so that susceptibles never run short


class Method(StrEnum):
    MOBILITY = "mobility"
    ISOLATED = "isolated"
    PERSISTENCE = "persistence"

    @property
    def label(self) -> str:
        return {
            Method.MOBILITY: tr("With mobility"),
            Method.ISOLATED: tr("Isolated"),
            Method.PERSISTENCE: tr("Persistence"),
        }[self]


@dataclass(frozen=True, eq=False)
class Prediction:
    """One model's 7-day cases from one origin. A region without recent counts is NaN."""

    regional: Floats  # [quantile, horizon, region]
    total: Floats  # [quantile, horizon]
    own_share: float  # how much of its difference from the common β a region keeps; NaN for persistence
    checked_weeks: int  # the earlier forecasts that the bands were learned from


class Forecaster:
    """Remembers its runs, since each origin learns from much the same earlier ones. For one thread."""

    def __init__(self, dataset: Dataset, settings: ForecastSettings) -> None:
        self.dataset = dataset
        self._settings = settings.model_only()
        size = len(dataset.regions)
        cases = dataset.require_cases()
        known = dataset.population is not None
        self._network = dataset.network if known else Network(np.full(size, _COUNTLESS), Flows.empty(size))
        self.history = History(cases, self._network.population[:, 0])
        self.has_mobility = len(self._network.flows.people) > 0 and settings.away_share > 0
        self._runs: dict[tuple[Method, int], Floats] = {}
        self._last_mixing: Mixing | None = None

    def warnings(self) -> Iterator[str]:
        yield from self.dataset.warnings
        if self.dataset.require_cases().measure == Measure.ACTIVE:
            yield tr("The numbers are marked as people infected. The forecast takes them as 7-day case sums.")
        if not len(self._network.flows.people):
            yield tr("No travel between the regions is loaded, so the forecast treats them as isolated.")
        if self.dataset.population is None:
            yield tr("No populations are loaded, so the forecast never runs short of susceptible people.")

    def prepare(self, starts: list[int], progress: Progress) -> None:
        """Do ahead, with progress, the runs that forecasts from `starts` learn from."""
        days = sorted({day for start in starts for day in self._earlier(start)})
        for position, day in enumerate(days):
            for method in (Method.MOBILITY, Method.ISOLATED) if self.has_mobility else (Method.ISOLATED,):
                progress(position / len(days))
                self._checked_run(method, day)

    def predict(self, start: int, horizons: Ints) -> dict[Method, Prediction]:
        """From the counts up to day `start`, one of the history's origins, and nothing later."""
        isolated = self._predict(Method.ISOLATED, start, horizons)
        return {
            Method.MOBILITY: self._predict(Method.MOBILITY, start, horizons)
            if self.has_mobility
            else isolated,
            Method.ISOLATED: isolated,
            Method.PERSISTENCE: self._predict(Method.PERSISTENCE, start, horizons),
        }

    def estimate(self, method: Method, day: int) -> Estimate:
        recent, immune = self.history.recent(day), self.history.immune[day]
        return estimate(recent, immune, self._mixing(method, day), self._settings)

    def _predict(self, method: Method, start: int, horizons: Ints) -> Prediction:
        if np.isin(horizons, CHECKED_HORIZONS).all():
            candidates = self._checked_run(method, start)[np.searchsorted(CHECKED_HORIZONS, horizons)]
        else:
            candidates = self._run(method, start, horizons)
        earlier = self._earlier(start)
        past = np.reshape(
            [self._checked_run(method, day) for day in earlier],
            (len(earlier), len(CHECKED_HORIZONS), *candidates.shape[1:]),
        )
        ends = np.array(earlier, int)[:, None] + CHECKED_HORIZONS
        outcomes = known_on(start, self.history.reported, ends)
        weights = candidate_weights(past, outcomes)
        medians, past = (candidates * weights).sum(axis=-1), past @ weights
        totals = [np.nansum(each, axis=-1, keepdims=True) for each in (medians, past)]
        total = with_bands(totals[0], horizons, totals[1], known_on(start, self.history.total[:, None], ends))
        population = self._network.population[:, 0]
        return Prediction(
            regional=np.minimum(
                with_bands(medians, horizons, past, outcomes), np.maximum(population, medians)
            ),
            total=np.minimum(total, np.maximum(population.sum(), totals[0]))[..., 0],
            own_share=np.nan if method == Method.PERSISTENCE else float(weights @ OWN_SHARES),
            checked_weeks=int(np.isfinite(outcomes).any(axis=(1, 2)).sum()),
        )

    def _earlier(self, start: int) -> list[int]:
        """The origins that a forecast learns from: one in each earlier week, on its own weekday if it can."""
        weeks_back = (self.history.start_for(start - WEEK * weeks) for weeks in range(MEMORY_WEEKS, 0, -1))
        return [day for day in weeks_back if day is not None]

    def _checked_run(self, method: Method, day: int) -> Floats:
        if (method, day) not in self._runs:
            self._runs[method, day] = self._run(method, day, CHECKED_HORIZONS)
        return self._runs[method, day]

    def _run(self, method: Method, day: int, horizons: Ints) -> Floats:
        """[horizon, region, candidate]. One origin at a time: a batch of them would share sub-steps."""
        if method == Method.PERSISTENCE:
            cases = np.tile(self.history.recent(day)[-1][:, None], (len(horizons), 1, 1))
        else:
            cases = project(self.estimate(method, day), self._mixing(method, day), self._settings, horizons)
        return np.where(self.history.is_current[day][:, None], cases, np.nan)

    def _mixing(self, method: Method, day: int) -> Mixing:
        """Travel stays as it was in the week up to `day`."""
        if method != Method.MOBILITY or not self.has_mobility:
            return Mixing(self._network)
        travel = self.dataset.travel_factors(self.history.date_of(day - 1), 1)
        if self._last_mixing is None or self._last_mixing.travel != travel[0]:
            [self._last_mixing] = daily_mixing(
                self._network, Coupling.COMMUTING, self._settings.away_share, travel
            )
        return self._last_mixing
