import numpy as np
import pytest

from sir_desktop.model.compartments import PLAIN_SIR, ModelOptions, build_model
from sir_desktop.model.couplings import Coupling, daily_mixing
from sir_desktop.model.flows import Flows
from sir_desktop.model.integrator import Day, integrate
from sir_desktop.model.network import Network
from sir_desktop.model.reproduction import FEW_REGIONS, reproduction_numbers


def regions(size):
    """Populations and travellers, with a group of three that is cut off from the rest."""
    random = np.random.default_rng(size)
    people = random.uniform(1e3, 1e5, size)
    travellers = people[:, None] * random.uniform(0, 0.03, (size, size))
    travellers *= (random.random((size, size)) < 6 / size) * (1 - np.eye(size))
    travellers[:3, 3:] = travellers[3:, :3] = 0
    return people, travellers


@pytest.mark.parametrize("coupling", [Coupling.NONE, Coupling.COMMUTING, Coupling.VISITORS])
@pytest.mark.parametrize("size", [6, FEW_REGIONS + 20, 230])
@pytest.mark.parametrize(
    ("options", "days_ill"), [(PLAIN_SIR, 10), (ModelOptions(disease_death_rate=0.1), 5)]
)
def test_it_is_the_spectral_radius_of_the_matrix_written_out(size, coupling, options, days_ill):
    people, travellers = regions(size)
    model, random = build_model(0.1, options), np.random.default_rng(1)
    states = np.zeros((len(model.rows), 4, size))
    states[0] = people * random.uniform(0.3, 0.6, (4, size))
    states[0, 2, :3] = 0.9 * people[:3]  # the lead passes to the group that is cut off
    states[0, 3] = 0
    living = people * (1 if options == PLAIN_SIR else random.uniform(0.9, 1, size))
    states[2] = living - states[0]
    beta = random.uniform(0.2, 0.3, (size, 1))
    mixings = daily_mixing(Network(people, Flows.from_matrix(travellers)), coupling, 0.5, [1] * 4)

    p = (travellers + np.diag(people - travellers.sum(axis=1))) / people[:, None]
    meets = {
        Coupling.NONE: np.diag(1 / living),
        Coupling.VISITORS: p.T / living,
        Coupling.COMMUTING: (np.diag(1 / living) + p / (p.T @ living) @ p.T) / 2,
    }[coupling]
    expected = [max(abs(np.linalg.eigvals(beta * s[:, None] * meets * days_ill))) for s in states[0]]
    found = reproduction_numbers(model, states, [Day(beta, mixing) for mixing in mixings])
    np.testing.assert_allclose(found, expected, rtol=1e-5)


@pytest.mark.parametrize("r", [0.95, 1.05])
def test_one_is_the_border_between_growth_and_decline(r):
    people, travellers = regions(6)
    model = build_model(0.2, ModelOptions(0.3, True, 0, 0.01, 0.01, 0.02, 0.05, 0, 3))
    (mixing,) = daily_mixing(Network(people, Flows.from_matrix(travellers)), Coupling.VISITORS, 0, [1])
    first, uneven = model.start(people, np.full(6, 1e-6)), np.linspace(0.5, 1, 6)[:, None]
    beta = uneven * r / reproduction_numbers(model, first.transpose(0, 2, 1), [Day(uneven, mixing)])
    infected = [
        model.people(state, "I").sum() for state in integrate(model, first, [Day(beta, mixing)] * 300)
    ]
    assert (infected[-1] > infected[-2]) == (r > 1)
