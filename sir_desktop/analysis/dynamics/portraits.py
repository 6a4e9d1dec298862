"""Phase portraits of the current model, with the closed forms beside the simulated values."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sir_desktop.analysis.dynamics.closed_population import ClosedPopulation
from sir_desktop.analysis.dynamics.current_model import CurrentModel, Place
from sir_desktop.arrays import Floats
from sir_desktop.model import closed_forms
from sir_desktop.model.compartments import PLAIN_SIR, ModelOptions
from sir_desktop.model.couplings import Coupling
from sir_desktop.progress import Progress, unwatched
from sir_desktop.table import Column, Table
from sir_desktop.text import tr

SETTLED = 1e-5  # an epidemic has its final size once I is below this share of the population, and falling
_ARROWS_ACROSS = 15


@dataclass(frozen=True)
class Outcome:
    """NaN where it does not apply, or is not reached."""

    peak: float = math.nan
    peak_day: float = math.nan
    never_infected: float = math.nan
    ever_infected: float = math.nan


@dataclass(frozen=True, eq=False)
class DirectionField:
    points: Floats  # [arrow, S I R]
    change: Floats  # per day


@dataclass(frozen=True, eq=False)
class Portrait:
    """Paths are [point, S I R], in people."""

    place: Place
    threshold: float  # ρN; infinite where β is 0
    closed: Floats
    clicked: tuple[Floats, ...]
    coupled_title: str
    most_infected: float  # leaves room above every path
    near_field: DirectionField  # up to `most_infected`
    whole_field: DirectionField
    by_formula: Outcome
    of_closed: Outcome
    of_coupled: Outcome | None
    sentences: tuple[str, ...]

    def table(self) -> Table:
        outcomes = {tr("Closed form"): self.by_formula, tr("As one closed population"): self.of_closed}
        if self.of_coupled:
            outcomes[self.coupled_title] = self.of_coupled
        columns = [
            Column(tr("Source")),
            Column(tr("Peak infected"), ",.1f"),
            Column(tr("Peak day"), ",.1f"),
            Column(tr("Final size"), ",.1f", tr("The people who are ever infected")),
            Column(tr("Never infected"), ",.1f"),
        ]
        rows = [
            (title, each.peak, each.peak_day, each.ever_infected, each.never_infected)
            for title, each in outcomes.items()
        ]
        return Table(tr("Peak and final size"), columns, rows)

    def paths_table(self) -> Table:
        paths = {tr("As one closed population"): self.closed}
        if self.place.coupled is not None:
            paths[self.coupled_title] = self.place.coupled
        paths |= {tr("Start {number}", number=number): path for number, path in enumerate(self.clicked, 1)}
        rows = [(title, *point) for title, path in paths.items() for point in path.tolist()]
        return Table(
            tr("Trajectories"), [Column(tr("Trajectory")), *(Column(name, ",.1f") for name in "SIR")], rows
        )


def draw_portrait(
    current: CurrentModel,
    region: str = "",
    clicked: tuple[tuple[float, float], ...] = (),
    progress: Progress = unwatched,
) -> Portrait:
    """`clicked` are further starts, as the shares susceptible and infected."""
    place, settings = current.place(region), current.settings
    options = replace(settings.model, daily_doses=settings.model.daily_doses * place.share)
    population = ClosedPopulation(
        place.population, current.transmission_rate, settings.recovery_rate, options
    )
    starts = np.array([(1, place.infected / place.population), *clicked]) * place.population
    paths = population.paths(starts[:, 0], starts[:, 1], progress)
    closed = paths.people[0]
    threshold = closed_forms.threshold_susceptible(place.population, population.reproduction_number)
    highest = max(paths.people[..., 1].max(), 0 if place.coupled is None else place.coupled[:, 1].max())
    most_infected = float(np.clip(1.3 * highest, 0.02 * place.population, place.population))
    has_mobility = current.comparison is not None and current.comparison.has_mobility
    return Portrait(
        place=place,
        threshold=threshold,
        closed=closed,
        clicked=tuple(paths.people[1:]),
        coupled_title=tr("With mobility") if has_mobility else tr("Sum of isolated regions"),
        most_infected=most_infected,
        near_field=_field(population, most_infected),
        whole_field=_field(population, place.population),
        by_formula=_by_formula(population, closed[0, 0], closed[0, 1]),
        of_closed=_simulated(closed, paths.step, population),
        of_coupled=None if place.coupled is None else _simulated(place.coupled, 1, population),
        sentences=(
            _source_sentence(current, population),
            _threshold_sentence(threshold, closed[0, 0], place.population),
            *_limits(current, place),
        ),
    )


def _field(population: ClosedPopulation, most_infected: float) -> DirectionField:
    """A grid over the states that can be. Without immunity they all lie on the line S + I = N."""
    size = population.size
    shares = (np.arange(_ARROWS_ACROSS) + 1 / 3) / _ARROWS_ACROSS
    susceptible, infected = (axis.ravel() for axis in np.meshgrid(size * shares, most_infected * shares))
    if not population.options.immunity:
        susceptible, infected = size - most_infected * shares, most_infected * shares
    points = np.column_stack([susceptible, infected, size - susceptible - infected])
    points = points[points[:, 2] > -1e-9 * size]
    return DirectionField(points, population.change(points[:, 0], points[:, 1]))


def _has_final_size(options: ModelOptions) -> bool:
    """Whether everyone who leaves S is infected, and nobody comes back."""
    return options.immunity and not (
        options.waning_rate or options.birth_rate or options.death_rate or options.daily_doses
    )


def _by_formula(population: ClosedPopulation, susceptible: float, infected: float) -> Outcome:
    size, r0 = population.size, population.reproduction_number
    if replace(population.options, onset_rate=0, stages=1) != PLAIN_SIR:
        return Outcome()
    # A latent period and stages change when people are infected, but not how many.
    spared = closed_forms.final_susceptible(size, susceptible, size - susceptible, r0)
    is_plain = population.options == PLAIN_SIR
    peak = closed_forms.peak_infected(size, susceptible, infected, r0) if is_plain else math.nan
    return Outcome(peak, math.nan, spared, size - spared)


def _simulated(path: Floats, step: float, population: ClosedPopulation) -> Outcome:
    susceptible, infected = path[:, 0], path[:, 1]
    top = int(infected.argmax())
    if top == len(infected) - 1:
        return Outcome()
    peak, position = float(infected[top]), float(top)
    if top:  # the top of the parabola through the three highest points
        rise, fall = infected[top] - infected[top - 1], infected[top] - infected[top + 1]
        shift = (rise - fall) / (rise + fall) / 2
        peak, position = peak + (rise - fall) * shift / 4, top + shift
    is_settled = infected[-1] <= min(SETTLED * population.size, infected[-2])
    spared = float(susceptible[-1]) if is_settled and _has_final_size(population.options) else math.nan
    return Outcome(peak, position * step, spared, population.size - spared)


def _source_sentence(current: CurrentModel, population: ClosedPopulation) -> str:
    rates = {
        "beta": population.transmission_rate,
        "gamma": population.recovery_rate,
        "r0": population.reproduction_number,
    }
    if current.is_fitted:
        return tr("The fitted β = {beta:.4f} and γ = {gamma:.4g} give R0 = {r0:.2f}.", **rates)
    return tr("Nothing is fitted. The typed β = {beta:.4g} and γ = {gamma:.4g} give R0 = {r0:.2f}.", **rates)


def _threshold_sentence(threshold: float, susceptible: float, size: float) -> str:
    if susceptible <= threshold:
        return tr("Too few are susceptible for an epidemic to grow: the start is not above the threshold ρN.")
    return tr(
        "Infections grow while more than ρN = {threshold:,.0f} people ({share:.0%}) are susceptible.",
        threshold=threshold,
        share=threshold / size,
    )


def _limits(current: CurrentModel, place: Place) -> list[str]:
    options, notes = current.settings.model, []
    if current.comparison is None:
        notes.append(
            tr("The portrait shows {people:,.0f} people, one of them infected.", people=place.population)
        )
    if options != PLAIN_SIR:
        notes.append(
            tr("The closed forms hold for plain SIR only; the final size also with latency or stages.")
        )
    if options.onset_rate or options.maternal_loss_rate or options.stages > 1:
        notes.append(
            tr("The arrows leave out the time spent in E, M and the stages, so paths can cross them.")
        )
    if place.coupled is not None:
        notes.append(tr("The arrows, the threshold and the closed forms are those of one closed population."))
        if current.settings.coupling == Coupling.MIGRATION:
            notes.append(
                tr(
                    "Migration shifts the populations every day, so its path is cut at day {day:,}.",
                    day=len(place.coupled) - 1,
                )
            )
    return notes
