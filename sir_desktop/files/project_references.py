"""The settings that point into the data, by a region's key or by a day."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

from sir_desktop.data.inputs import SeriesTable
from sir_desktop.files.project import Project
from sir_desktop.settings.what_if import Scenario


def without_references(project: Project) -> Project:
    """For data of other regions. Rates, models and the typed population stay."""
    return replace(
        _with_days(project, lambda _: None),
        fit=replace(project.fit, start=None, typed_infected=()),
        view=replace(project.view, plotted_regions=()),
        what_if=replace(project.what_if, scenarios=None, use_closed=False, region=None),
        explore=replace(project.explore, first_day=None, last_day=None, region="", branch=()),
        dynamics=replace(project.dynamics, region=""),
    )


def with_days_of(project: Project, cases: SeriesTable) -> Project:
    """Days outside the case counts become automatic again."""
    days = range(len(cases.values))
    return _with_days(project, lambda day: day if day and (day - cases.first_day).days in days else None)


def with_regions_renamed(project: Project, key_of: Callable[[str], str | None]) -> Project:
    """Keys are spelt as in the incidence file, so a new file can respell them. Unknown ones stay."""

    def renamed(key: str) -> str:
        return key_of(key) or key

    def in_scenario(scenario: Scenario) -> Scenario:
        steps = (replace(each, regions=tuple(map(renamed, each.regions))) for each in scenario.interventions)
        return replace(scenario, interventions=tuple(steps))

    fit, view, what_if, explore = project.fit, project.view, project.what_if, project.explore
    return replace(
        project,
        fit=replace(fit, typed_infected=tuple((renamed(key), people) for key, people in fit.typed_infected)),
        view=replace(view, plotted_regions=tuple(map(renamed, view.plotted_regions))),
        what_if=replace(
            what_if,
            region=what_if.region and renamed(what_if.region),
            scenarios=what_if.scenarios and tuple(map(in_scenario, what_if.scenarios)),
        ),
        explore=replace(explore, region=renamed(explore.region), branch=tuple(map(renamed, explore.branch))),
        dynamics=replace(project.dynamics, region=renamed(project.dynamics.region)),
    )


def _with_days(project: Project, kept: Callable[[date | None], date | None]) -> Project:
    forecast, explore = project.forecast, project.explore
    return replace(
        project,
        fit=replace(project.fit, start=kept(project.fit.start)),
        forecast=replace(
            forecast,
            origin=kept(forecast.origin),
            backtest_from=kept(forecast.backtest_from),
            backtest_to=kept(forecast.backtest_to),
        ),
        explore=replace(explore, first_day=kept(explore.first_day), last_day=kept(explore.last_day)),
    )
