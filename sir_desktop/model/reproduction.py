"""The reproduction number: the spectral radius of the next-generation matrix.

Its entry K[i, j] is the number of residents of region i whom one case in region j infects:
β[i] × S[i] × the days a case is infectious × the prevalence that it adds for residents of i.
"""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from sir_desktop.arrays import Floats
from sir_desktop.model.compartments import Model
from sir_desktop.model.couplings import Mixing
from sir_desktop.model.integrator import Day
from sir_desktop.progress import Progress, unwatched

# Up to this many regions, finding all eigenvalues costs less than searching for the largest.
FEW_REGIONS = 40
_SEARCH_TOLERANCE = 1e-6


def reproduction_numbers(
    model: Model, states: Floats, days: Sequence[Day], progress: Progress = unwatched
) -> Floats:
    """[day]: R with the people of `states` [row, day, region] under the conditions of `days`."""
    if not days:
        return np.empty(0)
    exposure = model.people(states, "S")[..., None] * model.infectious_days
    living: Sequence[Floats | None] = [None] * len(days)
    if model.population_changes:
        living = list(states[model.living_rows].sum(axis=0)[..., None])
    for at_risk, day in zip(exposure, days, strict=True):
        at_risk *= day.transmission_rate
    terms = list(zip(exposure, (day.mixing for day in days), living, strict=True))
    if states.shape[2] <= FEW_REGIONS:
        return _spectral_radius(np.array([_next_generation(*each) for each in terms]))
    numbers, direction = np.empty(len(days)), np.ones(states.shape[2])
    for position, each in enumerate(terms):
        progress(position / len(days))
        numbers[position], direction = _largest_eigenpair(*each, direction)
    return numbers


def _next_generation(exposure: Floats, mixing: Mixing, living: Floats | None) -> Floats:
    return exposure * mixing.prevalence(np.eye(len(exposure)), living)


def _spectral_radius(matrices: Floats) -> Floats:
    return np.abs(np.linalg.eigvals(matrices)).max(axis=-1)


def _largest_eigenpair(
    exposure: Floats, mixing: Mixing, living: Floats | None, guess: Floats
) -> tuple[float, Floats]:
    """Arnoldi iteration from the day before's eigenvector; the matrix is never formed."""
    from scipy.sparse.linalg import ArpackError, LinearOperator, eigs

    size, scale = len(exposure), exposure.max()
    if scale <= 0 or not len(mixing.network.flows.people):
        return float((exposure * mixing.own_weight(living)).max()), guess
    operator = LinearOperator(
        (size, size), lambda cases: exposure * mixing.prevalence(cases.reshape(size, 1), living), dtype=float
    )
    # The added share lets a region take the lead that was cut off from yesterday's leaders.
    start = guess / guess.max() + 0.01
    with suppress(ArpackError):
        values, vectors = eigs(operator, 1, which="LR", v0=start, tol=_SEARCH_TOLERANCE, maxiter=200)
        return float(values[0].real), np.abs(vectors[:, 0])
    return float(_spectral_radius(_next_generation(exposure, mixing, living))), guess
