"""The model of the Fit tab with its fitted β, or with the typed one where nothing can be fitted."""

from dataclasses import dataclass

import numpy as np

from sir_desktop.analysis.comparison import compare
from sir_desktop.analysis.comparison_result import Comparison
from sir_desktop.analysis.explore.choice import choose
from sir_desktop.arrays import Floats
from sir_desktop.data.dataset import Dataset
from sir_desktop.errors import InputError
from sir_desktop.progress import Progress, unwatched
from sir_desktop.settings.fit import MAX_HORIZON, Settings
from sir_desktop.text import tr

CLASSROOM_POPULATION = 1000.0


@dataclass(frozen=True, eq=False)
class Place:
    """One region, or all together."""

    name: str
    population: float
    infected: float  # on day 0
    share: float = 1.0  # of everyone in the data set, which is its share of the doses
    coupled: Floats | None = None  # [day, S I R] of the run in which it is not one closed population


@dataclass(frozen=True, eq=False)
class CurrentModel:
    settings: Settings
    comparison: Comparison | None
    obstacle: str = ""  # why there is no comparison

    @property
    def transmission_rate(self) -> float:
        comparison = self.comparison
        return (
            comparison.with_mobility.transmission_rate
            if comparison
            else self.settings.typed_transmission_rate
        )

    @property
    def is_fitted(self) -> bool:
        return self.comparison is not None and self.comparison.is_fitted

    def place(self, region: str) -> Place:
        """All regions together, unless `region` is the key of one."""
        comparison = self.comparison
        if comparison is None:
            return Place(tr("One population"), CLASSROOM_POPULATION, 1.0)
        chosen, name = choose(region, comparison.regions, comparison.names)
        run = comparison.with_mobility
        curves = np.column_stack(
            [people[:, chosen].sum(axis=1) for people in (run.susceptible, run.infected, run.recovered)]
        )
        population = float(comparison.population[chosen].sum())
        return Place(
            name=name,
            population=population,
            infected=float(curves[0, 1]),
            share=population / comparison.population.sum(),
            coupled=curves if comparison.has_mobility or len(chosen) > 1 else None,
        )


def current_model(
    dataset: Dataset | None, settings: Settings, progress: Progress = unwatched
) -> CurrentModel:
    if dataset is None:
        return CurrentModel(settings, None)
    try:
        return CurrentModel(settings, compare(dataset, settings, progress, reach=MAX_HORIZON))
    except InputError as error:
        return CurrentModel(settings, None, str(error))
