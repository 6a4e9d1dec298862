"""Epidemics with a known β, simulated without the product's model code."""

from datetime import date

import numpy as np

from sir_desktop.arrays import Floats
from sir_desktop.data.dataset import Dataset
from sir_desktop.data.inputs import Measure
from sir_desktop.data.series import Series
from sir_desktop.model.flows import Flows

FIRST_DAY = date(2021, 1, 4)
POPULATION = np.array([400e3, 250e3, 150e3, 100e3, 60e3, 40e3])
FLOWS = np.outer(POPULATION, POPULATION) / POPULATION.sum() * 0.3 * (1 - np.eye(len(POPULATION)))
_STEPS_A_DAY = 40


def epidemics(
    rates: Floats,
    recovery_rate: float,
    infected_share: float,
    count: int = 1,
    chance: np.random.Generator | None = None,
    waning_rate: float = 0.0,
) -> tuple[Floats, Floats]:
    """The infected and the day's new infections, each [epidemic, day, region], with `commuting` at τ = 0.5.

    `rates` is β on days 1, 2, …, as [day] or [day, epidemic, 1]. With `chance`, each infection and
    recovery is a random event.
    """
    shares = (FLOWS + np.diag(POPULATION - FLOWS.sum(axis=1))) / POPULATION[:, None]
    mixing = (np.diag(1 / POPULATION) + shares @ np.diag(1 / (POPULATION @ shares)) @ shares.T) / 2

    def flows(rate: float, susceptible: Floats, infected: Floats) -> Floats:
        recovered = POPULATION - susceptible - infected
        daily = [
            rate * susceptible * (infected @ mixing.T),
            recovery_rate * infected,
            waning_rate * recovered,
        ]
        return np.maximum(daily, 0) / _STEPS_A_DAY

    infected = np.tile(np.round(infected_share * POPULATION), (count, 1))
    susceptible = POPULATION - infected
    prevalence, incidence = np.zeros((2, count, len(rates) + 1, len(POPULATION)))
    prevalence[:, 0], incidence[:, 0] = infected, np.nan
    for day, rate in enumerate(rates, 1):
        for _ in range(_STEPS_A_DAY):
            caught, ended, waned = flows(rate, susceptible, infected) / 2
            step = flows(rate, susceptible - caught + waned, infected + caught - ended)  # midpoint rule
            caught, ended, waned = chance.poisson(step) if chance else step
            susceptible, infected = susceptible - caught + waned, np.maximum(infected + caught - ended, 0)
            incidence[:, day] += caught
        prevalence[:, day] = infected
    return prevalence, incidence


def correlated_noise(
    random: np.random.Generator, shape: tuple[int, ...], memory: float, shared: float
) -> Floats:
    """[…, day, region] with variance 1, correlation `memory` between days and `shared` between regions."""
    noise = np.sqrt(1 - shared) * random.normal(size=shape)
    noise += np.sqrt(shared) * random.normal(size=(*shape[:-1], 1))
    for day in range(1, shape[-2]):
        noise[..., day, :] = memory * noise[..., day - 1, :] + np.sqrt(1 - memory**2) * noise[..., day, :]
    return noise


def as_dataset(values: Floats, measure: Measure) -> Dataset:
    names = tuple("ABCDEF")
    return Dataset(names, names, POPULATION, Flows.from_matrix(FLOWS), Series(FIRST_DAY, values, measure))
