"""Where every scenario starts: the fit, or one closed population."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from sir_desktop.analysis.comparison import compare
from sir_desktop.analysis.comparison_result import Comparison
from sir_desktop.arrays import Floats
from sir_desktop.data.dataset import Dataset
from sir_desktop.days import DAY_ZERO
from sir_desktop.model.compartments import build_model
from sir_desktop.model.couplings import Coupling
from sir_desktop.model.interventions import Conditions
from sir_desktop.progress import Progress, unwatched
from sir_desktop.settings.fit import Settings
from sir_desktop.settings.what_if import ClosedPopulation
from sir_desktop.text import tr


@dataclass(frozen=True, eq=False)
class Outbreak:
    """An epidemic on its day 0, and how it spreads if nobody intervenes."""

    source: Settings | ClosedPopulation  # both have `model` and `recovery_rate`
    dataset: Dataset
    first_day: date
    infected: Floats  # [region]
    conditions: Conditions
    fit_days: int = 0  # 0 where β was typed
    observed: Floats | None = None  # [day, region], the fitted days
    warnings: tuple[str, ...] = ()

    @property
    def r0(self) -> float:
        return self.conditions.transmission_rate * self.conditions.infectious_days

    @property
    def has_travel(self) -> bool:
        return self.conditions.coupling != Coupling.NONE and len(self.dataset.network.flows.people) > 0


def closed_outbreak(closed: ClosedPopulation) -> Outbreak:
    dataset = Dataset(("population",), (tr("Population"),), np.array([closed.people], float))
    conditions = _conditions(dataset, closed, closed.transmission_rate, Coupling.NONE, 0)
    return Outbreak(closed, dataset, DAY_ZERO, np.array([closed.infected], float), conditions)


def fitted_outbreak(
    dataset: Dataset, settings: Settings, progress: Progress = unwatched, fit: Comparison | None = None
) -> Outbreak:
    """The comparison's fitted variant with mobility, or its typed one where there are no case counts.

    `fit` is that comparison, if it has been made already.

    `migration` gives way to `commuting`: it shifts populations but not people, and it combines with no
    model option, so it could neither account for everyone nor vaccinate.
    """
    coupling = Coupling.COMMUTING if settings.coupling == Coupling.MIGRATION else settings.coupling
    if fit is None or fit.settings.coupling != coupling:
        fit = compare(dataset, replace(fit_only(settings), coupling=coupling), progress)
    variant = fit.with_mobility
    return Outbreak(
        source=fit_only(settings),
        dataset=dataset,
        first_day=fit.start,
        infected=variant.infected[0],
        conditions=_conditions(dataset, settings, variant.transmission_rate, coupling, settings.away_share),
        fit_days=fit.fit_days,
        observed=fit.observed[: fit.fit_days + 1] if fit.is_fitted else None,
        warnings=fit.warnings,
    )


def fit_only(settings: Settings) -> Settings:
    """Without the days past the fit window, which do not change β."""
    return replace(settings, horizon=min(settings.horizon, settings.fit_days))


def _conditions(
    dataset: Dataset, source: Settings | ClosedPopulation, rate: float, coupling: Coupling, away_share: float
) -> Conditions:
    infectious_days = build_model(source.recovery_rate, source.model).infectious_days
    return Conditions(dataset.network, coupling, away_share, rate, infectious_days, source.model.daily_doses)
