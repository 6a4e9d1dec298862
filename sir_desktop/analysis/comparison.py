"""The four variants: {reference β, fitted β} × {isolated, with mobility}."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

import numpy as np

from sir_desktop.analysis.comparison_result import Comparison, Variant, variant_title
from sir_desktop.analysis.rate_search import search_rate
from sir_desktop.analysis.runs import Runs
from sir_desktop.analysis.starting_point import starting_point
from sir_desktop.arrays import Floats
from sir_desktop.data.dataset import Dataset
from sir_desktop.days import add_days
from sir_desktop.errors import InputError
from sir_desktop.model.couplings import Coupling
from sir_desktop.progress import Progress, part_of, unwatched
from sir_desktop.settings.fit import Settings
from sir_desktop.text import tr


def compare(
    dataset: Dataset, settings: Settings | None = None, progress: Progress = unwatched, *, reach: int = 0
) -> Comparison:
    """Fit β with and without mobility, and run all four variants to the horizon.

    `reach` asks for curves longer than the horizon, so that a scroll bar has them ready.
    """
    settings = settings or Settings()
    start, infected = starting_point(dataset, settings)
    runs = Runs.prepare(dataset, settings, start, infected, max(settings.horizon, reach))
    observed = _observed_from(dataset, start, len(runs.mixings))
    fit_days = _fit_days(observed, start, settings) if dataset.cases else 0
    targets = observed[1 : fit_days + 1]
    has_mobility = settings.coupling != Coupling.NONE and len(dataset.network.flows.people) > 0

    isolated = _variants("isolated", runs.isolated(), settings, targets, part_of(progress, 0, 0.3))
    if has_mobility:
        mobile = _variants("mobility", runs, settings, targets, part_of(progress, 0.3, 1))
    else:
        mobile = [replace(each, key=each.key.replace("isolated", "mobility")) for each in isolated]
    warnings = [*dataset.warnings, *_data_warnings(dataset, settings, start, fit_days)]
    for variant in [isolated[1], mobile[1]] if has_mobility else [isolated[1]]:
        warnings += _search_warnings(variant, settings)
    return Comparison(
        regions=dataset.regions,
        names=dataset.names,
        population=dataset.require_population(),
        settings=settings,
        start=start,
        fit_days=fit_days,
        observed=observed,
        variants={each.key: each for pair in zip(isolated, mobile, strict=True) for each in pair},
        has_mobility=has_mobility,
        warnings=tuple(warnings),
    )


def _observed_from(dataset: Dataset, start: date, days: int) -> Floats:
    observed = np.full((days + 1, len(dataset.regions)), np.nan)
    if dataset.cases:
        known = dataset.cases.infected()[dataset.cases.index(start) :][: days + 1]
        observed[: len(known)] = known
    return observed


def _fit_days(observed: Floats, start: date, settings: Settings) -> int:
    wanted = min(settings.fit_days, settings.horizon)
    last_known = int(np.flatnonzero(np.isfinite(observed[: wanted + 1]).any(axis=1))[-1])
    if last_known == 0:
        raise InputError(
            tr(
                "There is nothing to fit: no case count follows the start, {start}, up to {end}. "
                "Choose an earlier start, more fit days or a longer horizon.",
                start=start,
                end=add_days(start, wanted),
            )
        )
    return last_known


def _variants(
    suffix: str, runs: Runs, settings: Settings, targets: Floats, progress: Progress
) -> list[Variant]:
    """The reference variant, and the fitted or typed one."""
    model = runs.model
    search = search_rate(runs, settings, targets, part_of(progress, 0, 0.8)) if len(targets) else None
    rates = [
        settings.reference_r / model.infectious_days,
        search.best if search else settings.typed_transmission_rate,
    ]
    summing = np.array([model.people(np.eye(len(model.rows)), name) for name in "SIR"])
    curves = np.empty((len(rates), 3, len(runs.mixings) + 1, runs.first_state.shape[1]))
    for day, state in enumerate(runs.states(np.array(rates))):
        progress(0.8 + 0.2 * day / len(runs.mixings))
        curves[:, :, day] = summing @ state.transpose(2, 0, 1)
    variants = []
    for kind, rate, (susceptible, infected, recovered) in zip(
        ["reference", "fitted" if search else "typed"], rates, curves, strict=True
    ):
        errors = infected[1 : len(targets) + 1] - targets
        variants.append(
            Variant(
                key=f"{kind}_{suffix}",
                transmission_rate=rate,
                reproduction_number=rate * model.infectious_days,
                deviation=float(_root_mean_square(errors.ravel())),
                regional_deviation=_root_mean_square(errors),
                susceptible=susceptible,
                infected=infected,
                recovered=recovered,
                search=search if kind == "fitted" else None,
            )
        )
    return variants


def _root_mean_square(errors: Floats) -> Floats:
    """Along the first axis, gaps left out; NaN where all are gaps."""
    with np.errstate(invalid="ignore"):
        return np.sqrt(np.nansum(errors**2, axis=0) / np.isfinite(errors).sum(axis=0))


def _data_warnings(dataset: Dataset, settings: Settings, start: date, fit_days: int) -> Iterator[str]:
    if dataset.flows is None:
        yield tr("No mobility matrix is loaded, so the regions are isolated in every variant.")
    wanted_end = add_days(start, min(settings.fit_days, settings.horizon))
    if dataset.cases and dataset.cases.last_day < wanted_end:
        yield tr(
            "The case counts end on {last}, so the fit stops at day {days} of the run.",
            last=dataset.cases.last_day,
            days=fit_days,
        )


def _search_warnings(variant: Variant, settings: Settings) -> Iterator[str]:
    search = variant.search
    if search is None:
        return
    title = variant_title(variant.key)
    if search.first_answer is not None:
        yield tr(
            "{variant}: the deviation has more than one dip. The search first stopped at β = {first:.4f}, "
            "then found the lower one that is shown.",
            variant=title,
            first=search.first_answer,
        )
    if search.best - settings.search_low <= settings.tolerance:
        yield tr(
            "{variant}: β is at the search's lower bound, {bound:g}. The cases fall faster than the model "
            "can follow. Raise γ, or lower the bound if it is above 0.",
            variant=title,
            bound=settings.search_low,
        )
    elif settings.search_high - search.best <= settings.tolerance:
        yield tr(
            "{variant}: β is at the search's upper bound, {bound:g}. Raise the bound to look further.",
            variant=title,
            bound=settings.search_high,
        )
