"""All scenarios of a project, run beside their baseline."""

from dataclasses import dataclass, replace
from datetime import date

from sir_desktop.analysis.comparison_result import Comparison
from sir_desktop.analysis.what_if.course import Course, run_course
from sir_desktop.analysis.what_if.outbreak import Outbreak, closed_outbreak, fit_only, fitted_outbreak
from sir_desktop.analysis.what_if.suggestions import suggested_scenarios
from sir_desktop.data.dataset import Dataset
from sir_desktop.days import add_days
from sir_desktop.errors import InputError
from sir_desktop.progress import Progress, part_of, unwatched
from sir_desktop.settings.fit import Settings
from sir_desktop.settings.what_if import Scenario, WhatIfSettings
from sir_desktop.text import tr


@dataclass(frozen=True, eq=False)
class Projection:
    outbreak: Outbreak
    horizon: int
    scenarios: tuple[Scenario, ...]
    courses: tuple[Course, ...]  # the baseline's, then one for each scenario

    @property
    def baseline(self) -> Course:
        return self.courses[0]

    @property
    def titles(self) -> tuple[str, ...]:
        """One for each course."""
        return (tr("Baseline"), *(scenario.name for scenario in self.scenarios))

    def day(self, number: int) -> date:
        return add_days(self.outbreak.first_day, number)


def run_scenarios(
    settings: WhatIfSettings,
    dataset: Dataset | None = None,
    fit: Settings | None = None,
    progress: Progress = unwatched,
    *,
    comparison: Comparison | None = None,
    previous: Projection | None = None,
    with_reproduction: bool = True,
) -> Projection:
    """Run the baseline and every scenario. A closed population needs neither `dataset` nor `fit`.

    A `comparison` of that data set and those settings saves fitting again.
    Whatever still holds of a `previous` result is reused: the fit, and each course up to its first change.
    """
    known = list(previous.courses) if previous else []
    outbreak = _outbreak(
        settings, dataset, fit or Settings(), comparison, previous, part_of(progress, 0, 0.3)
    )
    if previous and outbreak is not previous.outbreak:
        known.clear()
    scenarios = settings.scenarios_in_use
    if scenarios is None:
        scenarios = suggested_scenarios(outbreak)
    plans = [(), *(scenario.interventions for scenario in scenarios)]
    share = 0.7 / len(plans)
    for position, interventions in enumerate(plans):
        own = part_of(progress, 0.3 + position * share, 0.3 + (position + 1) * share)
        known.append(
            run_course(
                outbreak,
                interventions,
                settings.horizon,
                own,
                known=known,
                with_reproduction=with_reproduction,
            )
        )
    return Projection(outbreak, settings.horizon, scenarios, tuple(known[-len(plans) :]))


def _outbreak(
    settings: WhatIfSettings,
    dataset: Dataset | None,
    fit: Settings,
    comparison: Comparison | None,
    previous: Projection | None,
    progress: Progress,
) -> Outbreak:
    last = previous.outbreak if previous else None
    if settings.use_closed:
        closed = replace(settings.closed, scenarios=None)
        return last if last and last.source == closed else closed_outbreak(closed)
    if dataset is None:
        raise InputError(tr("There is no fit to start from. Load your data, or start from typed values."))
    if last and last.dataset is dataset and last.source == fit_only(fit):
        return last
    return fitted_outbreak(dataset, fit, progress, comparison)
