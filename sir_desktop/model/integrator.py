"""The one integrator: any model, any coupling, a whole batch of runs at once, a day at a time."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from sir_desktop.arrays import Floats
from sir_desktop.errors import InputError
from sir_desktop.model.compartments import IMPORTED, INFECTIONS, VACCINATED, Model
from sir_desktop.model.couplings import Migration, Mixing
from sir_desktop.model.rk4 import Derivative, rk4_step
from sir_desktop.text import tr

# Rate × step stays below this, where one RK4 step of exponential growth is off by 3 parts in 100,000.
LARGEST_CHANGE = 0.35
MAX_SUB_STEPS = 5000


@dataclass(frozen=True, eq=False)
class Day:
    """The conditions during one day. Arrays broadcast to [region, batch]."""

    transmission_rate: float | Floats  # β, as it acts on each region's residents
    mixing: Mixing
    doses: Floats | None = None  # needs a model with the VACCINATED tally


def integrate(model: Model, state: Floats, days: Iterable[Day], min_sub_steps: int = 1) -> Iterator[Floats]:
    """Yield `state` [row, region, batch], then the state at the end of each of `days`.

    A day's sub-steps follow from that day's rates alone, so later days never alter earlier ones.
    """
    yield state
    previous = None
    for day in days:
        if previous is None or not _same_conditions(day, previous):
            derivative = _derivative(model, day, state.shape)
            sub_steps = max(min_sub_steps, _sub_steps(model, day))
            previous = day
        for _ in range(sub_steps):
            if day.doses is not None:
                wanted = np.minimum(day.doses, _most_doses(model, state, sub_steps))
                derivative = _derivative(model, replace(day, doses=wanted), state.shape)
            state = rk4_step(derivative, state, 1 / sub_steps)
            if day.doses is not None:
                _take_back(state, model.row("S"), [model.row("R"), model.row(VACCINATED)])
            if isinstance(day.mixing, Migration):
                _take_back(state, model.row("I"), [model.row("R")])
        yield state


def _same_conditions(day: Day, other: Day) -> bool:
    return (
        day.mixing is other.mixing
        and day.transmission_rate is other.transmission_rate
        and day.doses is other.doses
    )


def _sub_steps(model: Model, day: Day) -> int:
    infection_rate = float(np.max(day.transmission_rate)) * day.mixing.highest_prevalence
    count = math.ceil(max(infection_rate, model.fastest_rate) / LARGEST_CHANGE)
    if count > MAX_SUB_STEPS:
        raise InputError(
            tr("Infection spreads too fast to compute. Lower β or choose the commuting coupling.")
        )
    return count


def _most_doses(model: Model, state: Floats, sub_steps: int) -> Floats:
    """The daily rate that empties S within a sub-step. Doses beyond it would count, and wane, unused."""
    row = model.row("S")
    arriving = model.rate_matrix[row].dot(state.reshape(len(state), -1)).reshape(state.shape[1:])
    return np.maximum(state[row] * sub_steps + arriving, 0)


def _take_back(state: Floats, source: int, targets: list[int]) -> None:
    """Undo the part of a flow that took more people from `source` than it held.

    Two flows do not shrink with their source: doses, and migration's recovery of visitors.
    """
    overdrawn = np.minimum(state[source], 0)
    state[source] -= overdrawn
    state[targets] = np.maximum(state[targets] + overdrawn, 0)


def _derivative(model: Model, day: Day, shape: tuple[int, ...]) -> Derivative:
    mixing, doses = day.mixing, day.doses
    transmission = np.broadcast_to(day.transmission_rate, shape[1:]).copy()
    rates, flat = model.rate_matrix, (shape[0], -1)
    susceptible, newly_infected = model.row("S"), model.row(model.newly_infected)
    stages, has_stages = model.infectious_rows, len(model.infectious) > 1
    population_changes = model.population_changes
    counts_infections, counts_imported = INFECTIONS in model.rows, IMPORTED in model.rows

    def derivative(state: Floats) -> Floats:
        change = rates.dot(state.reshape(flat)).reshape(shape)
        infected = state[stages].sum(axis=0) if has_stages else state[stages.start]
        living = state[model.living_rows].sum(axis=0) if population_changes else None
        at_risk = state[susceptible] if doses is None else np.maximum(state[susceptible], 0)
        contacts = transmission * at_risk
        infections = contacts * mixing.prevalence(infected, living)
        change[susceptible] -= infections
        change[newly_infected] += infections
        if counts_infections:
            change[model.row(INFECTIONS)] = infections
        if counts_imported:
            local = contacts * infected * mixing.own_weight(living)
            change[model.row(IMPORTED)] = np.maximum(infections - local, 0)
        if doses is not None:
            change[susceptible] -= doses
            change[model.row("R")] += doses
            change[model.row(VACCINATED)] = doses
        if isinstance(mixing, Migration):
            extra_recoveries = model.recovery_rate * (mixing.infected_present(infected) - infected)
            change[stages.start] -= extra_recoveries
            change[model.row("R")] += extra_recoveries
        return change

    return derivative
