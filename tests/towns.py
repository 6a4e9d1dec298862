"""Made-up regions, and runs on them."""

from datetime import date

import numpy as np

from sir_desktop.data.dataset import Dataset
from sir_desktop.data.inputs import Measure
from sir_desktop.data.series import Series
from sir_desktop.model.compartments import build_model
from sir_desktop.model.couplings import daily_mixing
from sir_desktop.model.flows import Flows
from sir_desktop.model.integrator import Day, integrate
from sir_desktop.model.network import Network

FIRST_DAY = date(2021, 3, 1)


def random_towns(seed, size, most_away=0.4):
    """Populations, the matrix of travellers without its diagonal, and the infected."""
    random = np.random.default_rng(seed)
    population = 10 ** random.uniform(3, 6, size)
    shares = random.random((size, size)) * (random.random((size, size)) < max(0.03, 3 / size))
    np.fill_diagonal(shares, 0)
    shares *= random.uniform(0, most_away, (size, 1)) / np.maximum(shares.sum(axis=1, keepdims=True), 1e-9)
    return population, shares * population[:, None], population * random.uniform(0.0001, 0.02, size)


def run(population, travellers, infected, coupling, rate, recovery=0.1, days=60, sub_steps=1, travel=1.0):
    """[day, compartment, region]"""
    model = build_model(recovery)
    network = Network(population, Flows.from_matrix(travellers))
    mixings = daily_mixing(network, coupling, 0.5, np.broadcast_to(travel, days))
    states = integrate(model, model.start(population, infected), (Day(rate, m) for m in mixings), sub_steps)
    return np.array(list(states))[..., 0]


def dataset_of(population, travellers, active, names=None):
    names = tuple(names or (f"Town {number}" for number in range(len(population))))
    cases = Series(FIRST_DAY, np.array(active, float), Measure.ACTIVE)
    return Dataset(names, names, np.array(population, float), Flows.from_matrix(travellers), cases)


def simulated_dataset(seed, size, rate=0.2, days=60, names=None):
    """Its case counts follow the commuting model exactly."""
    population, travellers, infected = random_towns(seed, size)
    active = run(population, travellers, infected, "commuting", rate, days=days)[:, 1]
    return dataset_of(population, travellers, active, names)
